"""A project with no toctree, inside the other."""

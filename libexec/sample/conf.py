# The launcher checks and builds this manual to learn which classes a start loads.
project = "Sample"
version = "1.0"
release = f"{version}.0"
extensions = ["myst_parser"]
exclude_patterns = ["_build"]
wordish_env = {"GREETING": "hello"}

project = "Showcase"
release = "2.1"
copyright = "the Showcase project"
extensions = ["sphinx_design"]

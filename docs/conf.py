project = "wordish-docs"
copyright = "The wordish-docs contributors"
exclude_patterns = ["examples"]

# The examples call the program of this checkout.
wordish_env = {"PATH": "$WORDISH_SOURCE_DIR/../bin:$PATH"}
wordish_versions = ["wordish-docs --version"]

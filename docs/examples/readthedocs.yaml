version: 2
build:
  os: ubuntu-24.04
  tools:
    python: "3.13"
  # Needed only to build from source.
  apt_packages: [default-jdk-headless, maven]
  jobs:
    create_environment:
      - python -m venv "$READTHEDOCS_VIRTUALENV_PATH"
    install:
      - >-
        if [ -n "$WORDISH_PACKAGE" ] || ! command -v wordish-docs;
        then pip install "${WORDISH_PACKAGE:-git+URL}"; fi
    build:
      html:
        - >-
          wordish-docs build --fetch -D html_baseurl="$READTHEDOCS_CANONICAL_URL"
          docs "$READTHEDOCS_OUTPUT/html"

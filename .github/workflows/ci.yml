name: CI

on:
  push:
    branches: [main]
  pull_request:

concurrency: ci-${{ github.ref }}

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian has Chromium as a package, where Ubuntu has only a snap.
    container:
      image: debian:bookworm
      # Docker's default limits forbid the namespaces and mounts that bubblewrap makes.
      options: --init --privileged
    steps:
      - name: Install Java, Maven and git
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates curl git maven openjdk-17-jdk-headless procps
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/run
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: |
            target/*.tar.gz
            target/*.deb

  newer-java:
    strategy:
      fail-fast: false
      matrix:
        java: [21, 25]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      # The job above runs the tests that need more than Java, git and bash.
      - run: PATH=$(.ci/bare-path "$RUNNER_TEMP/bare") mvn -B --no-transfer-progress verify

  macos:
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Use the packages with the system's own bash and tools
        run: |
          mvn -B --no-transfer-progress -Pstandalone -DskipTests package
          .ci/try-standalone
      - name: Run the tests, whose own scripts are written for GNU's tools
        run: |
          brew install coreutils findutils gnu-sed gnu-tar grep
          for formula in coreutils findutils gnu-sed gnu-tar grep; do
            PATH=$(brew --prefix "$formula")/libexec/gnubin:$PATH
          done
          mvn -B --no-transfer-progress verify

  manual:
    needs: test
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pages: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: ./
        with:
          command: publish
          flags: -W

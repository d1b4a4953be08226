name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # jlink makes a runtime for the machine that it runs on, so each platform builds its own.
  build:
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      # Temurin links against nothing but the system's C library.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: mvn -B --no-transfer-progress -Pstandalone -DskipTests package
      - name: The tag must name the version
        run: test "$(bin/wordish-docs --version)" = "wordish-docs ${GITHUB_REF_NAME#v}"
      - run: .ci/try-standalone
      - name: Add the packages that are the same for every platform
        if: matrix.runner == 'ubuntu-24.04'
        run: cp target/*.tar.gz target/*.deb target/standalone
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.runner }}
          path: target/standalone
          if-no-files-found: error

  attach:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum wordish* >SHA256SUMS
      - name: Attach them to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --notes ""
          gh release upload "$GITHUB_REF_NAME" --clobber wordish* SHA256SUMS

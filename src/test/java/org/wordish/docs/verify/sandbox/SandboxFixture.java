package org.wordish.docs.verify.sandbox;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;

/** Runs scripts in a folder with a home and a folder for temporary files of the test's own. */
abstract class SandboxFixture {
  /** "page FILE" makes a page of the session on its input; "exits N ..." runs wordish-docs. */
  private static final String HELPERS =
      """
      export HOME=$HERE/home TMPDIR=$HERE/tmp WORDISH_JAVA_OPTS="-Djava.io.tmpdir=$HERE/tmp -Duser.home=$HERE/home"
      export GIT_{AUTHOR,COMMITTER}_NAME=Ada GIT_{AUTHOR,COMMITTER}_EMAIL=ada@example.org
      unset XDG_CACHE_HOME WORDISH_CACHE_DIR RUSTUP_HOME
      mkdir -p home tmp
      page() { mkdir -p "$(dirname "$1")"; { echo '```console'; sed "s|@HERE@|$HERE|g"; echo '```'; } > "$1"; }
      program() { mkdir -p "$(dirname "$1")"; printf '#!%s\\n%s\\n' "${3:-/bin/sh}" "$2" > "$1"; chmod +x "$1"; }
      exits() { local got=0; wordish-docs "${@:2}" > "$HERE/said" 2>&1 || got=$?; test "$got" = "$1" || { cat "$HERE/said"; false; }; }
      says() { grep -qF -- "$1" "$HERE/said" || { echo "not said: $1"; cat "$HERE/said"; false; }; }
      is_tidy() { test -z "$(ls -A "$HERE/tmp")"; }
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsBubblewrap() {
    Needs.programs("bwrap");
  }

  String run(String script) {
    return Programs.run(folder, HELPERS + script);
  }
}

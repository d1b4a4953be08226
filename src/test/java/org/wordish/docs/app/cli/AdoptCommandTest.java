package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;

class AdoptCommandTest {
  private static final String MANUAL =
      """
      mkdir docs
      printf '```console\\n$ touch %s/ran 2>/dev/null || true\\n$ absent-tool\\n$ echo 1\\n2\\n```\\n' "$HERE" > docs/a.md
      """;

  @TempDir Path folder;

  private String run(String script) {
    return Programs.run(folder, MANUAL + script);
  }

  @Test
  void itWritesTwoFilesAlikeEachTimeAndNeverOverwritesSettings() {
    Needs.programs("bwrap");
    String last =
        run(
"""
            cp docs/a.md page
            wordish-docs adopt --dry-run docs > first 2> said
                        grep -q '^0 of 1 shown output' said; test "$(ls -A docs)" = a.md
            wordish-docs adopt docs > findings
            cmp first docs/wordish.toml; cmp page docs/a.md; test ! -e ran
                        wordish-docs check -q docs; mv docs/wordish-baseline.json baseline; rm docs/wordish.toml
            wordish-docs adopt -q docs; cmp first docs/wordish.toml; cmp baseline docs/wordish-baseline.json
echo 'broken [' > docs/wordish.toml
            status=0; wordish-docs adopt docs 2> said || status=$?
            test $status = 2; grep -q 'not overwritten' said; grep -qx 'broken .' docs/wordish.toml
            wordish-docs adopt -q --dry-run docs | cmp first -
            tail -n 1 findings
            """);
    assertEquals(
        "Wrote docs/wordish.toml and wordish-baseline.json beside it. Read them, and then run: wordish-docs check docs",
        last);
  }

  @Test
  void theManualCannotChooseAShellOutsideTheSandbox() {
    Needs.programs("bwrap");
    run(
        """
        echo "wordish_sandbox = False; wordish_shell = 'touch $HERE/ran; bash'" > docs/conf.py
        wordish-docs adopt docs > said 2>&1
        grep -q '^0 of 1 shown output' said; test ! -e ran
        """);
  }

  @Test
  void withNoWorkingSandboxNothingRunsThenOrLater() {
    String rule =
        run(
            """
            mkdir broken; printf '#!/bin/sh\\necho "bwrap: not permitted" >&2; exit 1\\n' > broken/bwrap
            chmod +x broken/bwrap
            PATH=$HERE/broken:$PATH wordish-docs adopt docs > said 2>&1
            grep -q 'No output was compared' said; grep -q 'bwrap: not permitted' said
            wordish-docs check --allow-empty -D sandbox=false docs > said 2>&1
            grep -q '3 ignored' said; test ! -e ran
                        tail -n 1 docs/wordish.toml
            """);
    assertEquals("ignore = true", rule);
  }

  @Test
  void initAndCheckPointToIt() {
    run(
        """
        wordish-docs check docs > said 2>&1 || true
        grep -q 'wordish-docs adopt' said
        wordish-docs init docs | grep -q 'wordish-docs adopt docs'
        """);
  }
}

package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;
import static org.wordish.docs.Pages.write;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Programs;

/** Which articles the hook runs. .ci/try-pre-commit tries it with the real pre-commit. */
class PreCommitTest {
  @TempDir Path folder;

  /** Each article prints its name into the file "ran". */
  private static String article(String name) {
    return block("~$ echo " + name + " >> \"$HERE/ran\"");
  }

  @BeforeEach
  void writeARepository() {
    write(folder, "README.md", "Prose.");
    write(folder, "notes.rst", article("notes"));
    write(folder, "shown.txt", "~$ echo literal >> \"$HERE/ran\"\n");
    write(
        folder, "docs/wordish.toml", "exclude_patterns = ['drafts', 'parts']\ninputs = ['../src']");
    write(folder, "docs/a.rst", ".. article:: tour\n   :files: data\n\n" + article("a"));
    write(folder, "docs/b.rst", ".. article:: tour\n   :continue:\n\n" + article("b"));
    write(
        folder,
        "docs/c.rst",
        ".. include:: parts/part.rst\n\n.. literalinclude:: ../shown.txt\n   :language: sh\n");
    write(folder, "docs/prose.rst", "Prose.");
    write(folder, "docs/data/table.csv", "1");
    write(folder, "docs/parts/part.rst", article("part"));
    write(folder, "docs/drafts/draft.rst", article("draft"));
    write(folder, "src/tool.c", "");
  }

  @ParameterizedTest
  @CsvSource({
    "README.md docs/prose.rst, ''",
    "notes.rst docs/b.rst, a b notes",
    "docs/parts/part.rst, literal part",
    "shown.txt, literal part",
    // Without inputs, as for notes.rst, any file but a page may be one that its commands use.
    "docs/drafts/draft.rst, notes",
    "docs/data/table.csv, a b notes",
    "docs/wordish.toml, a b literal notes part",
    "src/tool.c, a b literal notes part"
  })
  void runsWhatTheFilesBearOn(String files, String ran) {
    assertEquals(
        ran,
        Programs.run(
            folder, "touch ran; wordish-docs pre-commit -q " + files + "; sort ran | xargs"));
  }

  @Test
  void aMistakeCountsWhereAFileHasChanged() {
    write(folder, "other/wordish.toml", "no TOML");
    write(folder, "other/page.rst", "Prose.");
    write(folder, "wrong.rst", block("~$ true", ":ignor:"));
    assertEquals("", Programs.run(folder, "wordish-docs pre-commit -q README.md"));
    String said =
        Programs.run(
            folder, "wordish-docs pre-commit wrong.rst other/page.rst 2>&1 || echo status $?");
    assertHolds("wrong.rst:1: ERROR: unknown option", said);
    assertHolds("other/wordish.toml:1: ERROR", said);
    assertHolds("status 2", said);
  }
}

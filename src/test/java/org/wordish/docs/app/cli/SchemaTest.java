package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;
import org.wordish.docs.Wordish;

/** Asks a real validator, which must take and refuse what the program does. */
class SchemaTest {
  @TempDir Path folder;

  @Test
  void itAgreesWithTheProgram() {
    String validator = Needs.programIn("CHECK_JSONSCHEMA");
    Pages.write(folder, "a.md", Manuals.fence("sh", "~$ true"));
    Pages.write(
        folder,
        "good.toml",
        """
        project = "Garden"
        html_title = "A garden"
        numfig_format = { figure = "Bed %s" }
        prompts = ["~$ "]
        formats = ["mdx"]
        timeout = 1.5
        match = "exact"
        env = { CROP = "leek" }
        placeholders = { "<n>" = 3 }

        [[rules]]
        page = "a"
        command = ["^true"]
        can-abort = true
        volatile = "hash"
        setup = "cd ."
        """);
    List<String> faults =
        List.of(
            "promts = []",
            "sandbox = 'yes'",
            "formats = ['pdf']",
            "wordish_timeout = 3",
            "[[rules]]\nignor = true",
            "[[rules]]\nignore = 'no'");
    for (int i = 0; i < faults.size(); i++) {
      Pages.write(folder, "bad" + i + ".toml", faults.get(i));
      assertFalse(
          Wordish.create()
              .withConfig(folder.resolve("bad" + i + ".toml"))
              .check(folder)
              .errors()
              .isEmpty(),
          faults.get(i));
    }
    assertTrue(Wordish.create().withConfig(folder.resolve("good.toml")).check(folder).succeeded());
    String refused =
        Programs.run(
            folder,
            """
            wordish-docs schema > schema.json
            validate() { '%s' --schemafile schema.json "$@"; }
            validate -q good.toml '%s'
            validate bad*.toml | grep -o 'bad[0-9]*.toml' | sort -u | wc -l
            """
                .formatted(validator, Path.of("sample-docs/wordish.toml").toAbsolutePath()));
    assertEquals("" + faults.size(), refused);
  }
}

package org.wordish.docs.verify.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** Runs each test in each dialect, with its articles on pipes and on a terminal. */
@ParameterizedClass(name = "{0}, on a terminal: {1}")
@CsvSource({"bash, false", "bash, true", "zsh, false", "zsh, true"})
abstract class EverySessionFixture {
  @Parameter(0)
  String dialect;

  @Parameter(1)
  boolean onTerminal;

  @TempDir Path folder;

  @BeforeEach
  void needsItsPrograms() {
    Needs.programs(dialect);
    if (onTerminal) {
      Needs.programs("script");
    }
  }

  Wordish wordish() {
    return Wordish.create()
        .with("wordish_terminal", onTerminal ? "1" : "0")
        .with("wordish_dialects", dialect);
  }

  /** The one of two texts that is for this dialect. */
  String either(String inBash, String inZsh) {
    return dialect.equals("bash") ? inBash : inZsh;
  }

  Report check(String page) {
    return wordish().checkText("page.rst", page);
  }

  /** The lines that commands have written to the file "log", as one. */
  String log() throws IOException {
    return Files.readString(folder.resolve("log")).strip().replace('\n', ' ');
  }
}

package org.wordish.docs.verify.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** Runs each test twice: with its articles on pipes, and on a terminal. */
@ParameterizedClass(name = "on a terminal: {0}")
@ValueSource(booleans = {false, true})
abstract class BothSessionsFixture {
  @Parameter boolean onTerminal;
  @TempDir Path folder;

  @BeforeEach
  void aTerminalNeedsScript() {
    if (onTerminal) {
      Needs.programs("script");
    }
  }

  Wordish wordish() {
    return Wordish.create().with("wordish_terminal", onTerminal ? "1" : "0");
  }

  Report check(String page) {
    return wordish().checkText("page.rst", page);
  }

  /** The lines that commands have written to the file "log", as one. */
  String log() throws IOException {
    return Files.readString(folder.resolve("log")).strip().replace('\n', ' ');
  }
}

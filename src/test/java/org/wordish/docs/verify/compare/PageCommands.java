package org.wordish.docs.verify.compare;

import java.util.List;
import java.util.Map;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.Syntax;
import org.wordish.docs.verify.transcript.TranscriptReader;

/** Reads one command of a page, for tests that compare without a shell. */
final class PageCommands {
  private PageCommands() {}

  static Command of(String session) {
    return new TranscriptReader(
            SourceFile.of("page", session).lines(),
            Syntax.of(new Prompts(List.of("~$ "))),
            text -> Options.NONE,
            new Diagnostics())
        .readSession()
        .commands()
        .get(0);
  }

  static PageLines page(String hints, String... lines) {
    return new PageLines(List.of(lines), of("~$ x  " + hints).options(), Map.of());
  }
}

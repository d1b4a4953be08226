package org.wordish.docs.verify.transcript;

import java.util.List;
import java.util.Map;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.text.Words;

/** Warns of lines in a block that a reader would type, but that are not run. */
final class TranscriptWarnings {
  private static final String CODE = "wordish.prompt";

  private final Prompts prompts;
  private final Diagnostics diagnostics;

  TranscriptWarnings(Prompts prompts, Diagnostics diagnostics) {
    this.prompts = prompts;
    this.diagnostics = diagnostics;
  }

  /** In compared text a plain slip makes its command fail, so it needs no warning there. */
  void ofOutput(List<Line> output, boolean compared) {
    for (Line line : output) {
      String other = UsualPrompts.in(line.verbatim());
      if (!compared && prompts.nearlyStart(line.verbatim())) {
        warn(
            line,
            "this command is not run; a line must start with " + prompts + ", with no indentation");
      } else if (UsualPrompts.isDecorated(other) || (!compared && other.equals("$ "))) {
        diagnostics.warning(line.position(), UsualPrompts.notRun(other), CODE);
      }
    }
  }

  void ofUncomparedText(List<Line> text) {
    ofOutput(text, false);
  }

  void ofStrayText(List<Line> stray) {
    for (Line line : stray) {
      if (!line.isBlank() && !line.text().startsWith("#")) {
        warn(line, "this text follows no command, so it is not checked");
        return;
      }
    }
  }

  void ofSwallowedPrompt(Command command, Line line) {
    warn(
        line,
        "this line has a prompt, but is a part of the command at line "
            + command.position().line()
            + ", in which a quote or a bracket is still open");
  }

  void ofIndentedEndWord(Command command, CommandSpan span) {
    for (Map.Entry<Integer, String> inside : span.scanned().hereDocumentLines().entrySet()) {
      Line line = command.lines().get(inside.getKey());
      String text = line.verbatim().substring(span.starts().get(inside.getKey()));
      if (!command.has(Option.IGNORE) && text.strip().equals(inside.getValue())) {
        warn(
            line,
            "the here-document runs on past this " + Words.quote(text) + ", since it is indented");
        return;
      }
    }
  }

  private void warn(Line line, String text) {
    diagnostics.warning(line.position(), text, CODE);
  }
}

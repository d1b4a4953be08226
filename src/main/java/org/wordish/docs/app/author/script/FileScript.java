package org.wordish.docs.app.author.script;

import java.util.List;
import java.util.stream.Collectors;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.ShownDiff;

/** The bash that writes the files which a page shows. Its functions are in files.bash. */
final class FileScript {
  /** Whether a {@code cat} may later ask if a file was last written from the page. */
  private final boolean remembers;

  private boolean used;

  FileScript(boolean remembers) {
    this.remembers = remembers;
  }

  /** Whether the script needs files.bash. */
  boolean isUsed() {
    return used;
  }

  /** The command is what the page has in its place. */
  String code(FileEdit edit, String command) {
    used |= remembers || edit.kind() == FileEdit.Kind.PATCH;
    if (edit.refusal() != null) {
      return "echo " + Quoting.word(edit.refusal()) + " >&2; false";
    }
    String remember = remembers ? " && wordish_remember " + edit.word() : "";
    if (edit.kind() == FileEdit.Kind.PATCH) {
      return ShownDiff.readings(edit.text()).stream()
              .map(diff -> patching(edit.word(), diff))
              .collect(Collectors.joining(" || "))
          + remember;
    }
    String end = Quoting.delimiter("END_OF_FILE", edit.text());
    String writing =
        (edit.path().indexOf('/', 1) > 0
                ? "mkdir -p -- \"$(dirname -- " + edit.word() + ")\" && "
                : "")
            + ("cat "
                + (edit.kind() == FileEdit.Kind.APPEND ? ">> " : ">| ")
                + edit.word()
                + " <<'"
                + end
                + "'"
                + remember
                + "\n"
                + edit.text()
                + end);
    return edit.kind() == FileEdit.Kind.SHOW
        ? "if wordish_is_the_pages "
            + edit.word()
            + "; then "
            + writing
            + "\nelse "
            + command
            + "\nfi"
        : writing;
  }

  private static String patching(String word, ShownDiff diff) {
    StringBuilder call = new StringBuilder("wordish_patch " + word);
    for (ShownDiff.Hunk hunk : diff.hunks()) {
      call.append(" " + hunk.line() + " " + lines(hunk.before()) + " " + lines(hunk.after()));
    }
    return call.toString();
  }

  private static String lines(List<String> lines) {
    return Quoting.word(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }
}

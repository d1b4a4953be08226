package org.wordish.docs.output.anysite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.transcript.Transcript;

/** A code block of the sources, as it is looked for in a site. */
final class SourceBlock {
  final Examples.WithRole read;

  /** The block whose commands, file or output this is; null if it is in no article. */
  final @Nullable BlockView view;

  final List<ShownRow> rows;

  /** The {@link Likeness#ofProse} of the last heading or paragraph before it. */
  final int lead;

  /** What its gap is known by; empty unless it is hidden. It tells nothing of its text. */
  final String gapId;

  SourceBlock(Examples.WithRole read, @Nullable BlockView view, int lead, String gapId) {
    this.read = read;
    this.view = view;
    this.lead = lead;
    this.gapId = gapId;
    if (view == null) {
      rows =
          read.code().lines().stream()
              .map(line -> ShownRow.plain(Transcript.Row.ofOutput(line.verbatim())))
              .toList();
    } else {
      rows = isOutput() ? view.outputRows() : view.rows();
    }
  }

  CodeBlock code() {
    return read.code();
  }

  boolean isOutput() {
    return read.role() instanceof BlockRole.OutputOfPrevious;
  }

  boolean isHidden() {
    return !gapId.isEmpty();
  }

  boolean hasPrompt() {
    return rows.stream().anyMatch(row -> !writtenPrompt(row).isEmpty());
  }

  /** Whether it is a shell block that the settings pass over. */
  boolean isOnlyShown() {
    return read.role() instanceof BlockRole.NotRun shown
        && shown.unread() != null
        && shown.unread().isShell();
  }

  List<String> writtenLines() {
    return rows.stream().map(ShownRow::written).toList();
  }

  /** Its lines once their hints are gone. */
  List<String> shownLines() {
    return rows.stream().map(row -> writtenPrompt(row) + row.text()).toList();
  }

  /** Empty where a directive supplies the prompt, since a theme then draws it. */
  static String writtenPrompt(ShownRow row) {
    return row.written().startsWith(row.prompt()) ? row.prompt() : "";
  }

  /** For each row, the index of its line in a built block, or -1. Null if the two differ. */
  int @Nullable [] linesIn(BuiltBlock built) {
    List<String> lines = Likeness.linesOf(built.code().text);
    int[] asWritten = Likeness.pair(writtenLines(), lines);
    return asWritten == null ? Likeness.pair(shownLines(), lines) : asWritten;
  }
}

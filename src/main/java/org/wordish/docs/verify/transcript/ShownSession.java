package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.transcript.Transcript.Row;

/**
 * Tells prompts, commands and output apart in a session that is only shown. It decides looks and
 * what is copied, never what runs, and it takes any text.
 */
public final class ShownSession {
  private static final String ROOT = "# ";

  private ShownSession() {}

  public static List<Row> rows(List<String> lines) {
    // Beside a user's prompt, a line that starts with # is a remark and not root's prompt.
    boolean asRoot = lines.stream().noneMatch(line -> line.startsWith("$ "));
    return rows(
        lines,
        line -> asRoot && line.startsWith(ROOT) ? ROOT.length() : UsualPrompts.in(line).length());
  }

  /** How many of its commands have output below them. */
  public static int outputsIn(List<String> lines) {
    List<Row> rows = rows(lines).stream().filter(row -> !row.text().isBlank()).toList();
    return (int)
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i - 1).typed() && !rows.get(i).typed())
            .count();
  }

  /** The rows of a directive's commands, which in another language than bash are a line each. */
  public static List<Row> rows(DirectiveSession session, boolean inBash) {
    List<String> lines = session.commands().stream().map(Line::verbatim).toList();
    List<Row> rows = new ArrayList<>();
    if (session.promptsWritten()) {
      rows.addAll(
          rows(
              lines,
              line ->
                  session.prompts().stream()
                      .filter(line::startsWith)
                      .mapToInt(String::length)
                      .max()
                      .orElse(0)));
    }
    CommandSpan.Finder spans = new CommandSpan.Finder(lines, Grammar.BASH);
    for (int end = 0; rows.size() < lines.size(); ) {
      String line = lines.get(rows.size());
      boolean starts = rows.size() >= end && !line.isBlank();
      end = starts ? rows.size() + (inBash ? spans.at(rows.size(), 0).starts().size() : 1) : end;
      rows.add(new Row(starts ? session.prompts().get(0) : "", line, true, end));
    }
    session.output().forEach(line -> rows.add(Row.ofOutput(line.verbatim())));
    return rows;
  }

  private static List<Row> rows(List<String> lines, ToIntFunction<String> promptLength) {
    CommandSpan.Finder spans = new CommandSpan.Finder(lines, Grammar.BASH);
    List<Row> rows = new ArrayList<>();
    for (int command = 0; rows.size() < lines.size(); ) {
      int first = rows.size();
      int length = promptLength.applyAsInt(lines.get(first));
      if (length == 0) {
        rows.add(Row.ofOutput(lines.get(first)));
        continue;
      }
      CommandSpan span = spans.at(first, length);
      if (!span.scanned().isComplete()
          || span.swallowedPrompt(lines, first, line -> UsualPrompts.in(line).length() > 0) >= 0) {
        span = span.firstLineAlone();
      }
      for (int start : span.starts()) {
        String line = lines.get(rows.size());
        rows.add(new Row(line.substring(0, start), line.substring(start), true, command));
      }
      command++;
    }
    return rows;
  }
}

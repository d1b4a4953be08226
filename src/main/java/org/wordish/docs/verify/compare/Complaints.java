package org.wordish.docs.verify.compare;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/**
 * The lines that tell a reader that a command went wrong, whatever its exit status: the shell's own
 * complaints, error messages, and the standard error of a pipeline in which a part failed.
 */
public final class Complaints {
  private static final int MOST = 200;

  private Complaints() {}

  /**
   * They do not if the author has said that the command may fail, or that its output is unchecked.
   */
  public static boolean matterFor(Command command) {
    return !command.isReplLine()
        && !command.has(Option.CAN_ABORT)
        && !command.has(Option.RETURNCODE)
        && !command.has(Option.NO_CHECK);
  }

  public static List<String> in(Command command, Output output) {
    boolean mixed =
        output.merged() || command.text().contains("2>&1") || command.text().contains("|&");
    if ((output.stderr().isEmpty() && !mixed) || !matterFor(command)) {
      return List.of();
    }
    List<String> said = lines(output.stderr()).toList();
    int question = ErrorMessages.endsInAQuestion(output.stderr()) ? said.size() - 1 : -1;
    Stream<String> ofStderr =
        IntStream.range(0, said.size())
            .filter(i -> output.pipelineFailed() || i == question || isError(said.get(i)))
            .mapToObj(said::get);
    Stream<String> ofStdout =
        lines(mixed ? output.stdout() : "")
            .filter(
                line ->
                    ShellMessages.isComplaint(line)
                        || ErrorMessages.isOneAmongOutput(line)
                        || (output.pipelineFailed() && ErrorMessages.isSigned(line)));
    return Stream.concat(ofStderr, ofStdout).limit(MOST).toList();
  }

  /** Whether a line of standard error is one by its words alone. */
  public static boolean isError(String line) {
    return ShellMessages.isComplaint(line) || ErrorMessages.isOne(line);
  }

  /** The first that the page leaves out, or hides behind a wildcard for lines; or null. */
  public static @Nullable String leftOut(
      Command command, Output output, Map<String, String> known) {
    List<String> complaints = in(command, output);
    if (complaints.isEmpty()) {
      return null;
    }
    PageLines page =
        new PageLines(
            command.expectedWithRemark().lines().map(String::strip).toList(),
            command.options(),
            known);
    List<String> hidden =
        complaints.stream().filter(line -> !shows(page, line, command.options())).toList();
    // Of a program's long message, the page need show only a part.
    boolean showsSome = hidden.size() < complaints.size();
    return hidden.stream().filter(line -> !showsSome || isError(line)).findFirst().orElse(null);
  }

  private static boolean shows(PageLines page, String complaint, Options options) {
    String line = complaint.strip();
    for (int i = 0; i < page.size(); i++) {
      if (!page.standsForLines(i)
          && (page.agrees(i, line)
              || page.agrees(i, ShellMessages.unsigned(line))
              || page.comparable(page.get(i)).endsWith(page.comparable(line)))) {
        return true;
      }
    }
    // A page that re-wraps its lines shows a complaint in pieces.
    String whole =
        IntStream.range(0, page.size()).mapToObj(page::get).collect(Collectors.joining(" "));
    return options.has(Option.NORMALIZE_WHITESPACE)
        && Words.collapse(whole).contains(Words.collapse(line));
  }

  private static Stream<String> lines(String stream) {
    return Screen.of(stream).lines().filter(line -> !line.isEmpty());
  }
}

package org.wordish.docs.verify.session;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Output;

/**
 * What came of running a command.
 *
 * @param exit its exit status, or the shell's if that ended; null if it has none
 * @param detail what a report should say of an ending that is not the usual one; may be empty
 * @param typedLines how many of the lines that were offered to a program it took
 * @param open the command, if it goes on
 */
public record Execution(
    Output output,
    @Nullable Integer exit,
    Ending ending,
    String detail,
    int typedLines,
    @Nullable StillOpen open) {
  /** Why the command is over. */
  public enum Ending {
    FINISHED,
    /** Its program shows a REPL prompt, and is still open. */
    AT_PROMPT,
    /** It goes on in a second terminal. */
    IN_BACKGROUND,
    TIMED_OUT,
    /** It timed out while it listened on a port. */
    LISTENING,
    CANCELLED,
    SHELL_ENDED,
    /** It waited for something to be typed, and was stopped. */
    UNANSWERED,
    /** Its program still asks for the rest of a statement. */
    UNFINISHED,
    /** It was not run, since it would not do here what it does for a reader. */
    REFUSED
  }

  static Execution of(Output output, @Nullable Integer exit, Ending ending) {
    return new Execution(output, exit, ending, "", 0, null);
  }

  static Execution refused(String why) {
    return new Execution(Output.NONE, null, Ending.REFUSED, why, 0, null);
  }

  /** For a line that was to be typed at this prompt. */
  public static Execution neverPrompted(String prompt) {
    return refused("the prompt " + Words.quote(prompt) + " never came, since no program is open");
  }

  public boolean succeeded() {
    return ending == Ending.FINISHED && Objects.equals(exit, 0);
  }

  Execution withOutput(Output other) {
    return new Execution(other, exit, ending, detail, typedLines, open);
  }

  Execution leaving(StillOpen command) {
    return new Execution(output, exit, ending, detail, typedLines, command);
  }

  /** For a command that had to be stopped, and so has no status of its own. */
  Execution stopped(Ending why, String more) {
    return new Execution(output, null, why, more, typedLines, null);
  }
}

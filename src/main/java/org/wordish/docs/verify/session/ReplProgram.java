package org.wordish.docs.verify.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.Typist.Goal;
import org.wordish.docs.verify.transcript.Command;

/** A program that has shown a REPL prompt on the terminal. */
final class ReplProgram implements StillOpen.AtPrompt {
  private static final int MOST_ENDS_OF_INPUT = 3;

  /** With these sqlite3, mysql, psql, node and others ask for the rest of a statement. */
  private static final String ASKS_FOR_THE_REST = "\\.\\.\\..*|(-|['\"`]|/\\*)>|\\w+[-('\"][#>]";

  private final TerminalSession session;
  private final DriverOutputFilter filter;

  /** The command that started it. */
  private final Running running;

  /** How that command ended, if it has. */
  private @Nullable Execution end;

  private String shownPrompt;

  ReplProgram(TerminalSession session, Running running, String shownPrompt) {
    this.session = session;
    this.running = running;
    this.shownPrompt = shownPrompt;
    filter = session.filter;
  }

  boolean isRunning() {
    return end == null;
  }

  @Override
  public Execution type(String prompt, List<String> lines, Request request) {
    if (end != null) {
      return Execution.neverPrompted(prompt);
    } else if (!filter.shown(shownPrompt).strip().equals(prompt.strip())) {
      return Execution.refused(
          "the prompt "
              + Words.quote(prompt)
              + " never came; the screen shows "
              + Words.quote(shownPrompt));
    }
    filter.reset();
    Execution all = typeLine(lines.get(0), request);
    int typed = 1;
    // As in doctest, a page may leave out the empty line that ends a statement.
    for (; typed <= lines.size() && all.ending() == Ending.AT_PROMPT && asksForMore(); typed++) {
      Execution next = typeLine(typed < lines.size() ? lines.get(typed) : "", request);
      all = next.withOutput(all.output().then(next.output()));
    }
    Ending ending =
        all.ending() == Ending.AT_PROMPT && asksForMore() ? Ending.UNFINISHED : all.ending();
    if (ending == Ending.UNFINISHED) {
      session.console.pressControlC();
      awaitPrompt(request.with(Request.Cues.NONE), Goal.NEXT_PROMPT);
    }
    return new Execution(
        all.output(), null, ending, all.detail(), Math.min(typed, lines.size()), null);
  }

  private boolean asksForMore() {
    return Command.isReplContinuation(shownPrompt);
  }

  private Execution typeLine(String line, Request request) {
    String prompt = shownPrompt;
    String refusal = session.keys.typeLine(line);
    if (refusal != null) {
      return Execution.refused(refusal);
    }
    filter.continueLine(prompt);
    Execution execution = awaitPrompt(request, Goal.NEXT_PROMPT);
    if (end != null && end.ending() != Ending.FINISHED) {
      // The line is to blame, and not the command that started the program.
      end = Execution.of(Output.NONE, null, Ending.AT_PROMPT);
    }
    Output output = execution.output();
    return execution.withOutput(
        output.withMessages(
            withoutEcho(output.stdout(), filter.shown(prompt), filter.shown(line))));
  }

  private Execution awaitPrompt(Request request, Goal goal) {
    ControlC controlC = new ControlC(request.cues().controlC(), CueWait.Purpose.CONTROL_C);
    TerminalSession.Sighting sighting = session.watch(running, request, controlC, () -> goal);
    if (sighting.isAtPrompt()) {
      shownPrompt = sighting.prompt();
    } else {
      end = sighting.execution();
    }
    return sighting.execution();
  }

  /**
   * Line editors show a line that is too long for a dumb terminal as "<" and its end, with wide
   * characters cut or spaced apart. Some show a tab as "^I".
   */
  private static String withoutEcho(String screen, String prompt, String typed) {
    int lineEnd = (screen + "\n").indexOf('\n');
    String first = Words.collapse(screen.substring(0, lineEnd).replace("^I", " "));
    String whole = Words.collapse(Screen.of(prompt + typed).replace("^I", " "));
    boolean echoed =
        first.equals(whole)
            || (first.startsWith("<")
                && whole.replace(" ", "").endsWith(first.replaceAll("^<\ufffd*| ", "")));
    return echoed
        ? screen.substring(Math.min(screen.length(), lineEnd + 1))
        : screen.substring(screen.startsWith(prompt) ? prompt.length() : 0);
  }

  @Override
  public Execution end(Request request) {
    if (end != null) {
      // The line that ended it has been given what it printed.
      return end.withOutput(Output.NONE);
    } else if (shownPrompt.strip().matches(ASKS_FOR_THE_REST)) {
      return interrupt().stopped(Ending.UNFINISHED, "");
    }
    for (int round = 0; round < MOST_ENDS_OF_INPUT; round++) {
      session.keys.press(TerminalKeys.END_OF_INPUT);
      Execution execution = awaitPrompt(request, Goal.ANY_QUESTION);
      if (!isRunning()) {
        return execution;
      }
    }
    return interrupt().stopped(Ending.UNANSWERED, "its program does not end at the end of input");
  }

  /** Stops it, if it still runs. */
  Execution interrupt() {
    if (end == null) {
      end = running.interrupt();
    }
    return end;
  }
}

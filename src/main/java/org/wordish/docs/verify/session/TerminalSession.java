package org.wordish.docs.verify.session;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.TerminalWatcher.EndOrPrompt;
import org.wordish.docs.verify.session.TerminalWatcher.Goal;
import org.wordish.docs.verify.transcript.Command;

/** A bash whose commands have a terminal, so that they can ask questions and be typed into. */
final class TerminalSession extends BashSession {
  private static final String END_OF_INPUT = "\004";
  private static final String CONTROL_C = "\003";
  private static final int MOST_ENDS_OF_INPUT = 3;

  /** With these sqlite3, mysql, psql, node and others ask for the rest of a statement. */
  private static final String ASKS_FOR_THE_REST = "\\.\\.\\..*|(-|['\"`]|/\\*)>|\\w+[-('\"][#>]";

  private final TerminalWatcher watcher;
  private final NestedShells nested;

  /** The command whose program has shown a REPL prompt. */
  private @Nullable Running program;

  /** How that command ended, if it has. */
  private @Nullable Execution programEnd;

  private String shownPrompt = "";

  TerminalSession(ArticleBash bash) {
    super(bash);
    watcher = new TerminalWatcher(bash);
    nested = new NestedShells(bash, filter);
  }

  @Override
  Execution execute(Request request, ScannedCommand scanned) {
    boolean inNested = nested.isOpen();
    boolean startsShell =
        ShellStart.isIn(scanned) || (inNested && ShellStart.restartIn(scanned) != null);
    if (!inNested) {
      watcher.dropUnreadKeys();
    }
    Running running = inNested ? nested.start(request) : runner.start(request, scanned);
    boolean unseen = request.wants(Request.Handling.UNSEEN);
    EndOrPrompt sight =
        watcher.watch(
            running,
            request,
            startsShell ? Goal.SHELL_PROMPT : unseen ? Goal.END : Goal.FIRST_PROMPT);
    if (sight.end() != null) {
      return sight.end();
    }
    Output output = beforePrompt(sight.prompt());
    if (startsShell) {
      nested.add(running);
      return Execution.of(output, 0, Ending.FINISHED);
    }
    program = running;
    programEnd = null;
    return Execution.of(output, null, Ending.AT_PROMPT);
  }

  /** Takes what has been printed, but for the prompt at its end. */
  private Output beforePrompt(String prompt) {
    shownPrompt = prompt;
    Output output = filter.soFar(bash.supervisor.channel.stdout.take(), false);
    int at = output.stdout().lastIndexOf(filter.shown(prompt).stripTrailing());
    return at < 0 ? output : output.withMessages(output.stdout().substring(0, at));
  }

  @Override
  public Execution type(String prompt, List<String> lines, Request request) {
    if (program == null || programEnd != null) {
      return Execution.refused(
          "the prompt " + Words.quote(prompt) + " never came, since no program is open");
    } else if (!filter.shown(shownPrompt).strip().equals(prompt.strip())) {
      return Execution.refused(
          "the prompt "
              + Words.quote(prompt)
              + " never came; the screen shows "
              + Words.quote(shownPrompt));
    }
    filter.reset();
    Execution all = typeLine(program, lines.get(0), request);
    int typed = 1;
    // As in doctest, a page may leave out the empty line that ends a statement.
    for (; typed <= lines.size() && all.ending() == Ending.AT_PROMPT && asksForMore(); typed++) {
      Execution next = typeLine(program, typed < lines.size() ? lines.get(typed) : "", request);
      all = next.withOutput(all.output().then(next.output()));
    }
    Ending ending =
        all.ending() == Ending.AT_PROMPT && asksForMore() ? Ending.UNFINISHED : all.ending();
    if (ending == Ending.UNFINISHED) {
      typeLine(program, CONTROL_C, request);
    }
    return new Execution(all.output(), null, ending, all.detail(), Math.min(typed, lines.size()));
  }

  private boolean asksForMore() {
    return shownPrompt.strip().equals(Command.REPL_CONTINUATION.strip());
  }

  private Execution typeLine(Running running, String line, Request request) {
    String prompt = shownPrompt;
    filter.continueLine(prompt);
    watcher.type(line.equals(CONTROL_C) ? line : line + "\r");
    EndOrPrompt sight = watcher.watch(running, request, Goal.NEXT_PROMPT);
    programEnd = sight.end();
    Execution execution =
        programEnd != null
            ? programEnd
            : Execution.of(beforePrompt(sight.prompt()), null, Ending.AT_PROMPT);
    if (programEnd != null && programEnd.ending() != Ending.FINISHED) {
      // The line is to blame, and not the command that started the program.
      programEnd = Execution.of(Output.NONE, null, Ending.AT_PROMPT);
    }
    Output output = execution.output();
    return execution.withOutput(
        output.withMessages(
            withoutEcho(output.stdout(), filter.shown(prompt), filter.shown(line))));
  }

  /**
   * Line editors show a line that is too long for a dumb terminal as "<" and its end, with wide
   * characters cut or spaced apart.
   */
  private static String withoutEcho(String screen, String prompt, String typed) {
    int end = (screen + "\n").indexOf('\n');
    String first = Words.collapse(screen.substring(0, end));
    String whole = Words.collapse(Screen.of(prompt + typed));
    boolean echoed =
        first.equals(whole)
            || (first.startsWith("<")
                && whole.replace(" ", "").endsWith(first.replaceAll("^<\ufffd*| ", "")));
    return echoed
        ? screen.substring(Math.min(screen.length(), end + 1))
        : screen.substring(screen.startsWith(prompt) ? prompt.length() : 0);
  }

  @Override
  public boolean hasOpenProgram() {
    return program != null;
  }

  @Override
  public Execution endProgram(Request request) {
    Running running = Objects.requireNonNull(program);
    // The line that ended it has been given what it printed.
    Execution end = programEnd == null ? null : programEnd.withOutput(Output.NONE);
    if (end == null && shownPrompt.strip().matches(ASKS_FOR_THE_REST)) {
      end = running.interrupt().stopped(Ending.UNFINISHED, "");
    }
    for (int round = 0; end == null && round < MOST_ENDS_OF_INPUT; round++) {
      watcher.type(END_OF_INPUT);
      end = watcher.watch(running, request, Goal.NEXT_PROMPT).end();
    }
    program = null;
    programEnd = null;
    return end != null
        ? end
        : running
            .interrupt()
            .stopped(Ending.UNANSWERED, "its program does not end at the end of input");
  }

  @Override
  public Answer ask(String script) {
    if (program != null && programEnd == null) {
      return new Answer(false, "a program is still open");
    } else if (!nested.isOpen()) {
      return super.ask(script);
    }
    Execution execution =
        run(Request.unseen("( " + script + "\n) </dev/null", bash.setup.timeout(), Request::never));
    return new Answer(execution.succeeded(), Words.collapse(execution.output().both()));
  }

  @Override
  public void close() {
    try {
      if (program != null && programEnd == null) {
        program.interrupt();
      }
      nested.closeAll();
    } finally {
      super.close();
    }
  }
}

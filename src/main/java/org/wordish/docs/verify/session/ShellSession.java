package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.session.Request.Handling;

/** What a session on pipes and one on a terminal share. */
abstract class ShellSession implements Session {
  /** How the shell that gets the next command reads it. */
  record Typing(Dialect dialect, boolean takesComments, boolean ignoresHistoryEvents) {}

  final ArticleShell shell;
  final DriverOutputFilter filter;
  final CommandRunner runner;
  final CommandConsole console;
  private final HistoryExpansion history = new HistoryExpansion();

  ShellSession(ArticleShell shell) {
    this.shell = shell;
    filter = new DriverOutputFilter(shell);
    runner = new CommandRunner(shell, filter);
    console =
        new CommandConsole(shell.supervisor, shell.supervisor.channel, filter) {
          @Override
          String processId() {
            return shell.state().processId();
          }

          @Override
          Activity activity() {
            return shell.activity(false);
          }

          @Override
          void pressControlC() {
            supervisor.call("_w_control_c_on_" + shell.setup.wiring().name, processId());
          }
        };
  }

  /** Runs a command that is not refused. */
  abstract Execution execute(Request request, ScannedCommand scanned);

  /** The redirections that lead a command to a second terminal. */
  abstract String redirectionsTo(SecondTerminal second, Request request);

  /** What is to be done while a command starts there. */
  abstract List<Watch.Lookout> lookoutsFor(SecondTerminal second);

  /** Whether the article's own shell gets the next command. */
  boolean isAtItsOwnPrompt() {
    return true;
  }

  Typing typing() {
    return new Typing(
        dialect(), shell.state().takesComments(), shell.state().ignoresHistoryEvents());
  }

  @Override
  public Dialect dialect() {
    return shell.setup.dialect();
  }

  @Override
  public Answer ask(String script) {
    Answer answer = shell.ask(script);
    String said = ShellMessages.unsigned(filter.shown(answer.text()));
    return new Answer(
        answer.yes(), said.startsWith("line ") ? said.replaceFirst("^line \\d+: ", "") : said);
  }

  @Override
  public Execution run(Request request) {
    Typing typing = typing();
    boolean unseen = request.wants(Handling.UNSEEN);
    ScannedCommand scanned =
        typing.dialect.scanTyped(request.text(), typing.takesComments || unseen);
    String refusal =
        unseen || typing.ignoresHistoryEvents
            ? null
            : history.refusalOf(request.text(), scanned, typing.dialect);
    if (refusal != null) {
      return Execution.refused(refusal);
    }
    filter.reset();
    if (request.wants(Handling.BACKGROUND)) {
      return startInBackground(request, typing);
    }
    history.note(scanned);
    return execute(request, scanned);
  }

  private Execution startInBackground(Request request, Typing typing) {
    SecondTerminal second =
        new SecondTerminal(shell.supervisor, filter, shell.supervisor.nextNumber());
    String text = second.starter(request.text(), redirectionsTo(second, request));
    Consumer<byte[]> listener = console.channel.stdout.listener();
    listenTo(second.channel, listener);
    Execution started =
        execute(
            new Request(
                text,
                shell.setup.secondsToStart(),
                request.cancelled(),
                Map.of(),
                Set.of(Handling.UNSEEN, Handling.BACKGROUND),
                Request.Cues.NONE),
            typing.dialect.scanTyped(text, typing.takesComments));
    if (!started.succeeded()) {
      second.close();
      return started;
    }
    Execution ready = second.awaitStart(request, lookoutsFor(second));
    listenTo(second.channel, null);
    return ready;
  }

  @Override
  public boolean hasProgram(String name) {
    return ask("\\command -v -- " + Quoting.word(name)).yes();
  }

  @Override
  public Answer writeFile(String word, String text, boolean append) {
    byte[] bytes = text.getBytes(UTF_8);
    // A subshell takes longer than the writing. It is needed for a new folder, or to say what is
    // wrong.
    boolean written =
        isAtItsOwnPrompt()
            && word.indexOf('$') < 0
            && word.indexOf('`') < 0
            && shell.succeeds(FileScripts.writingWithBuiltin(word, bytes, append));
    return written ? new Answer(true, "") : ask(FileScripts.writing(word, bytes, append));
  }

  @Override
  public Answer copyIn(Path source, String name) {
    String refusal = shell.setup.host().refusesFile(source);
    if (refusal != null) {
      return new Answer(false, refusal);
    }
    try {
      // A copy into the sandbox is made inside it, where no link in its way can lead out.
      return shell.setup.host().isLocal()
          ? FileScripts.copyHere(source, Path.of(firstFolder(), name))
          : ask(
              FileScripts.copying(
                  source, shell.setup.host().seesFiles(), shell.firstFolder() + "/" + name));
    } catch (IOException e) {
      return new Answer(false, InputException.reason(e));
    }
  }

  @Override
  public String asPrinted(String part) {
    return filter.asPrinted(part);
  }

  @Override
  public void listen(@Nullable Consumer<byte[]> listener) {
    listenTo(
        console.channel,
        listener == null ? null : bytes -> listener.accept(DriverOutputFilter.live(bytes)));
  }

  private static void listenTo(MarkerChannel channel, @Nullable Consumer<byte[]> listener) {
    channel.stdout.listen(listener);
    channel.stderr.listen(listener);
  }

  @Override
  public String firstFolder() {
    Path provided = shell.supervisor.providedHome;
    return provided == null || shell.setup.workdir() != null
        ? shell.firstFolder()
        : provided.toString();
  }

  @Override
  public void close() {
    shell.close();
  }
}

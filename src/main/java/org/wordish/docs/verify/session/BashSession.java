package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.bash.SimpleCommand;
import org.wordish.docs.verify.session.Request.Handling;

/** What a session on pipes and one on a terminal share. */
abstract class BashSession implements Session {
  final ArticleBash bash;
  final DriverOutputFilter filter;
  final CommandRunner runner;
  private boolean expandsHistory = true;

  BashSession(ArticleBash bash) {
    this.bash = bash;
    filter = new DriverOutputFilter(bash);
    runner = new CommandRunner(bash, filter);
  }

  /** Runs a command that is not refused. */
  abstract Execution execute(Request request, ScannedCommand scanned);

  @Override
  public Answer ask(String script) {
    Answer answer = bash.ask(script);
    return new Answer(
        answer.yes(), filter.shown(answer.text()).replaceFirst("^bash: (line \\d+: )?", ""));
  }

  @Override
  public final Execution run(Request request) {
    ScannedCommand scanned = BashLexer.scan(request.text() + "\n", 0);
    if (scanned.has(Trait.HISTORY_EVENT) && expandsHistory && !request.wants(Handling.UNSEEN)) {
      return Execution.refused(
          "a reader's bash would take the \""
              + (request.text().startsWith("^") ? "^" : "!")
              + "\" for history expansion");
    }
    noteHistoryOption(scanned);
    filter.reset();
    return execute(request, scanned);
  }

  /** Only a {@code set +H} that is sure to run in the reader's present shell counts. */
  private void noteHistoryOption(ScannedCommand scanned) {
    for (SimpleCommand command : scanned.commands()) {
      if (command.name().equals("set")) {
        String words = String.join(" ", command.words());
        boolean sure = !command.hasOwnInput() && !scanned.has(Trait.DEFINES_A_FUNCTION);
        expandsHistory =
            words.matches(".* -(\\w*H.*|o histexpand.*)")
                || (expandsHistory
                    && !(sure && words.matches(".* \\+(\\w*H.*|o hist(expand|ory).*)")));
      }
    }
    expandsHistory =
        expandsHistory || ShellStart.isIn(scanned) || ShellStart.restartIn(scanned) != null;
  }

  @Override
  public boolean hasProgram(String name) {
    return ask("\\command -v -- " + Quoting.word(name)).yes();
  }

  @Override
  public Answer writeFile(String word, String text, boolean append) {
    return ask(FileScripts.writing(word, text.getBytes(UTF_8), append));
  }

  @Override
  public Answer copyIn(Path source, String name) {
    String refusal = bash.setup.host().refusesFile(source);
    if (refusal != null) {
      return new Answer(false, refusal);
    }
    try {
      // A copy into the sandbox is made inside it, where no link in its way can lead out.
      return bash.setup.host().isLocal()
          ? FileScripts.copyHere(source, Path.of(firstFolder(), name))
          : ask(
              FileScripts.copying(
                  source, bash.setup.host().seesFiles(), bash.firstFolder() + "/" + name));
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
    Consumer<byte[]> filtered =
        listener == null ? null : bytes -> listener.accept(DriverOutputFilter.live(bytes));
    bash.supervisor.channel.stdout.listen(filtered);
    bash.supervisor.channel.stderr.listen(filtered);
  }

  @Override
  public String firstFolder() {
    Path provided = bash.supervisor.providedHome;
    return provided == null || bash.setup.workdir() != null
        ? bash.firstFolder()
        : provided.toString();
  }

  @Override
  public void close() {
    bash.close();
  }
}

package org.wordish.docs.app.author.step;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.output.report.Style;
import org.wordish.docs.output.report.TextReport;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.run.Observer;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/** Asks a person before each command. Articles must run one at a time. */
public final class Stepper implements Observer {
  private static final String KEYS = "[Enter] run, [s]kip, [t]ype commands, [c]ontinue, [q]uit: ";
  private static final String KEYS_AFTER_FAILURE =
      "[r]un again, [s]kip on, [t]ype commands, [c]ontinue, [q]uit: ";
  private static final double SECONDS_FOR_TYPED = 24 * 60 * 60;

  /** What the person wants of the command at hand. */
  private enum Handling {
    RUN,
    SKIP,
    CONTINUE,
    QUIT
  }

  private final Keyboard keyboard;
  private final PrintStream out;
  private final Style style;
  private final BooleanSupplier interrupted;
  private final boolean onlyAtFailures;
  private Prose prose = new Prose(List.of(), Set.of());
  private @Nullable BlockId shownBlock;
  private boolean asking;
  private boolean showing;
  private boolean quit;
  private volatile boolean inMidLine;

  /**
   * Makes one.
   *
   * @param onlyAtFailures whether to stay silent until a command fails
   */
  public Stepper(
      InputStream in,
      PrintStream out,
      Style style,
      BooleanSupplier interrupted,
      boolean onlyAtFailures) {
    this.keyboard = new Keyboard(in, interrupted);
    this.out = out;
    this.style = style;
    this.interrupted = interrupted;
    this.onlyAtFailures = onlyAtFailures;
    asking = !onlyAtFailures;
    showing = !onlyAtFailures;
  }

  /** Tells it the documents whose prose it shows. */
  public void open(List<Document> documents, List<Article> articles) {
    Set<BlockId> blocks = new HashSet<>();
    for (Article article : articles) {
      article.steps().stream()
          .filter(
              step ->
                  !(step.isIgnored() || step.command().has(Option.HIDDEN))
                      || step.block().options().has(Option.HIDDEN))
          .forEach(step -> blocks.add(step.block().id()));
    }
    prose = new Prose(documents, blocks);
  }

  /** Shows what is left of the text. */
  public void close() {
    if (showing && !quit && !interrupted.getAsBoolean()) {
      say(Printable.text(prose.afterTheLastBlock()));
    }
  }

  @Override
  public Choice before(Block block, Command command, Session session) {
    if (showing && !block.id().equals(shownBlock)) {
      say(Printable.text(prose.before(block.id())));
    }
    shownBlock = block.id();
    if (!showing || command.has(Option.HIDDEN)) {
      return Choice.RUN;
    }
    say(
        style.bold(
                (command.isReplLine() ? Printable.text(command.replPrompt()) : "$ ")
                    + Printable.text(command.text()).replace("\n", "\n> "))
            + "\n");
    say(command.onlyEditsAFile() ? Printable.text(command.fileText()).indent(4) : "");
    Handling one = asking ? ask(KEYS, Handling.RUN, session) : Handling.RUN;
    if (one == Handling.SKIP || one == Handling.QUIT) {
      say("\n");
      return one == Handling.SKIP ? Choice.SKIP : Choice.QUIT;
    }
    session.listen(this::show);
    return Choice.RUN;
  }

  @Override
  public void leftRunning(Command command, Session session) {
    session.listen(null);
    if (showing && !command.has(Option.HIDDEN)) {
      say("(it goes on in a second terminal)\n\n");
    }
  }

  @Override
  public boolean after(Result result, Session session, Supplier<Result> again) {
    session.listen(null);
    if (result.status().isFailure() || (showing && !result.command().has(Option.HIDDEN))) {
      tell(result);
    }
    if (!result.status().isFailure() || !onlyAtFailures || quit) {
      return true;
    }
    asking = true;
    showing = true;
    Handling one = ask(KEYS_AFTER_FAILURE, Handling.SKIP, session);
    for (; one == Handling.RUN; one = ask(KEYS_AFTER_FAILURE, Handling.SKIP, session)) {
      session.listen(this::show);
      Result retried = again.get();
      session.listen(null);
      tell(retried);
    }
    return one != Handling.QUIT;
  }

  private void tell(Result result) {
    String kind = result.command().has(Option.BACKGROUND) ? "background" : "cleanup";
    String which =
        quit || result.command().has(Option.BACKGROUND)
            ? " (" + kind + ": " + Printable.line(result.command().headline()) + ")"
            : "";
    say(
        result.status().isFailure()
            ? TextReport.describe(result, style) + "\n"
            : style.paint(result.status(), result.status().word()) + which + "\n\n");
  }

  private Handling ask(String keys, Handling onEnter, Session session) {
    while (true) {
      say(keys);
      String line = keyboard.readLine();
      String answer = line == null ? "q" : line.strip();
      switch (answer.toLowerCase(Locale.ROOT)) {
        case "" -> {
          return onEnter;
        }
        case "r", "run", "y" -> {
          return Handling.RUN;
        }
        case "s", "skip", "n" -> {
          return Handling.SKIP;
        }
        case "c", "continue" -> {
          asking = false;
          showing = !onlyAtFailures;
          return Handling.CONTINUE;
        }
        case "q", "quit" -> {
          quit = true;
          return Handling.QUIT;
        }
        case "t", "type", "!" -> typeCommands(session);
        default -> {
          if (answer.startsWith("!")) {
            runTyped(answer.substring(1), session);
          } else {
            say("Type one of the letters, or ! and a command for the article's shell.\n");
          }
        }
      }
    }
  }

  private void typeCommands(Session session) {
    say("You are in the article's shell. An empty line goes back.\n");
    while (true) {
      say("shell$ ");
      String line = keyboard.readLine();
      if (line == null || line.isBlank() || line.strip().equals("exit")) {
        return;
      }
      runTyped(line, session);
    }
  }

  private void runTyped(String firstLine, Session session) {

    StringBuilder command = new StringBuilder(firstLine);
    while (!session.dialect().grammar().scan(command + "\n", 0).isComplete()) {
      say("> ");
      String line = keyboard.readLine();
      if (line == null) {
        return;
      }
      command.append('\n').append(line);
    }
    session.listen(this::show);
    Execution execution =
        session.run(
            new Request(
                command.toString(),
                SECONDS_FOR_TYPED,
                interrupted,
                Map.of(),
                Set.of(Request.Handling.UNSEEN),
                Request.Cues.NONE));
    session.listen(null);
    say(
        execution.succeeded()
            ? ""
            : "("
                + (execution.exit() == null
                    ? "stopped: " + Printable.line(execution.detail())
                    : "exit status " + execution.exit())
                + ")\n");
  }

  private void show(byte[] output) {
    if (output.length > 0) {
      out.write(output, 0, output.length);
      out.flush();
      inMidLine = output[output.length - 1] != '\n';
    }
  }

  private void say(String text) {
    out.print((inMidLine ? "\n" : "") + text);
    out.flush();
    inMidLine = false;
  }
}

package org.wordish.docs.verify.session;

import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.transcript.Prompts;

/** What the commands of an article read and print to: pipes, or a terminal. */
public abstract sealed class Wiring {
  /** Its name in supervisor.bash. */
  final String name;

  /** The redirection that gives a command its input. */
  final String input;

  /** Whether standard error goes where standard output does. */
  final boolean mergesStreams;

  private Wiring(String name, String input, boolean mergesStreams) {
    this.name = name;
    this.input = input;
    this.mergesStreams = mergesStreams;
  }

  public static Wiring pipes(boolean mergesStreams) {
    return new Pipes(mergesStreams);
  }

  /** A program is left open at any of these prompts. */
  public static Wiring terminal(Prompts replPrompts) {
    return new Terminal(replPrompts);
  }

  abstract Session sessionOf(ArticleShell shell);

  /** The text that standard output is taken to hold. */
  abstract String asSeen(String printed);

  /** What that text has lost of its styles; see {@link Output#styled}. */
  abstract String styled(String printed);

  /** The error for a start that gave no shell, given what was printed. */
  abstract InputException noShell(Host host, String said);

  private static final class Pipes extends Wiring {
    Pipes(boolean mergesStreams) {
      super("pipes", "</dev/null", mergesStreams);
    }

    @Override
    Session sessionOf(ArticleShell shell) {
      return new PipeSession(shell);
    }

    @Override
    String asSeen(String printed) {
      return printed;
    }

    @Override
    String styled(String printed) {
      return "";
    }

    @Override
    InputException noShell(Host host, String said) {
      return host.noShell(said);
    }
  }

  private static final class Terminal extends Wiring {
    private final Prompts replPrompts;

    Terminal(Prompts replPrompts) {
      super("terminal", "<&253", true);
      this.replPrompts = replPrompts;
    }

    @Override
    Session sessionOf(ArticleShell shell) {
      return new TerminalSession(shell, replPrompts);
    }

    @Override
    String asSeen(String printed) {
      return Screen.ofTerminal(printed);
    }

    @Override
    String styled(String printed) {
      return Screen.ofTerminalWithStyles(printed);
    }

    @Override
    InputException noShell(Host host, String said) {
      return said.matches("(?s).*\\b(script|stty)\\b.*")
          ? new InputException(
              Location.named("terminal"),
              "an article needs a terminal, which takes util-linux's \"script\" (Debian's bsdutils, Fedora's"
                  + " util-linux-script), \"stty\" and /dev/pts where its shell runs: "
                  + said)
          : host.noShell(said);
    }
  }
}

package org.wordish.docs.verify.dialect;

import java.util.List;
import java.util.stream.Collectors;
import org.wordish.docs.verify.bash.ScannedCommand;

/**
 * The texts that are typed into an article's shell. They call the functions of article.bash or
 * article.zsh, which print the markers that tell where a command's output ends.
 */
public interface Driver {
  /** In place of a status: the shell is about to be replaced by a new one. */
  int RESTARTING = -2;

  /**
   * What the shell is given back before a command, as the page's last command left it.
   *
   * @param lastArgument the variable that holds {@code $_}
   * @param pipeline the statuses of the last pipeline, or none if the command does not read them
   * @param traces whether {@code set -x} is on
   */
  record Resumed(int status, String lastArgument, List<Integer> pipeline, boolean traces) {
    /**
     * The end of a call that sets {@code $?}. Before "&&" a failure sets off no "set -e" or trap.
     */
    String afterCall() {
      return status == 0 ? "; " : " && :; ";
    }

    /** Zsh runs a pipeline's last part in the shell itself, so that part sets {@code $_}. */
    String pipelineCall() {
      return pipeline.stream()
              .map(part -> "_wordish_return " + part)
              .collect(Collectors.joining(" | "))
          + (" \"$" + lastArgument + "\"" + afterCall());
    }
  }

  /**
   * A command that the shell can parse.
   *
   * @param isOneCommand whether the shell would read all of its lines before it runs any
   * @param input the redirection that gives it its input
   * @param watched the argument of {@code _wordish_watch}
   * @param ordinary whether the shell surely has no trace, no trap and its first streams, so that
   *     our calls need no redirections
   */
  record Turn(
      int number,
      String text,
      boolean isOneCommand,
      String input,
      Stderr stderr,
      Resumed resumed,
      String watched,
      boolean ordinary) {}

  /** Where the standard error of one command goes. */
  enum Stderr {
    /** Where that of the article's other commands does. */
    AS_USUAL,
    /** Into a stream of its own, though the article's are merged. */
    APART,
    /** Into standard output, though the article's streams are apart. */
    MERGED
  }

  /** The arguments with which the shell is interactive, and reads no start-up file. */
  String arguments();

  /** The functions that a new shell is given first. */
  String functions();

  /** The lines that run a command, and then print its markers. */
  String typed(Turn turn);

  /** Ends a command whose own line the shell has dropped. After any other it does nothing. */
  String endAgain();

  /** A command of ours, which is to be read as in a script. */
  String asInAScript(String command);

  /** A script for a subshell that fails if the command cannot be parsed, and runs none of it. */
  String syntaxCheck(String command, ScannedCommand scanned);

  /**
   * Has the shell say what is wrong with a command. A subshell keeps its parser out of harm's way.
   */
  String faulty(String command, ScannedCommand scanned);

  /** What that printed, as the shell would have said it of a typed command. */
  String asOfTyped(String messages);

  /**
   * Takes the place of {@code exec bash} or its like. The new shell must get the pipe of commands.
   */
  String restart();

  /** Reads the start-up files, as a new shell would. */
  String startUp(boolean login);

  /** A script that reads what waits at the terminal. One that has been hung up never runs dry. */
  String dropKeys();
}

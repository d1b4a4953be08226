package org.wordish.docs.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.compare.Alignment.Entry;
import org.wordish.docs.verify.compare.Alignment.Kind;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Symptom;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.WrittenOptions;

/** Names the remedy that fits a failure. */
final class Advice {
  private static final int NOT_FOUND = 127;
  private static final int MAX_TO_TRY = 1 << 20;

  /** More new output than this is no small correction, and nobody would read it on the page. */
  private static final int MOST_CHARACTERS_TO_UPDATE = 6000;

  private static final String FOR_A_MISSING_FILE =
      "a file is missing; show it in a block with the option file, copy it in with a rule's files, or make it in a set-up";

  private Advice() {}

  static @Nullable String on(Result result, List<Entry> diff) {
    String ofDialect = DialectAdvice.on(result);
    return ofDialect != null ? ofDialect : inAnyShell(result, diff);
  }

  private static @Nullable String inAnyShell(Result result, List<Entry> diff) {
    Command command = result.command();
    if (command.text().indexOf('\u00a0') >= 0) {
      return "the command holds a no-break space, which the shell does not take for a space";
    } else if (command.onlyEditsAFile()) {
      return null;
    } else if (!command.shown().apart()
        && diff.stream()
            .limit(1)
            .anyMatch(first -> first.kind() == Kind.REMOVED && Prompts.continues(first.text()))) {
      return "the command is complete before the line with \">\", so that line is read as output; end the line above it with \"\\\"";
    }
    return switch (result.outcome().cause()) {
      case TIMEOUT -> onTimeout(result);
      case LISTENING ->
          "a server does not end; add \"# background\" to run it as in a second terminal, or end its output with a line \"^C\"";
      case EXIT_STATUS -> onStatus(result);
      case COMPLAINT ->
          Symptom.in(result.compared()) == Symptom.MISSING_FILE
              ? FOR_A_MISSING_FILE
              : "if the error is meant, show it on the page or add \"# can_abort\"";
      case REFUSED -> onRefusal(result);
      case UNANSWERED ->
          "give the question an answer with "
              + spelt("answers", command)
              + ", or name the program's prompt in repl_prompts; give a pager \"| cat\"";
      case TOO_LONG -> "add \"# no_check\" to leave the output unchecked";
      case NONE -> result.status() == Status.FAILED ? onOutput(result, diff) : null;
      case UNFINISHED -> "close its brackets and quotes, or end it as its program asks";
      case SHELL_ENDED,
          INTERRUPTED,
          SET_UP,
          FILE,
          BAILED_OUT,
          NOT_CAPTURED,
          CONDITION,
          OTHER_DIALECT,
          NO_RESULT ->
          null;
    };
  }

  private static String spelt(String option, Command command) {
    return WrittenOptions.spelt(option, command.position());
  }

  private static String onTimeout(Result result) {
    Command command = result.command();
    String longer = "if it needs longer, add \"# timeout: SECONDS\"";
    if (!command.has(Option.BACKGROUND) && !command.pressesControlC()) {
      return longer + "; if it is meant to go on, add \"# background\"";
    }
    return result.output().merged() || !result.output().both().isBlank()
        ? longer
        : "a program may hold its output back on a pipe; add "
            + spelt("terminal", command)
            + " to the block; "
            + longer;
  }

  private static @Nullable String onRefusal(Result result) {
    Command command = result.command();
    ScannedCommand scanned = result.dialect().scanTyped(command.text(), false);
    if (command.isReplLine()) {
      return null;
    } else if (scanned.has(ScannedCommand.Trait.HISTORY_EVENT)) {
      return "put the \"!\" between single quotes, or write the command out";
    }
    return ShellStart.isIn(scanned)
        ? "add "
            + spelt("terminal", command)
            + " to the block, or give the shell its command with -c"
        : null;
  }

  private static String onStatus(Result result) {
    String ifMeant = "if this status is meant, add \"# returncode: " + result.exit() + "\"";
    return switch (Symptom.in(result.output())) {
      case MISSING_FILE -> FOR_A_MISSING_FILE + "; " + ifMeant;
      case WANTS_INPUT ->
          result.output().merged()
              ? ifMeant
              : "it seems to need a terminal; add "
                  + spelt("terminal", result.command())
                  + " or "
                  + spelt("answers", result.command())
                  + " to the block";
      default ->
          ifMeant
              + (Objects.equals(result.exit(), NOT_FOUND)
                  ? "; if the program is optional, name it in "
                      + spelt("requires", result.command())
                  : "");
    };
  }

  private static String onOutput(Result result, List<Entry> diff) {
    Command command = result.command();
    Options options = command.options();
    Output output = result.compared();
    Options lenient = Leniency.narrowest(command, output, result.values());
    String removed = side(diff, Kind.REMOVED);
    String added = side(diff, Kind.ADDED);
    if (command.has(Option.STDERR) && passesWith(result, options.without(Option.STDERR))) {
      return "the text came on standard output; take away \"# &2\" or " + spelt("stderr", command);
    } else if (lacksATerminal(command, output)) {
      return "the page seems to show what it prints on a terminal; add "
          + spelt("terminal", command)
          + " to the block";
    } else if (lenient != null) {
      return onLeniency(lenient);
    } else if (passesWith(result, options.with(MatchMode.ELLIPSIS))) {
      return "it would pass with \"# match: ellipsis\"";
    } else if (Symptom.in(output) == Symptom.MISSING_FILE) {
      return FOR_A_MISSING_FILE;
    } else if (!removed.isEmpty() && shape(removed).equals(shape(added))) {
      return "if this value varies, write \"...\" in its place, or name it in \"# capture: SAMPLE\"; if the new one is right, wordish-docs update writes it in";
    } else if (added.length() > MOST_CHARACTERS_TO_UPDATE) {
      return "the output is long; let a line of \"...\" stand for the rest, or add \"# no_check\"";
    } else if (!command.showsOutput()) {
      return "show the output (wordish-docs update writes it in), or add \"# no_check\"; for a whole manual there are ignore_unshown_output and output_languages";
    }
    return output.both().isBlank()
        ? "it printed nothing; see whether an earlier step has left out what it needs"
        : "if the new output is right, wordish-docs update writes it into the page";
  }

  /** Only on a terminal does ls print columns and quote names, and git name branches in a log. */
  private static boolean lacksATerminal(Command command, Output output) {
    if (command.has(Option.TERMINAL)
        || command.has(Option.COLOR)
        || command.text().replace("||", "").contains("|")) {
      return false;
    }
    String shown = command.expected();
    String printed = output.shortened().stdout();
    List<String> words = Words.of(command.text().replace(';', ' '));
    if (words.contains("ls")) {
      return !sortedLines(shown).equals(sortedLines(printed))
          && sortedWords(shown).equals(sortedWords(printed));
    }
    return words.contains("git")
        && shown.contains(" (HEAD")
        && !printed.isBlank()
        && !printed.contains(" (HEAD");
  }

  private static List<String> sortedLines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).sorted().toList();
  }

  private static List<String> sortedWords(String text) {
    return Words.of(text.replace("'", "")).stream().sorted().toList();
  }

  private static String onLeniency(Options lenient) {
    List<String> remedies = new ArrayList<>();
    if (lenient.has(Option.VOLATILE)) {
      remedies.add(
          "text that varies differs; add \"# volatile: "
              + Words.collapse(lenient.text(Option.VOLATILE))
              + "\", or set volatile");
    }
    if (lenient.has(Option.NORMALIZE_WHITESPACE)) {
      remedies.add(
          "white space differs; add \"# normalize_whitespace\", or set normalize_whitespace");
    }
    if (lenient.has(Option.UNORDERED)) {
      remedies.add("the order of lines differs; add \"# unordered\"");
    }
    return (remedies.size() == 1 ? "only " : "") + String.join("; and ", remedies);
  }

  private static boolean passesWith(Result result, Options options) {
    Output output = result.compared();
    return output.stdout().length() + output.stderr().length() < MAX_TO_TRY
        && Comparison.match(result.command().withOptions(options), output, result.values()) != null;
  }

  private static String side(List<Entry> diff, Kind kind) {
    return diff.stream()
        .filter(entry -> entry.kind() == kind)
        .limit(MOST_CHARACTERS_TO_UPDATE)
        .map(Entry::text)
        .collect(Collectors.joining("\n"));
  }

  /** The text with every word that holds a digit made the same. */
  private static String shape(String text) {
    return Pattern.compile("\\w++")
        .matcher(text)
        .replaceAll(word -> word.group().chars().anyMatch(Character::isDigit) ? "0" : "$0");
  }
}

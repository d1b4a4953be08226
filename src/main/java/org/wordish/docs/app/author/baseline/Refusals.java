package org.wordish.docs.app.author.baseline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.verify.compare.Symptom;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.results.Result;

/** Tells when a program has refused an option, a subcommand or the syntax of a command. */
final class Refusals {
  private static final Pattern REFUSAL =
      Pattern.compile(
          "(?i)(?:unrecogni[sz]ed|unknown|invalid|illegal|unexpected|unsupported|no such|bad) (?:\\w+ )?(?:option|flag|switch|argument|(?:sub)?command|choice|verb)s?\\b"
              + "|is not an? \\S+ command|(?:option|flag|verb|(?:sub)?command) \\S+ (?:not (?:found|recognized)|is unknown)|wasn't expected|flag provided but not defined");
  private static final Pattern BAD_SYNTAX =
      Pattern.compile("(?i)syntax error|parse error|invalid syntax|bad substitution");
  private static final Pattern ONE_LETTER = Pattern.compile("(?:-- '?|flag: ')(\\w)(?:'|$)");
  private static final Pattern STANDS_FOR_ANOTHER =
      Pattern.compile(
          "[A-Z_]{3,}|.*(?i:your|example|foo|\\bmy[-_]|some|[-_]name).*|(?:sub)?command|args?|options?|flags?");

  /** A subcommand that a manual uses so often has not vanished unnoticed: it is a plugin. */
  private static final int USES_OF_A_PLUGIN = 3;

  private final Map<String, Long> refusedSubcommands;

  /** The subcommands that have said somewhere that they lack a file or a project. */
  private final Set<String> lacking;

  Refusals(List<Result> failures) {
    refusedSubcommands =
        failures.stream()
            .filter(
                result ->
                    CommandWords.first(result.command().text()).stream()
                        .skip(1)
                        .limit(1)
                        .anyMatch(
                            word ->
                                Messages.of(result).stream()
                                    .anyMatch(line -> refusedWord(line, result).equals(word))))
            .collect(Collectors.groupingBy(Refusals::subcommandOf, Collectors.counting()));
    lacking =
        failures.stream()
            .filter(result -> Symptom.in(result.compared()) == Symptom.MISSING_FILE)
            .map(Refusals::subcommandOf)
            .collect(Collectors.toSet());
  }

  /** The program with its subcommand; empty if it has none. */
  static String subcommandOf(Result result) {
    List<String> words = CommandWords.first(result.command().text());
    return words.size() > 1 && words.get(1).matches("[a-z][a-z\\d-]*")
        ? words.get(0) + " " + words.get(1)
        : "";
  }

  boolean lacksAPlugin(Result result) {
    return !subcommandOf(result).isEmpty()
        && refusedSubcommands.getOrDefault(subcommandOf(result), 0L) >= USES_OF_A_PLUGIN;
  }

  /** Outside its project, a subcommand may know other options. */
  boolean mayLackItsProject(Result result) {
    return !subcommandOf(result).isEmpty() && lacking.contains(subcommandOf(result));
  }

  /** The line that says so, unless the page shows the refusal on purpose. */
  static Optional<String> in(Result result) {
    String shown = result.command().expected();
    return Messages.of(result).stream()
        .filter(line -> !shown.contains(line))
        .filter(
            line -> {
              String word = refusedWord(line, result);
              return BAD_SYNTAX.matcher(line).find()
                  ? isOfTheCommandsSyntax(line, result)
                  : !word.isEmpty() && !shown.contains("'" + word + "'");
            })
        .findFirst();
  }

  /**
   * A block with no prompts may be in another shell's language, and a sketch seldom shows output.
   */
  private static boolean isOfTheCommandsSyntax(String line, Result result) {
    boolean ofBash = line.startsWith("bash: ");
    return result.command().showsOutput()
        && result.block().hasPrompts() == ofBash
        && Symptom.in(result.output()) == Symptom.NONE
        && (ofBash || result.command().text().contains("'"));
  }

  /**
   * It must be a word of the command itself, and not of a file that the command reads; else it is
   * empty.
   */
  private static String refusedWord(String line, Result result) {
    if (!REFUSAL.matcher(line).find() || ShellMessages.isComplaint(line)) {
      return "";
    }
    List<String> words = Stream.of(result.command().text().split("[\\s=]+")).skip(1).toList();
    Matcher letter = ONE_LETTER.matcher(line);
    if (letter.find()) {
      return words.stream()
          .filter(word -> word.matches("-\\w*" + letter.group(1) + ".*"))
          .findFirst()
          .orElse("");
    }
    return Stream.of(line.substring(line.indexOf(' ') + 1).split("[\\s'\"`‘’“”=,():]+"))
        .map(word -> word.replaceFirst("\\.$", ""))
        .filter(
            word ->
                !word.isEmpty()
                    && !word.equals("--")
                    && !STANDS_FOR_ANOTHER.matcher(word).matches())
        .filter(
            word ->
                words.contains(word) || words.contains("--" + word) || words.contains("-" + word))
        .findFirst()
        .orElse("");
  }
}

package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.app.author.adopt.Decision.Rank;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;

/**
 * Proposes the shell that failing commands seem to expect: its folders, its past and its terminal.
 */
final class StateGuesses {
  private static final int MOST_OF_A_KIND = 2;
  private static final Pattern HOME = Pattern.compile("(?<![\\w/])/(?:home|Users)/[a-z][\\w-]*");
  private static final Pattern PROMPT_OF_A_PROGRAM = Pattern.compile("(?m)^(?:>>>|[a-z]+=?[>#]) ");

  private StateGuesses() {}

  static List<Decision> of(Examples examples, List<Finding> findings) {
    List<Decision> decisions = new ArrayList<>();
    List<Result> failed = findings.stream().map(Finding::result).toList();
    if (failed.stream()
        .anyMatch(result -> result.command().expected().matches("(?s)(.*\n)?#[^\n]*"))) {
      decisions.add(Decision.setting(WordishSetting.REMARKS, true, ""));
    }
    decisions.addAll(servers(findings));
    decisions.addAll(sharedShells(examples, failed));
    // Exercises and asides often spoil what the main text goes on with.
    commonest(failed.stream().flatMap(result -> result.block().code().context().classes().stream()))
        .forEach(
            name ->
                decisions.add(
                    Decision.rule(
                        Rank.STATE,
                        "These blocks stand apart, and would disturb the examples after them.",
                        "class",
                        name,
                        "run",
                        false)));
    commonest(
            failed.stream()
                .flatMap(
                    result ->
                        HOME.matcher(result.command().expected())
                            .results()
                            .map(MatchResult::group)))
        .forEach(
            home ->
                decisions.add(
                    Decision.setting(
                        WordishSetting.HOME, home, "The pages show this home folder.")));
    commonest(
            failed.stream()
                .map(result -> result.command().text())
                .filter(text -> text.matches("cd +(?!/)[\\w~][\\w./-]*")))
        .forEach(
            text ->
                decisions.add(
                    Decision.rule(
                        Rank.STATE,
                        "The pages take this folder for granted.",
                        "command",
                        "^" + Decision.literal(text) + "$",
                        "setup",
                        "mkdir -p " + text.substring(2).strip())));
    commonest(failed.stream().map(StateGuesses::adviceIn).filter(advice -> !advice.isEmpty()))
        .forEach(
            advice ->
                decisions.add(
                    Decision.rule(Rank.STATE, "A program has asked for this.", "setup", advice)));
    commonest(
            failed.stream()
                .flatMap(
                    result ->
                        PROMPT_OF_A_PROGRAM
                            .matcher(result.command().expected())
                            .results()
                            .map(MatchResult::group)))
        .forEach(
            prompt ->
                decisions.add(
                    Decision.setting(
                        WordishSetting.REPL_PROMPTS,
                        prompt.equals(">>> ")
                            ? List.of(prompt, Command.REPL_CONTINUATION)
                            : List.of(prompt),
                        "")));
    commonest(
            findings.stream()
                .filter(
                    one ->
                        one.result().command().showsOutput()
                            && (one.kind() == Finding.Kind.INPUT
                                || one.kind() == Finding.Kind.FAR
                                || one.kind() == Finding.Kind.NEAR))
                .map(one -> CommandWords.program(one.result().command().text()))
                .filter(program -> !program.isEmpty()))
        .forEach(
            program ->
                decisions.add(
                    Decision.rule(
                        Rank.STATE,
                        "The pages show what this prints on a terminal.",
                        "command",
                        Decision.startingWith(List.of(program)),
                        "terminal",
                        true)));
    return decisions;
  }

  /** One for each command that was still listening on a port at its timeout. */
  private static List<Decision> servers(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.kind() == Finding.Kind.SERVER)
        .map(finding -> finding.result().command().text())
        .distinct()
        .map(
            text ->
                Decision.rule(
                    Rank.STATE,
                    "A reader leaves this server running in a second terminal.",
                    "command",
                    "^" + Decision.literal(text) + "$",
                    "background",
                    true))
        .toList();
  }

  /** One for each folder that has several pages, of which a later one fails. */
  private static List<Decision> sharedShells(Examples examples, List<Result> failed) {
    Map<String, List<String>> pagesByFolder =
        examples.articles().stream()
            .flatMap(article -> article.blocks().stream())
            .map(Block::document)
            .distinct()
            .collect(Collectors.groupingBy(StateGuesses::folderOf));
    return Counts.commonestFirst(
            failed.stream()
                .filter(Result::hasShownOutput)
                .map(result -> result.block().document())
                .filter(
                    page -> pagesByFolder.getOrDefault(folderOf(page), List.of()).indexOf(page) > 0)
                .map(StateGuesses::folderOf))
        .stream()
        .limit(2 * MOST_OF_A_KIND)
        .map(
            folder ->
                Decision.rule(
                    Rank.STATE,
                    "These pages go on in one shell.",
                    "page",
                    folder + "*",
                    "article",
                    folder.isEmpty() ? "manual" : folder.substring(0, folder.length() - 1)))
        .toList();
  }

  private static String folderOf(String page) {
    return page.substring(0, page.lastIndexOf('/') + 1);
  }

  /**
   * The commands of its own that a program's message tells the user to run, each on an indented
   * line.
   */
  private static String adviceIn(Result result) {
    String program = CommandWords.program(result.command().text());
    return result
        .output()
        .shortened()
        .stderr()
        .lines()
        .filter(
            line ->
                !program.isEmpty()
                    && line.matches("\\s+" + Pattern.quote(program) + " [\\w .\"@=/-]{1,70}"))
        .map(String::strip)
        .limit(MOST_OF_A_KIND)
        .collect(Collectors.joining("; "));
  }

  private static List<String> commonest(Stream<String> items) {
    return Counts.commonestFirst(items).stream().limit(MOST_OF_A_KIND).toList();
  }
}

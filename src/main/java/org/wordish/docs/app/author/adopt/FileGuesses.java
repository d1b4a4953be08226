package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wordish.docs.app.author.adopt.Decision.Rank;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;

/** Proposes that blocks show the files which commands read. */
final class FileGuesses {
  private static final String NAME = "([\\w./~-]*\\.[A-Za-z]\\w*|[A-Z]\\w+file)";
  private static final String IN_THE_LAST_SENTENCE = NAME + "([^.]*)[:.]$";
  private static final int MOST_OF_A_KIND = 3;

  /** How many blocks before a command its file may stand. */
  private static final int REACH = 3;

  private FileGuesses() {}

  /** For the names that a sentence or a title gives, and that a command of the same page has. */
  static List<Decision> byName(Examples examples) {
    Map<String, StringBuilder> commands = new HashMap<>();
    examples
        .blocks()
        .forEach(
            block ->
                commands
                    .computeIfAbsent(block.code().id().document(), page -> new StringBuilder())
                    .append(block.code().text())
                    .append('\n'));
    Map<String, List<CodeBlock>> byEnding = new LinkedHashMap<>();
    List<CodeBlock> titled = new ArrayList<>();
    Pattern sentence = Pattern.compile(IN_THE_LAST_SENTENCE);
    for (Examples.WithRole block : examples.blocks()) {
      CodeBlock code = block.code();
      Matcher name = sentence.matcher(code.context().paragraph());
      if (block.role() instanceof BlockRole.Prompted) {
        continue;
      }
      if (code.context().title().matches(NAME)) {
        titled.add(code);
      } else if (name.find()
          && (name.group(1).endsWith("file")
              || String.valueOf(commands.get(code.id().document())).contains(name.group(1)))) {
        byEnding
            .computeIfAbsent(
                code.context().paragraph().substring(name.end(1)), ending -> new ArrayList<>())
            .add(code);
      }
    }
    List<Decision> decisions = new ArrayList<>();
    if (!titled.isEmpty()) {
      decisions.add(
          Decision.rule(
              Rank.ROLE,
              "A block's title names its file.",
              "title",
              "^" + NAME + "$",
              "file",
              "$1"));
    }
    List<CodeBlock> others = new ArrayList<>();
    byEnding.forEach(
        (ending, blocks) -> {
          if (blocks.size() > 1 && ending.matches(".*\\w.*") && decisions.size() < MOST_OF_A_KIND) {
            decisions.add(
                Decision.rule(
                    Rank.ROLE,
                    "The sentence before a block names its file.",
                    "after",
                    NAME + Decision.literal(ending) + "$",
                    "file",
                    "$1"));
          } else {
            others.addAll(blocks);
          }
        });
    decisions.addAll(byAnySentence(others));
    return decisions;
  }

  /**
   * A sentence about a file may lead to commands too, so these rules name the languages of files.
   */
  private static List<Decision> byAnySentence(List<CodeBlock> blocks) {
    List<Decision> decisions = new ArrayList<>();
    Map<String, List<CodeBlock>> byOption =
        blocks.stream()
            .filter(
                code ->
                    !code.language().matches("sh|bash|shell|console")
                        || code.text().startsWith("#!"))
            .collect(
                Collectors.groupingBy(
                    code ->
                        code.language().equals("diff")
                            ? "patch"
                            : code.context()
                                    .paragraph()
                                    .matches("(?i).*\\b(append|add)\\b[^.]*" + IN_THE_LAST_SENTENCE)
                                ? "append"
                                : "file"));
    for (String option : List.of("file", "append", "patch")) {
      List<String> languages =
          byOption.getOrDefault(option, List.of()).stream()
              .map(CodeBlock::namedLanguage)
              .distinct()
              .sorted()
              .toList();
      if (!languages.isEmpty()) {
        decisions.add(
            Decision.rule(
                Rank.ROLE_BY_ANY_SENTENCE,
                "The sentence before a block names its file.",
                "after",
                (option.equals("append") ? "(?i:\\b(?:append|add)\\b)[^.]*?" : "")
                    + NAME
                    + "[^.]*[:.]$",
                "language",
                languages,
                option,
                "$1"));
      }
    }
    return decisions;
  }

  /** For the files that failing commands lack, and that a block shortly before them may show. */
  static List<Decision> byLack(Examples examples, List<Finding> findings) {
    Map<BlockId, Integer> places = new HashMap<>();
    examples.blocks().forEach(block -> places.put(block.code().id(), places.size()));
    List<List<String>> guesses = new ArrayList<>();
    for (Finding finding : findings) {
      int place = places.getOrDefault(finding.result().block().id(), 0);
      List<String> names =
          CommandWords.paths(finding.subject()).stream()
              .filter(word -> word.matches("[\\w-]+\\.[A-Za-z]\\w*|\\w{2,}file"))
              .toList();
      examples
          .blocks()
          .subList(Math.max(0, place - REACH), Math.min(place, examples.blocks().size()))
          .stream()
          .filter(
              block ->
                  block.role() instanceof BlockRole.NotRun shown
                      && shown.unread() == null
                      && block.code().id().document().equals(finding.result().block().document()))
          .reduce((earlier, later) -> later)
          .ifPresent(
              block ->
                  names.forEach(name -> guesses.add(List.of(block.code().namedLanguage(), name))));
    }
    return Counts.commonestFirst(guesses.stream()).stream()
        .limit(MOST_OF_A_KIND)
        .map(
            guess ->
                Decision.rule(
                    Rank.ROLE_BY_LANGUAGE,
                    "Blocks in this language are the file that commands read.",
                    "language",
                    guess.get(0),
                    "file",
                    guess.get(1)))
        .toList();
  }

  /**
   * For {@code cat}, and for the programs that are given one path, show nothing and have never
   * worked here.
   */
  static List<Decision> byCommand(List<Result> results) {
    List<Decision> decisions = new ArrayList<>();
    if (results.stream()
        .anyMatch(
            result ->
                result.status().isFailure()
                    && result.command().text().startsWith("cat")
                    && result.command().showsOutput())) {
      decisions.add(Decision.setting(WordishSetting.FILES_FROM_CAT, true, ""));
    }
    Set<String> working =
        results.stream()
            .filter(result -> result.status() == Status.PASSED)
            .map(result -> CommandWords.program(result.command().text()))
            .collect(Collectors.toSet());
    Counts.commonestFirst(
            results.stream()
                .filter(
                    result ->
                        result.status() == Status.ABORTED
                            && result
                                .command()
                                .text()
                                .matches("(?!cd |cat )[a-z]+ +(?!-)[^\\s:]*\\.\\w+"))
                .map(result -> CommandWords.program(result.command().text()))
                .filter(program -> !working.contains(program)))
        .stream()
        .limit(MOST_OF_A_KIND)
        .forEach(
            program ->
                decisions.add(Decision.setting(WordishSetting.EDITORS, List.of(program), "")));
    return decisions;
  }
}

package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.SimpleCommand;

/** The ways in which a rule can name a command. */
final class Patterns {
  private static final int MOST_WORDS = 6;

  /** A rule for one of these by its name alone would catch much that is written later. */
  private static final Set<String> EVERYDAY_TOOLS =
      Set.copyOf(
          Words.of(
              "awk bash cat cd chmod cp cut diff echo export find for git grep head if ln ls mkdir mv"
                  + " printf python python3 read rm sed sh sleep sort source tail test touch true"
                  + " uniq until wc while"));

  private Patterns() {}

  static boolean isEverydayTool(String program) {
    return EVERYDAY_TOOLS.contains(program);
  }

  /** For the everyday tool that it starts with, if any. */
  static List<String> everydayToolOf(Example example) {
    String first = example.text().split("\\s", 2)[0];
    return isEverydayTool(first) ? List.of("^" + first + "\\b") : List.of();
  }

  static boolean isSweeping(String pattern) {
    return pattern.length() > 3
        && pattern.startsWith("^")
        && pattern.endsWith("\\b")
        && isEverydayTool(pattern.substring(1, pattern.length() - 2));
  }

  /** For its program, and for its program with a subcommand. */
  static List<String> programsOf(Example example) {
    Matcher start =
        Pattern.compile("([\\w./+-]*\\w)( [a-z][a-z-]*\\b(?![./]))?(?=\\s|$)")
            .matcher(example.text());
    if (!start.lookingAt()) {
      return List.of();
    }
    return Stream.of(start.group(1), start.group())
        .distinct()
        .filter(text -> !isEverydayTool(text))
        .map(text -> "^" + OldSelector.literal(text) + "\\b")
        .toList();
  }

  /** For each program that it starts, alone and with a subcommand, wherever that stands. */
  static List<String> innerProgramsOf(Example example) {
    List<String> names = new ArrayList<>();
    for (SimpleCommand command : example.simpleCommands()) {
      String program = Effects.nameOf(command.name());
      if (program.matches("\\w[\\w-]*\\w") && !isEverydayTool(program)) {
        names.add(program);
        command.words().stream()
            .skip(1)
            .limit(1)
            .filter(word -> word.matches("[a-z]+"))
            .forEach(word -> names.add(program + " " + word));
      }
    }
    return names.stream().map(name -> "\\b" + name + "\\b").toList();
  }

  /** For a word wherever it stands. */
  static String word(String word) {
    String edge = word.matches("\\w([\\w-]*\\w)?") ? "\\b" : "";
    return edge + OldSelector.literal(word) + edge;
  }

  /**
   * For ever longer starts of a command: in the whole manual, then on its page, then in its
   * section.
   */
  static List<OldSelector> startsOf(Example example) {
    List<OldSelector> starts = new ArrayList<>();
    Matcher word = Pattern.compile("\\S+").matcher(example.text().lines().findFirst().orElse(""));
    boolean everyday = !everydayToolOf(example).isEmpty();
    for (int count = 1; word.find() && count <= MOST_WORDS; count++) {
      String start = example.text().substring(0, word.end());
      // A start such as "wc -l" or "ls |" says too little about the command.
      boolean isOpen =
          start.matches(".*[|>&;\\\\]") || (everyday && start.matches("\\S+( -\\S+| \\d+)*"));
      if (count > 1 && !isOpen) {
        starts.add(
            OldSelector.ofPattern(
                "^" + OldSelector.literal(start) + (start.matches(".*\\w") ? "\\b" : "")));
      }
    }
    starts.add(OldSelector.ofPattern(exactly(example).patterns().get(0)));
    List<OldSelector> all = new ArrayList<>(starts);
    starts.forEach(start -> all.add(start.on(example)));
    starts.forEach(start -> all.add(start.in(example)));
    return all;
  }

  /** The narrowest that there is. */
  static OldSelector exactly(Example example) {
    return OldSelector.ofPattern("^" + OldSelector.literal(example.text()) + "$").in(example);
  }
}

package org.wordish.docs.app.author.baseline;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.SimpleCommand;

/** What can be told from the text of a command. */
public final class CommandWords {
  /** As in {@code <name>}, {@code [OPTIONS]}, {@code FILE...} and a lone {@code ...}. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?<![<\\d])<[A-Za-z][^<>\n]{0,40}(?<! )>|(?<=\\s)\\[(?:-{0,2}[A-Za-z<]|\\.\\.\\.)[^\\]\n]*]|(?<![./])(?:\\.\\.\\.|…)(?=\\s|$)|(?<!\\$)\\{\\{.*}}");

  private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"");

  private CommandWords() {}

  /** The words of its first simple command, as they are written. */
  public static List<String> first(String command) {
    return BashLexer.scan(command + "\n", 0).commands().stream()
        .findFirst()
        .map(SimpleCommand::words)
        .orElse(List.of());
  }

  /** The program that it starts with; empty if it starts with none, as an assignment does. */
  public static String program(String command) {
    List<String> words = first(command);
    return !words.isEmpty()
            && command.startsWith(words.get(0))
            && words.get(0).matches("[\\w./+-]{1,40}")
        ? words.get(0)
        : "";
  }

  /** The words that may be paths. */
  public static List<String> paths(String text) {
    return Stream.of(text.split("[\\s\"'`=<>|;&(),:]+"))
        .map(word -> word.replaceFirst("^\\./", "").replaceFirst("/+$", ""))
        .filter(word -> word.matches("(?U)[\\w~.*][\\w./+*?-]*") && word.matches("(?U).*\\w.*"))
        .distinct()
        .toList();
  }

  /** What such a command prints depends on all that its folder holds. */
  static boolean hasGlob(String command) {
    return QUOTED.matcher(command).replaceAll("''").contains("*");
  }

  /** Whether a reader is meant to put something of their own into it. */
  public static boolean hasPlaceholder(String command) {
    return PLACEHOLDER.matcher(QUOTED.matcher(command).replaceAll("''")).find();
  }
}

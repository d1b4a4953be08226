package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.files.BundledText;

/** Makes up the commands of a session, by the grammar in sessions.txt. */
final class SessionGenerator {
  private static final Pattern PLACE = Pattern.compile("‹(\\w+)›");
  private static final int DEEPEST = 4;

  private final Map<String, List<String>> choices = new HashMap<>();
  private final Random random;

  SessionGenerator(String dialect, Random random) {
    this.random = random;
    for (String line : BundledText.of(SessionGenerator.class, "sessions.txt").split("\n")) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        String[] rule = line.split(" +", 2);
        String name = rule[0].replace("@" + dialect, "");
        choices.computeIfAbsent(name, key -> new ArrayList<>()).add(rule[1].replace('⏎', '\n'));
      }
    }
  }

  List<String> commands(int count) {
    return Stream.concat(
            choices.get("first").stream(), Stream.generate(() -> any("command", 0)).limit(count))
        .toList();
  }

  private String any(String name, int depth) {
    List<String> all = choices.get(name);
    String choice = all.get(depth > DEEPEST ? 0 : random.nextInt(all.size()));
    return PLACE
        .matcher(choice)
        .replaceAll(place -> Matcher.quoteReplacement(any(place.group(1), depth + 1)));
  }
}

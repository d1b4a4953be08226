package org.wordish.docs.verify.run;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Samples;

/** The values that an article has captured so far. */
final class Captures {
  /** Each sample whose command has had its turn; null where that captured nothing. */
  private final Map<String, @Nullable String> values = new HashMap<>();

  /** The values as later commands get them: a path in the scratch folder must be the real one. */
  private final Map<String, String> typed = new HashMap<>();

  /** A sample of an earlier command that this one uses, and that has no value; or null. */
  @Nullable String lackedBy(Article.Step step) {
    if (values.isEmpty()) {
      return null;
    }
    Command command = step.command();
    Set<String> needed = new LinkedHashSet<>();
    if (!command.has(Option.NO_CHECK)) {
      needed.addAll(Samples.in(command.expected(), values.keySet()));
      needed.removeAll(command.samples());
    }
    needed.addAll(Samples.in(command.text(), values.keySet()));
    needed.addAll(Samples.in(command.fileText(), values.keySet()));
    return needed.stream().filter(sample -> values.get(sample) == null).findFirst().orElse(null);
  }

  Map<String, String> known() {
    Map<String, String> known = new TreeMap<>();
    for (Map.Entry<String, @Nullable String> entry : values.entrySet()) {
      String value = entry.getValue();
      if (value != null) {
        known.put(entry.getKey(), value);
      }
    }
    return known;
  }

  /** A command's text, or a file's, with the values in the place of their samples. */
  UnaryOperator<String> filler() {
    Map<String, String> now = Map.copyOf(typed);
    return text -> Samples.replace(text, now);
  }

  /** Notes that a command has had its turn, whether it ran or not. */
  void settle(Command command, Map<String, String> captured, Session session) {
    for (String sample : command.samples()) {
      String value = captured.get(sample);
      values.put(sample, value);
      typed.put(sample, value == null ? sample : session.asPrinted(value));
    }
  }
}

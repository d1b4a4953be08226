package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;

/** The samples that stand on a page for values which differ from run to run. */
public final class Samples {
  private Samples() {}

  /**
   * Leaves each sample to be captured only on the command in whose expected output it first stands.
   *
   * @param optional the samples of rules, which only some of a rule's blocks may show
   * @throws InputException for any other sample that stands in none
   */
  public static List<Command> assign(List<Command> commands, Set<String> optional) {
    Map<String, Position> awaited = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    List<Command> assigned = new ArrayList<>();
    for (Command command : commands) {
      for (String sample : command.options().samples()) {
        if (seen.add(sample)) {
          awaited.put(sample, command.position());
        }
      }
      List<String> own = awaited.isEmpty() ? List.of() : in(command.expected(), awaited.keySet());
      own.forEach(awaited::remove);
      Options options =
          command.has(Option.CAPTURE)
              ? command.options().without(Option.CAPTURE)
              : command.options();
      assigned.add(
          command.withOptions(
              own.isEmpty()
                  ? options
                  : options.with(Option.CAPTURE, OptionValue.SampleList.of(own))));
    }
    awaited.keySet().removeAll(optional);
    if (!awaited.isEmpty()) {
      Map.Entry<String, Position> lost = awaited.entrySet().iterator().next();
      throw new InputException(
          lost.getValue(),
          "the sample " + Words.quote(lost.getKey()) + " stands in no expected output here");
    }
    return List.copyOf(assigned);
  }

  /** The samples that stand in a text, in the order in which they first do. */
  public static List<String> in(String text, Collection<String> samples) {
    Set<String> found = new LinkedHashSet<>();
    split(text, samples, between -> {}, found::add);
    return List.copyOf(found);
  }

  /** The text with its sample in the place of each value that is no part of a longer one. */
  public static String restore(String text, Map<String, String> values) {
    String restored = text;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String whole =
          "(?<![\\p{L}\\p{N}_]|[\\p{L}\\p{N}][-.])"
              + Pattern.quote(entry.getValue())
              + "(?![\\p{L}\\p{N}_]|[-.]\\p{N})";
      restored = restored.replaceAll(whole, Matcher.quoteReplacement(entry.getKey()));
    }
    return restored;
  }

  /** The text with each key replaced by its value. */
  public static String replace(String text, Map<String, String> values) {
    return values.isEmpty()
        ? text
        : rewrite(text, values.keySet(), between -> between, key -> values.getOrDefault(key, key));
  }

  /** Rewrites the samples and the text between them in one pass. */
  public static String rewrite(
      String text,
      Collection<String> samples,
      UnaryOperator<String> ofText,
      UnaryOperator<String> ofSample) {
    StringBuilder result = new StringBuilder();
    split(
        text,
        samples,
        between -> result.append(ofText.apply(between)),
        sample -> result.append(ofSample.apply(sample)));
    return result.toString();
  }

  /** Tells of the samples and of the text between them, in their order. The longest sample wins. */
  public static void split(
      String text, Collection<String> samples, Consumer<String> ofText, Consumer<String> ofSample) {
    int copied = 0;
    int at = 0;
    while (at < text.length()) {
      String longest = "";
      for (String sample : samples) {
        if (sample.length() > longest.length() && text.startsWith(sample, at)) {
          longest = sample;
        }
      }
      if (!longest.isEmpty()) {
        ofText.accept(text.substring(copied, at));
        ofSample.accept(longest);
        copied = at + longest.length();
      }
      at += Math.max(1, longest.length());
    }
    ofText.accept(text.substring(copied));
  }
}

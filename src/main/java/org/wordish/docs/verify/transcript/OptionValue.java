package org.wordish.docs.verify.transcript;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The value of an option, parsed. */
public sealed interface OptionValue {
  /** Its text in a fingerprint. Stored results hold digests of that, so it never changes. */
  String stored();

  /** What holds where this is given on top of another value. Some values add up. */
  default OptionValue over(OptionValue below) {
    return this;
  }

  /** An option that is on. */
  record Flag(String stored) implements OptionValue {
    public static final Flag ON = new Flag("");
  }

  /** An exit status, or a number of seconds. */
  record Amount(double value, String stored) implements OptionValue {}

  /** How output is compared. */
  record Mode(MatchMode mode, String stored) implements OptionValue {}

  /** A path, a command or a dialect's name. */
  record Phrase(String stored) implements OptionValue {}

  /** The names of programs. */
  record Programs(List<String> names, String stored) implements OptionValue {}

  /** The samples to capture. */
  record SampleList(List<String> samples, String stored) implements OptionValue {
    public static SampleList of(List<String> samples) {
      return new SampleList(samples, String.join(" ", samples));
    }

    @Override
    public OptionValue over(OptionValue below) {
      SampleList other = (SampleList) below;
      return new SampleList(
          Stream.concat(other.samples.stream(), samples.stream()).toList(),
          other.stored + " " + stored);
    }
  }

  /** The kinds of text that may differ. */
  record Kinds(List<VolatileKind> kinds, String stored) implements OptionValue {
    public static Kinds of(List<VolatileKind> kinds) {
      return new Kinds(
          VolatileKind.inOrder(kinds),
          kinds.stream().map(VolatileKind::name).collect(Collectors.joining("\n")));
    }

    @Override
    public OptionValue over(OptionValue below) {
      Kinds other = (Kinds) below;
      return new Kinds(
          VolatileKind.inOrder(Stream.concat(other.kinds.stream(), kinds.stream()).toList()),
          other.stored + "\n" + stored);
    }
  }

  /** What is typed at each of a program's questions, in turn. */
  record Answers(Map<String, List<String>> byQuestion, String stored) implements OptionValue {
    public static Answers of(Map<String, List<String>> byQuestion) {
      StringJoiner stored = new StringJoiner("\n");
      byQuestion.forEach(
          (question, texts) ->
              texts.forEach(text -> stored.add(question + "\u001f" + text + "\u001f")));
      return new Answers(byQuestion, stored.toString());
    }

    /** The upper layer alone answers the questions that it names. */
    @Override
    public OptionValue over(OptionValue below) {
      Map<String, List<String>> all = new LinkedHashMap<>(((Answers) below).byQuestion);
      all.putAll(byQuestion);
      return of(all);
    }
  }
}

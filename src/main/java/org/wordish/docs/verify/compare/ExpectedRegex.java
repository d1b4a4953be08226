package org.wordish.docs.verify.compare;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.work.StopSignal;
import org.wordish.docs.verify.transcript.Regexes;
import org.wordish.docs.verify.transcript.Samples;

/** An expected output that is one regular expression. */
final class ExpectedRegex {
  private static final String VALUE = "[\\pL\\pN_.\\-/:+@=]+";

  private ExpectedRegex() {}

  /** The values of the wanted samples, or null if the output does not match. */
  static @Nullable Map<String, String> match(
      String regex, String seen, List<String> wanted, Map<String, String> known) {
    Set<String> samples = new HashSet<>(known.keySet());
    samples.addAll(wanted);
    // Each group slows the whole match, so only a sample's first place has one.
    List<String> groups = new ArrayList<>();
    String filled =
        Samples.rewrite(
            regex,
            samples,
            text -> text,
            sample -> {
              if (!wanted.contains(sample)) {
                return "(?:" + Pattern.quote(known.getOrDefault(sample, sample)) + ")";
              }
              if (groups.contains(sample)) {
                return "(?:" + VALUE + ")";
              }
              groups.add(sample);
              return "(?P<sample" + groups.size() + ">" + VALUE + ")";
            });
    Matcher matcher = matched(filled, seen);
    if (matcher == null) {
      return null;
    }
    Map<String, String> captured = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      String value = matcher.group("sample" + (i + 1));
      if (value != null) {
        captured.put(groups.get(i), value);
      }
    }
    // A sample that stands twice must be the same value twice.
    Map<String, String> all = new HashMap<>(known);
    all.putAll(captured);
    return groups.isEmpty() || match(regex, seen, List.of(), all) != null ? captured : null;
  }

  /** A sample inside a bracket or an escape can spoil an expression that was valid with it. */
  private static @Nullable Matcher matched(String regex, String seen) {
    try {
      Matcher matcher = Regexes.compile(regex).matcher(new Stoppable(seen));
      return matcher.matches() ? matcher : null;
    } catch (IllegalArgumentException | CancellationException noMatch) {
      return null;
    }
  }

  /** A long text whose reader is stopped once the run has been interrupted. */
  private record Stoppable(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (index % 1024 == 1023 && StopSignal.hasCome()) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}

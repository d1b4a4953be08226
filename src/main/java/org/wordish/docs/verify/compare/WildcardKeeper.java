package org.wordish.docs.verify.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;

/** Carries the wildcards of a line over to what is printed in its place now. */
public final class WildcardKeeper {
  private static final int MOST_WORDS = 400;

  private final PageLines page;
  private final MatchMode mode;

  public WildcardKeeper(Options options, Map<String, String> values) {
    page = new PageLines(List.of(), options.without(Option.CAPTURE), values);
    mode = options.match();
  }

  /** A printed text as the page must have it, to match nothing else. */
  public String literal(String printed) {
    return mode == MatchMode.RE ? printed.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0") : printed;
  }

  /**
   * The new line, with each word of the old one that still matches its part; null if the two have
   * too little in common for that.
   *
   * @param fresh with samples in the place of captured values
   */
  public @Nullable String merge(String old, String fresh, Map<String, String> values) {
    List<String> oldWords = List.of(old.split(" ", -1));
    List<String> freshWords = List.of(fresh.split(" ", -1));
    if (oldWords.size() + freshWords.size() > MOST_WORDS) {
      return null;
    }
    List<String> merged = new ArrayList<>();
    int done = 0;
    int changed = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(oldWords, freshWords, this::agree).getDeltas()) {
      merged.addAll(oldWords.subList(done, delta.getSource().getPosition()));
      done = delta.getSource().getPosition() + delta.getSource().size();
      changed += delta.getSource().size();
      if (delta.getSource().getLines().stream().anyMatch(this::isWildcard)) {
        merged.add("...");
      } else if (delta.getSource().size() > 0 || !touchesWildcard(oldWords, done)) {
        delta.getTarget().getLines().forEach(word -> merged.add(literal(word)));
      }
    }
    merged.addAll(oldWords.subList(done, oldWords.size()));
    String line = String.join(" ", merged);
    boolean alike = changed < oldWords.size() && !Wildcards.standsForLines(line);
    return alike && page.matches(line, Samples.replace(fresh, values)) ? line : null;
  }

  /** A lone wildcard would agree with any word, and pull the others out of their places. */
  private boolean agree(String old, String fresh) {
    return old.equals(literal(fresh))
        || (!isWildcard(old) && !old.isEmpty() && page.matches(old, fresh));
  }

  private boolean isWildcard(String word) {
    return mode == MatchMode.ELLIPSIS && word.equals("...");
  }

  private boolean touchesWildcard(List<String> words, int gap) {
    return mode == MatchMode.ELLIPSIS
        && ((gap > 0 && words.get(gap - 1).endsWith("..."))
            || (gap < words.size() && words.get(gap).startsWith("...")));
  }
}

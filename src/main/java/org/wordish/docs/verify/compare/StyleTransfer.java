package org.wordish.docs.verify.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Gives a line of a page the styles of a printed line, which may have another hash or more text.
 */
final class StyleTransfer {
  private static final Pattern WORD = Pattern.compile("\\.\\.\\.|[\\p{L}\\p{N}]++|\\S");
  private static final int MOST_WORDS = 500;

  private final String text;
  private final StyledLine printed;
  private final TextStyle[] styles;

  /** How far the text and the printed line have been dealt with. */
  private int done;

  private int printedDone;

  private StyleTransfer(String text, StyledLine printed) {
    this.text = text;
    this.printed = printed;
    styles = new TextStyle[text.length()];
    Arrays.fill(styles, TextStyle.PLAIN);
  }

  static StyledLine to(String text, StyledLine printed) {
    if (printed.styles().isEmpty()) {
      return StyledLine.plain(text);
    } else if (text.equals(printed.text())) {
      return printed;
    }
    StyleTransfer transfer = new StyleTransfer(text, printed);
    transfer.wordByWord();
    return new StyledLine(text, List.of(transfer.styles));
  }

  private void wordByWord() {
    List<MatchResult> ours = WORD.matcher(text).results().limit(MOST_WORDS).toList();
    List<MatchResult> theirs = WORD.matcher(printed.text()).results().limit(MOST_WORDS).toList();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(textsOf(ours), textsOf(theirs), true).getDeltas()) {
      int count = delta.getSource().size();
      for (int i = 0; i < count && count == delta.getTarget().size(); i++) {
        MatchResult word = ours.get(delta.getSource().getPosition() + i);
        MatchResult partner = theirs.get(delta.getTarget().getPosition() + i);
        upTo(word.start(), partner.start());
        upTo(word.end(), partner.end());
      }
    }
    upTo(text.length(), printed.text().length());
  }

  private static List<String> textsOf(List<MatchResult> words) {
    return words.stream().map(MatchResult::group).toList();
  }

  /** The two parts up to these offsets stand for each other. */
  private void upTo(int end, int printedEnd) {
    int from = done;
    int to = end;
    int printedFrom = printedDone;
    int printedTo = printedEnd;
    fill(from, to, printedFrom, printedTo);
    while (from < to
        && printedFrom < printedTo
        && text.charAt(from) == printed.text().charAt(printedFrom)) {
      styles[from++] = printed.styles().get(printedFrom++);
    }
    while (from < to
        && printedFrom < printedTo
        && text.charAt(to - 1) == printed.text().charAt(printedTo - 1)) {
      styles[--to] = printed.styles().get(--printedTo);
    }
    fill(from, to, printedFrom, printedTo);
    done = end;
    printedDone = printedEnd;
  }

  /** A text that stands for another has its style, if all of that has the same. */
  private void fill(int from, int to, int printedFrom, int printedTo) {
    List<TextStyle> found =
        IntStream.range(printedFrom, printedTo)
            .filter(at -> printed.text().charAt(at) != ' ')
            .mapToObj(printed.styles()::get)
            .distinct()
            .limit(2)
            .toList();
    String part = text.substring(from, to);
    if (found.size() == 1 && !part.isBlank()) {
      Arrays.fill(
          styles,
          to - part.stripLeading().length(),
          from + part.stripTrailing().length(),
          found.get(0));
    }
  }
}

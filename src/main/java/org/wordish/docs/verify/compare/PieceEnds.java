package org.wordish.docs.verify.compare;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.wordish.docs.verify.transcript.VolatileKind;

/** Lists the places at which a piece may end in an output, the likeliest first, and then -1. */
final class PieceEnds {
  /** How far a volatile text may reach. */
  private static final int LONGEST_VALUE = 4096;

  /** How much longer than its likeliest form another form of it may be. */
  private static final int LEEWAY = 64;

  private final List<Piece> pieces;
  private final String text;
  private final char lineEnd;
  private final int lastWildcard;
  private int lastStretch = -1;

  PieceEnds(List<Piece> pieces, String text, char lineEnd) {
    this.pieces = pieces;
    this.text = text;
    this.lineEnd = lineEnd;
    int last = pieces.size() - 1;
    while (last >= 0
        && !(pieces.get(last) instanceof Piece.Dots
            || pieces.get(last) instanceof Piece.AnyLines)) {
      last--;
    }
    lastWildcard = last;
  }

  IntSupplier ofWildcard(int index, int start) {
    // Of more than three dots, those that make no wildcard are text.
    int dots =
        pieces.get(index) instanceof Piece.Dots run ? run.count() % Wildcards.ELLIPSIS.length() : 0;
    String before =
        pieces.get(index) instanceof Piece.AnyLines ? String.valueOf(lineEnd) : ".".repeat(dots);
    int from = pieces.get(index) instanceof Piece.AnyLines ? start - 1 : start;
    if (index == lastWildcard) {
      from = Math.max(from, startOfLastStretch() - before.length());
    }
    String wanted = before + literalAfter(index);
    if (wanted.isEmpty()) {
      return IntStream.concat(IntStream.range(from, text.length()), IntStream.of(-1)).iterator()
          ::nextInt;
    }
    Occurrences places = new Occurrences(wanted, text, from);
    return () -> {
      int place = places.next();
      return place < 0 ? -1 : place + before.length();
    };
  }

  /**
   * What follows the last wildcard has a known number of lines, and so cannot start before this.
   */
  private int startOfLastStretch() {
    if (lastStretch < 0) {
      long lines = 0;
      for (Piece piece : pieces.subList(lastWildcard + 1, pieces.size())) {
        String shown =
            piece instanceof Piece.Literal literal
                ? literal.text()
                : ((Piece.Varying) piece).shown();
        lines += shown.chars().filter(c -> c == '\n').count();
      }
      int at = text.length();
      for (; lines >= 0 && at >= 0; lines--) {
        at = text.lastIndexOf('\n', at - 1);
      }
      lastStretch = at + 1;
    }
    return lastStretch;
  }

  IntSupplier ofValue(int index, Piece.Varying value, int start) {
    VolatileKind kind = value.kind();
    if (kind == null) {
      return descending(endOfSample(start), start, end -> true);
    }
    int limit = start;
    boolean spansLines = value.shown().indexOf('\n') >= 0;
    while (limit < text.length()
        && limit - start < LONGEST_VALUE
        && (spansLines || text.charAt(limit) != '\n')) {
      limit++;
    }
    int likeliest = kind.endAt(text, start, limit);
    if (likeliest < 0) {
      return () -> -1;
    }
    String next = literalAfter(index);
    IntSupplier others =
        descending(
            Math.min(limit, likeliest + LEEWAY),
            start,
            end ->
                end != likeliest
                    && text.startsWith(next, end)
                    && kind.takes(value.shown(), text, start, end));
    boolean[] offered = {likeliest == start || !kind.fits(value.shown(), likeliest - start)};
    return () -> {
      int end = offered[0] ? others.getAsInt() : likeliest;
      offered[0] = true;
      return end;
    };
  }

  private int endOfSample(int start) {
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.codePointAt(end))
            || "_.-/:+@=".indexOf(text.charAt(end)) >= 0)) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static IntSupplier descending(int longest, int start, IntPredicate possible) {
    int[] next = {longest};
    return () -> {
      while (next[0] > start && !possible.test(next[0])) {
        next[0]--;
      }
      return next[0] > start ? next[0]-- : -1;
    };
  }

  private String literalAfter(int index) {
    return index + 1 < pieces.size() && pieces.get(index + 1) instanceof Piece.Literal literal
        ? literal.text()
        : "";
  }
}

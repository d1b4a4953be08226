package org.wordish.docs.verify.compare;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.work.StopSignal;

/**
 * Holds an output against the pieces of a page. It tries each piece's possible ends in turn. Once a
 * wildcard is reached, no later place for an earlier wildcard can help, so those are dropped, and
 * the time stays near linear.
 */
final class PieceMatcher {
  /** A piece whose end is still open. */
  private record Choice(
      int piece, int start, IntSupplier ends, boolean isWildcard, boolean namesAValue) {}

  /** A search that takes more steps than these is no match, so that no page can stall a run. */
  private static final long STEPS_A_CHARACTER = 20;

  private static final long SPARE_STEPS = 5_000_000;

  private static final int STEPS_BETWEEN_LOOKS = 1 << 16;

  private final List<Piece> pieces;
  private final String text;
  private final PieceEnds ends;
  private final Deque<Choice> open = new ArrayDeque<>();
  private final Map<String, String> values = new HashMap<>();

  /** For each piece, whether a value that is named before it stands again after it. */
  private final BitSet betweenTwins = new BitSet();

  private PieceMatcher(List<Piece> pieces, String text, char lineEnd) {
    this.pieces = pieces;
    this.text = text;
    ends = new PieceEnds(pieces, text, lineEnd);
    Map<String, Integer> latest = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i) instanceof Piece.Varying varying && varying.named()) {
        Integer twin = latest.put(varying.shown(), i);
        betweenTwins.set(twin == null ? i : twin, i);
      }
    }
  }

  /**
   * The value of each named piece, or null if the text does not match.
   *
   * @param lineEnd what a line end has become in the text
   */
  static @Nullable Map<String, String> match(List<Piece> pieces, String text, char lineEnd) {
    boolean startsRight =
        !(pieces.get(0) instanceof Piece.Literal first) || text.startsWith(first.text());
    return startsRight ? new PieceMatcher(pieces, text, lineEnd).search() : null;
  }

  private @Nullable Map<String, String> search() {
    int piece = 0;
    int at = 0;
    for (long step = 1; step < SPARE_STEPS + STEPS_A_CHARACTER * text.length(); step++) {
      if (step % STEPS_BETWEEN_LOOKS == 0 && StopSignal.hasCome()) {
        return null;
      }
      if (at >= 0 && piece < pieces.size()) {
        at = enter(piece++, at);
      } else if (at == text.length()) {
        return values;
      } else if (open.isEmpty()) {
        return null;
      } else {
        piece = open.element().piece + 1;
        at = nextEnd();
      }
    }
    return null;
  }

  /** Where the piece ends if it starts here, or -1. */
  private int enter(int index, int at) {
    Piece piece = pieces.get(index);
    if (piece instanceof Piece.Literal literal) {
      return endOf(literal.text(), at);
    } else if (piece instanceof Piece.Varying varying) {
      String value = varying.named() ? values.get(varying.shown()) : null;
      if (value != null) {
        return endOf(value, at);
      }
      open.push(new Choice(index, at, ends.ofValue(index, varying, at), false, varying.named()));
    } else if (piece instanceof Piece.Dots dots
        && Wildcards.dotsAt(text, at) == dots.count()
        && text.charAt(at - 1) != '.') {
      return at + dots.count();
    } else {
      if (!betweenTwins.get(index)) {
        dropEarlierWildcards();
      }
      open.push(new Choice(index, at, ends.ofWildcard(index, at), true, false));
    }
    return nextEnd();
  }

  private int endOf(String literal, int at) {
    return text.startsWith(literal, at) ? at + literal.length() : -1;
  }

  /**
   * The values since the last wildcard stay open: a shorter one lets this wildcard start sooner.
   */
  private void dropEarlierWildcards() {
    Deque<Choice> recent = new ArrayDeque<>();
    while (!open.isEmpty() && !open.element().isWildcard) {
      recent.add(open.pop());
    }
    open.clear();
    open.addAll(recent);
  }

  /** Takes the next end of the latest open piece, or closes that and gives -1. */
  private int nextEnd() {
    Choice choice = open.element();
    int end = choice.ends.getAsInt();
    if (choice.namesAValue) {
      values.compute(
          ((Piece.Varying) pieces.get(choice.piece)).shown(),
          (key, old) -> end < 0 ? null : text.substring(choice.start, end));
    }
    if (end < 0) {
      open.pop();
    }
    return end;
  }
}

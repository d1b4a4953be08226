package org.wordish.docs.output.anysite;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.output.report.ShownRow;

/**
 * The texts of our comments and of hidden blocks, which may hold passwords. It finds their copies,
 * however those are escaped or highlighted.
 */
final class PrivateTexts {
  /** How sure it is that a text, wherever it is found, was copied from the sources. */
  enum Sign {
    /** It has the head of our comments. */
    COMMENT,
    /** It starts with a prompt. */
    PROMPT,
    NONE
  }

  /** A shorter text could stand anywhere. */
  private static final int SHORTEST = 8;

  private static final List<List<String>> COMMENT_MARKS =
      List.of(
          List.of("", ""),
          List.of("<!--", "-->"),
          List.of("{/*", "*/}"),
          List.of("..", ""),
          List.of("//", ""),
          List.of("%", ""));

  /** A tree of the texts, with a step for each of their {@link Characters}. */
  private static final class Step {
    final Map<Character, Step> next = new HashMap<>(2);
    volatile @Nullable Sign endsText;
  }

  private final Step start = new Step();
  private final BitSet firstCharacters = new BitSet();

  void addComment(String text) {
    COMMENT_MARKS.forEach(marks -> add(marks.get(0) + text + marks.get(1), Sign.COMMENT));
    text.lines()
        .forEach(line -> add(line, WordishComment.headOf(line) == null ? Sign.NONE : Sign.COMMENT));
  }

  /** Its commands count by themselves too, since a summary may end within it. */
  void addHidden(SourceBlock block) {
    Sign sign = block.hasPrompt() ? Sign.PROMPT : Sign.NONE;
    add(String.join("\n", block.writtenLines()), sign);
    for (ShownRow row : block.rows) {
      if (row.typed()) {
        add(row.written(), SourceBlock.writtenPrompt(row).isEmpty() ? Sign.NONE : sign);
      }
    }
  }

  private void add(String text, Sign sign) {
    String characters = Characters.of(text);
    if (characters.length() >= SHORTEST) {
      firstCharacters.set(characters.charAt(0));
      Step step = start;
      for (int i = 0; i < characters.length(); i++) {
        step = step.next.computeIfAbsent(characters.charAt(i), key -> new Step());
      }
      step.endsText = sign;
    }
  }

  boolean isEmpty() {
    return firstCharacters.isEmpty();
  }

  /** Forgets the texts that stand in something which readers are meant to see. */
  void forgetThoseIn(String shown) {
    Characters characters = new Characters(shown, Characters.Holder.OTHER);
    for (int at = 0, next = 0; at < shown.length(); at = next) {
      boolean mayStart = firstCharacters.get(characters.read(at));
      next = characters.end;
      if (mayStart) {
        follow(characters, at, shown.length(), step -> step.endsText = null);
      }
    }
  }

  /** Has a splice cut the copies out of a file, and leave the tags inside them. */
  void cutFrom(
      String text, Characters.Holder holder, IntFunction<Set<Sign>> wantedAt, Splice splice) {
    Characters characters = new Characters(text, holder);
    for (int at = 0, next = 0; at < text.length(); at = next) {
      boolean mayStart = firstCharacters.get(characters.read(at));
      next = characters.end;
      if (mayStart) {
        int from = at;
        int[] longest = {from};
        follow(
            characters,
            from,
            text.length(),
            step -> {
              if (wantedAt.apply(from).contains(step.endsText)) {
                longest[0] = characters.end;
              }
            });
        for (int cut = from; cut < longest[0]; cut = characters.end) {
          if (characters.read(cut) != Characters.TAG) {
            splice.replace(cut, characters.end, "");
          }
        }
        next = Math.max(next, longest[0]);
      }
    }
  }

  /** Tells of the end of each text that starts at an offset. */
  private void follow(Characters characters, int from, int limit, Consumer<Step> atAnEnd) {
    Step step = start;
    for (int at = from; step != null && at < limit; at = characters.end) {
      char c = characters.read(at);
      if (c != Characters.SPACE && c != Characters.TAG) {
        step = step.next.get(c);
        if (step != null && step.endsText != null) {
          atAnEnd.accept(step);
        }
      }
    }
  }
}

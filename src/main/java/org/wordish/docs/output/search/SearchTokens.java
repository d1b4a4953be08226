package org.wordish.docs.output.search;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts text into words and signs, and numbers the words. The theme's {@code search/tokens.js} must
 * cut a query in the same way.
 *
 * <p>A word is in lower case and has no accents. In scripts that write no spaces, each character is
 * a word. A sign is a run such as {@code --} or {@code ::}, and has the number of the next word.
 */
final class SearchTokens {

  private static final int LONGEST = 40;
  private static final String SIGNS = "!#$%&*+-/:<=>?@\\^_|~";

  /** Alone and directly behind a word, these are punctuation, as in "dry-run" and "why?". */
  private static final String JOINERS = "-_:/?!";

  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]");
  private static final Pattern LETTER = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}]");
  private static final Pattern ACCENT =
      Pattern.compile("[\\u0300-\\u036f\\u0591-\\u05c7\\u064b-\\u065f&&\\p{M}]");

  /** Letters that Unicode does not take apart, and how they are typed without their own key. */
  private static final Map<String, String> TYPED =
      Map.of(
          "ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı",
          "i", "ς", "σ");

  private enum Kind {
    SPACE,
    LETTER,
    WHOLE_WORD,
    SIGN
  }

  /** What a character is, and what it adds to a token. */
  private static final class Reading {
    final Kind kind;
    final char[] chars;

    Reading(Kind kind, String text) {
      this.kind = kind;
      this.chars = text.toCharArray();
    }
  }

  private static final Reading[] ASCII =
      IntStream.range(0, 128).mapToObj(SearchTokens::readingOf).toArray(Reading[]::new);

  private final Map<Integer, Reading> readings = new HashMap<>();
  private final char[] token = new char[LONGEST];
  private final WordPositions words;
  private int length;
  private long hash;
  private Kind kind = Kind.SPACE;
  private Kind kindBefore = Kind.SPACE;
  private int position;

  SearchTokens(WordPositions words) {
    this.words = words;
  }

  /** The number that the next word will get. */
  int position() {
    return position;
  }

  int read(String text) {
    return read(text.toCharArray(), 0, text.length());
  }

  /** Returns how many words the text has. One number is left out after it, to end any phrase. */
  int read(char[] text, int start, int end) {
    int first = position;
    for (int at = start; at < end; ) {
      at = kind == Kind.SPACE ? readPlainWords(text, at, end) : at;
      at = at < end ? readCharacter(text, at, end) : at;
    }
    begin(Kind.SPACE);
    return position++ - first;
  }

  /**
   * Reads words of ASCII letters and the spaces between them, which is most of any manual. It may
   * stop within a word.
   */
  private int readPlainWords(char[] text, int from, int end) {
    char[] word = token;
    int filled = 0;
    long sum = 0;
    int at = from;
    for (; at < end; at++) {
      char lower = (char) (text[at] | ' ');
      if (lower >= 'a' && lower <= 'z' && filled < LONGEST) {
        word[filled++] = lower;
        sum = WordPositions.hash(sum, lower);
      } else if (text[at] != ' ' && text[at] != '\n') {
        break;
      } else if (filled > 0) {
        words.add(sum, word, filled, position++);
        filled = 0;
        sum = 0;
      }
    }
    length = filled;
    hash = sum;
    kind = filled > 0 ? Kind.LETTER : Kind.SPACE;
    return at;
  }

  private int readCharacter(char[] text, int at, int end) {
    int point = Character.codePointAt(text, at, end);
    Reading reading =
        point < ASCII.length
            ? ASCII[point]
            : readings.computeIfAbsent(point, SearchTokens::readingOf);
    begin(reading.kind);
    for (char c : reading.chars) {
      if (length < LONGEST) {
        token[length++] = c;
        hash = WordPositions.hash(hash, c);
      }
    }
    return at + Character.charCount(point);
  }

  /** Ends the token so far, unless a character of this kind goes on with it. */
  private void begin(Kind next) {
    if (next == kind && next != Kind.WHOLE_WORD) {
      return;
    }
    if (length > 0 && kind != Kind.SIGN) {
      words.add(hash, token, length, position++);
    } else if (length > 0 && !isPunctuation()) {
      words.add(hash, token, length, position);
    }
    length = 0;
    hash = 0;
    kindBefore = kind;
    kind = next;
  }

  private boolean isPunctuation() {
    return length == 1 && kindBefore != Kind.SPACE && JOINERS.indexOf(token[0]) >= 0;
  }

  private static Reading readingOf(int point) {
    String character = Character.toString(point);
    if (SIGNS.contains(character)) {
      return new Reading(Kind.SIGN, character);
    } else if (point == '–' || point == '—') {
      // Smart quotes make these of the -- before a flag.
      return new Reading(Kind.SIGN, "--");
    } else if (UNSPACED.matcher(character).matches()) {
      return new Reading(Kind.WHOLE_WORD, character);
    } else if (!LETTER.matcher(character).matches()) {
      return new Reading(Kind.SPACE, "");
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
    String bare = ACCENT.matcher(parts).replaceAll("").toLowerCase(Locale.ROOT);
    return new Reading(Kind.LETTER, TYPED.getOrDefault(bare, bare));
  }
}

package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;
import org.wordish.docs.output.anysite.CodeText.Range;

/** Finds where the parts of a {@link CodeText} stand in its page's HTML. */
final class TextPlaces {
  private static final Pattern CHARACTER = Pattern.compile("(?s)&#?\\w++;?|.");
  private static final Pattern START_OF_A_TOKEN =
      Pattern.compile("<span (?![^>]*(?:line\\b|\\bcl\\b|display))[^>]*>");
  private static final String END_OF_A_TOKEN = "</span>";

  private final int[] nodes;
  private final String page;

  /** A whole block may be one text node, with a mark on each of its lines. */
  private final Map<Integer, int[]> offsetsByNode = new HashMap<>();

  /** The nodes are four numbers each, as {@link CodeText} has them. */
  TextPlaces(int[] nodes, String page) {
    this.nodes = nodes;
    this.page = page;
  }

  List<Range> rangesOf(int start, int end) {
    List<Range> ranges = new ArrayList<>();
    for (int i = nodeAt(start); i < nodes.length && nodes[i] < end; i += 4) {
      int[] offsets = offsetsByNode.computeIfAbsent(i, this::offsetsOfCharacters);
      // They are counted from the node's end, since a parser drops a line end after <pre>.
      int last = offsets.length - 1;
      int from = last - (nodes[i + 1] - Math.max(start, nodes[i]));
      if (from >= 0) {
        ranges.add(new Range(offsets[from], offsets[last - Math.max(0, nodes[i + 1] - end)]));
      }
    }
    return ranges;
  }

  /**
   * The place after a character of the text. A highlighter's token would pass its colour on, so the
   * place is after that too, if it has no text beyond the limit.
   */
  int after(int character, int limit) {
    int node = nodeAt(character);
    int start = nodes[node + 2];
    int end = nodes[node + 3];
    boolean endsToken =
        nodes[node + 1] <= limit
            && page.startsWith(END_OF_A_TOKEN, end)
            && START_OF_A_TOKEN
                .matcher(page)
                .region(page.lastIndexOf('<', start - 1), start)
                .matches();
    return endsToken
        ? end + END_OF_A_TOKEN.length()
        : rangesOf(character, character + 1).stream().mapToInt(Range::end).findFirst().orElse(end);
  }

  /** The first node that ends after this offset in the text. */
  private int nodeAt(int offset) {
    int low = 0;
    int high = nodes.length / 4;
    while (low < high) {
      int middle = (low + high) / 2;
      if (nodes[4 * middle + 1] > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return 4 * low;
  }

  /** Where each character of a node begins, and then where it all ends. */
  private int[] offsetsOfCharacters(int node) {
    IntStream.Builder offsets = IntStream.builder();
    for (Matcher one = CHARACTER.matcher(page).region(nodes[node + 2], nodes[node + 3]);
        one.find(); ) {
      String meant =
          one.group().length() == 1 ? one.group() : Parser.unescapeEntities(one.group(), false);
      for (int i = 0; i < meant.length(); i++) {
        offsets.add(i == 0 ? one.start() : one.end() - meant.length() + i);
      }
    }
    return offsets.add(nodes[node + 3]).build().toArray();
  }
}

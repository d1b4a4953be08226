package org.wordish.docs.output.search;

import java.util.List;
import java.util.Map;
import org.wordish.docs.sphinx.project.DocumentAnchor;

/** The words and the sizes of a row of passages. Rows are indexed side by side, and then joined. */
final class IndexedPassages {
  final WordPositions words = new WordPositions();

  /**
   * For each passage: its kind, its depth, the magnitude of the number of pages that link to it,
   * its number of names, and how many words each name, its keywords, its heading, its signature and
   * the rest of its text have.
   */
  final PackedNumbers sizes = new PackedNumbers();

  private int end;

  IndexedPassages(List<Passage> passages, Map<DocumentAnchor, Integer> linkCounts) {
    SearchTokens tokens = new SearchTokens(words);
    for (Passage passage : passages) {
      sizes.add(passage.kind.code);
      sizes.add(passage.depth);
      sizes.add(magnitude(linksTo(passage, linkCounts)));
      sizes.add(passage.names.size());
      passage.names.forEach(name -> sizes.add(tokens.read(name)));
      sizes.add(tokens.read(String.join(" ", passage.keywords)));
      sizes.add(tokens.read(passage.heading));
      sizes.add(tokens.read(passage.text.chars, 0, passage.signatureLength));
      sizes.add(tokens.read(passage.text.chars, passage.signatureLength, passage.text.length));
    }
    end = tokens.position();
  }

  void addAll(IndexedPassages later) {
    words.addAll(later.words, end);
    sizes.addAll(later.sizes);
    end += later.end;
  }

  /** How many bits the count has. */
  static int magnitude(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  private static int linksTo(Passage passage, Map<DocumentAnchor, Integer> linkCounts) {
    int links = 0;
    for (String anchor : passage.anchors) {
      links += linkCounts.getOrDefault(new DocumentAnchor(passage.page.name(), anchor), 0);
    }
    return links;
  }
}

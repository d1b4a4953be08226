package org.wordish.docs.output.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.sphinx.project.DocumentAnchor;

/**
 * The files of a site's search, of which one search loads few. The words of the whole manual are
 * numbered in a row, so the positions of a word tell its passages and its phrases. Each file is a
 * script, since a page opened from disk may load nothing else, and sets {@code wordishSearch[NAME]
 * = [STAMP, DATA]}. The stamp keeps a browser from mixing the files of two builds.
 *
 * <ul>
 *   <li>{@code pages}: {@link IndexedPassages#sizes}, {@link #standings}, and which of the other
 *       files holds what.
 *   <li>{@code words-N}: a stretch of the alphabet, as {@code [word, positions, word, ...]}.
 *   <li>{@code text-N}: passages, as {@code [address, page title, anchor, heading, label, text]}.
 *   <li>{@code spelling}: the words that a misspelt one is compared with.
 * </ul>
 */
public final class SearchIndex {
  /** Makes one file, on any thread. */
  public interface Script {
    void writeTo(OutputStream out) throws IOException;
  }

  private interface Data {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** In characters. Smaller files would load less for a search, and slow the build. */
  private static final int WORD_FILE_SIZE = 16_000;

  private static final int TEXT_FILE_SIZE = 30_000;

  /** Less text than this is not worth a thread of its own. */
  private static final int LEAST_ROW_SIZE = 100_000;

  private static final String PAGES_FILE = "_static/wordish-pages.js";
  private static final String FOLDER = "_static/search/";
  private static final JsonFactory JSON = new JsonFactory();

  private final List<Passage> passages = new ArrayList<>();
  private final PackedNumbers sizes;

  /** For each page: its role, and the magnitude of the number of pages that link into it. */
  private final PackedNumbers standings = new PackedNumbers();

  private final List<WordPositions.Entry> words;
  private final String stamp;

  public SearchIndex(List<PagePassages> pages) {
    Map<DocumentAnchor, Integer> linkCounts = new HashMap<>();
    Map<String, Integer> linksToPages = new HashMap<>();
    for (PagePassages page : pages) {
      passages.addAll(page.passages);
      page.links.forEach(target -> linkCounts.merge(target, 1, Integer::sum));
      Set<String> linked = new HashSet<>();
      page.links.forEach(target -> linked.add(target.document()));
      linked.forEach(name -> linksToPages.merge(name, 1, Integer::sum));
    }
    for (PagePassages page : pages) {
      standings.add(PageRole.of(page.page).code);
      standings.add(IndexedPassages.magnitude(linksToPages.getOrDefault(page.page.name(), 0)));
    }
    int length = passages.stream().mapToInt(SearchIndex::sizeOf).sum();
    int rowSize =
        Math.max(
            LEAST_ROW_SIZE, length / Runtime.getRuntime().availableProcessors() + TEXT_FILE_SIZE);
    List<IndexedPassages> rows =
        Parallel.map(
            split(passages, SearchIndex::sizeOf, rowSize),
            row -> new IndexedPassages(row, linkCounts));
    IndexedPassages all = rows.isEmpty() ? new IndexedPassages(List.of(), linkCounts) : rows.get(0);
    rows.stream().skip(1).forEach(all::addAll);
    sizes = all.sizes;
    words = all.words.sorted();
    stamp = Long.toHexString(all.words.checksum());
  }

  /** Whether an index may have a file at this path. */
  public static boolean mayHave(String path) {
    return path.equals(PAGES_FILE) || path.startsWith(FOLDER);
  }

  /** By their paths from the site's root. */
  public Map<String, Script> files() {
    List<List<WordPositions.Entry>> wordFiles =
        split(words, WordPositions.Entry::size, WORD_FILE_SIZE);
    List<List<Passage>> textFiles = split(passages, SearchIndex::sizeOf, TEXT_FILE_SIZE);
    Map<String, Script> files = new HashMap<>();
    files.put(PAGES_FILE, script("pages", json -> writePages(wordFiles, textFiles, json)));
    files.put(FOLDER + "spelling.js", script("spelling", this::writeSpelling));
    for (int i = 0; i < wordFiles.size(); i++) {
      List<WordPositions.Entry> part = wordFiles.get(i);
      files.put(
          FOLDER + "words-" + i + ".js", script("words-" + i, json -> writeWords(part, json)));
    }
    for (int i = 0; i < textFiles.size(); i++) {
      List<Passage> part = textFiles.get(i);
      files.put(FOLDER + "text-" + i + ".js", script("text-" + i, json -> writeText(part, json)));
    }
    return files;
  }

  private Script script(String name, Data data) {
    return out -> {
      out.write(("(window.wordishSearch ??= {})[\"" + name + "\"] = ").getBytes(UTF_8));
      try (JsonGenerator json = JSON.createGenerator(out)) {
        json.writeStartArray();
        json.writeString(stamp);
        json.writeStartArray();
        data.writeTo(json);
        json.writeEndArray();
        json.writeEndArray();
        json.writeRaw(";\n");
      }
    };
  }

  private void writePages(
      List<List<WordPositions.Entry>> wordFiles, List<List<Passage>> textFiles, JsonGenerator json)
      throws IOException {
    sizes.writeTo(json);
    standings.writeTo(json);
    json.writeStartArray();
    for (List<WordPositions.Entry> file : wordFiles) {
      json.writeStartArray();
      json.writeString(file.get(0).word);
      json.writeNumber(file.stream().mapToInt(WordPositions.Entry::size).sum());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeArray(textFiles.stream().mapToInt(List::size).toArray(), 0, textFiles.size());
  }

  private static void writeWords(List<WordPositions.Entry> entries, JsonGenerator json)
      throws IOException {
    for (WordPositions.Entry entry : entries) {
      json.writeString(entry.word);
      entry.positions().writeTo(json);
    }
  }

  private static void writeText(List<Passage> passages, JsonGenerator json) throws IOException {
    for (Passage passage : passages) {
      json.writeStartArray();
      json.writeString(passage.page.address());
      json.writeString(passage.page.title());
      json.writeString(passage.anchors.get(0));
      json.writeString(passage.heading);
      json.writeString(passage.label);
      json.writeString(passage.text.chars, 0, passage.text.length);
      json.writeEndArray();
    }
  }

  /** One string of words for each magnitude of their counts, from the rarest up. */
  private void writeSpelling(JsonGenerator json) throws IOException {
    List<StringBuilder> groups = new ArrayList<>();
    for (WordPositions.Entry entry : words) {
      if (entry.word.length() > 2 && Character.isLetter(entry.word.charAt(0))) {
        int group = IndexedPassages.magnitude(entry.count) / 2;
        while (groups.size() <= group) {
          groups.add(new StringBuilder());
        }
        groups.get(group).append(entry.word).append(' ');
      }
    }
    for (StringBuilder group : groups) {
      json.writeString(group.toString());
    }
  }

  private static int sizeOf(Passage passage) {
    return passage.heading.length() + passage.text.length + passage.page.title().length();
  }

  /** Parts of at most this size, but that an item which is larger has a part to itself. */
  private static <T> List<List<T>> split(List<T> items, ToIntFunction<T> sizeOf, int limit) {
    List<List<T>> parts = new ArrayList<>();
    int start = 0;
    int size = 0;
    for (int i = 0; i < items.size(); i++) {
      int next = sizeOf.applyAsInt(items.get(i));
      if (i > start && size + next > limit) {
        parts.add(items.subList(start, i));
        start = i;
        size = 0;
      }
      size += next;
    }
    if (start < items.size()) {
      parts.add(items.subList(start, items.size()));
    }
    return parts;
  }
}

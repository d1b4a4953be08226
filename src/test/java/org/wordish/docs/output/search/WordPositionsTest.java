package org.wordish.docs.output.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordPositionsTest {
  @Test
  void wordsAreNumberedAndASignSharesTheNextWordsNumber() throws IOException {
    // "(" stands for 0, ")" for 1, and so on.
    assertEquals(
        Map.of("--", "(", "dry", "(+", "run", ")", "creme", "*"),
        positions(index("--dry-run, Crème\nDRY")));
  }

  /** The number of processors says into how many rows a manual is cut, and must change no byte. */
  @Test
  void rowsThatAreJoinedGiveWhatOneRowGives() throws IOException {
    Random random = new Random(1);
    String[] texts = new String[4];
    Arrays.setAll(
        texts,
        unused ->
            random.ints(3000, 0, 900).mapToObj(n -> "w" + n).collect(Collectors.joining(" ")));
    WordPositions joined = index(texts[0]);
    for (int i = 1; i < texts.length; i++) {
      joined.addAll(index(texts[i]), 3001 * i);
    }
    assertEquals(positions(index(texts)), positions(joined));
    assertEquals(index(texts).checksum(), joined.checksum());
  }

  private static WordPositions index(String... texts) {
    WordPositions words = new WordPositions();
    SearchTokens tokens = new SearchTokens(words);
    for (String text : texts) {
      tokens.read(text);
    }
    return words;
  }

  private static Map<String, String> positions(WordPositions words) throws IOException {
    Map<String, String> all = new TreeMap<>();
    for (WordPositions.Entry entry : words.sorted()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
        entry.positions().writeTo(json);
      }
      all.put(entry.word, bytes.toString(UTF_8).replace("\"", ""));
    }
    return all;
  }
}

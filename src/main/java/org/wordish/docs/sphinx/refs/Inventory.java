package org.wordish.docs.sphinx.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** The contents of another manual's objects.inv. */
final class Inventory {

  private static final int MAX_BYTES = 64 << 20;
  private static final Pattern LINE =
      Pattern.compile("(.+?) +(\\S+:\\S+) +(-?\\d{1,9}) (\\S*) +(.*)");

  private final Map<String, ExternalTarget> entries = new HashMap<>();

  /** Labels and terms, by their names in lower case. */
  private final Map<String, ExternalTarget> inLowerCase = new HashMap<>();

  private Inventory() {}

  /**
   * Reads a file.
   *
   * @param base the address of the manual, ending in a slash
   */
  static Inventory read(Path file, String base) throws IOException {
    Inventory inventory = new Inventory();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a plain file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] signature = "# Sphinx inventory version 2".getBytes(UTF_8);
      if (!Arrays.equals(signature, in.readNBytes(signature.length))) {
        throw new IOException("it is not a Sphinx inventory of version 2");
      }
      for (int lineEnds = 0, b = 0; lineEnds < 4 && b >= 0; lineEnds += b == '\n' ? 1 : 0) {
        b = in.read();
      }
      try (InputStream inflated = new InflaterInputStream(in)) {
        new String(inflated.readNBytes(MAX_BYTES), UTF_8)
            .lines()
            .forEach(line -> inventory.add(line, base));
      }
    }
    return inventory;
  }

  @Nullable ExternalTarget find(String type, String name) {
    return entries.get(key(type, name));
  }

  @Nullable ExternalTarget findInAnyCase(String type, String name) {
    return inLowerCase.get(key(type, name.toLowerCase(Locale.ROOT)));
  }

  private void add(String line, String base) {
    Matcher parts = LINE.matcher(line);
    if (line.length() < 2000 && parts.matches()) {
      String name = parts.group(1);
      String type = parts.group(2);
      String uri = parts.group(4);
      String whole = uri.endsWith("$") ? uri.substring(0, uri.length() - 1) + name : uri;
      String title = parts.group(5).equals("-") ? name : parts.group(5);

      ExternalTarget target = new ExternalTarget(name, type, base + whole, title);
      entries.putIfAbsent(key(type, name), target);
      if (type.equals(Definition.LABEL) || type.equals(Definition.TERM)) {
        inLowerCase.putIfAbsent(key(type, name.toLowerCase(Locale.ROOT)), target);
      }
    }
  }

  private static String key(String type, String name) {
    return type + " " + name;
  }
}

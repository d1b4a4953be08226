package org.wordish.docs.output.publish;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

/**
 * The file on the branch that says what was published there, and so what may be removed: {@code
 * {"format": 1, "files": {PATH: PREFIX}}}. A file belongs to the prefix that last wrote it.
 */
final class PublishedList {
  static final String FILE = ".wordish-published.json";
  private static final int FORMAT = 1;

  private final SortedMap<String, String> prefixByPath = new TreeMap<>();

  static PublishedList parse(String text) {
    try {
      JsonMap json = new JsonReader("list of published files").parseMap(text, Location.of(FILE, 0));
      int format = json.number("format", 0);
      if (format > FORMAT) {
        throw new PublishException(
            FILE + " on the branch has format " + format + ", which needs a newer wordish-docs");
      } else if (format != FORMAT || !json.has("files")) {
        throw json.wrong(format == FORMAT ? "files" : "format");
      }
      PublishedList list = new PublishedList();
      list.prefixByPath.putAll(json.texts("files"));
      return list;
    } catch (InputException e) {
      throw PublishException.damaged(e);
    }
  }

  /** Records the prefix's new files, and returns those that it no longer has. */
  Set<String> replace(String prefix, Set<String> paths) {
    Set<String> stale = new TreeSet<>();
    prefixByPath.forEach(
        (path, owner) -> {
          if (owner.equals(prefix) && !paths.contains(path)) {
            stale.add(path);
          }
        });
    prefixByPath.keySet().removeAll(stale);
    paths.forEach(path -> prefixByPath.put(path, prefix));
    return stale;
  }

  /** The prefixes in the list but the empty one, without the slashes at their ends. */
  List<String> folders() {
    return new TreeSet<>(prefixByPath.values())
        .stream().filter(prefix -> !prefix.isEmpty()).map(Destination::withoutSlash).toList();
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonReader.FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeObjectFieldStart("files");
      for (Map.Entry<String, String> file : prefixByPath.entrySet()) {
        json.writeStringField(file.getKey(), file.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }
}

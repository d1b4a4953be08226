package org.wordish.docs.output.publish;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

/**
 * The file on the branch that says what was published there, and so what may be replaced or
 * removed: {@code {"format": 1, "files": {PATH: PREFIX}, "contents": {PATH: ID}}}. An id is git's
 * for the content as it was published, and shows whether someone has changed it since.
 */
final class PublishedList {
  static final String FILE = ".wordish-published.json";

  /** The owner of files that serve all versions, such as the redirect to one. No prefix has it. */
  static final String SHARED = "/";

  private static final int FORMAT = 1;

  private final SortedMap<String, String> prefixByPath = new TreeMap<>();
  private final SortedMap<String, String> idByPath = new TreeMap<>();
  private boolean hasContents = true;

  /**
   * Reads the file. Release 0.1 wrote no ids, so the files that it lists count as unchanged.
   *
   * @param onBranch the ids that the files have now
   */
  static PublishedList parse(String text, Map<String, String> onBranch) {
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
      list.idByPath.putAll(json.texts("contents"));
      list.hasContents = json.has("contents");
      if (!list.hasContents) {
        list.idByPath.putAll(onBranch);
        list.idByPath.keySet().retainAll(list.prefixByPath.keySet());
      }
      return list;
    } catch (InputException e) {
      throw PublishException.damaged(e);
    }
  }

  /** False for a list of release 0.1, which also left the shared files out. */
  boolean hasContents() {
    return hasContents;
  }

  /** A site may take the place of a shared file, but not that of another site's. */
  boolean mayReplace(String owner, String path, @Nullable String idOnBranch) {
    return idByPath.containsKey(path)
        && idByPath.get(path).equals(idOnBranch)
        && prefixByPath.getOrDefault(path, owner).equals(owner);
  }

  void record(String owner, String path, String id) {
    forget(path);
    idByPath.put(path, id);
    if (!owner.equals(SHARED)) {
      prefixByPath.put(path, owner);
    }
  }

  void forget(String path) {
    prefixByPath.remove(path);
    idByPath.remove(path);
  }

  List<String> filesOf(String prefix) {
    return prefixByPath.keySet().stream()
        .filter(path -> prefix.equals(prefixByPath.get(path)))
        .toList();
  }

  /** The names of the prefixes that are directly in a folder, which is empty or ends in a slash. */
  List<String> prefixesIn(String folder) {
    return new TreeSet<>(prefixByPath.values())
        .stream()
            .filter(
                prefix ->
                    prefix.startsWith(folder)
                        && prefix.substring(folder.length()).matches("[^/]+/"))
            .map(prefix -> prefix.substring(folder.length(), prefix.length() - 1))
            .toList();
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonReader.FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      write("files", prefixByPath, json);
      write("contents", idByPath, json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  private static void write(String key, Map<String, String> byPath, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> file : byPath.entrySet()) {
      json.writeStringField(file.getKey(), file.getValue());
    }
    json.writeEndObject();
  }
}

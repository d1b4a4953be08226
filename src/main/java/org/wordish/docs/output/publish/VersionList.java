package org.wordish.docs.output.publish;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

/**
 * The list of versions in the format of mike, the tool that MkDocs projects use: {@code
 * [{"version": FOLDER, "title": TEXT, "aliases": [FOLDER]}]}, newest first.
 */
final class VersionList {
  static final String FILE = "versions.json";
  private static final JsonReader READER = new JsonReader("list of versions");

  /** For each version its title, and any other keys that it was given. */
  private final SortedMap<String, Map<String, Object>> details =
      new TreeMap<>(new VersionOrder().reversed());

  private final SortedMap<String, String> versionByAlias = new TreeMap<>();

  /** Throws an InputException if the text is in another format. */
  static VersionList parse(String text, String path) {
    Location file = Location.of(path, 1);
    if (!(READER.parse(text, file) instanceof List<?> entries)
        || !entries.stream().allMatch(JsonMap.class::isInstance)) {
      throw READER.fault(file, "it must hold a list of JSON objects");
    }
    VersionList list = new VersionList();
    entries.forEach(entry -> list.addEntry((JsonMap) entry));
    return list;
  }

  private void addEntry(JsonMap entry) {
    String version = entry.get("version", String.class).orElseThrow(() -> entry.wrong("version"));
    List<String> aliases = entry.list("aliases", String.class);
    if (!entry.has("aliases") || !aliases.stream().allMatch(VersionList::isFolder)) {
      throw entry.wrong("aliases");
    }
    Map<String, Object> others = new LinkedHashMap<>();
    entry.keys().forEach(key -> others.put(key, entry.value(key)));
    others.keySet().removeAll(Set.of("version", "aliases"));
    details.put(version, others);
    aliases.forEach(alias -> versionByAlias.put(alias, version));
  }

  private static boolean isFolder(String path) {
    return Stream.of(path.split("/", -1))
        .noneMatch(name -> name.matches("\\.{0,2}") || Git.reserves(name));
  }

  boolean isEmpty() {
    return details.isEmpty();
  }

  /**
   * Moves the versions that are directly in a folder to a list of their own, without that folder.
   */
  VersionList takeThoseIn(String folder) {
    Predicate<String> isInside =
        path -> path.startsWith(folder) && path.indexOf('/', folder.length()) < 0;
    VersionList taken = new VersionList();
    for (String path : details.keySet().stream().filter(isInside).toList()) {
      String version = path.substring(folder.length());
      taken.details.put(version, details.remove(path));
      aliasesOf(path).stream()
          .filter(isInside)
          .forEach(alias -> taken.moveAlias(alias.substring(folder.length()), version));
    }
    return taken;
  }

  /** The version that an alias leads to, or else the name itself. */
  String versionOf(String name) {
    return versionByAlias.getOrDefault(name, name);
  }

  /** Whether this is a version or an alias. */
  boolean hasFolder(String folder) {
    return details.containsKey(folder) || hasAlias(folder);
  }

  boolean hasAlias(String alias) {
    return versionByAlias.containsKey(alias);
  }

  void add(String version) {
    details.putIfAbsent(version, Map.of());
  }

  /** Removes a version or an alias. */
  void remove(String folder) {
    details.remove(folder);
    versionByAlias.remove(folder);
  }

  void moveAlias(String alias, String version) {
    versionByAlias.put(alias, version);
  }

  List<String> aliasesOf(String version) {
    return versionByAlias.keySet().stream()
        .filter(alias -> version.equals(versionByAlias.get(alias)))
        .toList();
  }

  /** Where a reader who names no version is sent. */
  String defaultFolder() {
    List<String> aliases =
        details.keySet().stream().flatMap(version -> aliasesOf(version).stream()).toList();
    return Stream.of("stable", "latest")
        .filter(name -> aliases.contains(name) || details.containsKey(name))
        .findFirst()
        .orElse(aliases.isEmpty() ? details.firstKey() : aliases.get(0));
  }

  String toJson() throws IOException {
    StringWriter text = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = JsonReader.FACTORY.createGenerator(text)) {
      json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withArrayIndenter(lines));
      json.writeStartArray();
      for (Map.Entry<String, Map<String, Object>> entry : details.entrySet()) {
        writeEntry(entry.getKey(), entry.getValue(), json);
      }
      json.writeEndArray();
    }
    return text + "\n";
  }

  private void writeEntry(String version, Map<String, Object> others, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("version", version);
    if (!others.containsKey("title")) {
      json.writeStringField("title", version);
    }
    for (Map.Entry<String, Object> other : others.entrySet()) {
      json.writeFieldName(other.getKey());
      write(other.getValue(), json);
    }
    json.writeArrayFieldStart("aliases");
    for (String alias : aliasesOf(version)) {
      json.writeString(alias);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof JsonMap map) {
      json.writeStartObject();
      for (String key : map.keys()) {
        json.writeFieldName(key);
        write(map.value(key), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value == JsonReader.Null.NULL ? null : value);
    }
  }
}

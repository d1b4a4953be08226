package org.wordish.docs.base.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

/**
 * A JSON object. A key that is missing or null has an empty value of the type asked for, and one
 * whose value has another type is an InputException.
 */
public final class JsonMap {
  private record Field(Object value, int line) {}

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final JsonReader reader;
  private final Location where;

  JsonMap(JsonReader reader, Location where) {
    this.reader = reader;
    this.where = where;
  }

  void put(String key, Object value, int line) {
    fields.put(key, new Field(value, line));
  }

  /** Its file, and the line on which it starts. */
  public Location where() {
    return where;
  }

  /** In the order of the file. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(fields.keySet());
  }

  /** In any of the types of {@link JsonReader}. */
  public Object value(String key) {
    Field field = fields.get(key);
    return field == null ? JsonReader.Null.NULL : field.value();
  }

  public boolean has(String key) {
    return value(key) != JsonReader.Null.NULL;
  }

  public <T> Optional<T> get(String key, Class<T> type) {
    return has(key) ? Optional.of(cast(key, value(key), type)) : Optional.empty();
  }

  public String text(String key) {
    return get(key, String.class).orElse("");
  }

  public int number(String key, int absent) {
    return get(key, Number.class).orElse(absent).intValue();
  }

  public boolean flag(String key) {
    return get(key, Boolean.class).orElse(false);
  }

  public JsonMap map(String key) {
    return get(key, JsonMap.class).orElseGet(() -> new JsonMap(reader, where));
  }

  /** An object whose values are all texts. */
  public Map<String, String> texts(String key) {
    JsonMap map = map(key);
    Map<String, String> texts = new LinkedHashMap<>();
    map.keys().forEach(name -> texts.put(name, map.cast(name, map.value(name), String.class)));
    return texts;
  }

  public <T> List<T> list(String key, Class<T> type) {
    List<?> items = has(key) ? cast(key, value(key), List.class) : List.of();
    return items.stream().map(item -> cast(key, item, type)).toList();
  }

  /** The key's value, or an item of it, in this type. */
  public <T> T cast(String key, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw wrong(key);
    }
    return type.cast(value);
  }

  public InputException wrong(String key) {
    Field field = fields.get(key);
    return reader.fault(
        field == null ? where : where.atLine(field.line()),
        "\"" + key + "\" is missing or has a wrong value");
  }
}

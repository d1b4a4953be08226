package org.wordish.docs.app.author;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.config.SphinxSettings;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.verify.article.Selector;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.OptionType;

/** The JSON Schema of wordish.toml, made from the tables of settings, selectors and options. */
public final class SettingsSchema {
  private static final Map<String, Object> STRING = Map.of("type", "string");
  private static final Map<String, Object> LINE = Map.of("type", List.of("string", "number"));
  private static final Map<String, Object> STRINGS = oneOrMore(STRING);

  private SettingsSchema() {}

  public static String text() {
    Map<String, Object> properties = new TreeMap<>();
    Map<String, Object> patterns = new TreeMap<>();
    for (String name : SphinxSettings.patterns()) {
      Map<String, Object> any = Map.of("description", "A setting of Sphinx's.");
      if (Glob.isPattern(name)) {
        patterns.put("^" + name.replace("*", ".*") + "$", any);
      } else {
        properties.put(name, any);
      }
    }
    for (WordishSetting setting : WordishSetting.values()) {
      Map<String, Object> described = new HashMap<>(typeOf(setting));
      described.put("description", setting.help());
      described.put("default", setting.defaultValue());
      properties.put(setting.key(), described);
    }
    Map<String, Object> schema = new HashMap<>(tableWith(properties));
    schema.put("patternProperties", patterns);
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", SettingsFiles.WORDISH_TOML);
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      write(schema, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Map<String, Object> typeOf(WordishSetting setting) {
    Object usual = setting.defaultValue();
    return switch (setting) {
      case RULES -> Map.of("type", "array", "items", rule());
      case MATCH -> typeOf(OptionType.MODE);
      case ANSWERS -> typeOf(OptionType.ANSWERS);
      case FORMATS -> oneOrMore(Map.of("enum", ExtraFormat.keys()));
      default ->
          usual instanceof Map
              ? tableOf(LINE)
              : usual instanceof List
                  ? STRINGS
                  : Map.of(
                      "type",
                      usual instanceof Boolean
                          ? "boolean"
                          : usual instanceof Number ? "number" : "string");
    };
  }

  private static Map<String, Object> typeOf(OptionType type) {
    return switch (type) {
      case FLAG -> Map.of("type", "boolean");
      case STATUS, SECONDS -> LINE;
      case MODE -> Map.of("enum", List.copyOf(new TreeSet<>(MatchMode.names())));
      case DIALECT -> Map.of("enum", Stream.of(Dialect.values()).map(Dialect::toString).toList());
      case TEXT -> STRING;
      case SAMPLES, PROGRAMS, KINDS -> STRINGS;
      case ANSWERS -> tableOf(oneOrMore(LINE));
    };
  }

  private static Map<String, Object> rule() {
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "setup",
                STRING,
                "article",
                STRING,
                "files",
                STRINGS,
                "placeholders",
                tableOf(LINE)));
    Stream.of(Selector.Kind.values()).forEach(kind -> keys.put(kind.key(), STRINGS));
    for (String name : Option.names()) {
      Map<String, Object> type = typeOf(Objects.requireNonNull(Option.named(name)).type());
      keys.put(name, type);
      keys.put(name.replace('_', '-'), type);
    }
    return tableWith(keys);
  }

  private static Map<String, Object> oneOrMore(Map<String, Object> item) {
    return Map.of("anyOf", List.of(item, Map.of("type", "array", "items", item)));
  }

  private static Map<String, Object> tableOf(Map<String, Object> value) {
    return Map.of("type", "object", "additionalProperties", value);
  }

  private static Map<String, Object> tableWith(Map<String, Object> properties) {
    return Map.of("type", "object", "properties", properties, "additionalProperties", false);
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}

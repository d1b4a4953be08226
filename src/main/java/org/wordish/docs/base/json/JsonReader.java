package org.wordish.docs.base.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

/**
 * Reads JSON into values of the types String, Long, Double, Boolean, {@link Null}, List and {@link
 * JsonMap}. Each fault is an InputException that names the file and the line.
 *
 * @param kind what the file is meant to be, as in "this is no results file"
 * @param texts is applied to each value that is a text
 */
public record JsonReader(String kind, UnaryOperator<String> texts) {
  /** Also for those who write JSON. */
  public static final JsonFactory FACTORY = new JsonFactory();

  /** Stands for JSON's null. */
  public enum Null {
    NULL
  }

  public JsonReader(String kind) {
    this(kind, UnaryOperator.identity());
  }

  /** The one object that a file holds. */
  public JsonMap read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return asMap(whole(in, Location.of(file)), Location.of(file));
    } catch (IOException e) {
      throw InputException.of(file, "cannot read it", e);
    }
  }

  /** The one value that a text holds. It may start with a byte order mark. */
  public Object parse(String text, Location file) {
    try {
      return whole(new ByteArrayInputStream(text.getBytes(UTF_8)), file);
    } catch (IOException e) {
      throw InputException.of(file, "cannot read it", e);
    }
  }

  /** The one object that a text holds. */
  public JsonMap parseMap(String text, Location file) {
    return asMap(parse(text, file), file);
  }

  public InputException fault(Location where, String reason) {
    return new InputException(where, "this is no " + kind + ": " + reason);
  }

  private JsonMap asMap(Object value, Location file) {
    if (value instanceof JsonMap map) {
      return map;
    }
    throw fault(file.atLine(1), "it must hold one JSON object");
  }

  private Object whole(InputStream in, Location file) throws IOException {
    try (JsonParser json = FACTORY.createParser(in)) {
      try {
        Object value = json.nextToken() == null ? null : value(json, file);
        if (value == null || json.nextToken() != null) {
          throw fault(placeOf(json, file), "it must hold one JSON value");
        }
        return value;
      } catch (JsonProcessingException e) {
        throw fault(placeOf(json, file), "the JSON is faulty or cut short");
      }
    }
  }

  private Object value(JsonParser json, Location file) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> {
        JsonMap map = new JsonMap(this, placeOf(json, file));
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          int line = json.currentLocation().getLineNr();
          map.put(key, value(json, file), line);
        }
        yield map;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json, file));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> json.getLongValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> Null.NULL;
      default -> texts.apply(json.getText());
    };
  }

  private static Location placeOf(JsonParser json, Location file) {
    return file.atLine(json.currentLocation().getLineNr());
  }
}

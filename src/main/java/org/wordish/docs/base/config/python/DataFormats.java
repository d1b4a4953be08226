package org.wordish.docs.base.config.python;

import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

/** Reads TOML, JSON and Python's literals into Python's values. */
final class DataFormats {
  private DataFormats() {}

  /** As {@code ast.literal_eval}. */
  static Object pythonLiteral(String text) {
    try {
      Lexer lexer = new Lexer(text.strip());
      Lexer.LogicalLine line = lexer.next();
      if (line == null
          || lexer.next() != null
          || line.tokens().stream()
              .anyMatch(token -> token.isName() || token.symbol().matches("[*%+]+|f\\("))) {
        throw new NeedsPython();
      }
      return new Evaluator(new Variables()).evaluate(ExpressionParser.parse(line.tokens()));
    } catch (SyntaxFault e) {
      throw new NeedsPython();
    }
  }

  static Container toml(String text) {
    try {
      TomlParseResult parsed = Toml.parse(text);
      NeedsPython.unless(!parsed.hasErrors());
      return Values.container(fromToml(parsed));
    } catch (StackOverflowError nestedTooDeeply) {
      throw new NeedsPython();
    }
  }

  private static Object fromToml(Object value) {
    if (value instanceof TomlTable table) {
      Container dictionary = new Container(Container.Type.DICTIONARY);
      table.entrySet().forEach(entry -> dictionary.put(entry.getKey(), fromToml(entry.getValue())));
      return dictionary;
    } else if (value instanceof TomlArray array) {
      return Container.of(
          Container.Type.LIST, array.toList().stream().map(DataFormats::fromToml).toList());
    }
    return Values.isScalar(value) ? value : Values.UNKNOWN;
  }

  static Object json(String text) {
    try {
      return fromJson(new JsonReader("JSON").parse(text, Location.PROGRAM));
    } catch (InputException faulty) {
      throw new NeedsPython();
    }
  }

  private static Object fromJson(Object value) {
    if (value instanceof JsonMap map) {
      Container dictionary = new Container(Container.Type.DICTIONARY);
      map.keys().forEach(key -> dictionary.put(key, fromJson(map.value(key))));
      return dictionary;
    } else if (value instanceof List<?> items) {
      return Container.of(Container.Type.LIST, items.stream().map(DataFormats::fromJson).toList());
    }
    return value == JsonReader.Null.NULL ? Config.None.NONE : value;
  }
}

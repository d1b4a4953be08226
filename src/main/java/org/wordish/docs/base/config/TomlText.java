package org.wordish.docs.base.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wordish.docs.base.text.Words;

/** Writes values and comments for a TOML file. */
public final class TomlText {
  private TomlText() {}

  /** A string, a number, a boolean, or a list or map of those. */
  public static String value(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .map(entry -> value(entry.getKey()) + " = " + value(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value instanceof String text ? string(text) : value.toString();
  }

  /** A line that sets a key, or several if a list would not fit 100 columns. */
  public static String assignment(String key, Object value) {
    String line = key + " = " + value(value);
    if (line.length() <= 100 || !(value instanceof List<?> items)) {
      return line + "\n";
    }
    StringBuilder lines = new StringBuilder(key + " = [\n ");
    for (Object item : items) {
      boolean fits =
          lines.length() - lines.lastIndexOf("\n") + value(item).length() < 100
              || lines.charAt(lines.length() - 1) == ' ';
      lines.append(fits ? " " : "\n  ").append(value(item)).append(',');
    }
    return lines.append("\n]\n").toString();
  }

  /** A regular expression reads best between single quotes, where a backslash is itself. */
  private static String string(String text) {
    boolean plain = text.chars().noneMatch(Character::isISOControl);
    if (plain && text.indexOf('\'') < 0 && (text.contains("\\") || text.contains("\""))) {
      return "'" + text + "'";
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted.append(
          c == '"' || c == '\\'
              ? "\\" + c
              : Character.isISOControl(c) ? "\\u%04X".formatted((int) c) : c);
    }
    return quoted.append('"').toString();
  }

  /** Comment lines that fit 100 columns, where the words allow that. */
  public static String comment(String text) {
    StringBuilder lines = new StringBuilder("#");
    for (String word : Words.of(text.replaceAll("\\p{Cc}", " "))) {
      boolean fits = lines.length() - lines.lastIndexOf("\n") + word.length() <= 100;
      lines.append(fits ? " " : "\n# ").append(word);
    }
    return lines.append('\n').toString();
  }
}

package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.directives.CodeBlocks;

/**
 * What follows the backquotes of a code fence, such as {@code sh cleanup timeout=5}.
 *
 * @param options under the names that a code directive gives them
 */
public record FenceInfo(String language, Map<String, String> options) {
  /** Words that other site generators read, and that change nothing but a block's looks. */
  private static final Set<String> DECORATIONS =
      Set.of(
          "collapse",
          "copy",
          "copyable",
          "del",
          "expandable",
          "frame",
          "icon",
          "ins",
          "lines",
          "mark",
          "no-copy",
          "nocopy",
          "no-line-numbers",
          "nowrap",
          "showcopybutton",
          "wordwrap",
          "wrap",
          "npm2yarn",
          "editable",
          "noplayground",
          "mdbook-runnable",
          "hidelines");

  /** The options that may be given several times, each with what joins its values. */
  private static final Map<String, String> REPEATABLE =
      Map.of(
          "answer",
          "\n",
          "capture",
          " ",
          "class",
          " ",
          "requires",
          " ",
          "volatile",
          " ",
          "skipif",
          " || ");

  public static FenceInfo of(String info) {
    int end = 0;
    while (end < info.length() && " \t,{".indexOf(info.charAt(end)) < 0) {
      end++;
    }
    if (info.substring(0, end).contains("=")) {
      end = 0;
    }
    Map<String, String> options = options(info.substring(end));
    List<String> classes = Words.of(options.getOrDefault("class", ""));
    if (end == 0 && !classes.isEmpty()) {
      // Pandoc's form: {.sh .other}
      options.compute(
          "class",
          (key, all) ->
              classes.size() == 1 ? null : String.join(" ", classes.subList(1, classes.size())));
      return new FenceInfo(classes.get(0), options);
    }
    // VitePress writes sh:line-numbers.
    String language = info.substring(0, end);
    return new FenceInfo(
        language.endsWith("line-numbers") ? language.split(":", 2)[0] : language, options);
  }

  /**
   * A word that is not known to be about display is passed on, so that a misspelt one is refused.
   */
  static Map<String, String> options(String text) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String word : words(text)) {
      int equals = word.indexOf('=');
      String name = (equals < 0 ? word : word.substring(0, equals)).toLowerCase(Locale.ROOT);
      String value = equals < 0 ? "" : word.substring(equals + 1);
      if (word.matches("\\d[\\d,-]*")) {
        options.merge("emphasize-lines", word.replaceFirst(",$", ""), (a, b) -> a + "," + b);
      } else if (word.matches("[.#][\\w:.-]+")) {
        put(options, word.startsWith(".") ? "class" : "name", word.substring(1));
      } else if (word.startsWith("[") && word.endsWith("]")) {
        put(options, "caption", word.substring(1, word.length() - 1));
      } else {
        add(options, name, value);
      }
    }
    return options;
  }

  private static void add(Map<String, String> options, String name, String value) {
    switch (name) {
      case "no_run" -> put(options, "ignore", "");
      case "title", "filename" -> put(options, "caption", value);
      case "hl_lines", "highlight" -> {
        String numbers = String.join(",", Words.of(value.replaceAll("[^\\d-]", " ")));
        if (!numbers.isEmpty()) {
          put(options, "emphasize-lines", numbers);
        }
      }
      case "linenums", "linenos", "showlinenumbers", "linenumbers", "line-numbers" -> {
        if (!value.equals("false")) {
          put(options, "lineno-start", value.matches("\\d{1,9}") ? value : "1");
        }
      }
      default -> {
        if (!DECORATIONS.contains(name)) {
          put(options, name, value);
        }
      }
    }
  }

  /** Any other option that stands twice keeps both values, a line each, for its reader to judge. */
  public static void put(Map<String, String> options, String name, String value) {
    options.merge(
        name,
        value,
        (old, more) -> {
          // An expression reaches to the end of its line.
          String joint =
              old.contains("re:") && name.equals("volatile") ? "\n" : REPEATABLE.get(name);
          return joint != null
              ? old + joint + more
              : CodeBlocks.isAboutDisplay(name) ? more : old + "\n" + more;
        });
  }

  /** Spaces part the words, and so do commas and braces outside a value. Quotes are taken off. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inValue = false;
    boolean inBraces = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      int close = c == '"' || c == '\'' || c == '[' ? text.indexOf(c == '[' ? ']' : c, i + 1) : -1;
      boolean numbers =
          inValue
              && !word.isEmpty()
              && Character.isDigit(word.charAt(word.length() - 1))
              && i + 1 < text.length()
              && Character.isDigit(text.charAt(i + 1));
      if (close > 0) {
        word.append(c == '[' ? text.substring(i, close + 1) : text.substring(i + 1, close));
        i = close;
      } else if (c == ' '
          || c == '\t'
          || (c == ',' && !numbers)
          || (c == '{' && !inValue)
          || (c == '}' && inBraces)) {
        inBraces = c == '{' || (inBraces && c != '}');
        inValue = false;
        if (!word.isEmpty()) {
          words.add(word.toString());
          word.setLength(0);
        }
      } else {
        inValue |= c == '=';
        word.append(c);
      }
    }
    return words;
  }
}

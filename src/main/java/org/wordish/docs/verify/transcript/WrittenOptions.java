package org.wordish.docs.verify.transcript;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Locatable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Words;

/** Reads the options that stand on a block or in a comment. */
public final class WrittenOptions {
  private WrittenOptions() {}

  /** An option's name as the page's format writes it. */
  public static String spelt(String name, Position place) {
    return place.file().format() == SourceFormat.RST
            || place.file().format() == SourceFormat.DOCTREE
        ? ":" + name + ":"
        : '"' + name + '"';
  }

  public static String unknown(String name, Position place) {
    return "unknown option " + spelt(name, place) + Option.suggestion(name, Option.names());
  }

  /**
   * Reads a block's own.
   *
   * @throws InputException for an unknown name, a bad value, or two that contradict each other
   */
  public static Options ofBlock(Map<String, String> written, Position place) {
    return read(written, place, true);
  }

  /** The same for a comment, whose values no message repeats, since the site lists mistakes. */
  public static Options ofComment(Map<String, String> written, Position place) {
    return read(written, place, false);
  }

  private static Options read(Map<String, String> written, Position place, boolean quotes) {
    Options options = Options.NONE;
    for (Map.Entry<String, String> entry : written.entrySet()) {
      Option option = Option.named(entry.getKey());
      if (option == null) {
        throw new InputException(place, unknown(entry.getKey(), place));
      }
      for (String text : valuesIn(entry.getValue(), option)) {
        OptionValue value;
        try {
          value = option.type().parse(text);
        } catch (IllegalArgumentException e) {
          throw new InputException(
              place,
              spelt(entry.getKey(), place)
                  + " "
                  + e.getMessage()
                  + (quotes ? ", not " + Words.quote(text) : ""));
        }
        options = beside(options, Options.NONE.with(option, value), place);
      }
    }
    return options;
  }

  /** A word that a fence has twice comes as two lines. */
  private static List<String> valuesIn(String text, Option option) {
    boolean takesLines =
        option.type().addsUp() || option == Option.SKIPIF || option == Option.REQUIRES;
    return takesLines
        ? List.of(text.strip())
        : Stream.of(text.split("\n", -1)).map(String::strip).toList();
  }

  /** As {@link Options#beside}, with an InputException. */
  public static Options beside(Options some, Options more, Locatable place) {
    try {
      return some.beside(more);
    } catch (IllegalArgumentException e) {
      throw new InputException(place, String.valueOf(e.getMessage()));
    }
  }
}

package org.wordish.docs.document.asciidoc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.directives.IncludedFiles;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Faults;

/** Gives the lines of an AsciiDoc page, with its conditions and includes carried out. */
final class Preprocessor {
  private static final Pattern REFERENCE = Pattern.compile("(\\\\?)\\{([\\w-]+)}");
  private static final Pattern TAG = Pattern.compile("\\b(tag|end)::(\\S+?)\\[]");
  private static final Pattern COMPARISON =
      Pattern.compile("\\s*[\"']?(.*?)[\"']?\\s*([=!])=\\s*[\"']?(.*?)[\"']?\\s*");
  private static final int MOST_INCLUDES = 10_000;

  /** The document's attributes, as far as it has been read. */
  final Map<String, String> attributes =
      new HashMap<>(
          Map.of(
              "backend", "html5", "backend-html5", "", "basebackend-html", "", "asciidoctor", ""));

  private final Deque<Line> rest;
  private final Environment environment;
  private final Consumer<Element> faults;
  private final Deque<Boolean> conditions = new ArrayDeque<>();
  private int includes;

  Preprocessor(List<Line> lines, Environment environment, Consumer<Element> faults) {
    rest = new ArrayDeque<>(lines);
    this.environment = environment;
    this.faults = faults;
  }

  /** The next line as it stands, or null at the end. */
  @Nullable Line peek() {
    return rest.peek();
  }

  @Nullable Line nextAsItStands() {
    return rest.poll();
  }

  /**
   * The next line that counts. Outside a listing, an include of another page is passed over: that
   * is read by itself.
   */
  @Nullable Line next(boolean inListing) {
    for (Line line = rest.poll(); line != null; line = rest.poll()) {
      Matcher directive =
          line.text().endsWith("]") ? Listings.DIRECTIVE.matcher(line.text()) : null;
      boolean skipping = conditions.contains(false);
      if (directive == null || !directive.matches() || !directive.group(1).isEmpty()) {
        if (!skipping) {
          return line;
        }
      } else if (!directive.group(2).equals("include")) {
        follow(directive, line);
      } else if (!skipping) {
        include(
            substituted(directive.group(3)),
            new BlockAttributes().add(directive.group(4)),
            line,
            inListing);
      }
    }
    return null;
  }

  /** With the values of the attributes that are known. */
  String substituted(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1).isEmpty()
                        ? attributes.getOrDefault(found.group(2), found.group())
                        : found.group().substring(1)));
  }

  private void follow(Matcher directive, Line line) {
    String kind = directive.group(2);
    if (kind.equals("endif")) {
      conditions.poll();
    } else if (kind.equals("ifeval")) {
      Matcher comparison = COMPARISON.matcher(substituted(directive.group(4)));
      conditions.push(
          !comparison.matches()
              || comparison.group(1).equals(comparison.group(3))
                  == comparison.group(2).equals("="));
    } else {
      Stream<String> names = Stream.of(directive.group(3).split("[,+]"));
      boolean defined =
          directive.group(3).contains("+")
              ? names.allMatch(attributes::containsKey)
              : names.anyMatch(attributes::containsKey);
      boolean holds = defined == kind.equals("ifdef");
      if (directive.group(4).isEmpty()) {
        conditions.push(holds);
      } else if (holds) {
        rest.push(line.withText(directive.group(4)));
      }
    }
  }

  private void include(String name, BlockAttributes given, Line line, boolean inListing) {
    if (!inListing && SourceFormat.bySuffix(name) == SourceFormat.ASCIIDOC) {
      return;
    }
    try {
      if (++includes > MOST_INCLUDES) {
        throw new InputException(Location.named(name), "the includes go round in a circle");
      }
      List<Line> lines =
          selected(IncludedFiles.readBeside(name, line.position(), environment).lines(), given);
      if (lines.isEmpty() && inListing) {
        throw new InputException(Location.named(name), "that selects no line");
      }
      for (int i = lines.size() - 1; i >= 0; i--) {
        rest.push(lines.get(i));
      }
    } catch (InputException e) {
      if (inListing && !given.get("opts").contains("optional")) {
        faults.accept(
            Faults.blocking(
                environment,
                line.position(),
                "cannot include " + e.where() + ": " + e.text(),
                List.of()));
      }
    }
  }

  private static List<Line> selected(List<Line> lines, BlockAttributes given) {
    List<Line> kept = new ArrayList<>();
    List<String> tags = List.of((given.get("tag") + given.get("tags")).split("[;,]"));
    Deque<String> open = new ArrayDeque<>();
    for (Line line : lines) {
      Matcher tag = TAG.matcher(line.text());
      if (!given.get("lines").isEmpty() || tags.equals(List.of(""))) {
        if (isAmong(line.position().line(), given.get("lines"))) {
          kept.add(line);
        }
      } else if (tag.find()) {
        if (tag.group(1).equals("tag")) {
          open.push(tag.group(2));
        } else {
          open.remove(tag.group(2));
        }
      } else if (isSelected(open, tags)) {
        kept.add(line);
      }
    }
    return given.get("indent").isEmpty() ? kept : Line.dedent(kept);
  }

  private static boolean isSelected(Deque<String> open, List<String> tags) {
    for (String name : open) {
      if (tags.contains(name) || tags.contains("!" + name)) {
        return tags.contains(name);
      }
    }
    return tags.contains("**")
        || tags.stream().allMatch(tag -> tag.startsWith("!"))
        || (tags.contains("*") && !open.isEmpty());
  }

  /** For ranges such as {@code 1..3;7;9..-1}. With none, every line is. */
  private static boolean isAmong(int number, String ranges) {
    return ranges.isEmpty()
        || Stream.of(ranges.split("[;,]"))
            .map(String::strip)
            .filter(range -> range.matches("\\d{1,9}(\\.\\.(-1|\\d{0,9}))?"))
            .anyMatch(
                range -> {
                  String[] ends = range.split("\\.\\.", -1);
                  String last = ends[ends.length - 1];
                  return number >= Integer.parseInt(ends[0])
                      && (last.isEmpty() || last.equals("-1") || number <= Integer.parseInt(last));
                });
  }
}

package org.wordish.docs.document.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Faults;

/**
 * Puts in the files of mdBook's includes and MkDocs' snippets. Both do that before the Markdown is
 * read.
 */
final class TextIncludes {
  private record Fault(Position place, Element message) {}

  private static final int DEEPEST = 10;
  private static final int MOST_LINES = 1_000_000;
  private static final Pattern OF_MDBOOK =
      Pattern.compile("(\\\\)?\\{\\{\\s*+#(?:rustdoc_)?include\\s++([^}]*?)\\s*+}}");
  private static final Pattern OF_MKDOCS =
      Pattern.compile("(\\s*+)(;?)-++8<-++(?:\\s++(?:\"([^\"]*+)\"|'([^']*+)'))?");

  private final Set<ExtraFormat> formats;
  private final Environment environment;
  private final List<Line> expanded = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  TextIncludes(Set<ExtraFormat> formats, Environment environment) {
    this.formats = formats;
    this.environment = environment;
  }

  List<Line> expand(List<Line> lines) {
    if (!formats.contains(ExtraFormat.MDBOOK) && !formats.contains(ExtraFormat.SNIPPETS)) {
      return lines;
    }
    add(lines, 0);
    return expanded;
  }

  /**
   * A missing text may hide a command, so it stops the article of the block that it is in, or
   * before.
   */
  void putFaultsInto(Element document) {
    if (faults.isEmpty()) {
      return;
    }
    Map<SourceFile, NavigableMap<Integer, Element>> byLastLine = new HashMap<>();
    for (Element block : document.findAll(Tag.LITERAL_BLOCK)) {
      byLastLine
          .computeIfAbsent(block.position().file(), file -> new TreeMap<>())
          .putIfAbsent(block.get(Notation.LAST_LINE, 0), block);
    }
    Map<Element, List<Node>> before = new HashMap<>();
    for (Fault fault : faults) {
      Map.Entry<Integer, Element> near =
          byLastLine
              .getOrDefault(fault.place.file(), Collections.emptyNavigableMap())
              .ceilingEntry(fault.place.line());
      if (near == null) {
        document.add(fault.message);
      } else {
        before.computeIfAbsent(near.getValue(), block -> new ArrayList<>()).add(fault.message);
      }
    }
    before.forEach((block, nodes) -> nodes.add(block));
    document.rewrite(before::get);
  }

  private void add(List<Line> lines, int depth) {
    boolean inList = false;
    for (Line line : lines) {
      Matcher snippet =
          formats.contains(ExtraFormat.SNIPPETS) && line.text().contains("8<")
              ? OF_MKDOCS.matcher(line.verbatim())
              : null;
      Matcher include =
          formats.contains(ExtraFormat.MDBOOK) && line.text().contains("{{")
              ? OF_MDBOOK.matcher(line.verbatim())
              : null;
      if (snippet != null && snippet.matches()) {
        String name = snippet.group(3) != null ? snippet.group(3) : snippet.group(4);
        if (!snippet.group(2).isEmpty()) {
          expanded.add(line.withText(line.verbatim().replaceFirst(";", "")));
        } else if (name == null) {
          inList = !inList;
        } else {
          addSnippet(line, name, depth);
        }
      } else if (inList && !line.isBlank()) {
        addSnippet(line, line.text().strip(), depth);
      } else if (include != null && include.find()) {
        addInclude(line, include, depth);
      } else {
        expanded.add(line);
      }
    }
  }

  private void addSnippet(Line line, String name, int depth) {
    if (name.contains("://")) {
      Faults.warn(
          environment,
          line.position(),
          "this snippet is not read, since it would have to be downloaded");
    } else if (!name.startsWith(";")) {
      splice(
          line,
          " ".repeat(line.indent()),
          "",
          depth,
          () -> Excerpts.ofSnippet(name, line.position(), environment));
    }
  }

  private void addInclude(Line line, Matcher include, int depth) {
    String before = line.verbatim().substring(0, include.start());
    if (include.group(1) != null) {
      expanded.add(line.withText(before + line.verbatim().substring(include.start() + 1)));
    } else {
      splice(
          line,
          before,
          line.verbatim().substring(include.end()),
          depth,
          () -> Excerpts.ofMdBook(include.group(2), line.position(), environment));
    }
  }

  /**
   * Each line gets the margin of the include. Any other text around that joins the first line and
   * the last.
   */
  private void splice(
      Line line, String before, String after, int depth, Supplier<List<Line>> reader) {
    try {
      if (depth == DEEPEST || expanded.size() > MOST_LINES) {
        throw new InputException(
            Location.named("it"), "the includes go round in a circle, or are too large");
      }
      List<Line> lines = new ArrayList<>(reader.get());
      String margin = before.matches("[\\s>]*") ? before : " ".repeat(line.indent());
      for (int i = 0; i < lines.size(); i++) {
        lines.set(
            i,
            lines
                .get(i)
                .withText(
                    (i == 0 ? before : margin)
                        + lines.get(i).verbatim()
                        + (i + 1 == lines.size() ? after : "")));
      }
      add(lines, depth + 1);
    } catch (InputException e) {
      faults.add(
          new Fault(
              line.position(),
              Faults.blocking(
                  environment,
                  line.position(),
                  "cannot include " + e.where() + ": " + e.text(),
                  List.of())));
    }
  }
}

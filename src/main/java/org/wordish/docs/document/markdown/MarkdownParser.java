package org.wordish.docs.document.markdown;

import java.util.List;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.markup.Environment;

/** Reads Markdown. Faulty markup is reported and kept; nothing is thrown. */
public final class MarkdownParser {
  private MarkdownParser() {}

  /** Parses the lines of a whole document into its empty root. No transform is applied. */
  public static void parse(Element document, List<Line> lines, Environment environment) {
    parse(document, lines, false, environment);
  }

  /** The same, where a {@code <pre>} may be read as a code block. */
  public static void parse(
      Element document, List<Line> lines, boolean readsPre, Environment environment) {
    MarkdownContext context = MarkdownContext.around(document, environment);
    context.page().readPre(readsPre);
    FrontMatter front = FrontMatter.of(lines);
    context.page().substitutions.addFrom(front);
    if (!front.entries().isEmpty()) {
      document.add(front.fields());
    }
    document.addAll(front.metas(environment));
    boolean titled =
        environment.config().flag("myst_title_to_header", false)
            || (environment.sphinx() && front.titlesItsPage());
    context.parseSectionsInto(document, titled ? front.bodyUnderTitle() : front.body());
    context.page().footnotes.moveInto(document);
    context.page().fences.mark(document);
  }

  /** The index of the first line after any front matter. */
  public static int startOfBody(List<Line> lines) {
    return lines.size() - FrontMatter.of(lines).body().size();
  }

  /** Parses a file that a document of another format includes, and adds it to an element. */
  public static void parseInto(
      Element target, List<Line> lines, Element document, Environment environment) {
    MarkdownContext context = MarkdownContext.around(document, environment);
    context.parseSectionsInto(target, FrontMatter.of(lines).body());
    context.page().footnotes.moveInto(target);
    context.page().fences.mark(target);
  }
}

package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.directives.MetaFields;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.document.markup.MarkupException;

/**
 * The YAML between two lines of dashes at the start of a file.
 *
 * @param body the lines after it
 */
record FrontMatter(List<YamlEntry> entries, List<Line> body) {
  /** Lines that are no mapping are left in the body, since they may be a rule and some blocks. */
  static FrontMatter of(List<Line> lines) {
    int end = OptionLines.closingDashes(lines);
    List<YamlEntry> entries = end < 0 ? null : mapping(lines.subList(1, end));
    return entries == null
        ? new FrontMatter(List.of(), lines)
        : new FrontMatter(entries, lines.subList(end + 1, lines.size()));
  }

  /** What is not quite YAML, such as {@code title: Step 1: sow}, is read as options are. */
  private static @Nullable List<YamlEntry> mapping(List<Line> lines) {
    List<YamlEntry> entries = YamlMapping.read(lines);
    if (entries != null) {
      return entries;
    }
    List<Line> malformed = new ArrayList<>();
    entries = OptionLines.read(lines, malformed::add);
    return malformed.isEmpty() ? entries : null;
  }

  /**
   * Whether it has a {@code title}, and the body has no heading of the top level outside its
   * fences.
   */
  boolean titlesItsPage() {
    if (entries.stream()
        .noneMatch(entry -> entry.key().equals("title") && !entry.text().isBlank())) {
      return false;
    }
    String fence = "";
    for (Line line : body) {
      String text = line.text().strip();
      if (text.startsWith(fence.isEmpty() ? "```" : fence)
          || (fence.isEmpty() && text.startsWith("~~~"))) {
        fence = fence.isEmpty() ? text.replaceFirst("^(`+|~+).*", "$1") : "";
      } else if (fence.isEmpty()
          && line.indent() < 4
          && (text.startsWith("# ") || text.matches("=+|<h1\\b.*"))) {
        return false;
      }
    }
    return true;
  }

  /** The body, with the {@code title} as its first heading. */
  List<Line> bodyUnderTitle() {
    List<Line> lines = new ArrayList<>(body);
    for (YamlEntry entry : entries) {
      if (entry.key().equals("title")) {
        lines.add(0, Line.of("# " + Words.collapse(entry.text()), entry.position()));
      }
    }
    return lines;
  }

  /** An element for each entry of {@code html_meta}. */
  List<Element> metas(Environment environment) {
    List<Element> metas = new ArrayList<>();
    for (YamlEntry entry : setting("html_meta")) {
      try {
        metas.add(MetaFields.meta(entry.key(), entry.position()).set(Attr.CONTENT, entry.text()));
      } catch (MarkupException e) {
        Faults.warn(
            environment, FaultKind.SYNTAX, entry.position(), "in html_meta: " + e.getMessage());
      }
    }
    return metas;
  }

  /** The entries of one of MyST's settings, which may stand at the top or under {@code myst}. */
  List<YamlEntry> setting(String name) {
    List<YamlEntry> found = new ArrayList<>(YamlEntry.under(name, entries));
    found.addAll(YamlEntry.under(name, YamlEntry.under("myst", entries)));
    return found;
  }

  /** There must be an entry. */
  Element fields() {
    Element fields = new Element(Tag.DOCINFO, entries.get(0).position());
    for (YamlEntry entry : entries) {
      Position position = entry.position();
      Element value = new Element(Tag.PARAGRAPH, position, entry.text()).set(Attr.VERBATIM, true);
      fields.add(
          new Element(Tag.FIELD, position)
              .add(new Element(Tag.FIELD_NAME, position, entry.key()))
              .add(new Element(Tag.FIELD_BODY, position).add(value)));
    }
    return fields;
  }
}

package org.wordish.docs.sphinx.toc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Titles;

/** The numbers of sections, figures, tables, listings and equations. */
public final class ElementNumbers {

  private final ManualContents contents;
  private final Function<String, List<Countable>> countables;
  private final Config config;
  private final boolean numfig;
  private final boolean countsEquationsThrough;
  private final int sectionLevels;
  private final Map<String, Object> formats =
      new HashMap<>(
          Map.of(
              "figure",
              "Fig. %s",
              "table",
              "Table %s",
              "code-block",
              "Listing %s",
              "section",
              "Section %s"));
  private final Map<ElementId, String> numbers = new HashMap<>();

  private final Map<ElementId, String> kinds = new HashMap<>();

  private final Map<String, Integer> counters = new HashMap<>();
  private final Set<String> visited = new HashSet<>();

  /** The function gives what each document has to be counted, in its order. */
  public ElementNumbers(
      ManualContents contents, Function<String, List<Countable>> countables, Config config) {
    this.countables = countables;
    this.contents = contents;
    this.config = config;
    numfig = config.flag("numfig", false);
    countsEquationsThrough = numfig && config.flag("math_numfig", true);
    sectionLevels = (int) config.number("numfig_secnum_depth", 1);
    formats.replaceAll((kind, english) -> config.words().of(english.toString()));
    formats.putAll(config.map("numfig_format"));
    contents.structure().documents().forEach(document -> visit(document.name(), ""));
  }

  /** Such as {@code 1.2}; empty if the element has no number. */
  public String of(ElementId element) {
    return numbers.getOrDefault(element, contents.number(element));
  }

  /** How such an element is named, with {@code %s} for its number. */
  public String format(ElementId element) {
    return formats.getOrDefault(kinds.getOrDefault(element, "section"), "%s").toString();
  }

  public String equationReference(ElementId equation) {
    return config.string("math_eqref_format", "({number})").replace("{number}", of(equation));
  }

  /** Puts an element's number, if it has one, into its caption, or beside its equation. */
  public void show(Element element) {
    ElementId id = element.get(ElementId.KEY);
    if (id == null || !numbers.containsKey(id)) {
      return;
    }
    Element caption = Titles.of(element);
    Element shown = new Element(Tag.INLINE, element.position());
    if (caption == null) {
      element.insert(0, shown.addClass("eqno").addText("(" + of(id) + ")"));
    } else {
      caption.insert(
          0, shown.addClass("caption-number").addText(format(id).replace("%s", of(id)) + " "));
    }
  }

  private void visit(String document, String outerSection) {
    if (!visited.add(document)) {
      return;
    }
    for (Countable one : countables.apply(document)) {
      String section =
          one.sections.stream()
              .map(contents::number)
              .filter(number -> !number.isEmpty())
              .findFirst()
              .map(this::prefix)
              .orElse(outerSection);
      if (one.kind.equals(Countable.EQUATION) && !countsEquationsThrough) {
        count(one, one.kind + document, "");
      } else if (numfig && one.tocTree == null) {
        count(one, one.kind, section);
      } else if (numfig && one.tocTree != null) {
        for (TocEntry entry : contents.structure().entries(one.tocTree)) {
          if (entry.kind() == TocEntry.Kind.DOCUMENT) {
            visit(entry.target(), section);
          }
        }
      }
    }
  }

  private void count(Countable one, String series, String section) {
    kinds.put(one.id, one.kind);
    numbers.put(one.id, section + counters.merge(series + " " + section, 1, Integer::sum));
  }

  /** As much of a section's number as the numbers in it begin with. */
  private String prefix(String number) {
    String dotted = number + ".";
    int end = 0;
    for (int level = 0; level < sectionLevels && end < dotted.length(); level++) {
      end = dotted.indexOf('.', end) + 1;
    }
    return dotted.substring(0, end);
  }
}

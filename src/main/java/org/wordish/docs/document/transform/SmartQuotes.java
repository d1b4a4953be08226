package org.wordish.docs.document.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.python.Conditions;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;

/** Gives prose its curly quotes, dashes and ellipses, as Sphinx does. Code stays as it is. */
final class SmartQuotes {
  /** In a manual page, a dash that is not the typed one spoils an option. */
  private static final Map<String, List<String>> EXCLUDED =
      Map.of("languages", List.of("ja", "zh_CN", "zh_TW"), "builders", List.of("man"));

  private final Typography typography;

  /** The last character of the text so far in this paragraph, title or other run of prose. */
  private char before = ' ';

  private SmartQuotes(Typography typography) {
    this.typography = typography;
  }

  static void apply(TransformContext context) {
    Config config = context.environment().config();
    String language = config.string("language", "en");
    String builder = config.strings(Conditions.BUILDER_TAGS, Conditions.HTML_TAGS).get(0);
    QuoteMarks marks = QuoteMarks.of(language);
    if (config.flag("smartquotes", true)
        && marks != null
        && !isExcluded("languages", language, config)
        && !isExcluded("builders", builder, config)) {
      Typography typography = Typography.of(config.string("smartquotes_action", "qDe"), marks);
      new SmartQuotes(typography).visit(context.document());
    }
  }

  private static boolean isExcluded(String kind, String name, Config config) {
    return config.map("smartquotes_excludes").getOrDefault(kind, EXCLUDED.get(kind))
            instanceof List<?> names
        && names.contains(name);
  }

  private void visit(Element element) {
    Tag tag = element.tag();
    boolean inline = tag.isInline() || tag == Tag.TARGET || tag == Tag.INDEX || tag == Tag.IMAGE;
    if (isVerbatim(element)) {
      String text = inline ? element.text() : "";
      before = text.isEmpty() ? before : text.charAt(text.length() - 1);
      return;
    }
    before = inline ? before : ' ';

    List<Node> changed = null;
    for (int i = 0; i < element.childCount(); i++) {
      if (element.childAt(i) instanceof Element child) {
        visit(child);
      } else if (element.childAt(i) instanceof Text text && !text.text().isEmpty()) {
        String better = typography.apply(text.marked(), before);
        before = text.marked().charAt(text.marked().length() - 1);
        if (!better.equals(text.marked())) {
          changed = changed == null ? new ArrayList<>(element.children()) : changed;
          changed.set(i, Text.ofMarked(better, text.position()));
        }
      }
    }
    if (changed != null) {
      element.removeChildren();
      element.addAll(changed);
    }
  }

  private static boolean isVerbatim(Element element) {
    return switch (element.tag()) {
      case LITERAL,
          LITERAL_BLOCK,
          DOCTEST_BLOCK,
          MATH,
          MATH_BLOCK,
          RAW,
          COMMENT,
          PROBLEMATIC,
          OPTION_GROUP,
          DESC_SIGNATURE,
          SUBSTITUTION_DEFINITION,
          SYSTEM_MESSAGE ->
          true;
      case REFERENCE ->
          element.has(Attr.VERBATIM) || element.text().equals(element.get(Attr.REFURI));
      default -> element.has(Attr.VERBATIM);
    };
  }
}

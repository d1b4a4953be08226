package org.wordish.docs.app.extension;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.directives.CodeBlocks;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markdown.FenceInfo;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.sphinx.extensions.SessionDirective;
import org.wordish.docs.sphinx.project.Document;

/** Makes doctrees of the outlines that the extension has taken of Sphinx's. */
final class OutlineReader {
  /** On the container around a node that results may change: its number in the page. */
  static final Key<Integer> SLOT = Key.internal("sphinx-slot");

  /** On that node. The copies that show its results have it too. */
  static final Key<Boolean> ORIGINAL = Key.internal("sphinx-original");

  private final Map<String, Tag> tags = new HashMap<>();
  private final Map<String, SourceFile> files = new HashMap<>();
  private final UnaryOperator<String> fileNames;

  OutlineReader(UnaryOperator<String> fileNames) {
    this.fileNames = fileNames;
    for (Tag tag : Tag.values()) {
      tags.put(tag.xmlName(), tag);
    }
  }

  /** A document that holds the page's title, and then a container with all of its content. */
  Document page(JsonMap page) {
    Position start = file(page.text("source")).at(1);
    Element tree = new Element(Tag.DOCUMENT, start);
    tree.set(Attr.IDS, page.list("ids", String.class));
    tree.add(new Element(Tag.TITLE, start, page.text("title")));
    return new Document(page.text("name"), tree.add(element(page, start)));
  }

  private Element element(JsonMap node, Position around) {
    Position position = position(node, around);
    Element element = new Element(tags.getOrDefault(node.text("tag"), Tag.CONTAINER), position);
    for (Object child : node.list("children", Object.class)) {
      if (child instanceof String text) {
        element.addText(text);
      } else {
        element.add(element(node.cast("children", child, JsonMap.class), position));
      }
    }
    List<String> classes = node.list("classes", String.class);
    switch (element.tag()) {
      case LITERAL_BLOCK -> addCode(node, element);
      case SYSTEM_MESSAGE -> addFault(node, element);
      case ARTICLE, TEST_REPORT -> {
        element.set(Attr.OPTIONS, node.texts("options"));
        if (!node.text("argument").isEmpty()) {
          element.set(Attr.NAME, node.text("argument"));
        }
      }
      default -> {}
    }
    return node.has("slot")
        ? new Element(Tag.CONTAINER, position)
            .set(SLOT, node.number("slot", 0))
            .appendAll(Attr.CLASSES, classes)
            .add(element.set(ORIGINAL, true))
        : element.appendAll(Attr.CLASSES, classes);
  }

  private void addCode(JsonMap node, Element block) {
    if (!node.has("lines")) {
      return;
    }
    List<Line> lines = lines(node, block.position());
    Map<String, String> options = node.texts("options");
    String language = node.text("language");
    if (node.has("fence")) {
      FenceInfo fence = FenceInfo.of(node.text("fence"));
      language = fence.language();
      options.putAll(fence.options());
    }
    SessionDirective directive = SessionDirective.named(node.text("directive"));
    if (directive != null) {
      List<String> arguments = node.list("arguments", String.class);
      SessionDirective.Parts reading =
          directive.read(
              new DirectiveCall(
                  node.text("directive"), arguments, options, lines, block.position()));
      language = reading.language();
      options = new LinkedHashMap<>(reading.rest().options());
      DirectiveSession session = reading.session();
      lines = new ArrayList<>(session == null ? reading.rest().content() : session.commands());
      if (session != null) {
        lines.addAll(session.output());
        block.set(Attr.SESSION, session);
      }
    }
    if (node.has("last_line")) {
      block.set(Notation.LAST_LINE, node.number("last_line", 0));
    }
    options.keySet().removeIf(CodeBlocks::isAboutDisplay);
    block.addText(Line.joinVerbatim(lines));
    block.set(
        Attr.CODE,
        new Code(language, Collections.unmodifiableMap(options), lines, node.flag("plain")));
    if (!language.isEmpty() || node.has("highlight")) {
      block.set(Attr.LANGUAGE, language.isEmpty() ? node.text("highlight") : language);
    }
  }

  private void addFault(JsonMap node, Element message) {
    message.set(Attr.UNPARSED, lines(node, message.position()));
    if (node.has("mistake")) {
      message.set(Attr.BLOCKING, true).addText(node.text("mistake"));
    }
    if (node.has("unknown_directive")) {
      message.set(Attr.UNKNOWN_DIRECTIVE, node.text("unknown_directive"));
    }
  }

  /** Docutils has expanded the tabs, so a line that had one comes with its text in the file. */
  private List<Line> lines(JsonMap node, Position around) {
    List<Line> lines = new ArrayList<>();
    for (JsonMap given : node.list("lines", JsonMap.class)) {
      Line shown = Line.of(given.text("text"), position(given, around));
      Line whole = Line.of(given.text("raw"), shown.position());
      lines.add(
          !shown.isBlank() && whole.text().endsWith(shown.verbatim())
              ? whole.dropColumns(whole.text().length() - shown.text().length())
              : shown);
    }
    return List.copyOf(lines);
  }

  private Position position(JsonMap part, Position around) {
    SourceFile file = part.has("source") ? file(part.text("source")) : around.file();
    return file.at(part.number("line", around.line()));
  }

  /** It has a name and no path, so that nothing takes its lines for text that it may rewrite. */
  private SourceFile file(String name) {
    return files.computeIfAbsent(name, key -> SourceFile.of(fileNames.apply(name), ""));
  }
}

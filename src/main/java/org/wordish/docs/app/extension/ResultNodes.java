package org.wordish.docs.app.extension;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.output.annotate.SessionNodes;
import org.wordish.docs.output.html.VerifiedBlocks;
import org.wordish.docs.sphinx.project.DocumentAnchor;

/** Writes the nodes that show results, for the extension to make docutils' nodes of. */
record ResultNodes(JsonGenerator json) {
  private static final List<Key<?>> ATTRIBUTES =
      List.of(
          Attr.CLASSES,
          Attr.IDS,
          Attr.STATUS,
          Attr.PARTIAL,
          Attr.LANGUAGE,
          Attr.COLS,
          Attr.COLWIDTH,
          SessionNodes.CSS);

  void write(String key, List<? extends Node> nodes) throws IOException {
    json.writeArrayFieldStart(key);
    for (Node node : nodes) {
      if (node instanceof Element element) {
        write(element);
      } else {
        json.writeString(node.text());
      }
    }
    json.writeEndArray();
  }

  private void write(Element element) throws IOException {
    json.writeStartObject();
    json.writeStringField("tag", element.tag().xmlName());
    for (Key<?> key : ATTRIBUTES) {
      Object value = element.get(key);
      if (value instanceof List<?> words) {
        strings(key.name(), words);
      } else if (value != null) {
        json.writeObjectField(key.name(), value);
      }
    }
    if (element.has(OutlineReader.ORIGINAL)) {
      json.writeBooleanField("original", true);
    }
    if (element.has(Attr.STATUS)) {
      json.writeStringField("html_above", VerifiedBlocks.barOf(element));
      json.writeStringField("html_below", VerifiedBlocks.failuresOf(element));
    } else if (VerifiedBlocks.isOfTheResult(element)) {
      json.writeBooleanField("in_html", true);
    }
    DocumentAnchor link = element.get(DocumentAnchor.KEY);
    if (link != null) {
      json.writeStringField("page", link.document());
      json.writeStringField("anchor", link.anchor());
    }
    write("children", element.children());
    json.writeEndObject();
  }

  void strings(String key, List<?> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }
}

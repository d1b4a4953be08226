package org.wordish.docs.sphinx.project;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Element;

/**
 * A page of a resolved manual. It holds no tree, and makes a new one whenever it is asked.
 *
 * @param title plain text, with its section number; empty if it has none
 * @param anchors those that its source gives it
 * @param finisher makes the tree, on any thread, and reports what only the whole tree shows
 */
public record ManualPage(
    String name,
    Position start,
    String title,
    List<String> anchors,
    Function<Diagnostics, Element> finisher) {
  /** One that has no source. */
  public static ManualPage generated(String name, String title, Supplier<Document> maker) {
    return new ManualPage(
        name, SourceFile.of(name, "").at(1), title, List.of(), unused -> maker.get().tree());
  }

  /**
   * In the tree, links and images name their targets, and {@link Links#address} gives them
   * addresses.
   */
  public Document finish(Diagnostics diagnostics) {
    return new Document(name, finisher.apply(diagnostics));
  }

  /** The same page, with a last change to each tree that it makes. */
  public ManualPage then(BiConsumer<Document, Diagnostics> change) {
    return new ManualPage(
        name,
        start,
        title,
        anchors,
        diagnostics -> {
          Document document = finish(diagnostics);
          change.accept(document, diagnostics);
          return document.tree();
        });
  }

  public String titleOrName() {
    return title.isEmpty() ? name : title;
  }
}

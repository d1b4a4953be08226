package org.wordish.docs.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.config.Config;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.project.toc.Contents;
import org.wordish.docs.project.toc.Outline;
import org.wordish.docs.project.toc.Structure;
import org.wordish.docs.source.Diagnostics;

/** The steps that make a manual of documents. */
final class Resolver {
  private final Path root;
  private final Config config;
  private final String home;
  private final Diagnostics diagnostics;
  private final Structure structure;

  Resolver(
      Path root, Config config, List<Document> documents, String home, Diagnostics diagnostics) {
    this.root = root;
    this.config = config;
    this.home = home;
    this.diagnostics = diagnostics;
    structure = new Structure(documents, home, config, diagnostics);
  }

  Manual resolve() {
    List<Document> documents = structure.documents();
    Map<String, Outline> outlines = new HashMap<>();
    documents.forEach(document -> outlines.put(document.name(), Outline.of(document.tree())));
    Contents contents = new Contents(structure, outlines, config, diagnostics);
    for (Document document : documents) {
      contents.entitle(document);
      document
          .tree()
          .rewrite(
              e ->
                  e.tag() == Tag.TOCTREE
                      ? contents.show(e, document.name(), diagnostics)
                      : e.tag() == Tag.PENDING_XREF ? e.removeChildren() : null);
    }
    return new Manual(
        root,
        config,
        home,
        documents,
        List.of(),
        structure.readingOrder(),
        contents.navigation(),
        Map.of(),
        List.of());
  }
}

package org.wordish.docs.project;

import java.nio.file.Path;
import org.wordish.docs.config.Config;
import org.wordish.docs.directives.StandardMarkup;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.markdown.MarkdownParser;
import org.wordish.docs.markup.Environment;
import org.wordish.docs.rst.RstParser;
import org.wordish.docs.source.Boundary;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.SourceFile;
import org.wordish.docs.transform.Transforms;

/** Parses and transforms single files. One instance serves a source folder and all threads. */
public final class DocumentReader {
  private final Path root;
  private final Config config;
  private final boolean sphinx;

  private DocumentReader(Path root, Config config, boolean sphinx) {
    this.root = root;
    this.config = config;
    this.sphinx = sphinx;
  }

  /** Reads by Sphinx's rules. */
  public static DocumentReader forProject(Path root, Config config) {
    return new DocumentReader(root, config, true);
  }

  /** Reads each file as a stand-alone docutils document. */
  public static DocumentReader standalone(Path folder, Config config) {
    return new DocumentReader(folder, config, false);
  }

  public Document read(SourceFile file, String name, Diagnostics diagnostics) {
    Environment environment =
        new Environment(
            StandardMarkup.registry(), config, diagnostics, root, Boundary.around(root), name, sphinx);
    Element tree = new Element(Tag.DOCUMENT, file.at(1));
    if (file.name().endsWith(".md")) {
      MarkdownParser.parse(tree, file.lines(), environment);
    } else {
      RstParser.parse(tree, file.lines(), environment);
    }
    Transforms.apply(tree, environment);
    return new Document(name, tree);
  }
}

package org.wordish.docs.document.markup;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;

/**
 * What one document is parsed with.
 *
 * @param root the source folder, at which a path that begins with a slash starts
 * @param documentName the document's path from there, without its suffix
 * @param sphinx whether Sphinx's rules hold where they differ from docutils'
 * @param edit is applied to each included file, to try out a change before it is saved
 * @param onFile hears of each file that is about to be included, or looked for
 */
public record Environment(
    Registry registry,
    Config config,
    Diagnostics diagnostics,
    Path root,
    Boundary boundary,
    String documentName,
    boolean sphinx,
    UnaryOperator<SourceFile> edit,
    Consumer<Path> onFile) {

  public Environment(
      Registry registry,
      Config config,
      Diagnostics diagnostics,
      Path root,
      Boundary boundary,
      String documentName,
      boolean sphinx) {
    this(
        registry,
        config,
        diagnostics,
        root,
        boundary,
        documentName,
        sphinx,
        UnaryOperator.identity(),
        file -> {});
  }

  /** The text that a code block shows. Docutils expands tabs; a site keeps them, to be copied. */
  public String codeText(List<Line> lines) {
    return sphinx ? Line.joinVerbatim(lines) : Line.join(lines);
  }

  /** The same, with its messages sent elsewhere. */
  public Environment reportingTo(Diagnostics other) {
    return new Environment(
        registry, config, other, root, boundary, documentName, sphinx, edit, onFile);
  }
}

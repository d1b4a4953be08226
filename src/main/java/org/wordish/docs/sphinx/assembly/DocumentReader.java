package org.wordish.docs.sphinx.assembly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.directives.NamedContainer;
import org.wordish.docs.document.directives.StandardMarkup;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.formats.BlockSource;
import org.wordish.docs.document.markdown.MarkdownParser;
import org.wordish.docs.document.markup.DocumentState;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Registry;
import org.wordish.docs.document.rst.RstParser;
import org.wordish.docs.document.transform.Transforms;
import org.wordish.docs.sphinx.extensions.Highlight;
import org.wordish.docs.sphinx.extensions.SphinxMarkup;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.sphinx.project.SourceSuffixes;

/** Parses and transforms single files. One instance serves a source folder and all threads. */
public final class DocumentReader {
  private final Path root;
  private final Config config;
  private final boolean sphinx;
  private final Registry registry = StandardMarkup.registry();
  private final Boundary boundary;
  private final SourceSuffixes suffixes;
  private final List<Line> prolog;
  private final List<Line> epilog;

  private DocumentReader(Path root, Config config, boolean sphinx) {
    this.root = root;
    this.config = config;
    this.sphinx = sphinx;
    boundary = Boundary.around(root);
    suffixes = new SourceSuffixes(config);
    prolog = linesOf("rst_prolog");
    epilog = linesOf("rst_epilog");
    registry.addParser(RstParser::parseSectionsInto, SourceFormat.RST);
    registry.addParser(MarkdownParser::parseInto, SourceFormat.MARKDOWN);
    if (sphinx) {
      SphinxMarkup.addTo(registry, config);
    }
    NamedContainer.addTo(registry, config);
  }

  /** Reads by Sphinx's rules. */
  public static DocumentReader forProject(Path root, Config config) {
    return new DocumentReader(root, config, true);
  }

  /** Reads each file as a stand-alone docutils document. */
  public static DocumentReader standalone(Path folder, Config config) {
    return new DocumentReader(folder, config, false);
  }

  /** Reads a page of markup, in the format that {@code source_suffix} gives it. */
  public Document read(SourceFile source, String name, Diagnostics diagnostics) {
    return read(source, name, diagnostics, file -> {});
  }

  /** The same, where a listener hears of each further file that the tree depends on. */
  Document read(SourceFile source, String name, Diagnostics diagnostics, Consumer<Path> onFile) {
    return read(
        source,
        new Environment(
            registry,
            config,
            diagnostics,
            root,
            boundary,
            name,
            sphinx,
            UnaryOperator.identity(),
            onFile));
  }

  /** The same, with the page and each file that it includes put through an edit first. */
  public Document readEdited(
      SourceFile source, String name, UnaryOperator<SourceFile> edit, Diagnostics diagnostics) {
    return read(
        edit.apply(source),
        new Environment(
            registry, config, diagnostics, root, boundary, name, sphinx, edit, file -> {}));
  }

  private Document read(SourceFile source, Environment environment) {
    SourceFile file = source.readAs(suffixes.formatOf(source.name()));
    Element tree = new Element(Tag.DOCUMENT, file.at(1));
    BlockSource.of(file.format())
        .read(
            tree,
            file.format() == SourceFormat.RST ? framed(file.lines()) : file.lines(),
            environment);
    // Only the blocks of AsciiDoc are read, and no page is made of it.
    if (file.format() != SourceFormat.ASCIIDOC) {
      Transforms.apply(tree, environment);
    }
    if (sphinx) {
      Metadata.extract(tree);
      Highlight.apply(tree, config);
    }
    DocumentState.drop(tree);
    return new Document(environment.documentName(), tree);
  }

  /** Throws an InputException if the file cannot be read, or is outside the project. */
  SourceFile open(Path path) {
    if (Files.exists(boundary.require(path)) && !Files.isRegularFile(path)) {
      throw new InputException(path.normalize(), "cannot read it: it is not a plain file");
    }
    return SourceFile.read(path, config.sourceEncoding())
        .readAs(suffixes.formatOf(path.toString()));
  }

  Config config() {
    return config;
  }

  /** A setting's text, with a blank line on each side. */
  private List<Line> linesOf(String setting) {
    String text = sphinx ? config.string(setting, "") : "";
    if (text.isBlank()) {
      return List.of();
    }
    SourceFile file = SourceFile.of("<" + setting + ">", text);
    List<Line> lines = file.lines();
    lines.add(0, Line.of("", file.at(1)));
    lines.add(Line.of("", file.at(lines.size())));
    return lines;
  }

  /** Adds the prolog and the epilog. Fields such as {@code :orphan:} must stay first. */
  private List<Line> framed(List<Line> lines) {
    int fields = 0;
    while (fields < lines.size() && isField(lines.get(fields), fields == 0)) {
      fields++;
    }
    lines.addAll(fields, prolog);
    lines.addAll(epilog);
    return lines;
  }

  private static boolean isField(Line line, boolean first) {
    String text = line.text();
    int close = text.indexOf(':', 1);
    return text.startsWith(":")
        ? close > 1 && (close + 1 == text.length() || text.charAt(close + 1) == ' ')
        : !first && text.startsWith(" ");
  }
}

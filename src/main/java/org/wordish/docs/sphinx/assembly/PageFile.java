package org.wordish.docs.sphinx.assembly;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.toc.TocPage;

/**
 * The file of a page, before it is read.
 *
 * @param withheldBy the format that no setting names, if it is in one. Its name then has its
 *     suffix.
 */
public record PageFile(
    String name, Path path, DocumentReader reader, @Nullable ExtraFormat withheldBy) {
  /**
   * What is left of a page that has been read.
   *
   * @param page null if it could not be read, or is withheld
   * @param kept null if there is nothing to keep
   */
  public record Parsed<T>(@Nullable TocPage page, @Nullable T kept, List<Diagnostic> messages) {}

  public Config config() {
    return reader.config();
  }

  /** Reads it, and keeps only what the function makes of its tree. */
  public <T> Parsed<T> parse(Function<Document, T> reduce) {
    return parse(reduce, text -> false, file -> {});
  }

  /**
   * The same, with more say.
   *
   * @param isPassedOver tells a text that need not be parsed, and so gets an empty tree
   * @param onFile hears of each file on which the tree depends, before that is opened
   */
  public <T> Parsed<T> parse(
      Function<Document, T> reduce, Predicate<SourceFile> isPassedOver, Consumer<Path> onFile) {
    Diagnostics messages = new Diagnostics();
    Document document = null;
    try {
      onFile.accept(path);
      SourceFile text = reader.open(path);
      document =
          isPassedOver.test(text)
              ? Document.empty(name, text)
              : reader.read(text, name, messages, onFile);
    } catch (InputException e) {
      messages.blocking(e);
    }
    if (withheldBy != null) {
      Document blocks = document == null ? null : codeOf(document, withheldBy);
      return new Parsed<>(null, blocks == null ? null : reduce.apply(blocks), List.of());
    }
    return document == null
        ? new Parsed<>(null, null, messages.list())
        : new Parsed<>(new TocPage(document), reduce.apply(document), messages.list());
  }

  /** What stands for a withheld page: the code blocks that it has; null if there are none. */
  private static @Nullable Document codeOf(Document page, ExtraFormat format) {
    Element tree = new Element(Tag.DOCUMENT, page.tree().position()).set(Withheld.WHOLE_PAGE, true);
    page.tree()
        .findAll(block -> block.has(Attr.CODE))
        .forEach(block -> new Withheld(format, block).attachTo(tree));
    return tree.has(Withheld.KEY) ? new Document(page.name(), tree) : null;
  }
}

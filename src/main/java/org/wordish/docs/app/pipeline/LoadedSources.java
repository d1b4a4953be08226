package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.sphinx.assembly.DocumentReader;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.WalkedPage;

/** What was read, and is ready to run. It holds no tree. */
public record LoadedSources(List<LoadedPage> pages, Examples examples) {
  static final LoadedSources NONE = new LoadedSources(List.of(), Examples.NONE);

  /**
   * What is kept of a document, with the folder whose settings it was read by.
   *
   * @param files as {@link #filesOf} has them
   * @param isWithheld whether it is in a format that no setting names
   * @param parser parses its text again
   */
  public record LoadedPage(
      WalkedPage walked,
      Set<Path> files,
      boolean isWithheld,
      SourceFolder folder,
      Function<SourceFile, Document> parser) {
    static LoadedPage of(
        Document document, SourceFolder folder, Function<SourceFile, Document> parser) {
      return new LoadedPage(
          folder.walk(document),
          filesOf(document),
          document.tree().has(Withheld.WHOLE_PAGE),
          folder,
          parser);
    }

    public String name() {
      return walked.document();
    }

    public SourceFile file() {
      return walked.file();
    }

    /** Its examples as they would be, were each file that it reads put through an edit first. */
    public Examples examplesAfter(UnaryOperator<SourceFile> edit, Diagnostics diagnostics) {
      Document again =
          DocumentReader.forProject(folder.root(), folder.config().of(file()))
              .readEdited(file(), name(), edit, diagnostics);
      return folder.collect(List.of(again), diagnostics);
    }
  }

  /** A page's own file, and those that it includes. */
  public static Set<Path> filesOf(Document page) {
    Set<SourceFile> files = new HashSet<>();
    SourceFile own = page.tree().position().file();
    files.add(own);
    page.tree()
        .walk(
            element -> {
              if (!element.position().file().equals(own)) {
                files.add(element.position().file());
              }
              Code code = element.get(Attr.CODE);
              if (code != null) {
                code.lines().forEach(line -> files.add(line.position().file()));
              }
            });
    return files.stream()
        .map(SourceFile::path)
        .filter(Objects::nonNull)
        .map(NamedSources::absolute)
        .collect(Collectors.toSet());
  }

  public List<Article> articles() {
    return examples.articles();
  }

  /** Parses the pages again, for the few commands that need their prose. */
  public List<Document> documents() {
    return Parallel.map(
        pages.stream().filter(page -> !page.isWithheld).toList(),
        page -> page.parser.apply(page.file()));
  }

  LoadedSources plus(LoadedSources more) {
    List<LoadedPage> all = new ArrayList<>(pages);
    all.addAll(more.pages);
    return new LoadedSources(all, examples.plus(more.examples));
  }
}

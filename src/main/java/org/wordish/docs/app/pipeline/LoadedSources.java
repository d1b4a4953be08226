package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.sphinx.assembly.DocumentReader;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;

/** What was read, and is ready to run. */
public record LoadedSources(List<LoadedPage> pages, Examples examples) {
  static final LoadedSources NONE = new LoadedSources(List.of(), Examples.NONE);

  /** A document, with the folder whose settings it was read by. */
  public record LoadedPage(Document document, SourceFolder folder) {
    /** Its examples as they would be, were each file that it reads put through an edit first. */
    public Examples examplesAfter(UnaryOperator<SourceFile> edit, Diagnostics diagnostics) {
      Document again =
          DocumentReader.forProject(
                  folder.root(), folder.config().of(document.tree().position().file()))
              .readEdited(document.tree().position().file(), document.name(), edit, diagnostics);
      return folder.collect(List.of(again), diagnostics);
    }
  }

  static LoadedSources of(List<Document> documents, SourceFolder folder, Examples examples) {
    List<LoadedPage> pages = new ArrayList<>();
    for (Document document : documents) {
      pages.add(new LoadedPage(document, folder));
    }
    return new LoadedSources(pages, examples);
  }

  /** A page's own file, and those that it includes. */
  public static Set<Path> filesOf(Document page) {
    Set<SourceFile> files = new HashSet<>();
    page.tree()
        .walk(
            element -> {
              files.add(element.position().file());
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

  public List<Document> documents() {
    return pages.stream().map(LoadedPage::document).toList();
  }

  LoadedSources plus(LoadedSources more) {
    List<LoadedPage> all = new ArrayList<>(pages);
    all.addAll(more.pages);
    return new LoadedSources(all, examples.plus(more.examples));
  }
}

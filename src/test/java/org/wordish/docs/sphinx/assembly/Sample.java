package org.wordish.docs.sphinx.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.site.Unverified;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.PageLayout;

/** A source folder that is written from text, in which {@code --- NAME} starts each file. */
final class Sample {
  final Diagnostics diagnostics = new Diagnostics();
  final Path root;
  private Config config;

  Sample(Path scratch, String files) throws IOException {
    root = Files.createDirectories(scratch.resolve("docs"));
    for (String part : files.split("(?m)^--- ", -1)) {
      if (!part.isBlank()) {
        int end = part.indexOf('\n');
        Path file = root.resolve(part.substring(0, end));
        Files.createDirectories(file.getParent());
        Files.writeString(file, part.substring(end + 1));
      }
    }
  }

  List<Document> read() {
    return Project.read(root, config(), diagnostics, Progress.NONE);
  }

  /** Its pages are finished with the addresses of HTML files. */
  Manual resolve() {
    Manual manual = Unverified.of(root, config(), diagnostics).manual();
    return manual.withPages(addressed(manual.documents()), addressed(manual.generated()));
  }

  private static List<ManualPage> addressed(List<ManualPage> pages) {
    return pages.stream()
        .map(page -> page.then((document, unused) -> Links.address(document, PageLayout.FILES)))
        .toList();
  }

  /** The messages so far, with paths from the source folder. */
  List<String> messages() {
    return diagnostics.list().stream()
        .map(it -> it + (it.code().equals(Diagnostic.GENERAL) ? "" : " [" + it.code() + "]"))
        .map(text -> text.replace(root + "/", "").replace(root.getParent().toString(), ".."))
        .toList();
  }

  private Config config() {
    if (config == null) {
      config = ConfigLoader.load(root, Overrides.NONE, diagnostics);
    }
    return config;
  }
}

package org.wordish.docs.sphinx.assembly;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.toc.FolderNavigation;
import org.wordish.docs.sphinx.toc.TocPage;
import org.wordish.docs.sphinx.toc.TocTreeDirective;
import org.wordish.docs.sphinx.toc.TocTreeGraph;

/** Finds the root document, or makes one. */
public final class HomePage {
  private static final String USUAL = "index";
  private static final String README = "README";

  private HomePage() {}

  /** Whether the home page is a README, only because the root document is missing. */
  public static boolean isReadmeByDefault(String home, Config config) {
    return home.equalsIgnoreCase(README) && !home.equals(configured(config));
  }

  static String name(Config config, List<TocPage> documents) {
    List<String> names = documents.stream().map(TocPage::name).toList();
    String wanted = configured(config);
    for (String name : List.of(wanted, wanted.equals(USUAL) ? "contents" : USUAL)) {
      if (names.contains(name)) {
        return name;
      }
    }
    return names.stream().filter(README::equalsIgnoreCase).findFirst().orElse(USUAL);
  }

  /** A page that lists the documents; null if the root document is among them. */
  static @Nullable Document standIn(
      String name, List<TocPage> documents, Path root, Config config, Diagnostics diagnostics) {
    String wanted = configured(config);
    boolean exists = documents.stream().anyMatch(document -> document.name().equals(name));
    TocTreeGraph structure =
        exists ? null : new TocTreeGraph(documents, name, config, new Diagnostics());
    boolean expected = !wanted.equals(USUAL) || (structure != null && structure.hasTocTrees());
    if (expected && !(exists && name.equals(wanted))) {
      String text =
          "there is no root document "
              + Words.quote(wanted)
              + ", so the home page "
              + (exists ? "is " + name : "lists the documents");
      String setting = config.isKnown("root_doc") ? "root_doc" : "master_doc";
      Location where =
          config.isKnown(setting)
              ? config.where(setting)
              : Location.of(root.resolve(USUAL + ".rst"));
      diagnostics.warning(where, text, "toc.no_root");
    }
    return structure == null ? null : new Document(name, listing(structure, root, config));
  }

  private static Element listing(TocTreeGraph structure, Path root, Config config) {
    Position position = SourceFile.of(Location.of(root).name(), "").at(1);
    String title = config.string("project", config.words().of("Contents"));
    Element section =
        new Element(Tag.SECTION, position)
            .append(Attr.IDS, "contents")
            .add(new Element(Tag.TITLE, position, title));
    Element page = new Element(Tag.DOCUMENT, position).add(section);
    if (structure.hasTocTrees()) {
      List<String> names = structure.unlisted().stream().map(TocPage::name).toList();
      TocTreeDirective.addListing(page, section, names);
    } else {
      page.set(FolderNavigation.SHOWN_IN_PAGE, true);
    }
    return page;
  }

  private static String configured(Config config) {
    return config.string("root_doc", config.string("master_doc", USUAL));
  }
}

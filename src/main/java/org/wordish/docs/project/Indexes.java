package org.wordish.docs.project;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.config.Config;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Node;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.project.index.GeneralIndex;
import org.wordish.docs.project.index.ModuleIndex;

/** Makes the general index and the module index. */
final class Indexes {
  private Indexes() {}

  /** The pages. An index goes into a document instead, if one has its name. */
  static List<Document> of(List<Survey> surveys, Config config) {
    GeneralIndex general = new GeneralIndex();
    ModuleIndex modules = new ModuleIndex(config);
    boolean linksToModules = false;
    for (Survey survey : surveys) {
      for (Element element : survey.indexed) {
        general.add(element, survey.document.name());
        modules.add(element, survey.document.name());
      }
      linksToModules |= survey.linksToModuleIndex;
    }
    List<Document> pages = new ArrayList<>();
    if (config.flag("html_use_index", true)) {
      place(general.document(), surveys, pages);
    }
    if (linksToModules || !modules.isEmpty()) {
      place(modules.document(), surveys, pages);
    }
    return pages;
  }

  private static void place(Document index, List<Survey> surveys, List<Document> pages) {
    for (Survey survey : surveys) {
      if (survey.document.name().equals(index.name())) {
        List<Node> content = index.tree().elements().get(0).removeChildren();
        Element own = survey.document.tree().child(Tag.SECTION);
        (own == null ? survey.document.tree() : own).addAll(content.subList(1, content.size()));
        return;
      }
    }
    pages.add(index);
  }
}

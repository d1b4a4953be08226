package org.wordish.docs.app.pipeline;

import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.output.site.ScriptNeeds;
import org.wordish.docs.sphinx.assembly.DocumentSummary;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.ProsePages;
import org.wordish.docs.verify.article.WalkedPage;

/** All that a build keeps of a page once it has been parsed. */
record SummedPage(
    DocumentSummary summary, WalkedPage walked, ScriptNeeds needs, boolean isWithheld) {
  static SummedPage of(Document document, SourceFolder folder) {
    SourceFile file = document.tree().position().file();
    boolean isProse = ProsePages.isOne(file, folder.config().of(file), folder.settingsOf(file));
    WalkedPage walked = folder.walk(isProse ? Document.empty(document.name(), file) : document);
    ScriptNeeds needs = ScriptNeeds.of(document.tree());
    boolean isWithheld = document.tree().has(Withheld.WHOLE_PAGE);
    return new SummedPage(
        new DocumentSummary(document, folder.config()), walked, needs, isWithheld);
  }
}

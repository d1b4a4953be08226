package org.wordish.docs.transform;

import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.markup.Environment;

/** The passes that finish a parsed document, in their order. */
public final class Transforms {
  private Transforms() {}

  public static void apply(Element document, Environment environment) {
    Draft draft = new Draft(document, environment);
    boolean sphinx = environment.sphinx();
    IdsAndNames.apply(draft);
    Classes.apply(draft);
    Substitutions.apply(draft);
    if (sphinx) {
      IdsAndNames.identifyCaptioned(draft);
      DoctestQuotes.apply(draft);
    }
    TargetPropagation.apply(draft);
    if (sphinx) {
      IdsAndNames.preferReadableIds(draft);
    } else {
      DocumentTitle.apply(draft);
    }
    Docinfo.apply(draft);
    AnonymousLinks.apply(draft);
    IndirectTargets.apply(draft);
    TargetNotes.apply(draft);
    Footnotes.apply(draft);
    NamedLinks.apply(draft);
    SectionNumbers.apply(draft);
    Contents.apply(draft);
    Transitions.apply(draft);
    if (sphinx) {
      Footnotes.warnOfUnused(draft);
      SmartQuotes.apply(draft);
    }
    document.set(Attr.LABELS, draft.targets().labels());
  }
}

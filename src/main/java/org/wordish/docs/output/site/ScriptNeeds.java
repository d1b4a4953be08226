package org.wordish.docs.output.site;

import java.util.Set;
import java.util.TreeSet;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.output.html.Languages;

/** What some pages have that takes a script to show: code in some languages, formulas, diagrams. */
public final class ScriptNeeds {
  final Set<String> languages = new TreeSet<>();
  boolean hasMath;
  boolean hasDiagram;

  public static ScriptNeeds of(Element tree) {
    ScriptNeeds needs = new ScriptNeeds();
    tree.walk(needs::note);
    return needs;
  }

  public void addAll(ScriptNeeds more) {
    languages.addAll(more.languages);
    hasMath |= more.hasMath;
    hasDiagram |= more.hasDiagram;
  }

  void note(Element element) {
    switch (element.tag()) {
      case LITERAL, LITERAL_BLOCK, DOCTEST_BLOCK -> {
        hasDiagram |= Languages.isDiagram(element);
        String language = Languages.of(element);
        if (!language.isEmpty()) {
          languages.add(language);
        }
      }
      case MATH, MATH_BLOCK -> hasMath = true;
      default -> {}
    }
  }
}

package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.text.Glob;

/**
 * The rules that hold for the pages of a folder, in their order.
 *
 * @param root the source folder, from which the names of pages count
 */
public record Rules(Path root, List<Rule> all) {
  /** A rule that selects a page, with those of its globs that do. */
  record OnPage(Rule rule, List<Selector> globs) {}

  List<OnPage> onPage(String document) {
    List<OnPage> selected = new ArrayList<>();
    Map<Path, String> names = new HashMap<>();
    for (Rule rule : all) {
      List<Selector> globs = new ArrayList<>();
      for (Selector glob : rule.items(Selector.Kind.PAGE)) {
        if (Glob.matches(
            glob.value(), names.computeIfAbsent(rule.base(), base -> nameFrom(base, document)))) {
          globs.add(glob);
        }
      }
      if (!globs.isEmpty() || !rule.asks(Selector.Kind.PAGE)) {
        selected.add(new OnPage(rule, globs));
      }
    }
    return selected;
  }

  private String nameFrom(Path base, String document) {
    return base.toAbsolutePath()
        .normalize()
        .relativize(root.toAbsolutePath().resolve(document).normalize())
        .toString();
  }

  /** Whether a rule may put this page's commands into one shell with another page's. */
  public boolean joins(String document) {
    return onPage(document).stream().anyMatch(one -> one.rule.namesAnArticle());
  }
}

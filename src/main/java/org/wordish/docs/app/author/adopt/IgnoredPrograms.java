package org.wordish.docs.app.author.adopt;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.results.Result;

/**
 * The programs of which no use works here or shows an output, so that nothing is lost by ignoring
 * them.
 */
record IgnoredPrograms(Set<String> names) {
  private static final Set<Finding.Kind> CANNOT_RUN =
      Set.of(
          Finding.Kind.MISSING_PROGRAM,
          Finding.Kind.NETWORK,
          Finding.Kind.ROOT,
          Finding.Kind.INPUT,
          Finding.Kind.TIMEOUT,
          Finding.Kind.SERVER);

  static IgnoredPrograms of(List<Result> results, List<Finding> findings) {
    Set<Article.Place> blocked =
        findings.stream()
            .filter(
                finding ->
                    CANNOT_RUN.contains(finding.kind()) && !finding.result().hasShownOutput())
            .map(finding -> finding.result().id())
            .collect(Collectors.toSet());
    Set<String> names = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (Result result : results) {
      if (result.status().hasRun()) {
        (blocked.contains(result.id()) ? names : others)
            .add(CommandWords.program(result.command().text()));
      }
    }
    // A check in which no command runs is an error.
    names.removeIf(
        name -> others.isEmpty() || others.contains(name) || !name.matches("[a-z][\\w.+-]*"));
    return new IgnoredPrograms(names);
  }

  boolean cover(Finding finding) {
    return names.contains(CommandWords.program(finding.result().command().text()));
  }

  List<Decision> decisions() {
    String why = "These are not installed, or need the network, root or a person.";
    return names.isEmpty()
        ? List.of()
        : List.of(
            Decision.rule(
                Decision.Rank.IGNORING,
                why,
                "command",
                Decision.startingWith(names),
                "ignore",
                true));
  }
}

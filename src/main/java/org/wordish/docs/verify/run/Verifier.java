package org.wordish.docs.verify.run;

import java.util.Map;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Results;

/** Where the results of articles come from. */
@FunctionalInterface
public interface Verifier {
  /** For a build that runs nothing. */
  Verifier NOTHING =
      (examples, diagnostics) ->
          new Results(
              examples.articles().stream()
                  .map(
                      article ->
                          ArticleResult.untested(
                              article, Outcome.Cause.NONE, "this build ran no command"))
                  .toList(),
              Map.of(),
              examples.blocks());

  /** The results are in the order of the articles. */
  Results verify(Examples examples, Diagnostics diagnostics);
}

package org.wordish.docs.app.author.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.wordish.docs.app.pipeline.LoadedSources.LoadedPage;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;

/** Reads pages again as a rewritten file would make them, before that file is saved. */
final class Rereading {
  private Rereading() {}

  /** Refuses a rewrite that would do more to a page than give its failed commands their output. */
  static void check(Rewrite rewrite, LoadedPage page) throws Refusal {
    Diagnostics before = new Diagnostics();
    Diagnostics after = new Diagnostics();
    String text = rewrite.text();
    List<Article.Step> old = stepsOf(page.examplesAfter(UnaryOperator.identity(), before));
    List<Article.Step> fresh =
        stepsOf(page.examplesAfter(file -> rewrite.isOf(file) ? file.withText(text) : file, after));
    String changes = "the new output would change the commands of " + page.file().name();
    if (old.size() != fresh.size() || mistakesIn(after) > mistakesIn(before)) {
      throw new Refusal(changes);
    }
    Map<Location, Result> edited = new HashMap<>();
    rewrite.edits.forEach(
        edit -> edited.put(edit.result().command().position().location(), edit.result()));
    for (int i = 0; i < old.size(); i++) {
      Command was = old.get(i).command();
      Command is = fresh.get(i).command();
      Result result = edited.get(was.position().location());
      if (!is.text().equals(was.text())
          || !is.options().stored().equals(was.options().stored())
          || (result == null && !textOf(fresh.get(i)).equals(textOf(old.get(i))))) {
        throw new Refusal(changes);
      } else if (result != null && !passes(is, result)) {
        throw new Refusal("the page would not read the new output back as it was written");
      }
    }
  }

  private static boolean passes(Command reread, Result result) {
    int typed = result.outcome().howCompared().typedLines();
    Command command =
        (typed == 0 ? reread : reread.withTypedLines(typed))
            .withOptions(result.command().options());
    command = command.showing(command.shown().repeating(result.command().shown().repeated()));
    return Comparison.match(command, result.compared(), result.values()) != null;
  }

  private static String textOf(Article.Step step) {
    return step.block().isFile() ? step.command().fileText() : step.command().expectedWithRemark();
  }

  private static List<Article.Step> stepsOf(Examples examples) {
    return examples.articles().stream().flatMap(article -> article.steps().stream()).toList();
  }

  private static long mistakesIn(Diagnostics diagnostics) {
    return diagnostics.list().stream().filter(Diagnostic::isBlocking).count();
  }
}

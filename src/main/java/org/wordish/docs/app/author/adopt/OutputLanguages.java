package org.wordish.docs.app.author.adopt;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.verify.article.BlockContext;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Tells the languages of blocks that show output from those of blocks that show a file. */
final class OutputLanguages {
  private static final Pattern FOR_OUTPUT =
      Pattern.compile("output|error|stdout|console|shell-session");

  private OutputLanguages() {}

  static void set(List<String> languages, ProposedSettings settings) {
    if (languages.isEmpty()) {
      settings.remove(WordishSetting.OUTPUT_LANGUAGES);
    } else {
      settings.set(
          WordishSetting.OUTPUT_LANGUAGES,
          languages,
          "A block in one of these shows the output of the block before it.");
    }
  }

  /**
   * Takes out each language of which no block that was tried looks like its command's output.
   *
   * @param last whether no more commands will come to run, so that an untried one goes as well
   */
  static void dropUnfit(Results results, ProposedSettings settings, boolean last) {
    Map<String, Boolean> fits = new HashMap<>();
    for (Result result : results.all()) {
      CodeBlock shown = result.block().outputBlock();
      if (shown != null
          && result.command().shown().apart()
          && result.command().showsOutput()
          && result.status().hasRun()
          && (!result.status().isFailure() || Messages.obstacleIn(result) == null)) {
        fits.merge(nameOf(shown), looksLikeOutput(shown, result), Boolean::logicalOr);
      }
    }
    List<String> languages = settings.strings(WordishSetting.OUTPUT_LANGUAGES);
    set(
        languages.stream()
            .filter(
                one ->
                    FOR_OUTPUT.matcher(one).matches()
                        || fits.getOrDefault(one, !last || StyleSurvey.isPlain(one)))
            .toList(),
        settings);
  }

  /** It errs towards yes, since a block that is not compared can hide a difference. */
  private static boolean looksLikeOutput(CodeBlock shown, Result result) {
    String printed = result.compared().shortened().both();
    boolean plain = StyleSurvey.isPlain(nameOf(shown));
    boolean direct = shown.context().gap() == BlockContext.Gap.NOTHING;
    if (!result.status().isFailure() || result.status() == Status.ABORTED || (plain && direct)) {
      return true;
    } else if (plain || direct) {
      return !printed.isBlank();
    }
    List<String> words = List.of(result.command().expected().strip().split("\\W+"));
    Set<String> found = Set.copyOf(List.of(printed.split("\\W+")));
    return 3 * words.stream().filter(word -> !word.isEmpty() && found.contains(word)).count()
        >= words.size();
  }

  /** As the setting names it. */
  static String nameOf(CodeBlock block) {
    boolean none = block.form().plainLiteral() && block.language().equals("none");
    return none ? "" : block.language().toLowerCase(Locale.ROOT);
  }
}

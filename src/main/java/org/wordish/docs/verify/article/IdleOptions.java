package org.wordish.docs.verify.article;

import java.util.Set;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.WrittenOptions;

/** Looks at the options of a block that is not run. */
final class IdleOptions {
  /** Words of other tools that are near one of our options. */
  private static final Set<String> OF_OTHER_TOOLS =
      Set.of(
          "path", "paths", "batch", "watch", "math", "fill", "line", "live", "title", "filter",
          "files", "runs", "ruby", "fun", "input", "outputs", "catch", "require", "entry", "hide",
          "skip", "exit", "rerun", "norun", "colon", "colors", "colour");

  private IdleOptions() {}

  /** Warns of ours, and says whether a word was so near one that it is a mistake. */
  static boolean isFaultIn(CodeBlock block, Settings.Style style, Diagnostics diagnostics) {
    Position place = block.position();
    // Other tools put words of their own after a Markdown fence's language.
    boolean foreign =
        !style.runs(block)
            && place.file().format() != SourceFormat.RST
            && place.file().format() != SourceFormat.DOCTREE;
    boolean faulty = false;
    for (String written : block.stated().names()) {
      Option option = Option.named(written);
      if (option == null && isNearlyOurs(written)) {
        diagnostics.blocking(place, WrittenOptions.unknown(written, place));
        faulty = true;
      } else if (option == null && !foreign) {
        diagnostics.warning(place, WrittenOptions.unknown(written, place), LostBlocks.CODE);
      } else if (option != null
          && !foreign
          && option != Option.IGNORE
          && !block.stated().options().turnsOff(option)) {
        String why =
            style.runs(block)
                ? "no line starts with " + style.prompts()
                : "its language is not in wordish_languages";
        diagnostics.warning(
            place,
            "this block has "
                + WrittenOptions.spelt(written, place)
                + " but is not run, since "
                + why,
            LostBlocks.CODE);
      }
    }
    return faulty;
  }

  private static boolean isNearlyOurs(String word) {
    String plain = word.replace('-', '_');
    return plain.length() >= 3
        && !OF_OTHER_TOOLS.contains(plain)
        && Option.names().stream().anyMatch(name -> Spelling.isASlip(plain, name));
  }
}

package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.UnreadBlock;
import org.wordish.docs.verify.transcript.BareCommands;
import org.wordish.docs.verify.transcript.UsualPrompts;

/** Proposes the settings under which the blocks that are passed over would be read. */
final class StyleGuesses {
  private static final int MOST_OF_A_KIND = 4;

  private StyleGuesses() {}

  /** What must be read before the rest can be seen. */
  static List<Decision> ofReading(Examples examples) {
    List<Decision> decisions = new ArrayList<>();
    detailsOf(examples, UnreadBlock.Cause.FORMAT)
        .forEach(
            format -> decisions.add(Decision.setting(WordishSetting.FORMATS, List.of(format), "")));
    Stream<String> around =
        examples.blocks().stream()
            .map(block -> block.code().context().unknownDirective())
            .filter(Objects::nonNull);
    Stream.concat(detailsOf(examples, UnreadBlock.Cause.DIRECTIVE).stream(), around)
        .distinct()
        .forEach(
            name -> decisions.add(Decision.setting(WordishSetting.DIRECTIVES, List.of(name), "")));
    return decisions;
  }

  /** A decision for each prompt that starts blocks, the commonest first. */
  static List<Decision> ofPrompts(Examples examples) {
    return Counts.commonestFirst(
            examples.blocks().stream().flatMap(block -> promptOf(block).stream()))
        .stream()
        .limit(MOST_OF_A_KIND)
        .map(prompt -> Decision.setting(WordishSetting.PROMPTS, List.of(prompt), ""))
        .toList();
  }

  private static Optional<String> promptOf(Examples.WithRole block) {
    List<String> lines = BareCommands.outsideHereDocuments(block.code().lines());
    Optional<String> usual =
        lines.stream().map(UsualPrompts::in).filter(prompt -> !prompt.isEmpty()).findFirst();
    if (usual.isPresent() && (isShellOrPlain(block) || lines.get(0).startsWith(usual.get()))) {
      return usual.map(
          prompt ->
              UsualPrompts.isDecorated(prompt) && !prompt.matches("~[$#] ")
                  ? UsualPrompts.settingFor(prompt)
                  : prompt);
    }
    // Any other sign counts if a program follows it. After # that may be a comment, but a match
    // will tell.
    return lines.stream()
        .limit(1)
        .filter(
            line ->
                isShellOrPlain(block)
                    && line.matches("[^\\w\\s./~(\\[{'\"<*+-]{1,2} \\S.*")
                    && BlockGroups.startsWithAProgram(line.substring(line.indexOf(' ') + 1)))
        .map(line -> line.substring(0, line.indexOf(' ') + 1))
        .findFirst();
  }

  private static boolean isShellOrPlain(Examples.WithRole block) {
    return !(block.role() instanceof BlockRole.NotRun shown)
        || shown.unread() != null
        || block.code().namedLanguage().matches("|text|txt|none");
  }

  /** With the prompts known: the other blocks that have one, and the blocks that need none. */
  static List<Decision> ofBlocks(Examples examples) {
    List<Decision> decisions = new ArrayList<>();
    for (String language : detailsOf(examples, UnreadBlock.Cause.OTHER_LANGUAGE)) {
      decisions.add(
          Decision.setting(
              WordishSetting.LANGUAGES,
              Stream.concat(
                      ((List<?>) WordishSetting.LANGUAGES.defaultValue()).stream(),
                      Stream.of(language))
                  .toList(),
              ""));
    }
    if (!detailsOf(examples, UnreadBlock.Cause.NO_LANGUAGE).isEmpty()) {
      decisions.add(
          Decision.setting(
              "highlight_language", "console", "Blocks with no language hold sessions too."));
    }
    if (!detailsOf(examples, UnreadBlock.Cause.LITERAL).isEmpty()) {
      decisions.add(Decision.setting(WordishSetting.LITERAL_BLOCKS, true, ""));
    }
    if (!detailsOf(examples, UnreadBlock.Cause.NO_PROMPT).isEmpty()) {
      decisions.add(Decision.setting(WordishSetting.PROMPTLESS_BLOCKS, true, ""));
    }
    return decisions;
  }

  private static List<String> detailsOf(Examples examples, UnreadBlock.Cause cause) {
    return Counts.commonestFirst(
            examples.unread().stream()
                .filter(block -> block.cause() == cause)
                .map(UnreadBlock::detail))
        .stream()
        .limit(MOST_OF_A_KIND)
        .toList();
  }
}

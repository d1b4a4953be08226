package org.wordish.docs.verify.article;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.verify.transcript.Option;

/**
 * Tells the Markdown pages that a check need not parse, since they can have no example, no mistake
 * and no toctree. In doubt it says no.
 */
public final class ProsePages {
  /**
   * What usual prompts, comments, includes, directives, and markup that can be faulty have in them.
   */
  private static final List<String> SIGNS =
      List.of(
          "$", "wordish", "<!--", "<pre", "8<", ":::", "[^", ")=", "inv:", "!!!", "???", "=== ");

  /** Those that may be comments, or transitions and front matter. */
  private static final Pattern ODD_LINE =
      Pattern.compile("[\\s>*+.)\\d-]*+%.*|[\\s>*_+.)\\d-]*[*_-]\\s*[*_-]\\s*[*_-]\\s*");

  private static final Pattern PLAIN_FENCE =
      Pattern.compile("( *+(?:`{3,}+|~{3,}+)) *+([\\w+-]*+) *+");

  private ProsePages() {}

  public static boolean isOne(SourceFile page, Config config, Settings settings) {
    Settings.Style style = settings.style();
    String text = page.text();
    if (page.format() != SourceFormat.MARKDOWN
        || style.prompts().mayStandIn(text)
        || style.replPrompts().mayStandIn(text)
        || SIGNS.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)
        || settings.rules().all().stream().anyMatch(ProsePages::mayGiveARole)
        || config.isKnown("myst_fence_as_directive")
        || Stream.of("", "none", config.string("highlight_language", ""))
            .anyMatch(style::runsLanguage)) {
      return false;
    }
    String openFence = "";
    for (String line : text.lines().toList()) {
      if (line.contains("```") || line.contains("~~~")) {
        Matcher fence = PLAIN_FENCE.matcher(line);
        if (!fence.matches()
            || style.runsLanguage(fence.group(2))
            || !(openFence.isEmpty() || line.equals(openFence))) {
          return false;
        }
        openFence = openFence.isEmpty() ? fence.group(1) : "";
      } else if ((line.contains("{") && line.contains("}"))
          || line.contains("{{")
          || (!line.isEmpty()
              && !Character.isLetter(line.charAt(0))
              && ODD_LINE.matcher(line).matches())) {
        return false;
      }
    }
    return openFence.isEmpty();
  }

  /** Any other rule speaks only of blocks that have a prompt or a shell's language. */
  private static boolean mayGiveARole(Rule rule) {
    return rule.picksBlocks()
        || Option.OF_FILES.stream().anyMatch(rule.effect().apply(List.of()).options()::has);
  }
}

package org.wordish.docs.verify.article;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.verify.transcript.Option;

/**
 * Tells the Markdown pages that can have no example, no mistake and no toctree. A check need not
 * parse those, and a build need not look for examples in them. In doubt it says no.
 */
public final class ProsePages {

  private static final Pattern COMMENT = Pattern.compile("[\\s>*+.)\\d-]*+%.*");

  /** Front matter has these too. */
  private static final Pattern TRANSITION =
      Pattern.compile("[\\s>*_+.)\\d-]*[*_-]\\s*[*_-]\\s*[*_-]\\s*");

  private static final Pattern PLAIN_FENCE =
      Pattern.compile("( *+(?:`{3,}+|~{3,}+)) *+([\\w+-]*+) *+");

  private final Settings.Style style;
  private String openFence = "";

  private ProsePages(Settings.Style style) {
    this.style = style;
  }

  public static boolean isOne(SourceFile page, Config config, Settings settings) {
    Settings.Style style = settings.style();
    if (page.format() != SourceFormat.MARKDOWN
        || settings.rules().all().stream().anyMatch(ProsePages::mayGiveARole)
        || style.literalBlocks()
        || config.isKnown("myst_fence_as_directive")
        || Stream.of("", "none", config.string("highlight_language", ""))
            .anyMatch(style::runsLanguage)
        || style.prompts().mayStandIn(page.text())
        || style.replPrompts().mayStandIn(page.text())) {
      return false;
    }
    ProsePages reader = new ProsePages(style);
    return page.text().lines().allMatch(reader::isHarmless) && reader.openFence.isEmpty();
  }

  private boolean isHarmless(String line) {
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if ((c == '`' && line.startsWith("```", at)) || (c == '~' && line.startsWith("~~~", at))) {
        return isHarmlessFence(line);
      } else if ((c < 'a' || c > 'z') && c != ' ' && hasASign(line, at)) {
        return false;
      }
    }
    String text = line.stripTrailing();
    return !((text.endsWith("-") || text.endsWith("*") || text.endsWith("_"))
        && TRANSITION.matcher(line).matches());
  }

  /**
   * Of a usual prompt, a comment, an include, a directive, options, or markup that can be faulty.
   */
  private static boolean hasASign(String line, int at) {
    return switch (line.charAt(at)) {
      case '$' -> true;
      case '<' ->
          line.startsWith("<!--", at)
              || line.regionMatches(true, at, "<pre", 0, 4)
              || line.startsWith("8<", at - 1);
      case '{' -> line.startsWith("{{", at) || line.indexOf('}', at) > 0;
      case ':' -> line.startsWith(":::", at) || line.regionMatches(true, at - 3, "inv:", 0, 4);
      case '[' -> line.startsWith("[^", at);
      case '=' -> line.startsWith(")=", at - 1) || line.startsWith("=== ", at);
      case '!', '?' -> line.startsWith("!!!", at) || line.startsWith("???", at);
      case '%' -> COMMENT.matcher(line).matches();
      default -> false;
    };
  }

  private boolean isHarmlessFence(String line) {
    if (line.equals(openFence)) {
      openFence = "";
      return true;
    }
    Matcher fence = PLAIN_FENCE.matcher(line);
    if (!openFence.isEmpty() || !fence.matches()) {
      return false;
    }
    openFence = fence.group(1);
    return !style.runsLanguage(fence.group(2));
  }

  /** Any other rule speaks only of blocks that have a prompt or a shell's language. */
  private static boolean mayGiveARole(Rule rule) {
    return rule.picksBlocks()
        || Option.OF_FILES.stream().anyMatch(rule.effect().apply(List.of()).options()::has);
  }
}

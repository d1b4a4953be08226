package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/**
 * Takes hidden blocks out of the scripts from which a site draws its pages in the browser. Each
 * gives way to the same gap as in the page's HTML, or the site's code would find the two at odds.
 */
final class PageScripts {
  /** A page's blocks, and for each the id of its gap or nothing. */
  private record Page(List<String> keys, List<String> gaps) {}

  private record Found(int start, int end, String key, boolean isMarkup) {}

  private static final String STRING =
      "(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|`(?:[^`\\\\]++|\\\\.)*+`)";

  /** The arguments of the call that MDX compiles a fence to, or a block's HTML in a string. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "\\([\\w$]++\\.pre,\\{children:(?:\\(0,[\\w$.]++\\)|[\\w$.]++)\\([\\w$]++\\.code,\\{"
              + ("(?:(?!children)\\w++:" + STRING + ",)*+children:(" + STRING + ")}\\)}\\)")
              + "|<pre[ >](?:[^<]++|<(?!/?pre\\b))*+</pre>",
          Pattern.DOTALL);

  private static final Pattern GAP = Pattern.compile(Additions.GAP_ID + "(?:=|\":\")([\\w-]++)");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|u\\{(\\p{XDigit}{1,5})}|(.))");

  private final BlockKeys keys;
  private final Map<String, List<Page>> byHiddenKey = new HashMap<>();
  private final Set<String> shownKeys = new HashSet<>();

  /**
   * The keys of the hidden blocks whose gap no script has been seen to have, each with the file of
   * its page.
   */
  private final Map<String, String> awaited = new ConcurrentHashMap<>();

  PageScripts(List<Placement> placements, HiddenBlocks hidden, BlockKeys keys) {
    this.keys = keys;
    for (Placement placement : placements) {
      List<BuiltBlock> blocks = placement.page.isRedrawn() ? placement.page.blocks() : List.of();
      Page page =
          new Page(
              blocks.stream().map(keys::of).toList(),
              blocks.stream().map(block -> hidden.gapFor(block, placement)).toList());
      for (int i = 0; i < blocks.size(); i++) {
        if (page.gaps.get(i).isEmpty()) {
          shownKeys.add(page.keys.get(i));
        } else {
          byHiddenKey.computeIfAbsent(page.keys.get(i), key -> new ArrayList<>()).add(page);
          awaited.putIfAbsent(page.keys.get(i), placement.page.file());
        }
      }
    }
  }

  boolean hasWork() {
    return !byHiddenKey.isEmpty();
  }

  String withGaps(String script) {
    List<Found> blocks = BLOCK.matcher(script).results().map(this::read).toList();
    List<String> found = blocks.stream().map(Found::key).toList();
    Splice splice = new Splice();
    for (int i = 0; i < blocks.size(); i++) {
      Found block = blocks.get(i);
      String id = gapFor(found, i);
      if (!id.isEmpty()) {
        // With no quotes, the markup fits into any kind of string.
        String call = "(\"" + Additions.GAP + "\",{\"" + Additions.GAP_ID + "\":\"" + id + "\"})";
        splice.replace(
            block.start, block.end, block.isMarkup ? Additions.gap(id).replace("\"", "") : call);
      }
    }
    String changed = splice.applyTo(script);
    GAP.matcher(changed).results().forEach(gap -> awaited.remove(keys.ofGap(gap.group(1))));
    return changed;
  }

  /**
   * Its page is the one with the same blocks or, if its text is shown nowhere, any that hides it.
   */
  private String gapFor(List<String> found, int index) {
    String key = found.get(index);
    List<Page> pages = byHiddenKey.getOrDefault(key, List.of());
    for (Page page : pages) {
      if (page.keys.equals(found)) {
        return page.gaps.get(index);
      }
    }
    return pages.isEmpty() || shownKeys.contains(key)
        ? ""
        : pages.get(0).gaps.get(pages.get(0).keys.indexOf(key));
  }

  /** The pages whose scripts still have a hidden block, in a form that is not known here. */
  SortedSet<String> unchangedPages() {
    return new TreeSet<>(awaited.values());
  }

  private Found read(MatchResult block) {
    String string = block.group(1);
    String text =
        string == null
            ? new CodeText(Jsoup.parseBodyFragment(unescaped(block.group())).body(), 0).text
            : unescaped(string.substring(1, string.length() - 1));
    return new Found(block.start(), block.end(), keys.ofText(text), string == null);
  }

  private static String unescaped(String string) {
    return ESCAPE.matcher(string).replaceAll(escape -> Matcher.quoteReplacement(meaningOf(escape)));
  }

  private static String meaningOf(MatchResult escape) {
    for (int group = 1; group <= 3; group++) {
      if (escape.group(group) != null) {
        return Character.toString(Integer.parseInt(escape.group(group), 16));
      }
    }
    return switch (escape.group(4)) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      default -> escape.group(4);
    };
  }
}

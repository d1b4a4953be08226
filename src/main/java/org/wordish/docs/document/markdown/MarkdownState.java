package org.wordish.docs.document.markdown;

import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.markdown.syntax.MystSyntax;

/** What the Markdown parts of one document share. */
final class MarkdownState {
  final MystSyntax syntax;
  boolean readsPre;
  private final Set<String> extensions;
  final FootnoteCollector footnotes = new FootnoteCollector();
  final FenceIndex fences = new FenceIndex();
  final MystSubstitutions substitutions;
  final LinkAddresses addresses;
  final boolean linkify;

  /** The languages whose fences are directives. */
  final List<String> directiveFences;

  /** Lines have no spaces at their ends, but in Markdown two of them break the line. */
  private final IdentityHashMap<SourceFile, BitSet> hardBreaks = new IdentityHashMap<>();

  /** How many containers are open, whichever parser opened them. */
  int depth;

  /** How many runs of lines have been parsed so far. */
  int parses;

  MarkdownState(Config config) {
    extensions = new HashSet<>(config.strings("myst_enable_extensions", List.of()));
    if (config.knownItems("extensions").contains("canonical_sphinx")) {
      // That extension turns these on for the manuals that use it.
      extensions.addAll(List.of("deflist", "linkify", "substitution"));
    }
    syntax = new MystSyntax(extensions);
    linkify = extensions.contains("linkify");
    addresses = new LinkAddresses(config);
    directiveFences = config.strings("myst_fence_as_directive", List.of());
    substitutions = new MystSubstitutions(config);
  }

  void readPre(boolean on) {
    readsPre = on;
    if (on) {
      extensions.add(MystSyntax.WHOLE_PRE);
    }
  }

  /** The line as CommonMark must see it. */
  String typed(Line line) {
    BitSet breaks =
        hardBreaks.computeIfAbsent(line.position().file(), MarkdownState::findHardBreaks);
    return breaks.get(line.position().line()) && !line.isBlank()
        ? line.verbatim() + "  "
        : line.verbatim();
  }

  private static BitSet findHardBreaks(SourceFile file) {
    BitSet breaks = new BitSet();
    String text = file.text();
    if (text.contains("  \n") || text.contains("  \r") || text.endsWith("  ")) {
      int number = 0;
      for (String line : text.lines().toList()) {
        breaks.set(++number, line.endsWith("  "));
      }
    }
    return breaks;
  }
}

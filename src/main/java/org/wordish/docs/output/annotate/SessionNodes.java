package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Expectation;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.ShownSession;
import org.wordish.docs.verify.transcript.Transcript.Row;

/** Makes a literal block in which prompts, commands and output are told apart. */
public final class SessionNodes {
  private final Element session;

  /** For each command, its result if it is to be marked as not compared. */
  private final Map<Integer, Status> marks = new HashMap<>();

  private final Map<Integer, Set<String>> samples = new HashMap<>();
  private List<String> placeholders = List.of();
  private Options options = Options.NONE.with(Option.DONT_ACCEPT_BLANKLINE);

  private SessionNodes(Element node) {
    session = node.emptyCopy(Tag.LITERAL_BLOCK);
    session.unset(Attr.CODE);
    session.unset(Attr.SESSION);
  }

  /** For a session that is only shown. */
  public static Element of(List<Row> rows, Element node) {
    return new SessionNodes(node).filled(rows);
  }

  /** For a directive that supplies its prompts, and whose commands are not run. */
  static Element ofDirective(Element node) {
    boolean inBash = node.get(Attr.LANGUAGE, "").matches("bash|sh|shell|console");
    return of(ShownSession.rows(Objects.requireNonNull(node.get(Attr.SESSION)), inBash), node);
  }

  static Element of(BlockResult result, Element node) {
    Block block = result.block();
    List<Row> rows = block.transcript().rows();
    SessionNodes nodes = new SessionNodes(node);
    nodes.options = block.options();
    for (int i = 0; i < block.commands().size(); i++) {
      Result one = result.results().get(i);
      if (result.isPartial() && !BlockResult.wasCompared(one) && one.status() != Status.ABORTED) {
        nodes.marks.put(i, one.status());
      }
      if (!Samples.in(one.command().text(), one.values().keySet()).isEmpty()) {
        nodes.samples.put(i, one.values().keySet());
      }
    }
    nodes.placeholders = Samples.in(block.code().text(), block.last().placeholders().keySet());
    // A block with no prompt and nothing to mark stays as it is, and so keeps its colours.
    boolean asWritten =
        nodes.marks.isEmpty()
            && nodes.samples.isEmpty()
            && nodes.placeholders.isEmpty()
            && rows.stream().allMatch(row -> row.prompt().isEmpty());
    if (block.isFile()) {
      return withPlaceholders(node, nodes.placeholders);
    } else if (asWritten && !node.has(Attr.SESSION) && node.tag() == Tag.LITERAL_BLOCK) {
      return nodes.session.addText(rows.stream().map(Row::text).collect(Collectors.joining("\n")));
    }
    return nodes.filled(rows).addClass("wordish-session");
  }

  /** A copy of a block, in which these texts are marked as values that will differ. */
  static Element withPlaceholders(Element node, List<String> texts) {
    if (texts.isEmpty()) {
      return node.copy();
    }
    SessionNodes nodes = new SessionNodes(node);
    return nodes.marking(texts, node.text(), nodes.session);
  }

  private Element filled(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      session.addText(i == 0 ? "" : "\n");
      if (!row.prompt().isEmpty()) {
        session.add(inline("prompt").addText(row.prompt()));
      }
      if (row.typed()) {
        session.add(
            command(row, i + 1 == rows.size() || rows.get(i + 1).command() != row.command()));
      } else if (!row.text().isEmpty()) {
        session.add(
            marking(
                placeholders, Expectation.withBlankLines(row.text(), options), inline("output")));
      }
    }
    return session;
  }

  private Element command(Row row, boolean isLastLine) {
    Element command = inline("command");
    Status mark = marks.get(row.command());
    if (mark != null) {
      command
          .addClass("wordish-uncompared")
          .appendAll(Attr.CLASSES, isLastLine ? List.of("wordish-mark-" + mark.word()) : List.of());
    }
    List<String> varying = new ArrayList<>(placeholders);
    varying.addAll(samples.getOrDefault(row.command(), Set.of()));
    return marking(varying, row.text(), command);
  }

  private Element marking(List<String> varying, String text, Element holder) {
    Samples.split(
        text,
        varying,
        holder::addText,
        sample -> holder.add(inline("wordish-sample").addText(sample)));
    return holder;
  }

  private Element inline(String className) {
    return new Element(Tag.INLINE, session.position()).addClass(className);
  }
}

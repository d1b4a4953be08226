package org.wordish.docs.app.extension;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.html.CountsSentence;
import org.wordish.docs.output.html.VerifiedBlocks;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.output.report.TextReport;
import org.wordish.docs.output.site.BadgeSvg;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;

/** Writes what the Sphinx extension gets back. */
public final class SphinxAnswer {
  /**
   * What a run came to.
   *
   * @param pages with their results in them
   * @param generated the report page, if the manual needs one and has none of its own
   * @param summary the lines that end the run
   * @param exit what Sphinx's exit status must be at least
   */
  public record Verified(
      List<Document> pages,
      List<Document> generated,
      List<Diagnostic> messages,
      Results results,
      List<String> summary,
      int exit) {}

  @FunctionalInterface
  private interface Content {
    void writeTo(SphinxAnswer answer) throws IOException;
  }

  private final JsonGenerator json;
  private final ResultNodes nodes;

  private SphinxAnswer(JsonGenerator json) {
    this.json = json;
    nodes = new ResultNodes(json);
  }

  /**
   * The answer before the pages are read: the directives that the settings name, and the style
   * sheet.
   */
  public static void writeDirectives(Path file, List<String> directives) {
    write(
        file,
        answer -> {
          answer.nodes.strings("directives", directives);
          answer.json.writeStringField("style", VerifiedBlocks.styleForAnyTheme());
        });
  }

  public static void writeResults(Path file, Verified verified) {
    write(file, answer -> answer.results(verified));
  }

  private static void write(Path file, Content content) {
    try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(file))) {
      json.writeStartObject();
      json.writeNumberField("protocol", SphinxRequest.PROTOCOL);
      content.writeTo(new SphinxAnswer(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw InputException.of(file, "cannot write the answer", e);
    }
  }

  private void results(Verified verified) throws IOException {
    json.writeNumberField("exit", verified.exit());
    nodes.strings("summary", verified.summary().stream().map(Printable::line).toList());
    json.writeArrayFieldStart("messages");
    for (Diagnostic message : verified.messages()) {
      Diagnostic.Level level = message.isError() ? Diagnostic.Level.LOSS : message.level();
      message(level, message.where(), Printable.line(message.text()), message.code());
    }
    for (Result failure : verified.results().failures()) {
      message(
          Diagnostic.Level.WARNING,
          failure.place().location(),
          TextReport.explain(failure),
          "wordish." + failure.status().word());
    }
    json.writeEndArray();

    hiddenTexts(verified.results());
    BlockCounts site = new BlockCounts();
    json.writeObjectFieldStart("pages");
    for (Document page : verified.pages()) {
      site.addAll(page(page));
    }
    json.writeEndObject();
    for (Document report : verified.generated()) {
      site.addAll(countsOf(report.tree()));
      nodes.write("report", report.tree().elements().get(0).children());
    }
    if (site.total() > 0 || site.mistakes() > 0) {
      json.writeStringField("badge", BadgeSvg.svg(site));
    }
  }

  /** For the copies of the sources that Sphinx puts into a site. */
  private void hiddenTexts(Results results) throws IOException {
    json.writeArrayFieldStart("hidden");
    for (BlockView block : BlockView.allOf(results).stream().filter(BlockView::isHidden).toList()) {
      for (CodeBlock code : block.withItsOutput()) {
        json.writeStartObject();
        json.writeStringField("page", code.id().document());
        json.writeStringField("text", code.text());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void message(Diagnostic.Level level, Location where, String text, String code)
      throws IOException {
    json.writeStartObject();
    json.writeStringField(
        "level", level == Diagnostic.Level.LOSS ? "error" : level.name().toLowerCase(Locale.ROOT));
    if (where.isFile()) {
      json.writeStringField("source", where.name());
      json.writeNumberField("line", where.line());
    }
    json.writeStringField("text", where.isFile() ? text : where + ": " + text);
    json.writeStringField("code", code);
    json.writeEndObject();
  }

  /** Writes nothing for a page that the results have left as it was. */
  private BlockCounts page(Document page) throws IOException {
    Element tree = page.tree();
    BlockCounts counts = countsOf(tree);
    List<Element> changed = tree.findAll(SphinxAnswer::isChangedSlot);
    // What follows the title and the content is the report that a page named test-report gets.
    List<Node> end = tree.children().subList(2, tree.childCount());
    if (changed.isEmpty() && end.isEmpty()) {
      return counts;
    }
    json.writeObjectFieldStart(page.name());
    json.writeObjectFieldStart("slots");
    for (Element slot : changed) {
      nodes.write(String.valueOf(slot.get(OutlineReader.SLOT)), slot.children());
    }
    json.writeEndObject();
    nodes.write("end", end);
    if (counts.total() > 0) {
      json.writeStringField("counts", CountsSentence.ofPage(counts));
      json.writeStringField("verdict", counts.verdict().name().toLowerCase(Locale.ROOT));
    }
    json.writeEndObject();
    return counts;
  }

  private static boolean isChangedSlot(Element slot) {
    if (!slot.has(OutlineReader.SLOT)) {
      return false;
    }
    boolean untouched =
        slot.childCount() == 1
            && slot.childAt(0) instanceof Element only
            && only.has(OutlineReader.ORIGINAL)
            && !only.has(Attr.CLASSES)
            && (only.has(Attr.CODE) || only.tag() != Tag.LITERAL_BLOCK);
    return !untouched;
  }

  private static BlockCounts countsOf(Element tree) {
    BlockCounts counts = new BlockCounts();
    tree.walk(counts::count);
    return counts;
  }
}

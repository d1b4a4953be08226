package org.wordish.docs.output.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.text.Secrets;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BaselineEntry;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.OutcomeJson;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;
import org.wordish.docs.verify.transcript.Command;

/** Results as JSON. {@link ResultFiles} reads them back, in this release and every later one. */
final class JsonReport {
  private JsonReport() {}

  static void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeNumberField("format", ResultFiles.FORMAT);
    json.writeObjectFieldStart("summary");
    Results runs = results.perDialect();
    Tally tally = runs.tally();
    for (Status status : Status.values()) {
      json.writeNumberField(status.word(), tally.count(status));
    }
    json.writeEndObject();
    Coverage coverage = Coverage.of(results);
    json.writeObjectFieldStart("coverage");
    json.writeNumberField("blocks", coverage.blocks());
    json.writeNumberField("run", coverage.run());
    json.writeNumberField("outputs_shown", coverage.outputsShown());
    json.writeNumberField("outputs_matched", coverage.outputsMatched());
    json.writeEndObject();
    String label = results.label();
    if (!label.isEmpty()) {
      json.writeStringField("label", label);
    }
    OutcomeJson.strings("versions", results.versions(), json);
    OutcomeJson.strings(
        "diagnostics",
        messages.stream().map(Diagnostic::toString).map(Secrets.OF_CALLER::mask).toList(),
        json);
    json.writeArrayFieldStart("articles");
    for (ArticleResult article : runs.articles()) {
      article(article, json);
    }
    json.writeEndArray();
    JsonBlocks.write(results, json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void article(ArticleResult result, JsonGenerator json) throws IOException {
    Article article = result.article();
    json.writeStartObject();
    json.writeStringField("name", article.name());
    json.writeStringField("document", article.document());
    json.writeStringField("dialect", article.dialect().toString());
    json.writeStringField("fingerprint", Fingerprint.of(article));
    json.writeNumberField("fingerprint_version", Fingerprint.VERSION);
    OutcomeJson.flag("reused", result.reused(), json);
    json.writeArrayFieldStart("commands");
    for (Article.Step step : article.steps()) {
      Command command = step.command();
      json.writeStartObject();
      json.writeStringField("source", command.position().file().name());
      json.writeNumberField("line", command.position().line());
      json.writeStringField("command", Secrets.OF_CALLER.mask(command.text()));
      json.writeStringField("expected", Secrets.OF_CALLER.mask(command.expected()));
      if (command.shown().apart()) {
        json.writeStringField("output_source", command.outputPosition().file().name());
        json.writeNumberField("output_line", command.outputPosition().line());
      }
      Outcome outcome = result.outcomes().get(step.index());
      BaselineEntry entry = article.baselineOf(step);
      if (outcome.reason() == null && outcome.withoutBaseline().status().isFailure()) {
        outcome = outcome.withStatus(outcome.status(), outcome.cause(), Failure.OUTPUT_DIFFERS);
      }
      OutcomeJson.write(outcome, json);
      OutcomeJson.flag(
          "likely_rot",
          outcome.status() == Status.KNOWN && entry != null && entry.likelyRot(),
          json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}

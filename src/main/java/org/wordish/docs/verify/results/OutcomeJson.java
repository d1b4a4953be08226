package org.wordish.docs.verify.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.Outcome.Cause;
import org.wordish.docs.verify.transcript.Option;

/** An outcome as the keys of a JSON object. Every release reads what an earlier one wrote. */
public final class OutcomeJson {
  private OutcomeJson() {}

  /** Keys that would have their usual value are left out, but for those of the first release. */
  public static void write(Outcome outcome, JsonGenerator json) throws IOException {
    Output output = outcome.output();
    json.writeStringField("status", outcome.status().word());
    json.writeStringField("stdout", output.stdout());
    json.writeStringField("stderr", output.stderr());
    if (!output.styled().isEmpty()) {
      json.writeStringField("styled", output.styled());
    }
    json.writeObjectField("exit", outcome.exit());
    json.writeStringField("reason", outcome.reason());
    json.writeNumberField("millis", outcome.millis());
    if (outcome.cause() != Cause.NONE) {
      json.writeStringField("cause", nameOf(outcome.cause()));
    }
    flag("cut", output.cut(), json);
    flag("merged", output.merged(), json);
    flag("started_job", output.startedJob(), json);
    flag("pipeline_failed", output.pipelineFailed(), json);
    flag("with_earlier", outcome.howCompared().withEarlier(), json);
    flag("masked", outcome.howCompared().masked(), json);
    if (outcome.howCompared().typedLines() > 0) {
      json.writeNumberField("typed_lines", outcome.howCompared().typedLines());
    }
    if (!outcome.howCompared().allowances().isEmpty()) {
      strings("allowances", outcome.howCompared().allowances(), json);
    }
    if (!outcome.values().isEmpty()) {
      json.writeObjectFieldStart("captured");
      for (Map.Entry<String, String> value : outcome.values().entrySet()) {
        json.writeStringField(value.getKey(), value.getValue());
      }
      json.writeEndObject();
    }
  }

  /** The outcomes of an article's commands; throws an InputException if one is faulty. */
  static List<Outcome> readAll(Article article, List<JsonMap> commands) {
    List<Outcome> outcomes = new ArrayList<>();
    Iterator<JsonMap> stored = ofItsDialect(commands).iterator();
    for (Article.Step step : article.steps()) {
      // The first release did not say whether the streams were one.
      boolean merged = !article.settings().ignoreStderr() && !step.command().has(Option.STDERR);
      outcomes.add(
          step.isForAnotherDialect()
              ? Outcome.untested(step, Cause.NONE, "")
              : read(stored.next(), merged).heldAgainst(article.baselineOf(step)));
    }
    return outcomes;
  }

  /**
   * Whether these are as many as an article has. Those for another dialect are in no fingerprint.
   */
  static boolean fit(Article article, List<JsonMap> commands) {
    return ofItsDialect(commands).size()
        == article.steps().stream().filter(step -> !step.isForAnotherDialect()).count();
  }

  private static List<JsonMap> ofItsDialect(List<JsonMap> commands) {
    return commands.stream()
        .filter(json -> !json.text("cause").equals(nameOf(Cause.OTHER_DIALECT)))
        .toList();
  }

  /** What was stored before there were dialects ran in bash. */
  static Dialect dialectOf(JsonMap json) {
    Dialect dialect = Dialect.named(json.get("dialect", String.class).orElse("bash"));
    if (dialect == null) {
      throw json.wrong("dialect");
    }
    return dialect;
  }

  private static Outcome read(JsonMap json, boolean merged) {
    Status status = Status.named(json.text("status"));
    if (status == null) {
      throw json.wrong("status");
    }
    Cause cause = Cause.NONE;
    for (Cause known : Cause.values()) {
      if (known.name().equalsIgnoreCase(json.text("cause"))) {
        cause = known;
      }
    }
    Map<String, String> values = new TreeMap<>(json.texts("captured"));
    // The baseline of the run that reads it decides what is known, and not that of the run that
    // wrote it.
    return new Outcome(
        status == Status.KNOWN ? cause.status() : status,
        cause,
        json.get("reason", String.class).orElse(null),
        new Output(
                json.text("stdout"),
                json.text("stderr"),
                merged || json.flag("merged"),
                json.flag("cut"),
                json.flag("started_job"),
                json.flag("pipeline_failed"))
            .withStyled(json.text("styled")),
        json.get("exit", Number.class).map(Number::intValue).orElse(null),
        json.number("millis", 0),
        values,
        new Outcome.HowCompared(
            json.list("allowances", String.class),
            json.flag("with_earlier"),
            json.number("typed_lines", 0),
            json.flag("masked")));
  }

  private static String nameOf(Cause cause) {
    return cause.name().toLowerCase(Locale.ROOT);
  }

  public static void flag(String name, boolean value, JsonGenerator json) throws IOException {
    if (value) {
      json.writeBooleanField(name, true);
    }
  }

  public static void strings(String name, List<String> strings, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String string : strings) {
      json.writeString(string);
    }
    json.writeEndArray();
  }
}

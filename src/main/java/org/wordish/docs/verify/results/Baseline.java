package org.wordish.docs.verify.results;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BaselineEntry;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;

/**
 * The commands that are known to fail, as wordish-baseline.json has them. Every release reads what
 * an earlier one wrote.
 */
public record Baseline(Path file, List<BaselineEntry> entries) {
  public static final String FILE_NAME = "wordish-baseline.json";

  private static final int FORMAT = 1;
  private static final int DIGEST_LENGTH = 12;
  private static final JsonReader READER = new JsonReader("baseline");
  private static final Comparator<BaselineEntry> ORDER =
      Comparator.comparing(BaselineEntry::page)
          .thenComparing(BaselineEntry::command)
          .thenComparing(BaselineEntry::output)
          .thenComparingInt(BaselineEntry::occurrence)
          .thenComparing(BaselineEntry::dialect);

  /** Throws an InputException if it is broken. */
  public static Baseline read(Path file) {
    SourceFile text = SourceFile.read(file, StandardCharsets.UTF_8);
    for (Line line : text.lines()) {
      if (line.text().matches("(<{7}|={7}|>{7}).*")) {
        throw new InputException(
            line.position(),
            "it holds the marks of a merge conflict; keep the lines of both sides, or run \"wordish-docs baseline\" again");
      }
    }
    JsonMap top = READER.parseMap(text.text(), Location.of(file));
    int format = top.get("format", Number.class).orElseThrow(() -> top.wrong("format")).intValue();
    if (format != FORMAT) {
      throw new InputException(
          file, "it has format " + format + ", and this release reads format " + FORMAT);
    }
    List<BaselineEntry> entries = new ArrayList<>();
    for (JsonMap entry : top.list("known", JsonMap.class)) {
      if (!entry.keys().isEmpty()) {
        entries.add(
            new BaselineEntry(
                required(entry, "page"),
                required(entry, "command"),
                required(entry, "output"),
                entry.number("occurrence", 1),
                OutcomeJson.dialectOf(entry),
                entry.flag("likely_rot")));
      }
    }
    return new Baseline(file, entries);
  }

  private static String required(JsonMap entry, String key) {
    return entry.get(key, String.class).orElseThrow(() -> entry.wrong(key));
  }

  /**
   * A line for each entry. An empty one ends the list, so that every line has a comma and any two
   * merge.
   */
  public String text() {
    StringBuilder text = new StringBuilder("{\n  \"format\": " + FORMAT + ",\n  \"known\": [\n");
    for (BaselineEntry entry : entries.stream().sorted(ORDER).distinct().toList()) {
      text.append(
          "    {\"page\": "
              + quoted(entry.page())
              + ", \"command\": "
              + quoted(entry.command())
              + ", \"output\": "
              + quoted(entry.output()));
      text.append(entry.occurrence() > 1 ? ", \"occurrence\": " + entry.occurrence() : "")
          .append(
              entry.dialect() == Dialect.BASH ? "" : ", \"dialect\": \"" + entry.dialect() + "\"")
          .append(entry.likelyRot() ? ", \"likely_rot\": true" : "")
          .append("},\n");
    }
    return text.append("    {}\n  ]\n}\n").toString();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /**
   * The entry that each command of these articles would have in a baseline of this folder, for
   * bash.
   */
  public static Map<Article.Place, BaselineEntry> entriesFor(List<Article> articles, Path folder) {
    Map<Article.Place, BaselineEntry> entries = new HashMap<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    Map<String, String> pages = new HashMap<>();
    for (Block block :
        articles.stream()
            .flatMap(article -> article.blocks().stream())
            .sorted(Comparator.comparingInt(block -> block.id().number()))
            .toList()) {
      if (entries.containsKey(Article.Place.of(block, block.last()))) {
        // Its article is here once for each dialect.
        continue;
      }
      String page =
          pages.computeIfAbsent(
              block.id().file(),
              name ->
                  folder
                      .toAbsolutePath()
                      .normalize()
                      .relativize(Path.of(name).toAbsolutePath().normalize())
                      .toString());
      for (Command command : block.commands()) {
        String output =
            new Digest()
                .add(command.expectedWithRemark() + command.fileText())
                .hex()
                .substring(0, DIGEST_LENGTH);
        int occurrence = seen.merge(List.of(page, command.text(), output), 1, Integer::sum);
        entries.put(
            Article.Place.of(block, command),
            new BaselineEntry(page, command.text(), output, occurrence, Dialect.BASH, false));
      }
    }
    return entries;
  }

  /** The articles, each with the entries that hold for its commands added. */
  public List<Article> applyTo(List<Article> articles) {
    Map<BaselineEntry, BaselineEntry> listed = new HashMap<>();
    entries.forEach(entry -> listed.put(entry.withRot(false), entry));
    Map<Article.Place, BaselineEntry> possible = entriesFor(articles, SettingsFiles.folderOf(file));
    List<Article> marked = new ArrayList<>();
    for (Article article : articles) {
      Map<Dialect, Map<Article.Place, BaselineEntry>> own = new EnumMap<>(Dialect.class);
      article.baseline().forEach((dialect, old) -> own.put(dialect, new HashMap<>(old)));
      for (Article.Step step : article.steps()) {
        Article.Place place = Article.Place.of(step.block(), step.command());
        for (Dialect dialect : Dialect.values()) {
          BaselineEntry entry = listed.get(Objects.requireNonNull(possible.get(place)).in(dialect));
          if (entry != null) {
            own.computeIfAbsent(dialect, key -> new HashMap<>()).put(place, entry);
          }
        }
      }
      marked.add(article.withBaseline(own));
    }
    return marked;
  }
}

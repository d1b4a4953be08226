package org.wordish.docs.verify.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;
import org.wordish.docs.verify.article.Article;

/**
 * The latest results of each article, a file each in the user's cache. Whatever goes wrong with the
 * cache costs only time, so no fault here is reported.
 */
public final class CacheStore implements ResultStore {
  private static final long MOST_BYTES = 200L << 20;
  private static final Duration LONGEST_UNUSED = Duration.ofDays(30);
  private static final Duration BETWEEN_SWEEPS = Duration.ofHours(1);

  private final Path folder;
  private final AtomicLong written = new AtomicLong();

  public CacheStore(Path folder) {
    this.folder = folder;
  }

  @Override
  public @Nullable ArticleResult find(Article article, String key) {
    JsonMap kept = read(article);
    try {
      List<JsonMap> commands =
          kept == null || !kept.text("key").equals(key)
              ? List.of()
              : kept.list("commands", JsonMap.class);
      return !commands.isEmpty() && OutcomeJson.fit(article, commands)
          ? ArticleResult.reusing(article, OutcomeJson.readAll(article, commands))
          : null;
    } catch (InputException damaged) {
      return null;
    }
  }

  @Override
  public OptionalLong millisOf(Article article) {
    JsonMap kept = read(article);
    return kept != null && kept.value("millis") instanceof Number millis
        ? OptionalLong.of(millis.longValue())
        : OptionalLong.empty();
  }

  /** Another run sees the old file or the new one, and never a part. */
  @Override
  public void keep(ArticleResult result, @Nullable String key) {
    Path file = fileOf(result.article());
    Path fresh =
        folder.resolve(
            file.getFileName() + "." + ProcessHandle.current().pid() + "." + System.nanoTime());
    try {
      if (!Files.isDirectory(folder)) {
        // Outputs may be private.
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      try (OutputStream out = Files.newOutputStream(fresh, StandardOpenOption.CREATE_NEW);
          JsonGenerator json = JsonReader.FACTORY.createGenerator(out)) {
        write(result, key, json);
      }
      written.addAndGet(Files.size(fresh));
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      fresh.toFile().delete();
      forget(result.article());
    }
  }

  /** An article that has failed must not pass later by its older results. */
  public void forget(Article article) {
    if (Files.isDirectory(folder)) {
      fileOf(article).toFile().delete();
    }
  }

  private static void write(ArticleResult result, @Nullable String key, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("key", key);
    json.writeNumberField("millis", result.millis());
    json.writeArrayFieldStart("commands");
    for (Outcome outcome : key == null ? List.<Outcome>of() : result.outcomes()) {
      json.writeStartObject();
      OutcomeJson.write(outcome, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Removes old files, and the oldest of the rest if they take too much room. It does so seldom.
   */
  public void sweep() {
    File stamp = folder.resolve("swept").toFile();
    long now = System.currentTimeMillis();
    boolean due =
        Math.abs(now - stamp.lastModified()) > BETWEEN_SWEEPS.toMillis()
            || written.get() > MOST_BYTES / 100;
    File[] files =
        due
            ? folder.toFile().listFiles((parent, name) -> name.matches("\\p{XDigit}{64}\\.json.*"))
            : null;
    if (files == null) {
      return;
    }
    Map<File, Long> ages = new HashMap<>();
    Stream.of(files).forEach(file -> ages.put(file, now - file.lastModified()));
    long bytes = 0;
    for (Map.Entry<File, Long> aged :
        ages.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      bytes += aged.getKey().length();
      if (bytes > MOST_BYTES || aged.getValue() > LONGEST_UNUSED.toMillis()) {
        aged.getKey().delete();
      }
    }
    try {
      Files.writeString(stamp.toPath(), "\n");
    } catch (IOException unwritable) {
      // Then the next run tries again.
    }
  }

  private @Nullable JsonMap read(Article article) {
    Path file = fileOf(article);
    try {
      return Files.isRegularFile(file) ? ResultFiles.READER.read(file) : null;
    } catch (InputException damaged) {
      return null;
    }
  }

  private Path fileOf(Article article) {
    return folder.resolve(new Digest().add(ResultStore.identityOf(article)).hex() + ".json");
  }
}

package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.files.FileStamp;
import org.wordish.docs.sphinx.assembly.PageFile;

/**
 * The summaries of a preview's pages, each kept for as long as its files and its settings stay the
 * same.
 */
public final class PageMemory {
  private record Place(String name, Path file, boolean isWithheld) {}

  private record Kept(PageFile.Parsed<SummedPage> parsed, Config config, List<FileStamp> files) {}

  private Map<Place, Kept> latest = Map.of();
  private LocalDate day = LocalDate.EPOCH;

  /** A parser for one build. The pages that it is not asked for are forgotten. */
  Function<PageFile, PageFile.Parsed<SummedPage>> nextRound(SourceFolder folder) {
    // A page may show the date.
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    Map<Place, Kept> earlier = today.equals(day) ? latest : Map.of();
    Map<Place, Kept> now = new ConcurrentHashMap<>();
    Map<List<Config>, Boolean> sameSettings = new ConcurrentHashMap<>();
    day = today;
    latest = now;
    return file -> {
      Place place = new Place(file.name(), file.path(), file.withheldBy() != null);
      Kept old = earlier.get(place);
      // What is missing or forbidden may have become readable in ways that no stamp shows.
      boolean holds =
          old != null
              && old.parsed.messages().stream().noneMatch(Diagnostic::isBlocking)
              && sameSettings.computeIfAbsent(
                  List.of(old.config, file.config()), pair -> pair.get(1).takeOverFrom(pair.get(0)))
              && old.files.stream().allMatch(FileStamp::holds);
      Kept kept =
          old != null && holds
              ? new Kept(old.parsed, file.config(), old.files)
              : parse(file, folder);
      now.put(place, kept);
      return kept.parsed;
    };
  }

  private static Kept parse(PageFile file, SourceFolder folder) {
    Map<Path, FileStamp> stamps = new HashMap<>();
    PageFile.Parsed<SummedPage> parsed =
        file.parse(
            document -> SummedPage.of(document, folder),
            text -> false,
            path -> stamps.computeIfAbsent(path, FileStamp::new));
    return new Kept(parsed, file.config(), List.copyOf(stamps.values()));
  }

  /** The files that the last build's pages include, or would if they were there. */
  public Set<Path> includedFiles() {
    Set<Path> files = new HashSet<>();
    latest.forEach(
        (place, kept) ->
            kept.files.stream()
                .filter(stamp -> !stamp.isFolder() && !stamp.file().equals(place.file))
                .forEach(stamp -> files.add(stamp.file())));
    return files;
  }
}

package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFile;

/** Sorts the files and folders that a user names by their source folders, and reads them. */
final class SourceLoader {
  private final Pipeline pipeline;
  private final Map<Path, NamedSources> byRoot = new LinkedHashMap<>();

  SourceLoader(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** What cannot be read is reported. */
  void add(Path path) {
    try {
      if (!Files.exists(path)) {
        throw InputException.of(path, "cannot read it", new NoSuchFileException(path.toString()));
      }
      in(SourceFolder.around(path)).add(path);
    } catch (InputException e) {
      pipeline.log().general().blocking(e);
    }
  }

  /** Adds a text that is in no file, as if it were in the current folder. */
  void add(SourceFile text) {
    in(SourceFolder.around(Path.of("."))).add(text);
  }

  private NamedSources in(Path root) {
    return byRoot.computeIfAbsent(
        NamedSources.absolute(root), key -> new NamedSources(pipeline.open(root)));
  }

  LoadedSources load() {
    LoadedSources all = LoadedSources.NONE;
    // Reading a folder may add the projects below it.
    for (int i = 0; i < byRoot.size(); i++) {
      Set<Path> nested = new LinkedHashSet<>();
      all = all.plus(List.copyOf(byRoot.values()).get(i).load(pipeline, nested));
      nested.forEach(this::add);
    }
    return all;
  }
}

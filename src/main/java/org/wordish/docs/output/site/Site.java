package org.wordish.docs.output.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.Progress;

/** Puts what a builder makes of a verified manual into the output folder. */
public final class Site {
  private Site() {}

  /**
   * Call it before any command runs.
   *
   * @throws InputException if the output folder could not take the files
   */
  public static void prepare(Builder builder, Path source, Path out) {
    OutputFolder.requireUsable(source, out);
    builder.warmUp();
  }

  /**
   * Writes the files, and removes what an earlier build wrote and this one does not.
   *
   * @throws InputException if a template is broken or the folder cannot be written
   */
  public static void write(
      SiteContent content, Builder builder, Path out, Diagnostics diagnostics, Progress progress) {
    Path source = content.manual().root();
    OutputFolder.requireUsable(source, out);
    SiteFiles files = new SiteFiles(out);
    builder.addFiles(content, files, diagnostics);
    new OutputFolder(source, out).write(files, diagnostics, progress);
  }

  /**
   * The files of a site that is written nowhere. Throws an InputException if a template is broken.
   */
  public static SiteFiles inMemory(SiteContent content, Builder builder, Diagnostics diagnostics) {
    SiteFiles files = new SiteFiles(null);
    builder.addFiles(content, files, diagnostics);
    return files;
  }

  /**
   * Removes what builds wrote into a folder, and into the folders directly in it.
   *
   * @return the number of files
   * @throws InputException if the folder is the source folder or above it, or a file must stay
   */
  public static int clean(Path source, Path out, Diagnostics diagnostics) {
    if (!Files.exists(out)) {
      return 0;
    }
    OutputFolder.requireUsable(source, out);
    List<Path> folders = new ArrayList<>();
    try (Stream<Path> entries = Files.list(out)) {
      entries.sorted().forEach(folders::add);
    } catch (IOException e) {
      throw InputException.of(out, "cannot read it", e);
    }
    folders.add(out);
    int removed = 0;
    for (Path folder : folders) {
      if (Files.exists(folder.resolve(BuiltFileList.FILE))) {
        OutputFolder.requireUsable(source, folder);
        removed += new OutputFolder(source, folder).clean(diagnostics);
      }
    }
    return removed;
  }
}

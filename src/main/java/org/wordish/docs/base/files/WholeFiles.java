package org.wordish.docs.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wordish.docs.base.diagnostics.InputException;

/** Writes files so that nobody ever finds a part of one. */
public final class WholeFiles {
  private WholeFiles() {}

  /**
   * Writes all of them or, if there is no room for one, none. Throws an InputException that names
   * it.
   */
  public static void write(Map<Path, String> texts) {
    Map<Path, Path> fresh = new LinkedHashMap<>();
    texts.keySet().forEach(file -> fresh.put(file, draftOf(Boundary.real(file))));
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Path> file : fresh.entrySet()) {
        current = file.getKey();
        Files.writeString(
            file.getValue(),
            texts.getOrDefault(current, ""),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SYNC);
      }
      for (Map.Entry<Path, Path> file : fresh.entrySet()) {
        current = file.getKey();
        Files.move(file.getValue(), Boundary.real(current), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw InputException.of(current, "cannot write it", e);
    } finally {
      fresh.values().forEach(file -> file.toFile().delete());
    }
  }

  /**
   * Replaces a built file, which keeps its permissions. A symbolic link is replaced, not followed.
   */
  public static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = draftOf(file);
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".new");
  }
}

package org.wordish.docs.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** A tar.gz whose files are all in one top folder. The paths count from that folder. */
final class Tarball {
  private static final int BUFFER_SIZE = 1 << 16;

  private Tarball() {}

  static List<PackedFile> read(Path tarball) throws IOException {
    List<PackedFile> files = new ArrayList<>();
    try (var in =
        new TarArchiveInputStream(
            new GZIPInputStream(Files.newInputStream(tarball), BUFFER_SIZE))) {
      for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          String path = entry.getName().split("/", 2)[1];
          files.add(new PackedFile(path, in.readAllBytes(), (entry.getMode() & 0100) != 0));
        }
      }
    }
    return files;
  }

  static void write(Path tarball, String topFolder, List<PackedFile> files, Instant time)
      throws IOException {
    try (var out =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(tarball), BUFFER_SIZE))) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (PackedFile file : files) {
        TarArchiveEntry entry = new TarArchiveEntry(file.below(topFolder).path());
        entry.setSize(file.bytes().length);
        entry.setMode(file.mode());
        entry.setModTime(FileTime.from(time));
        out.putArchiveEntry(entry);
        out.write(file.bytes());
        out.closeArchiveEntry();
      }
    }
  }
}

package org.wordish.docs.base.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a file is still as it was, mostly without opening it. A missing file has one too.
 */
public final class FileStamp {
  /** Some file systems keep times only to two seconds, so two quick saves may get the same. */
  private static final long COARSEST_TIME_MILLIS = 2500;

  private final Path file;
  private final Map<String, Object> attributes;

  /** A checksum of the content, for as long as the file's time is too recent to tell. */
  private @Nullable Long checksum;

  /** Take it before the file is read. */
  public FileStamp(Path file) {
    this.file = file;
    attributes = attributesOf(file);
    checksum = isRecent() ? checksumOf(file) : null;
  }

  public Path file() {
    return file;
  }

  public boolean isFolder() {
    return attributes.getOrDefault("isDirectory", false).equals(true);
  }

  public boolean holds() {
    boolean wasRecent = isRecent();
    if (!attributes.equals(attributesOf(file))
        || (checksum != null && checksum != checksumOf(file))) {
      return false;
    } else if (!wasRecent) {
      checksum = null;
    }
    return true;
  }

  private boolean isRecent() {
    return attributes.getOrDefault("isRegularFile", false).equals(true)
        && attributes.get("ctime") instanceof FileTime changed
        && changed.toMillis() > System.currentTimeMillis() - COARSEST_TIME_MILLIS;
  }

  private static Map<String, Object> attributesOf(Path file) {
    try {
      return Files.readAttributes(
          file, "unix:size,ino,lastModifiedTime,ctime,isRegularFile,isDirectory");
    } catch (IOException missing) {
      return Map.of();
    }
  }

  private static long checksumOf(Path file) {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    } catch (IOException unreadable) {
      return -1;
    }
  }
}

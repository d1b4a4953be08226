package org.wordish.docs.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in a package. There are no links, since wheels and npm packages cannot hold them. */
@SuppressWarnings("ArrayRecordComponent") // Files are never compared.
record PackedFile(String path, byte[] bytes, boolean executable) {
  static PackedFile of(String path, Path file) throws IOException {
    return new PackedFile(path, Files.readAllBytes(file), Files.isExecutable(file));
  }

  static PackedFile of(String path, String text) {
    return new PackedFile(path, text.getBytes(UTF_8), false);
  }

  PackedFile at(String newPath) {
    return new PackedFile(newPath, bytes, executable);
  }

  PackedFile below(String folder) {
    return at(folder + "/" + path);
  }

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** With the bit for a regular file, without which pip makes nothing executable. */
  int mode() {
    return executable ? 0100755 : 0100644;
  }
}

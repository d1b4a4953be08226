package org.wordish.docs.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * The package for pip. It installs as the .deb does: the program in share/wordish-docs, and the
 * commands, the man pages and the Sphinx extension in their usual places.
 */
final class Wheel {
  private static final Pattern LICENCE =
      Pattern.compile("LICENSE|NOTICE|licenses/.*|runtime/(NOTICE|legal/.*)");

  private static final String METADATA =
      """
      Metadata-Version: 2.4
      Name: wordish-docs
      Version: %s
      Summary: %s
      Provides-Extra: sphinx
      Requires-Dist: sphinx>=7.4; extra == "sphinx"
      """;

  private static final String WHEEL =
      """
      Wheel-Version: 1.0
      Generator: wordish-docs
      Root-Is-Purelib: false
      Tag: %s
      """;

  private final Release release;
  private final String name;
  private final String tag;

  Wheel(Release release, Platform platform) {
    this.release = release;
    name = "wordish_docs-" + release.version();
    tag = "py3-none-" + platform.wheelTag();
  }

  /** The command is the script that starts the program from an environment's bin. */
  void write(Path folder, List<PackedFile> program, Path command) throws IOException {
    List<PackedFile> files = layOut(program);
    files.add(PackedFile.of(name + ".data/scripts/wordish-docs", command));
    files.addAll(distInfo(program));
    files.add(recordOf(files));

    try (var out = new ZipArchiveOutputStream(folder.resolve(name + "-" + tag + ".whl"))) {
      for (PackedFile file : files) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.path());
        entry.setUnixMode(file.mode());
        entry.setTimeLocal(LocalDateTime.ofInstant(release.time(), ZoneOffset.UTC));
        out.putArchiveEntry(entry);
        out.write(file.bytes());
        out.closeArchiveEntry();
      }
    }
  }

  private List<PackedFile> layOut(List<PackedFile> program) {
    String data = name + ".data/data";
    List<PackedFile> files = new ArrayList<>();
    for (PackedFile file : program) {
      files.add(file.below(file.path().startsWith("share/") ? data : data + "/share/wordish-docs"));
      switch (file.path()) {
        case "bin/wordish", "bin/rst2sh" ->
            files.add(file.at(name + ".data/scripts/" + file.name()));
        case "sphinx-extension/wordish_docs.py" -> files.add(file.at(file.name()));
        default -> {}
      }
    }
    return files;
  }

  private List<PackedFile> distInfo(List<PackedFile> program) {
    List<PackedFile> files = new ArrayList<>();
    StringBuilder metadata =
        new StringBuilder(METADATA.formatted(release.version(), release.description()));
    for (PackedFile file : program) {
      if (LICENCE.matcher(file.path()).matches()) {
        files.add(file.below("licenses"));
        metadata.append("License-File: ").append(file.path()).append('\n');
      }
    }
    files.add(PackedFile.of("METADATA", metadata.toString()));
    files.add(PackedFile.of("WHEEL", WHEEL.formatted(tag)));
    files.replaceAll(file -> file.below(name + ".dist-info"));
    return files;
  }

  private PackedFile recordOf(List<PackedFile> files) {
    String path = name + ".dist-info/RECORD";
    StringBuilder rows = new StringBuilder();
    for (PackedFile file : files) {
      rows.append("%s,sha256=%s,%s\n".formatted(file.path(), sha256(file), file.bytes().length));
    }
    return PackedFile.of(path, rows + path + ",,\n");
  }

  private static String sha256(PackedFile file) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(file.bytes());
      return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}

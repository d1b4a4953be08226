package org.wordish.docs.packaging;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.packaging.Linkage.OperatingSystem;
import org.wordish.docs.packaging.Linkage.Processor;

/** The package for npm. It has no install script and no dependency, and runs without Node. */
final class NpmPackage {
  private static final String MANIFEST =
      """
      {
        "name": "wordish-docs",
        "version": "%s",
        "description": "%s",
        "license": "SEE LICENSE IN NOTICE",
        "bin": {
          "wordish-docs": "bin/wordish-docs",
          "wordish": "bin/wordish",
          "rst2sh": "bin/rst2sh"
        },
        "os": ["%s"],
        "cpu": ["%s"],
        "preferUnplugged": true
      }
      """;

  private NpmPackage() {}

  static void write(Path file, Release release, Platform platform, List<PackedFile> program)
      throws IOException {
    String manifest =
        MANIFEST.formatted(
            release.version(),
            new String(JsonStringEncoder.getInstance().quoteAsString(release.description())),
            platform.system() == OperatingSystem.MACOS ? "darwin" : "linux",
            platform.processor() == Processor.AARCH64 ? "arm64" : "x64");
    List<PackedFile> files = new ArrayList<>(List.of(PackedFile.of("package.json", manifest)));
    files.addAll(program);
    Tarball.write(file, "package", files, release.time());
  }
}

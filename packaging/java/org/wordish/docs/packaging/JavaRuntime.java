package org.wordish.docs.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The small Java in the standalone packages. */
final class JavaRuntime {
  /**
   * No class names these. They bring more encodings, before Java 22 a part of TLS, and what Java
   * needs to start where JAVA_TOOL_OPTIONS names an agent.
   */
  private static final List<String> FURTHER_MODULES =
      List.of("jdk.charsets", "jdk.crypto.ec", "java.instrument");

  /**
   * FreeMarker needs java.desktop for java.beans alone. Its native code would ask for X11 and ALSA.
   */
  private static final String UNUSED = "/java.desktop/lib/**,/java.base/bin/keytool";

  private static final String NOTICE =
      """
      This Java runtime was made with jlink from OpenJDK %s, as built by %s.
      It is under the GNU General Public License, version 2, with the Classpath Exception.
      That licence, and those of the code that OpenJDK includes, are in legal/.
      The file "release" is that of the JDK. Its source is published by its builder, and
      OpenJDK's own at https://github.com/openjdk.
      """;

  private JavaRuntime() {}

  /** Links the modules that the jars use into a new folder, and returns its files. */
  static List<PackedFile> link(Jdk jdk, Path jars, Path folder) throws IOException {
    jdk.run(
        "jlink",
        List.of(
            "--add-modules=" + modules(jdk, jars),
            "--exclude-files=" + UNUSED,
            "--strip-java-debug-attributes",
            "--no-header-files",
            "--no-man-pages",
            "--output=" + folder));
    // Unlike the one that jlink writes, it names the builder and the source.
    Files.write(
        folder.resolve("release"),
        Files.readAllLines(jdk.home().resolve("release")).stream()
            .filter(line -> !line.startsWith("MODULES="))
            .toList());
    Files.writeString(
        folder.resolve("NOTICE"),
        NOTICE.formatted(jdk.says("JAVA_VERSION"), jdk.says("IMPLEMENTOR")));

    List<PackedFile> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        files.add(PackedFile.of(folder.relativize(file).toString(), file));
      }
    }
    return files;
  }

  private static String modules(Jdk jdk, Path jars) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--print-module-deps",
                "--ignore-missing-deps",
                "--multi-release",
                "" + jdk.feature()));
    try (Stream<Path> all = Files.list(jars)) {
      all.forEach(jar -> arguments.add(jar.toString()));
    }
    List<String> modules = new ArrayList<>(FURTHER_MODULES);
    modules.retainAll(List.of(jdk.says("MODULES").split(" ")));
    modules.add(jdk.run("jdeps", arguments));
    return String.join(",", modules);
  }
}

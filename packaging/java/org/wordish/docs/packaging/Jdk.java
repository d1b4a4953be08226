package org.wordish.docs.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.wordish.docs.base.process.Subprocess;

/** The JDK from which the runtime is made. */
record Jdk(Path home) {
  private static final Path INSTALLED = Path.of("/usr/lib/jvm");
  private static final int OLDEST_JAVA = 17;

  /**
   * The one that runs Maven, as a rule. But a distribution's own JDK links against that
   * distribution's libraries, so an installed one that needs only glibc goes before it.
   */
  static Jdk choose() throws IOException {
    Jdk ofMaven = new Jdk(Path.of(System.getProperty("java.home")));
    if (ofMaven.needsOnlyGlibc() || !Files.isDirectory(INSTALLED)) {
      return ofMaven;
    }
    try (Stream<Path> homes = Files.list(INSTALLED)) {
      for (Jdk other : homes.sorted().map(Jdk::new).toList()) {
        if (other.canLink() && other.needsOnlyGlibc() && other.feature() >= OLDEST_JAVA) {
          return other;
        }
      }
    }
    return ofMaven;
  }

  boolean canLink() {
    return Files.isExecutable(home.resolve("bin/jlink"));
  }

  /** A value of its file "release", or "" if that has none. */
  String says(String key) throws IOException {
    Properties release = new Properties();
    try (Reader in = Files.newBufferedReader(home.resolve("release"))) {
      release.load(in);
    }
    return release.getProperty(key, "").replace("\"", "");
  }

  int feature() throws IOException {
    return Runtime.Version.parse(says("JAVA_VERSION")).feature();
  }

  /** Returns what the tool prints. */
  String run(String tool, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
    command.addAll(arguments);
    Subprocess.Result result = Subprocess.run(command, home, InputStream.nullInputStream());
    if (!result.succeeded()) {
      throw new IOException(command.get(0) + " failed: " + result.stdout() + result.stderr());
    }
    return result.stdout().strip();
  }

  private boolean needsOnlyGlibc() throws IOException {
    Path jvm = home.resolve("lib/server/libjvm.so");
    return Files.exists(jvm)
        && Linkage.of(Files.readAllBytes(jvm)).filter(it -> it.libraries().isEmpty()).isPresent();
  }
}

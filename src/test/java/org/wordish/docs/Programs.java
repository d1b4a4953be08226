package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command line as a program, without the launcher, which has tests of its own. */
public final class Programs {
  private static final Path BIN = write();

  private Programs() {}

  public static Path bin() {
    return BIN;
  }

  /** Runs a script with it on its PATH. It fails the test at its first error. */
  public static String run(Path folder, String script) {
    String helpers =
        """
        trap 'echo "failed: $BASH_COMMAND"; cat said 2>/dev/null' ERR
        await() { for _ in $(seq 600); do "$@" && return; sleep 0.1; done; return 1; }
        ended() { ! ps -o stat= -p "$(cat "$1")" | grep -qv Z; }
        export HERE=$PWD
        """;
    return Bash.run(folder, "PATH='" + BIN + "':$PATH\n" + helpers + script);
  }

  private static Path write() {
    try {
      // Several JVMs run tests at once, and none may rewrite the script while another starts it.
      Path folders = Files.createDirectories(Path.of("target", "test-bin").toAbsolutePath());
      Path bin = Files.createTempDirectory(folders, "");
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Path archive = folders.resolve("classes.jsa");
      String flags = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xlog:disable";
      Path jar = Path.of(Bash.run(Path.of("."), "ls \"$PWD\"/target/lib/wordish-docs-*.jar"));
      // Some hundred starts follow, and a class-data archive halves the time of each.
      Bash.run(
          Path.of("."),
          "[ -e '%s' ] || bash \"$PWD\"/libexec/make-archive '%1$s' '' '%s' '%s' %s &>/dev/null || :"
              .formatted(archive, jar, java, flags));
      String script =
          """
          #!/bin/sh
          exec '%s' %s '-XX:SharedArchiveFile=%s' $WORDISH_JAVA_OPTS -jar '%s' "$@"
          """
              .formatted(java, flags, archive, jar);
      assertTrue(
          Files.writeString(bin.resolve("wordish-docs"), script).toFile().setExecutable(true));
      return bin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command line as a program that runs the classes under test, so that no jar is needed. */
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
      String script =
          "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $WORDISH_JAVA_OPTS -cp '%s' %s \"$@\"\n"
              .formatted(
                  java, System.getProperty("java.class.path"), "org.wordish.docs.app.cli.Main");
      assertTrue(
          Files.writeString(bin.resolve("wordish-docs"), script).toFile().setExecutable(true));
      return bin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

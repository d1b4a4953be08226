package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The three commands as programs that run the classes under test, so that no jar is needed. */
public final class Programs {
  private static final Path BIN = write();

  private Programs() {}

  public static Path bin() {
    return BIN;
  }

  /** Runs a script with them on its PATH. It fails the test at its first error. */
  public static String run(Path folder, String script) {
    String helpers =
        """
        trap 'echo "failed: $BASH_COMMAND"; cat said 2>/dev/null' ERR
        status() { local code=0; "$@" > said 2>&1 || code=$?; echo $code; }
        await() { for _ in $(seq 600); do "$@" && return; sleep 0.1; done; return 1; }
        ended() { ! ps -o stat= -p "$(cat "$1")" | grep -qv Z; }
        export HERE=$PWD
        """;
    return Bash.run(folder, "PATH='" + BIN + "':$PATH\n" + helpers + script);
  }

  private static Path write() {
    try {
      Path bin = Files.createDirectories(Path.of("target", "test-bin").toAbsolutePath());
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      for (String name : List.of("wordish-docs", "wordish", "rst2sh")) {
        String script =
            "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $WORDISH_JAVA_OPTS -cp '%s' org.wordish.docs.cli.Main %s \"$@\"\n"
                .formatted(
                    java,
                    System.getProperty("java.class.path"),
                    name.equals("wordish-docs") ? "" : name);
        assertTrue(Files.writeString(bin.resolve(name), script).toFile().setExecutable(true));
      }
      return bin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

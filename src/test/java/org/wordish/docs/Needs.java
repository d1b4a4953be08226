package org.wordish.docs;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Skips a test that needs more than a JDK, git, bash and the ordinary tools. Maven's last step
 * names what was missing, and .ci/run fails if anything was; so .ci/install-tools must install it.
 */
public final class Needs {
  private static final Path MISSING = Path.of("target", "missing-programs.txt").toAbsolutePath();

  /** For the programs that can be on the PATH and yet be of no use. */
  private static final Map<String, String> TRIALS =
      Map.of(
          "bwrap", "bwrap --unshare-all --ro-bind / / --proc /proc true",
          "script", "script --version | grep util-linux");

  private static final Map<String, Boolean> FOUND = new ConcurrentHashMap<>();

  private Needs() {}

  /** Call it first in a test, or in a {@code @BeforeEach} for a whole class. */
  public static void programs(String... names) {
    List<String> missing = new ArrayList<>(List.of(names));
    missing.removeIf(name -> FOUND.computeIfAbsent(name, Needs::works));
    if (!missing.isEmpty()) {
      skip(missing);
    }
  }

  /** The path of a program that .ci/run names in a variable, since it is not on the PATH. */
  public static String programIn(String variable) {
    String path = System.getenv().getOrDefault(variable, "");
    if (path.isEmpty()) {
      skip(List.of("$" + variable));
    }
    return path;
  }

  /** For data that a package of Debian's brings. */
  public static void folder(Path folder, String debianPackage) {
    if (!Files.isDirectory(folder)) {
      skip(List.of(debianPackage));
    }
  }

  private static boolean works(String name) {
    return Bash.attempt(Path.of("."), TRIALS.getOrDefault(name, "type -P " + name)).succeeded();
  }

  private static synchronized void skip(List<String> missing) {
    try {
      Files.write(MISSING, missing, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    abort("it needs " + String.join(" and ", missing));
  }
}

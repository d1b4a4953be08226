package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.base.process.Subprocess;
import org.wordish.docs.verify.session.OwnSession;

/** Runs the scripts with which tests set things up and look at them. */
public final class Bash {
  private Bash() {}

  /** What the script prints, stripped. The test fails at the script's first error. */
  public static String run(Path folder, String script) {
    Subprocess.Result result = attempt(folder, script);
    assertEquals(0, result.exit(), () -> script + "\n" + result.stdout() + result.stderr());
    return result.stdout().strip();
  }

  public static Subprocess.Result attempt(Path folder, String script) {
    try {
      return Subprocess.run(
          OwnSession.of(List.of("bash", "-ec", script)), folder, InputStream.nullInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

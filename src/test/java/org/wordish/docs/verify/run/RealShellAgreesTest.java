package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;
import org.wordish.docs.verify.run.RealShell.Seen;

/**
 * Holds our verdicts to the screen of a real shell. -Dsessions=N tries more sessions than usual.
 */
class RealShellAgreesTest {
  private static final int COMMANDS = 60;

  private enum Edit {
    NONE,
    CHANGE_A_LINE,
    DROP_A_LINE
  }

  @TempDir Path folder;

  static Stream<Arguments> seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("sessions", 2))
        .boxed()
        .flatMap(seed -> Stream.of(Arguments.of("bash", seed), Arguments.of("zsh", seed)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTrueTranscriptPassesAndNoOther(String dialect, int seed) throws IOException {
    Needs.programs("script", dialect);
    Random random = new Random(seed * 7919L);
    List<Seen> screen = new ArrayList<>();
    try (RealShell shell = new RealShell(dialect, folder)) {
      for (String command : new SessionGenerator(dialect, random).commands(COMMANDS)) {
        screen.add(shell.type(command));
      }
    }
    for (Edit edit : Edit.values()) {
      List<Seen> shown = screen.stream().map(seen -> edited(seen, edit, random)).toList();
      assertEquals(edit == Edit.NONE, shown.equals(screen));
      assertVerdicts(screen, shown, dialect, "0");
      assertVerdicts(screen, shown, dialect, "1");
    }
  }

  private static Seen edited(Seen seen, Edit edit, Random random) {
    List<String> lines = new ArrayList<>(seen.lines());
    int[] ofStdout =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank() && !lines.get(i).contains("oops"))
            .toArray();
    if (edit != Edit.NONE && ofStdout.length > 0) {
      int at = ofStdout[random.nextInt(ofStdout.length)];
      String line = lines.remove(at);
      if (edit == Edit.CHANGE_A_LINE) {
        lines.add(at, random.nextBoolean() ? line + "x" : "x" + line);
      }
    }
    return new Seen(seen.command(), lines, seen.status());
  }

  private static void assertVerdicts(
      List<Seen> screen, List<Seen> shown, String dialect, String terminal) {
    String page = shown.stream().map(RealShellAgreesTest::blockOf).collect(Collectors.joining());
    Report report =
        Wordish.create()
            .with("wordish_terminal", terminal)
            .with("wordish_dialects", dialect)
            .checkText("a.md", page);
    assertEquals(screen.size(), report.commands().size(), report::toString);
    for (int i = 0; i < screen.size(); i++) {
      Report.Command ours = report.commands().get(i);
      assertEquals(
          shown.get(i).equals(screen.get(i)) ? Report.Status.PASSED : Report.Status.FAILED,
          ours.status(),
          "terminal=%s, the page:\n%swe saw:\n%s%s"
              .formatted(terminal, blockOf(shown.get(i)), ours.stdout(), ours.stderr()));
    }
  }

  private static String blockOf(Seen seen) {
    return fence(
        seen.status() == 0 ? "sh" : "sh returncode=" + seen.status(),
        "~$ " + seen.command() + "\n" + String.join("\n", seen.lines()));
  }
}

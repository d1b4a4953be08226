package org.wordish.docs.junit;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/**
 * Makes a test of each command in a manual, grouped by article.
 *
 * <pre>
 * &#64;TestFactory
 * List&lt;DynamicNode&gt; manual() {
 *   return WordishTests.of(Path.of("docs"));
 * }
 * </pre>
 *
 * <p>A command that failed or aborted fails its test, and one that was not run, or that the
 * baseline lists, is skipped. Each of the report's errors is a failing test too, so a manual in
 * which nothing ran is never green.
 */
public final class WordishTests {
  private WordishTests() {}

  /** Runs the articles in files and folders, and returns their tests. */
  public static List<DynamicNode> of(Path... paths) {
    return of(Wordish.create().check(paths));
  }

  /** Returns the tests for a check that has run, as one with settings of your own. */
  public static List<DynamicNode> of(Report report) {
    List<DynamicNode> nodes = new ArrayList<>();
    for (String error : report.errors()) {
      nodes.add(
          DynamicTest.dynamicTest(
              error,
              () -> {
                throw new AssertionFailedError(error);
              }));
    }
    boolean inSeveral =
        report.commands().stream().map(Report.Command::dialect).distinct().count() > 1;
    for (List<Report.Command> article : report.articles()) {
      Report.Command first = article.get(0);
      nodes.add(
          DynamicContainer.dynamicContainer(
              first.article() + (inSeveral ? " (" + first.dialect() + ")" : ""),
              place(first),
              article.stream().map(WordishTests::test)));
    }
    return List.copyOf(nodes);
  }

  private static DynamicTest test(Report.Command command) {
    String name =
        command.source()
            + ":"
            + command.line()
            + ": "
            + command.text().lines().findFirst().orElse("");
    String unchecked = command.status() == Report.Status.UNCHECKED ? " (unchecked)" : "";
    return DynamicTest.dynamicTest(name + unchecked, place(command), () -> judge(command));
  }

  private static void judge(Report.Command command) {
    switch (command.status()) {
      case PASSED, UNCHECKED -> {}
      case KNOWN, IGNORED, UNTESTED -> throw new TestAbortedException(command.toString());
      case FAILED, ABORTED ->
          throw new AssertionFailedError(
              command.toString(),
              command.expected(),
              (command.stdout() + command.stderr()).stripTrailing());
    }
  }

  /** JUnit reads the line from the query, and an IDE jumps there. */
  private static URI place(Report.Command command) {
    return URI.create(new File(command.source()).toURI() + "?line=" + command.line());
  }
}

package org.wordish.docs.app.author.baseline;

import java.util.List;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.results.Result;

/** What a command has said about what went wrong. */
final class Messages {
  private Messages() {}

  static List<String> of(Result result) {
    return Screen.of(result.compared().shortened().messages())
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** The first error, or else the first line. Python says what is wrong in its last. */
  static String mainOf(List<String> said) {
    String first =
        said.stream()
            .filter(Complaints::isError)
            .findFirst()
            .orElse(said.isEmpty() ? "" : said.get(0));
    return first.startsWith("Traceback") ? said.get(said.size() - 1) : first;
  }
}

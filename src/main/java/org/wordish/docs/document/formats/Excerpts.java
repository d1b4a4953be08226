package org.wordish.docs.document.formats;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.directives.IncludedFiles;
import org.wordish.docs.document.markdown.MkDocsFile;
import org.wordish.docs.document.markup.Environment;

/**
 * Reads the part of a file that an include names after its path. Each throws an InputException if
 * there is none.
 */
final class Excerpts {
  private static final Pattern ANCHOR = Pattern.compile("ANCHOR(_END)?:\\s*[\\w-]+");
  private static final Pattern SECTION =
      Pattern.compile("-+8<-+\\s*\\[\\s*(start|end)\\s*:\\s*[\\w-]+\\s*]");

  private Excerpts() {}

  /**
   * For {@code PATH}, {@code PATH:2}, {@code PATH:2:10} and {@code PATH:anchor}, from the folder of
   * the file that holds it.
   */
  static List<Line> ofMdBook(String argument, Position from, Environment environment) {
    String[] parts = argument.split(":", 2);
    List<Line> lines = IncludedFiles.readBeside(parts[0], from, environment).lines();
    if (parts.length == 1 || parts[1].matches("\\d{0,9}(:\\d{0,9})?")) {
      return parts.length == 1
          ? lines
          : required(
              range(lines, parts[1].contains(":") ? parts[1] : parts[1] + ":" + parts[1]),
              argument);
    }
    String name = "\\s*" + Pattern.quote(parts[1]) + "(?![\\w-])";
    return required(between(lines, "ANCHOR:" + name, "ANCHOR_END:" + name, ANCHOR), argument);
  }

  /**
   * For {@code PATH}, {@code PATH:1:3,5:6} and {@code PATH:section}, from the folder of mkdocs.yml.
   */
  static List<Line> ofSnippet(String argument, Position from, Environment environment) {
    String[] parts = argument.split(":", 2);
    MkDocsFile.placesAround(environment.root(), from.file().path()).forEach(environment.onFile());
    List<Path> bases =
        MkDocsFile.around(environment.root(), from.file().path())
            .map(MkDocsFile::snippetFolders)
            .orElse(List.of(environment.root()));
    bases.forEach(
        folder -> environment.onFile().accept(new File(folder.toFile(), parts[0]).toPath()));
    Path base =
        bases.stream()
            .filter(folder -> new File(folder.toFile(), parts[0]).exists())
            .findFirst()
            .orElse(bases.get(0));
    List<Line> lines = IncludedFiles.readIn(base, parts[0], environment).lines();
    if (parts.length == 1) {
      return lines.stream().filter(line -> !SECTION.matcher(line.text()).find()).toList();
    } else if (parts[1].matches("(-?\\d{1,9}|[:,])*")) {
      return required(
          Stream.of(parts[1].split(","))
              .flatMap(one -> range(lines, one.contains(":") ? one : one + ":").stream())
              .toList(),
          argument);
    }
    String name = "\\s*:\\s*" + Pattern.quote(parts[1]) + "\\s*]";
    return required(
        between(lines, "8<-+\\s*\\[\\s*start" + name, "8<-+\\s*\\[\\s*end" + name, SECTION),
        argument);
  }

  private static List<Line> range(List<Line> lines, String range) {
    String[] ends = range.split(":", -1);
    int first = Math.max(1, lineNumber(ends[0], 1, lines.size()));
    int last = Math.min(lines.size(), lineNumber(ends[1], lines.size(), lines.size()));
    return first > last ? List.of() : lines.subList(first - 1, last);
  }

  /** A negative one counts from the end. */
  private static int lineNumber(String text, int absent, int count) {
    int number = text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : absent;
    return number < 0 ? count + 1 + number : number;
  }

  private static List<Line> between(List<Line> lines, String start, String end, Pattern anyMark) {
    Pattern first = Pattern.compile(start);
    Pattern last = Pattern.compile(end);
    return lines.stream()
        .dropWhile(line -> !first.matcher(line.text()).find())
        .takeWhile(line -> !last.matcher(line.text()).find())
        .filter(line -> !anyMark.matcher(line.text()).find())
        .toList();
  }

  private static List<Line> required(List<Line> lines, String argument) {
    if (lines.isEmpty()) {
      throw new InputException(Location.named(argument), "that selects no line");
    }
    return lines;
  }
}

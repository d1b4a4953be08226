package org.wordish.docs.output.annotate;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.output.report.Printable;

/** Names places from the source folder, so that a site does not tell where its sources were. */
public record SourceNames(Path folder) {
  String of(Position place) {
    Path top = folder.toAbsolutePath().normalize();
    Path file = top.relativize(Path.of(place.file().name()).toAbsolutePath().normalize());
    return Printable.line(file + ":" + place.line());
  }

  /** The messages, each on a line. */
  public List<String> of(List<Diagnostic> messages) {
    String top = folder.normalize() + "/";
    return messages.stream()
        .map(Diagnostic::toString)
        .map(text -> top.length() > 1 && text.startsWith(top) ? text.substring(top.length()) : text)
        .map(Printable::line)
        .toList();
  }
}

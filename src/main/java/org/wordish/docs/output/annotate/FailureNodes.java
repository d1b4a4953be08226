package org.wordish.docs.output.annotate;

import java.util.List;
import java.util.Locale;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;
import org.wordish.docs.output.report.Diff;
import org.wordish.docs.output.report.Failure;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;

/** Makes the nodes that say on a page what the terminal says of a failure. */
final class FailureNodes {
  private final Position position;
  private final Element details;

  private FailureNodes(Position position) {
    this.position = position;
    details = new Element(Tag.CONTAINER, position).addClass("wordish-failure");
  }

  /** The place is the file and the line that the author would edit. */
  static Element of(Result result, String place, Position position) {
    return new FailureNodes(position).fill(result, Failure.of(result), place);
  }

  private Element fill(Result result, Failure failure, String place) {
    details.add(
        new Element(Tag.CAPTION, position)
            .add(new Element(Tag.LITERAL, position, Printable.text(result.command().headline())))
            .addText(" " + result.status().word() + ": " + Printable.text(failure.summary())));
    if (!failure.diff().isEmpty()) {
      say(
          "The lines marked - are the page's, and those marked + came from "
              + failure.compared()
              + ".");
      details.add(diff(failure.diff()));
    }
    stream("Standard output:", failure.stdout());
    stream("Standard error:", failure.stderr());
    if (result.status() == Status.FAILED && result.exit() != null) {
      say("Exit status " + result.exit() + ".");
    }
    String advice = failure.advice() == null ? "" : ": " + Printable.text(failure.advice());
    say("For the author, at " + place + advice + ".");
    return details;
  }

  private Element diff(List<Diff.Row> rows) {
    Element diff = new Element(Tag.LITERAL_BLOCK, position).addClass("wordish-diff");
    for (Diff.Row row : rows) {
      Element line =
          new Element(Tag.INLINE, position, row.sign() + " ")
              .addClass(row.kind().name().toLowerCase(Locale.ROOT));
      for (int i = 0; i < row.parts().size(); i++) {
        String part = row.parts().get(i);
        line.add(i % 2 == 1 ? new Element(Tag.STRONG, position, part) : new Text(part, position));
      }
      diff.addText(diff.childCount() == 0 ? "" : "\n").add(line);
    }
    return diff;
  }

  private void stream(String name, List<String> lines) {
    if (!lines.isEmpty()) {
      say(name);
      details.add(
          new Element(Tag.LITERAL_BLOCK, position, String.join("\n", lines))
              .set(Attr.LANGUAGE, "none"));
    }
  }

  private void say(String text) {
    details.add(new Element(Tag.PARAGRAPH, position, text));
  }
}

package org.wordish.docs.document.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.document.markdown.MarkdownParser;
import org.wordish.docs.document.markup.Environment;

/** Finds the code blocks that a page would have, were its includes in this format read. */
record WithheldIncludes(ExtraFormat format, Environment environment) {
  /** Takes the page's tree, and the lines that it was parsed from. */
  void noteIn(Element document, List<Line> lines) {
    Set<Position> inCode = new HashSet<>();
    for (Element block : document.findAll(one -> one.has(Attr.CODE))) {
      Code code = Objects.requireNonNull(block.get(Attr.CODE));
      code.lines().forEach(line -> inCode.add(line.position()));
      noteInBlock(block, code);
    }
    List<Line> prose = lines.stream().filter(line -> !inCode.contains(line.position())).toList();
    List<Line> included = includedBy(prose);
    if (!included.isEmpty()) {
      Element parts = new Element(Tag.DOCUMENT, document.position());
      MarkdownParser.parse(
          parts, included, environment.config().reads(ExtraFormat.PRE), environment);
      parts
          .findAll(one -> one.has(Attr.CODE))
          .forEach(block -> new Withheld(format, block).attachTo(document));
    }
  }

  /** A block that has text of its own beside an include is read as it stands. */
  private void noteInBlock(Element block, Code code) {
    if (code.options().containsKey("file")
        || !code.lines().stream()
            .allMatch(line -> line.isBlank() || format.mayStandIn(line.text()))) {
      return;
    }
    List<Line> lines = expand(code.lines());
    if (!lines.equals(code.lines())) {
      Element fuller = block.emptyCopy(Tag.LITERAL_BLOCK).addText(Line.joinVerbatim(lines));
      new Withheld(
              format,
              fuller.set(
                  Attr.CODE, new Code(code.language(), code.options(), lines, code.plainLiteral())))
          .attachTo(block);
    }
  }

  /** The text of each include alone, without its margin, and after a blank line. */
  private List<Line> includedBy(List<Line> prose) {
    Set<Position> own = prose.stream().map(Line::position).collect(Collectors.toSet());
    List<Line> included = new ArrayList<>();
    List<Line> run = new ArrayList<>();
    for (Line line : expand(prose)) {
      if (own.contains(line.position())) {
        endRun(run, included);
      } else {
        run.add(line);
      }
    }
    endRun(run, included);
    return included;
  }

  private static void endRun(List<Line> run, List<Line> included) {
    if (!run.isEmpty()) {
      included.add(run.get(0).withText(""));
      included.addAll(Line.dedent(run));
      run.clear();
    }
  }

  private List<Line> expand(List<Line> lines) {
    return new TextIncludes(Set.of(format), environment).expand(lines);
  }
}

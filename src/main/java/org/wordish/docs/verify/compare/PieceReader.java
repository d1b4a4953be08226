package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.VolatileKind;

/** Cuts an expected output at its wildcards, samples and volatile texts. */
final class PieceReader {
  private final Options options;
  private final Map<String, String> known;
  private final Set<String> wanted;
  private final Set<String> samples;
  private final List<String> repeated;
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder("\n");

  private PieceReader(Options options, List<String> repeated, Map<String, String> known) {
    this.options = options;
    this.known = known;
    this.repeated = repeated;
    wanted = new HashSet<>(options.samples());
    samples = new HashSet<>(known.keySet());
    samples.addAll(wanted);
  }

  /** The pieces of the text with a line end added on each side. */
  static List<Piece> read(
      String text, Options options, List<String> repeated, Map<String, String> known) {
    PieceReader reader = new PieceReader(options, repeated, known);
    for (String line : text.split("\n", -1)) {
      reader.line(line);
    }
    reader.flush();
    return reader.pieces;
  }

  private void line(String line) {
    boolean wild = options.match() == MatchMode.ELLIPSIS;
    if (wild && Wildcards.standsForLines(line)) {
      flush();
      pieces.add(new Piece.AnyLines());
      return;
    }
    int from = 0;
    for (int at = wild ? line.indexOf(Wildcards.ELLIPSIS) : -1;
        at >= 0;
        at = line.indexOf(Wildcards.ELLIPSIS, from)) {
      pending.append(line, from, at);
      flush();
      from = at + Wildcards.dotsAt(line, at);
      pieces.add(new Piece.Dots(from - at));
    }
    pending.append(line, from, line.length()).append('\n');
  }

  private void flush() {
    String text = Expectation.spaced(pending.toString(), options);
    pending.setLength(0);
    // A wildcard for lines ends in the one space that stands for the indentation after it too.
    if (options.has(Option.NORMALIZE_WHITESPACE)
        && !pieces.isEmpty()
        && pieces.get(pieces.size() - 1) instanceof Piece.AnyLines) {
      text = text.stripLeading();
    }
    int copied = 0;
    for (VolatileKind.Found found : VolatileKind.find(options.volatileKinds(), text)) {
      if (!isInASample(found, text)) {
        addWithSamples(text.substring(copied, found.start()));
        pieces.add(
            new Piece.Varying(
                found.text(),
                found.kind(),
                found.kind().isIdentifier() || repeated.contains(found.text())));
        copied = found.end();
      }
    }
    addWithSamples(text.substring(copied));
  }

  private boolean isInASample(VolatileKind.Found found, String text) {
    for (String sample : samples) {
      int at = sample.indexOf(found.text());
      if (at >= 0 && text.startsWith(sample, found.start() - at)) {
        return true;
      }
    }
    return false;
  }

  private void addWithSamples(String text) {
    if (samples.isEmpty()) {
      addLiteral(text);
      return;
    }
    Samples.split(
        text,
        samples,
        this::addLiteral,
        sample -> {
          if (wanted.contains(sample)) {
            pieces.add(new Piece.Varying(sample, null, true));
          } else {
            addLiteral(known.getOrDefault(sample, sample));
          }
        });
  }

  private void addLiteral(String text) {
    if (!text.isEmpty()) {
      pieces.add(new Piece.Literal(text));
    }
  }
}

package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.app.pipeline.BlockAtLine;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.source.SourceFile;

/**
 * What a command's operands name.
 *
 * @param paths every file and folder
 * @param wholes those of them that are named without a line
 */
record Operands(List<Path> paths, List<Path> wholes, List<BlockAtLine> places) {
  private static final String STANDARD_INPUT = "<stdin>";

  static Operands of(Arguments arguments) {
    Operands all = new Operands(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String operand : arguments.operands()) {
      BlockAtLine place = BlockAtLine.parse(operand);
      if (place != null) {
        all.places.add(place);
        all.paths.add(place.file());
      } else if (operand.equals("-")) {
        all.wholes.add(Path.of(STANDARD_INPUT));
      } else {
        all.paths.add(Path.of(operand));
        all.wholes.add(Path.of(operand));
      }
    }
    return all;
  }

  /** With no operand, it reads the built-in introduction. */
  static LoadedSources load(Pipeline pipeline, Arguments arguments, Console console) {
    if (arguments.operands().isEmpty()) {
      return pipeline.loadAlone(
          SourceFile.of("<introduction>", BundledText.of(Operands.class, "introduction.rst")));
    }
    Operands named = of(arguments);
    LoadedSources loaded =
        pipeline.load(
            named.paths,
            arguments.operands().contains("-") ? List.of(standardInput(console)) : List.of());
    return named.places.isEmpty()
            || (loaded.articles().isEmpty() && !pipeline.log().mistakes().isEmpty())
        ? loaded
        : new LoadedSources(
            loaded.pages(), BlockAtLine.select(loaded.examples(), named.places, named.wholes));
  }

  static SourceFile standardInput(Console console) {
    try {
      return SourceFile.read(STANDARD_INPUT, null, console.in, UTF_8);
    } catch (IOException e) {
      throw InputException.of(Location.named(STANDARD_INPUT), "cannot read it", e);
    }
  }
}

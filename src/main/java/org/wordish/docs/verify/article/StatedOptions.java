package org.wordish.docs.verify.article;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.WrittenOptions;

/**
 * The options that a page gives a block, on the block and in the comments before it.
 *
 * @param options those that are sound
 * @param names of all that stand on the block, which on a fence may be another tool's
 * @param fault the first mistake among them; it counts only if the block is read
 * @param commented whether a comment gives some, whose text must stay off the site
 */
public record StatedOptions(
    Options options, Set<String> names, @Nullable InputException fault, boolean commented) {
  static StatedOptions of(
      Map<String, String> written, @Nullable Options ofComments, Position place) {
    Options options = Objects.requireNonNullElse(ofComments, Options.NONE);
    InputException fault = null;
    for (Map.Entry<String, String> one : written.entrySet()) {
      try {
        options =
            WrittenOptions.beside(
                options, WrittenOptions.ofBlock(Map.ofEntries(one), place), place);
      } catch (InputException e) {
        if (fault == null) {
          fault = e;
        }
      }
    }
    if (fault == null && Option.OF_FILES.stream().filter(options::has).count() > 1) {
      fault = new InputException(place, "give only one of file, append and patch");
    }
    return new StatedOptions(options, written.keySet(), fault, ofComments != null);
  }

  /** Whether it is on, or is written with a value that cannot be read. */
  boolean asks(Option option) {
    return options.has(option)
        || (fault != null && names.contains(option.key()) && !options.turnsOff(option));
  }

  /** Throws their fault, if they have one. */
  Options checked() {
    if (fault != null) {
      throw fault;
    }
    return options;
  }
}

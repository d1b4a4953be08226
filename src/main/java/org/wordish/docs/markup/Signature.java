package org.wordish.docs.markup;

import java.util.Set;

/**
 * What a directive takes. Start from {@link #NOTHING}.
 *
 * @param lastArgumentHasSpaces whether the last argument takes all the remaining words
 * @param anyOption whether options beyond the named ones are passed on, and not refused
 */
public record Signature(
    int requiredArguments,
    int optionalArguments,
    boolean lastArgumentHasSpaces,
    Set<String> options,
    boolean anyOption,
    boolean hasContent) {

  public static final Signature NOTHING = new Signature(0, 0, false, Set.of(), false, false);

  /** Arguments of one word each. */
  public Signature words(int required, int optional) {
    return new Signature(required, optional, false, options, anyOption, hasContent);
  }

  /** Arguments of which the last may hold spaces and line ends. */
  public Signature text(int required, int optional) {
    return new Signature(required, optional, true, options, anyOption, hasContent);
  }

  public Signature withOptions(String... names) {
    return new Signature(
        requiredArguments,
        optionalArguments,
        lastArgumentHasSpaces,
        Set.of(names),
        anyOption,
        hasContent);
  }

  public Signature withAnyOption() {
    return new Signature(
        requiredArguments, optionalArguments, lastArgumentHasSpaces, options, true, hasContent);
  }

  public Signature withContent() {
    return new Signature(
        requiredArguments, optionalArguments, lastArgumentHasSpaces, options, anyOption, true);
  }
}

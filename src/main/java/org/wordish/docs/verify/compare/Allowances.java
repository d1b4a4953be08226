package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** Finds out in which ways an output that passed was not letter for letter what the page shows. */
public final class Allowances {
  public static final String WILDCARD = "wildcard";
  public static final String WHITE_SPACE = "white space";
  public static final String ORDER = "order";

  /** The command printed on a stream that the page leaves out. */
  public static final String MORE = "more";

  private Allowances() {}

  /** The constants above and the names of volatile kinds, as far as the match needed them. */
  public static List<String> of(Command command, Output output, Map<String, String> known) {
    List<String> needed = new ArrayList<>();
    if (!Comparison.printedAsWritten(command, output)) {
      needed.addAll(ofText(command, output, known));
    }
    if (Comparison.printsMore(command, output, known)) {
      needed.add(MORE);
    }
    return needed;
  }

  private static List<String> ofText(Command command, Output output, Map<String, String> known) {
    List<String> needed = new ArrayList<>();
    Options options = command.options();
    Predicate<Options> fails =
        stricter -> Comparison.match(command.withOptions(stricter), output, known) == null;
    for (VolatileKind kind : options.volatileKinds()) {
      if (fails.test(
          options.withKinds(
              options.volatileKinds().stream().filter(other -> !other.equals(kind)).toList()))) {
        needed.add(kind.name());
      }
    }
    if (needed.isEmpty()
        && options.has(Option.VOLATILE)
        && fails.test(options.without(Option.VOLATILE))) {
      // A text of two kinds needs neither of them alone.
      VolatileKind.find(options.volatileKinds(), command.expected()).stream()
          .map(found -> found.kind().name())
          .distinct()
          .forEach(needed::add);
    }
    if (options.has(Option.UNORDERED) && fails.test(options.without(Option.UNORDERED))) {
      needed.add(ORDER);
    }
    if (options.has(Option.NORMALIZE_WHITESPACE)
        && fails.test(options.without(Option.NORMALIZE_WHITESPACE))) {
      needed.add(WHITE_SPACE);
    }
    boolean wild =
        options.match() == MatchMode.RE
            || (options.match() == MatchMode.ELLIPSIS
                && command.expected().lines().anyMatch(Wildcards::standIn));
    if (wild && fails.test(options.with(MatchMode.STRING))) {
      needed.add(WILDCARD);
    }
    return needed;
  }

  /** What a badge's explanation says of them; empty for none. */
  public static String inSentences(Collection<String> allowances) {
    List<String> ofText = allowances.stream().filter(one -> !one.equals(MORE)).toList();
    return ((ofText.isEmpty() ? "" : "The comparison allowed for " + inWords(ofText) + ". ")
            + (allowances.contains(MORE) ? "A command here prints more than the page shows." : ""))
        .strip();
  }

  /** For a reader, such as "hashes, the order of lines". */
  public static String inWords(Collection<String> allowances) {
    return allowances.stream().map(Allowances::inWords).collect(Collectors.joining(", "));
  }

  private static String inWords(String allowance) {
    return switch (allowance) {
      case WILDCARD -> "what the wildcards stand for";
      case WHITE_SPACE -> "white space";
      case ORDER -> "the order of lines";
      case MORE -> "output that the page leaves out";
      case "hash" -> "hashes";
      case "uuid" -> "UUIDs";
      default ->
          allowance.startsWith("re:")
              ? "text that matches " + allowance.substring(3)
              : allowance + "s";
    };
  }
}

package org.wordish.docs.verify.bash;

import java.util.HashSet;
import java.util.Set;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;

/** Passes over the words of a bash command, with their quotes and substitutions. */
final class BashWords {
  private static final String SEPARATORS = " \t\n;&|<>()\0";

  private final BashText in;

  /** Where {@code ((} was no arithmetic. Trying each again would take exponential time. */
  private final Set<Integer> notArithmetic = new HashSet<>();

  BashWords(BashText in) {
    this.in = in;
  }

  boolean atWord() {
    return SEPARATORS.indexOf(in.peek()) < 0 || atProcessSubstitution();
  }

  private boolean atProcessSubstitution() {
    return (in.peek() == '<' || in.peek() == '>') && in.peek(1) == '(';
  }

  /** In zsh, brackets in or among words are a pattern, or what qualifies one. */
  boolean atPattern() {
    return in.grammar.isZsh() && in.peek() == '(' && in.peek(1) != ')';
  }

  void pattern() {
    in.at++;
    upTo(')', '(', "(");
  }

  /** The next word as it is written; a syntax error if there is none. */
  String read() {
    int start = in.at;
    if (!atWord()) {
      throw BashText.syntaxError();
    }
    for (in.skipLetters(); atWord() || atPattern(); in.skipLetters()) {
      if (atProcessSubstitution()) {
        if (in.peek() == '>') {
          in.traits.add(Trait.OUTPUT_SUBSTITUTION);
        }
        in.at += 2;
        commands("$(");
      } else if (in.peek(1) == '(' && "?*+@!".indexOf(in.peek()) >= 0) {
        in.at += 2;
        upTo(')', '(', "(");
      } else if (in.grammar.isZsh() && in.at == start && in.take("=(")) {
        commands("$(");
      } else if (in.take("=(")) {
        array();
      } else if (atPattern()) {
        pattern();
      } else {
        part(false);
      }
    }
    return in.since(start).replace("\\\n", "");
  }

  /**
   * The same at a command's start, where {@code name[} opens a subscript that may hold anything.
   */
  String readFirst() {
    int length = 0;
    while (in.peek(length) == '_'
        || (in.peek(length) < 0x80 && Character.isLetterOrDigit(in.peek(length)))) {
      length++;
    }
    if (length == 0 || in.peek(length) != '[' || Character.isDigit(in.peek())) {
      return read();
    }
    int start = in.at;
    in.at += length + 1;
    upTo(']', '[', "[");
    if (atWord()) {
      read();
    }
    return in.since(start);
  }

  /** Passes {@code ((...))}, unless it turns out to be two subshells. */
  boolean arithmetic() {
    int start = in.at;
    if (notArithmetic.contains(start) || !in.take("((")) {
      return false;
    }
    upTo(')', '(', "((");
    if (in.take(")")) {
      return true;
    }
    notArithmetic.add(start);
    in.rewind(start);
    return false;
  }

  /** Passes the rest of {@code [[ ... ]]}, in which operators are no separators. */
  void condition() {
    for (in.skipSpaceAndLineEnds(); in.peek() != BashText.END; in.skipSpaceAndLineEnds()) {
      if (in.peek() == ';') {
        throw BashText.syntaxError();
      }
      String word = atWord() ? read() : "";
      if (word.equals("]]")) {
        return;
      } else if (word.equals("=~")) {
        regularExpression();
      } else if (word.isEmpty()) {
        in.at++;
      }
    }
    throw BashText.unclosed("[[");
  }

  private void regularExpression() {
    in.skipBlanks();
    while (atWord() || in.peek() == '(' || in.peek() == '|') {
      if (in.take("(")) {
        upTo(')', '(', "(");
      } else {
        part(false);
      }
    }
  }

  /** One character, or one quoted or substituted part. */
  private void part(boolean inDoubleQuotes) {
    char c = in.peek();
    if (c == '\\') {
      in.skipEscape();
    } else if (c == '$') {
      dollar(inDoubleQuotes);
    } else if (in.take("`")) {
      in.traits.add(Trait.COMPOUND);
      backquoted();
    } else if (!inDoubleQuotes && in.take("'")) {
      quoted('\'', false);
    } else if (in.take("\"")) {
      while (!in.take("\"")) {
        requireMore("\"");
        part(true);
      }
    } else {
      in.checkForHistoryEvent(inDoubleQuotes);
      in.at++;
    }
  }

  private void dollar(boolean inDoubleQuotes) {
    in.at++;
    if (in.take("$") || arithmetic()) {
      return;
    }
    if (in.take("(")) {
      commands("$(");
    } else if (in.take("{|") || in.take("{ ") || in.take("{\t") || in.take("{\n")) {
      // Since bash 5.3 these hold commands, which run in the shell itself.
      commands("${");
    } else if (in.take("{")) {
      upTo('}', BashText.END, "${");
    } else if (in.take("[")) {
      upTo(']', '[', "$[");
    } else if (!inDoubleQuotes && in.take("'")) {
      quoted('\'', true);
    }
  }

  /** The commands between backquotes are not parsed, but their pipes and events count. */
  private void backquoted() {
    for (boolean inQuotes = false; in.peek() != '`'; in.at += in.peek() == '\\' ? 2 : 1) {
      requireMore("`");
      inQuotes ^= in.peek() == '\'';
      if (!inQuotes) {
        in.checkForHistoryEvent(true);
      }
      if (in.peek() == '|') {
        in.traits.add(Trait.INNER_PIPELINE);
      }
    }
    in.at++;
  }

  private void quoted(char quote, boolean hasEscapes) {
    while (in.peek() != quote) {
      requireMore(String.valueOf(quote));
      in.at += hasEscapes && in.peek() == '\\' ? 2 : 1;
    }
    in.at++;
  }

  private void upTo(char closer, char nested, String opener) {
    in.enter();
    for (int open = 1; open > 0; part(false)) {
      requireMore(opener);
      open += in.peek() == closer ? -1 : in.peek() == nested ? 1 : 0;
    }
    in.leave();
  }

  private void array() {
    in.enter();
    for (in.skipSpaceAndLineEnds(); !in.take(")"); in.skipSpaceAndLineEnds()) {
      requireMore("(");
      if (in.take("[")) {
        upTo(']', '[', "[");
      } else {
        read();
      }
    }
    in.leave();
  }

  private void commands(String opener) {
    in.enter();
    BashLexer.of(in, this, opener).run();
    in.leave();
  }

  private void requireMore(String opener) {
    if (in.peek() == BashText.END) {
      throw BashText.unclosed(opener);
    }
  }
}

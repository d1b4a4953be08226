package org.wordish.docs.verify.bash;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;

/** The text that the bash lexer reads, its place in it, and what it has noticed so far. */
final class BashText {
  static final char END = '\0';

  /** Ends a scan. With no message it is a syntax error, at whose line bash drops the command. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop(String unfinished) {
      super(unfinished, null, false, false);
    }
  }

  final Grammar grammar;
  private final String text;
  private final int start;
  private final List<Integer> comments = new ArrayList<>();
  private int depth;
  int at;
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  final SimpleCommands commands = new SimpleCommands();

  /** The word that ends its here-document, by the offset of each line inside one. */
  final Map<Integer, String> hereDocumentLines = new HashMap<>();

  BashText(String text, int start, Grammar grammar) {
    this.grammar = grammar;
    this.text = text;
    this.start = start;
    this.at = start;
  }

  static Stop syntaxError() {
    return new Stop("");
  }

  static Stop unclosed(String opener) {
    return new Stop("its " + opener + " is not closed");
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  boolean take(String wanted) {
    boolean found = peek() == wanted.charAt(0) && text.startsWith(wanted, at);
    at += found ? wanted.length() : 0;
    return found;
  }

  /** An offset in the text, as one from the command's start. */
  int fromStart(int offset) {
    return offset - start;
  }

  /** Notes a {@code !} at this place if an interactive shell would look it up in its history. */
  void checkForHistoryEvent(boolean inDoubleQuotes) {
    if (peek() == '!' && (grammar.isZsh() ? isEventOfZsh() : isEventOfBash(inDoubleQuotes))) {
      traits.add(Trait.HISTORY_EVENT);
    }
  }

  /** Zsh swallows the quote of {@code !"}, and knows no exception for {@code $!} or a pattern. */
  private boolean isEventOfZsh() {
    return " \t\n=(;}'`\0".indexOf(peek(1)) < 0;
  }

  private boolean isEventOfBash(boolean inDoubleQuotes) {
    if (" \t\n=(\0".indexOf(peek(1)) >= 0 || (inDoubleQuotes && peek(1) == '"')) {
      return false;
    }
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    int closer = text.indexOf(before == '[' ? ']' : '}', at);
    boolean closed = closer > 0 && closer < text.indexOf('\n', at);
    return before != '$' && !(closed && (before == '[' || text.startsWith("${", at - 2)));
  }

  String since(int from) {
    return text.substring(from, at);
  }

  /** Passes a backslash and what it escapes. */
  void skipEscape() {
    at += 2;
    if (at >= text.length()) {
      throw new Stop("its last line ends in a backslash");
    }
  }

  /** Passes the commonest of the characters that mean nothing to bash. */
  void skipLetters() {
    for (int end = text.length(); at < end; at++) {
      char c = text.charAt(at);
      if (!(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !(c >= '-' && c <= '9')) {
        return;
      }
    }
  }

  void skipBlanks() {
    while (peek() == ' ' || peek() == '\t' || (peek() == '\\' && peek(1) == '\n')) {
      if (peek() == '\\') {
        skipEscape();
      } else {
        at++;
      }
    }
  }

  /** Passes blanks and a comment, up to the next word, operator or line end. */
  void skipSpace() {
    skipBlanks();
    if (peek() == '#' && grammar != Grammar.ZSH_WITHOUT_COMMENTS) {
      comments.add(at);
      restOfLine();
    }
  }

  void skipSpaceAndLineEnds() {
    do {
      skipSpace();
    } while (take("\n"));
  }

  /** After a syntax error only a comment is of interest, since it may be a hint. */
  void skipToLineEnd() {
    at = Math.min(at, text.length());
    while (peek() != '\n' && peek() != END) {
      if (take(" ") && peek() == '#') {
        skipSpace();
      } else if (peek() != ' ' && peek() != '\n') {
        at++;
      }
    }
  }

  /** Stops before the line end. */
  String restOfLine() {
    int from = at;
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
    return since(from);
  }

  /** Goes back to read a part in another way. */
  void rewind(int to) {
    at = to;
    while (!comments.isEmpty() && comments.get(comments.size() - 1) >= to) {
      comments.remove(comments.size() - 1);
    }
  }

  void enter() {
    traits.add(Trait.COMPOUND);
    if (++depth > Faults.MAX_NESTING) {
      throw new Stop("it nests more than " + Faults.MAX_NESTING + " levels deep");
    }
  }

  void leave() {
    depth--;
  }

  /** The command that ends on the line which the scan has reached. */
  ScannedCommand scanned(String unfinished) {
    Map<Integer, String> inside = new TreeMap<>();
    Map<Integer, Integer> columns = new HashMap<>();
    int line = 0;
    int lineStart = start;
    for (int i = start; i < Math.min(at, text.length() - 1); i++) {
      if (columns.size() < comments.size() && comments.get(columns.size()) == i) {
        columns.put(line, i - lineStart);
      } else if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
        String end = hereDocumentLines.isEmpty() ? null : hereDocumentLines.get(lineStart);
        if (end != null) {
          inside.put(line, end);
        }
      }
    }
    return new ScannedCommand(
        grammar, line + 1, unfinished, columns, inside, commands.all(), traits);
  }
}

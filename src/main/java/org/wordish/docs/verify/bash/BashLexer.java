package org.wordish.docs.verify.bash;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;

/** Finds the line end at which bash would take a command to be complete. */
public sealed class BashLexer permits ZshLexer {
  /** A construct that has begun, by the word that closes it or leads on. */
  enum Open {
    IF("if"),
    THEN("if"),
    WHILE("loop"),
    FOR("loop"),
    DO("loop"),
    PATTERNS("case"),
    CASE("case"),
    BRACE("{"),
    SUBSHELL("("),
    /** Only zsh has it. */
    FOREACH("loop");

    final String opener;

    Open(String opener) {
      this.opener = opener;
    }
  }

  /** What came last. Reserved words count only where no simple command has begun. */
  enum After {
    NOTHING,
    /** A pipe, {@code &&}, {@code ||} or a function's name, which all need a command. */
    CONNECTOR,
    FIRST_WORD,
    WORDS,
    COMPOUND
  }

  private static final List<String> REDIRECTIONS =
      List.of("<<<", "&>>", ">>", "<&", ">&", "<>", ">|", "&>", "<", ">");

  final BashText in;
  final BashWords words;
  private final boolean substitution;

  /** What began the substitution whose commands are read; empty for a whole command. */
  private final String opener;

  final Deque<Open> open = new ArrayDeque<>();
  private final List<HereDocument> hereDocuments = new ArrayList<>();
  After after = After.NOTHING;
  private boolean hasPipeline;

  BashLexer(BashText in, BashWords words, String opener) {
    this.in = in;
    this.words = words;
    this.opener = opener;
    substitution = !opener.isEmpty();
  }

  static BashLexer of(BashText in, BashWords words, String opener) {
    return in.grammar.isZsh() ? new ZshLexer(in, words, opener) : new BashLexer(in, words, opener);
  }

  /** {@link Grammar#scan} for bash. */
  public static ScannedCommand scan(String text, int start) {
    return Grammar.BASH.scan(text, start);
  }

  static ScannedCommand scan(BashText in) {
    if (in.peek() == '^') {
      in.traits.add(Trait.HISTORY_EVENT);
    }
    try {
      of(in, new BashWords(in), "").run();
      return in.scanned("");
    } catch (BashText.Stop stop) {
      in.skipToLineEnd();
      in.traits.add(Trait.FAULTY);
      return in.scanned(String.valueOf(stop.getMessage()));
    }
  }

  /** Reads up to the line end that completes the command, or past a substitution's bracket. */
  void run() {
    while (true) {
      in.skipSpace();
      if (in.peek() == BashText.END) {
        throw open.isEmpty() && !substitution
            ? new BashText.Stop("a command must follow its last line")
            : BashText.unclosed(open.isEmpty() ? opener : open.element().opener);
      } else if (in.peek() == '\n') {
        if (endLine()) {
          return;
        }
      } else if (open.peek() == Open.PATTERNS) {
        patterns();
      } else if (substitution && open.isEmpty() && takeCloser()) {
        return;
      } else if (words.atWord()) {
        int start = in.at;
        word(after == After.NOTHING || after == After.CONNECTOR ? words.readFirst() : words.read());
        noteWord(start);
      } else if (!redirection()) {
        operator();
      }
    }
  }

  /** The brace that ends {@code ${ ...; }} counts only where a command could begin or has ended. */
  private boolean takeCloser() {
    return opener.equals("${")
        ? (after == After.NOTHING || after == After.COMPOUND) && in.take("}")
        : in.take(")");
  }

  private void noteWord(int start) {
    boolean descriptor = (in.peek() == '<' || in.peek() == '>') && Character.isDigit(in.peek(-1));
    if (isInTheShellItself()
        && (after == After.FIRST_WORD || after == After.WORDS)
        && !descriptor
        && open.peek() != Open.FOR) {
      in.commands.addWord(
          in.since(start), in.fromStart(start), in.fromStart(in.at), !open.isEmpty());
    }
  }

  private boolean isInTheShellItself() {
    return !substitution && !open.contains(Open.SUBSHELL);
  }

  /** Ends a simple command, at an operator or a line end. */
  private void endCommand(boolean piped) {
    boolean inner = piped ? substitution || !open.isEmpty() : hasPipeline;
    if (inner) {
      in.traits.add(Trait.INNER_PIPELINE);
    }
    hasPipeline |= piped;
    if (isInTheShellItself()) {
      in.commands.finish();
      if (piped) {
        in.commands.redirectInput();
      }
    }
  }

  private boolean endLine() {
    for (HereDocument document : hereDocuments) {
      document.skip(in);
    }
    hereDocuments.clear();
    if (after != After.CONNECTOR) {
      if (open.isEmpty() && !substitution) {
        return true;
      }
      endCommand(false);
      after = After.NOTHING;
    }
    in.at++;
    return false;
  }

  private boolean redirection() {
    int start = in.at;
    boolean here = in.peek(2) != '<' && (in.take("<<-") || in.take("<<"));
    for (int i = 0; i < REDIRECTIONS.size() && in.at == start; i++) {
      in.take(REDIRECTIONS.get(i));
    }
    if (in.at == start) {
      return false;
    }
    if (isInTheShellItself() && in.since(start).startsWith("<")) {
      in.commands.redirectInput();
    }
    boolean stripsTabs = in.since(start).endsWith("-");
    in.skipSpace();
    String target = words.read();
    if (here) {
      hereDocuments.add(HereDocument.of(target, stripsTabs));
    }
    after = after == After.COMPOUND ? after : After.WORDS;
    return true;
  }

  void operator() {
    boolean commandBefore = after != After.NOTHING && after != After.CONNECTOR;
    if (in.peek() == '(') {
      bracket(commandBefore);
    } else if (in.take(")")) {
      close(Open.SUBSHELL);
    } else if (in.take(";;&") || in.take(";;") || in.take(";&")) {
      endCommand(false);
      move(Open.CASE, Open.PATTERNS);
    } else if (!commandBefore) {
      throw BashText.syntaxError();
    } else if (in.take("&&") || in.take("||")) {
      endCommand(false);
      after = After.CONNECTOR;
    } else if (in.take("|&") || in.take("|")) {
      endCommand(true);
      after = After.CONNECTOR;
    } else {
      if (in.peek() == '&' && isInTheShellItself()) {
        in.commands.redirectInput();
      }
      endCommand(false);
      in.at++;
      after = After.NOTHING;
    }
  }

  private void bracket(boolean commandBefore) {
    in.traits.add(Trait.COMPOUND);
    if (after == After.FIRST_WORD && emptyBrackets()) {
      in.traits.add(Trait.DEFINES_A_FUNCTION);
      endCommand(false);
      after = After.CONNECTOR;
    } else if (commandBefore) {
      throw BashText.syntaxError();
    } else if (words.arithmetic()) {
      after = After.COMPOUND;
    } else {
      in.at++;
      begin(Open.SUBSHELL);
    }
  }

  boolean emptyBrackets() {
    int start = in.at;
    if (in.take("(")) {
      in.skipBlanks();
      if (in.take(")")) {
        return true;
      }
    }
    in.rewind(start);
    return false;
  }

  void word(String word) {
    if (after == After.FIRST_WORD || after == After.WORDS) {
      after = After.WORDS;
    } else if (reserved(word)) {
      in.traits.add(Trait.COMPOUND);
    } else if (after != After.COMPOUND) {
      after = After.FIRST_WORD;
    } else if (in.peek() != '<' && in.peek() != '>') {
      throw BashText.syntaxError();
    }
  }

  private boolean reserved(String word) {
    switch (word) {
      case "if" -> begin(Open.IF);
      case "then" -> move(Open.IF, Open.THEN);
      case "elif" -> move(Open.THEN, Open.IF);
      case "else" -> move(Open.THEN, Open.THEN);
      case "fi" -> close(Open.THEN);
      case "while", "until" -> begin(Open.WHILE);
      case "for", "select" -> loopHead();
      case "do" -> move(open.peek() == Open.FOR ? Open.FOR : Open.WHILE, Open.DO);
      case "done" -> close(Open.DO);
      case "case" -> caseHead();
      case "esac" -> close(Open.CASE);
      case "{" -> {
        if (open.peek() == Open.FOR) {
          open.pop();
        }
        begin(Open.BRACE);
      }
      case "}" -> close(Open.BRACE);
      case "[[" -> {
        words.condition();
        after = After.COMPOUND;
      }
      case "function" -> {
        in.traits.add(Trait.DEFINES_A_FUNCTION);
        nextWord();
        in.skipBlanks();
        emptyBrackets();
        after = After.CONNECTOR;
      }
      case "time", "coproc", "!" -> prefix(word);
      case "in", "]]" -> throw BashText.syntaxError();
      default -> {
        return false;
      }
    }
    return true;
  }

  /** These stand before a command, {@code time} with its flag and {@code coproc} with a name. */
  private void prefix(String word) {
    in.skipBlanks();
    int start = in.at;
    String next = !word.equals("!") && Character.isJavaIdentifierPart(in.peek()) ? nextName() : "";
    in.skipBlanks();
    boolean named = word.equals("coproc") && !next.isEmpty() && "{(".indexOf(in.peek()) >= 0;
    if (!named) {
      in.rewind(start);
    }
    if (word.equals("time")) {
      in.take("-p ");
    }
    after = After.NOTHING;
  }

  private String nextName() {
    int start = in.at;
    while (Character.isLetterOrDigit(in.peek()) || in.peek() == '_') {
      in.at++;
    }
    return in.since(start);
  }

  void loopHead() {
    begin(Open.FOR);
    in.skipBlanks();
    if (!words.arithmetic()) {
      nextWord();
      in.skipSpaceAndLineEnds();
      if (in.peek(2) != BashText.END && " \t\n;".indexOf(in.peek(2)) >= 0 && in.take("in")) {
        after = After.WORDS;
        return;
      }
    }
    after = After.COMPOUND;
  }

  private void caseHead() {
    begin(Open.PATTERNS);
    nextWord();
    in.skipSpaceAndLineEnds();
    if (in.peek() != BashText.END && !words.read().equals("in")) {
      throw BashText.syntaxError();
    }
  }

  private void patterns() {
    boolean bracketed = in.take("(");
    if (nextWord().equals("esac") && !bracketed) {
      close(Open.PATTERNS);
      return;
    }
    for (in.skipBlanks(); in.take("|"); in.skipBlanks()) {
      nextWord();
    }
    if (!in.take(")")) {
      throw BashText.syntaxError();
    }
    move(Open.PATTERNS, Open.CASE);
  }

  String nextWord() {
    in.skipSpace();
    return words.read();
  }

  void begin(Open construct) {
    open.push(construct);
    after = After.NOTHING;
  }

  private void move(Open from, Open to) {
    close(from);
    begin(to);
  }

  void close(Open construct) {
    if (after == After.CONNECTOR || open.poll() != construct) {
      throw BashText.syntaxError();
    }
    after = After.COMPOUND;
  }
}

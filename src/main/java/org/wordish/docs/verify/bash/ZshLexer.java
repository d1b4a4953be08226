package org.wordish.docs.verify.bash;

import java.util.Set;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;

/** Adds the forms that only zsh has: short loops and conditions, and brackets as patterns. */
final class ZshLexer extends BashLexer {
  /** The reserved words that may follow a compound command directly. */
  private static final Set<String> GO_ON =
      Set.of("then", "elif", "else", "fi", "do", "done", "esac", "{", "}");

  private boolean afterABrace;

  ZshLexer(BashText in, BashWords words, String opener) {
    super(in, words, opener);
  }

  @Override
  void operator() {
    boolean inCommand = after == After.FIRST_WORD || after == After.WORDS;
    int start = in.at;
    if (in.take("&!") || in.take("&|")) {
      // These disown the job, and end a command as "&" does.
      in.at = start;
      super.operator();
      in.at++;
    } else if (!inCommand && emptyBrackets()) {
      in.traits.add(Trait.DEFINES_A_FUNCTION);
      after = After.CONNECTOR;
    } else if (inCommand && words.atPattern()) {
      words.pattern();
      after = After.WORDS;
    } else {
      super.operator();
    }
  }

  @Override
  void word(String word) {
    boolean atStart = after != After.FIRST_WORD && after != After.WORDS;
    if (word.endsWith("}")) {
      // Zsh takes even the brace of "a}" for the end of a group.
      in.traits.add(Trait.COMPOUND);
    }
    if (word.equals("}") && open.peek() == Open.BRACE) {
      close(Open.BRACE);
    } else if (!atStart) {
      super.word(word);
    } else if (!takesOwnWord(word)) {
      if (startsAShortBody(word)) {
        open.pop();
        after = After.NOTHING;
      } else if (after == After.COMPOUND && !GO_ON.contains(word)) {
        // It is an argument of a function that has no name.
        after = After.WORDS;
      }
      super.word(word);
    }
    afterABrace = word.equals("}");
  }

  /** Whether the word is the first of a body that has no {@code do} or {@code then}. */
  private boolean startsAShortBody(String word) {
    boolean afterTest =
        after == After.COMPOUND
            && (open.peek() == Open.IF || open.peek() == Open.WHILE)
            && (word.equals("{") || !afterABrace);
    return (open.peek() == Open.FOR || afterTest) && !word.equals("do") && !word.equals("then");
  }

  private boolean takesOwnWord(String word) {
    boolean afterBraces = after == After.COMPOUND && open.peek() != Open.THEN;
    if (word.equals("repeat")) {
      begin(Open.FOR);
      nextWord();
    } else if (word.equals("foreach")) {
      loopHead();
      open.pop();
      open.push(Open.FOREACH);
    } else if (word.equals("end") && open.peek() == Open.FOREACH) {
      close(Open.FOREACH);
    } else if (word.equals("always")
        ? after == After.COMPOUND
        : word.equals("else") && afterBraces) {
      after = After.CONNECTOR;
    } else if (word.equals("elif") && afterBraces) {
      begin(Open.IF);
    } else {
      return false;
    }
    in.traits.add(Trait.COMPOUND);
    return true;
  }

  /** A loop may have several variables, and its list in brackets. */
  @Override
  void loopHead() {
    super.loopHead();
    for (in.skipBlanks(); after == After.COMPOUND; in.skipBlanks()) {
      int start = in.at;
      if (words.atPattern()) {
        words.pattern();
        return;
      }
      String word = words.atWord() ? words.read() : "do";
      if (word.equals("in")) {
        after = After.WORDS;
      } else if (word.equals("do") || word.equals("{") || in.peek(start - in.at - 2) == ')') {
        in.rewind(start);
        return;
      }
    }
  }
}

package org.wordish.docs.verify.bash;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How far a command reaches, and what it holds.
 *
 * @param lines how many lines it takes
 * @param unfinished what is still open at the end of the text; empty if the command is complete
 * @param comments the column of each real comment by its line, both counted from the command's
 *     start
 * @param hereDocumentLines the word that ends its here-document, for each line inside one
 * @param commands the simple commands that the shell itself would run, in their order
 */
public record ScannedCommand(
    Grammar grammar,
    int lines,
    String unfinished,
    Map<Integer, Integer> comments,
    Map<Integer, String> hereDocumentLines,
    List<SimpleCommand> commands,
    Set<Trait> traits) {

  /** Something that is true of a command. */
  public enum Trait {
    /** It ends in a syntax error. */
    FAULTY,
    /** It has more than words, pipes and lists, so the shell may still refuse it. */
    COMPOUND,
    DEFINES_A_FUNCTION,
    /** It has a pipeline whose statuses are gone by the time that the whole has ended. */
    INNER_PIPELINE,
    /** It has a {@code !} or a {@code ^} that an interactive shell looks up in its history. */
    HISTORY_EVENT,
    /** It writes to a process that may print after the command has ended. */
    OUTPUT_SUBSTITUTION
  }

  public boolean isComplete() {
    return unfinished.isEmpty();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether the shell is sure to parse it. */
  public boolean isPlain() {
    return lines == 1 && !has(Trait.FAULTY) && !has(Trait.COMPOUND);
  }
}

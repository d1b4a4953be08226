package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.ScannedCommand;

/**
 * The lines of one shell command in a block.
 *
 * @param starts for each of its lines, the length of the prompt there
 */
record CommandSpan(ScannedCommand scanned, List<Integer> starts) {
  private static final int CONTINUATION_LENGTH = 2;

  /** Finds the commands of one block. */
  static final class Finder {
    private final List<String> lines;
    private final Grammar grammar;
    private final String text;
    private final int[] offsets;

    Finder(List<String> lines, Grammar grammar) {
      this.grammar = grammar;
      this.lines = lines;
      text = String.join("\n", lines) + "\n";
      offsets = new int[lines.size() + 1];
      for (int i = 0; i < lines.size(); i++) {
        offsets[i + 1] = offsets[i] + lines.get(i).length() + 1;
      }
    }

    /** The command that starts on a line. One that never ends takes the rest of the block. */
    CommandSpan at(int first, int promptLength) {
      ScannedCommand scanned =
          promptLength == 0
              ? null
              : grammar.scan(withoutContinuationPrompts(first, promptLength), 0);
      boolean prompted = scanned != null && scanned.isComplete();
      if (scanned == null || !prompted) {
        scanned = grammar.scan(text, offsets[first] + promptLength);
      }
      List<Integer> starts = new ArrayList<>(List.of(promptLength));
      for (int i = first + 1; i < first + scanned.lines(); i++) {
        starts.add(prompted ? Math.min(CONTINUATION_LENGTH, lines.get(i).length()) : 0);
      }
      return new CommandSpan(scanned, starts);
    }

    /** The command's first line, and what the lines that start with {@code >} add to it. */
    private String withoutContinuationPrompts(int first, int promptLength) {
      StringBuilder typed = new StringBuilder(lines.get(first).substring(promptLength));
      for (int i = first + 1; i < lines.size() && Prompts.continues(lines.get(i)); i++) {
        String next = lines.get(i);
        typed
            .append('\n')
            .append(next, Math.min(CONTINUATION_LENGTH, next.length()), next.length());
      }
      return typed.append('\n').toString();
    }
  }

  /** The index of the first further line that has a prompt, outside a here-document; or -1. */
  int swallowedPrompt(List<String> lines, int first, Predicate<String> hasPrompt) {
    for (int i = 1; i < starts.size(); i++) {
      if (starts.get(i) == 0
          && !scanned.hereDocumentLines().containsKey(i)
          && hasPrompt.test(lines.get(first + i))) {
        return first + i;
      }
    }
    return -1;
  }

  CommandSpan firstLineAlone() {
    return new CommandSpan(scanned, starts.subList(0, 1));
  }
}

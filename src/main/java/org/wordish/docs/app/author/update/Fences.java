package org.wordish.docs.app.author.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.FenceLines;

/** Lengthens the fences that new output would close too early. */
final class Fences {
  private Fences() {}

  /** The fence lines that must change, by their index, with their new text. */
  static Map<Integer, String> lengthen(List<String> file, List<Edit> edits) {
    Map<Integer, Integer> lengths = new HashMap<>();
    Map<Integer, String> changed = new HashMap<>();
    for (Edit edit : edits) {
      for (int i = edit.fences().size() - 1; i >= 0; i--) {
        FenceLines fence = edit.fences().get(i);
        int needed = lengths.getOrDefault(fence.opening().line(), fence.length());
        for (String line : edit.lines()) {
          String bare = line.replaceFirst("^[>\\s]*", "").strip();
          needed =
              bare.length() >= needed && bare.chars().allMatch(c -> c == fence.mark())
                  ? bare.length() + 1
                  : needed;
        }
        for (FenceLines inner : edit.fences().subList(i + 1, edit.fences().size())) {
          int length = lengths.getOrDefault(inner.opening().line(), 0);
          needed =
              inner.mark() == fence.mark() && length > inner.length()
                  ? Math.max(needed, length + 1)
                  : needed;
        }
        lengths.put(fence.opening().line(), needed);
        for (Position end : needed > fence.length() ? ends(fence) : List.<Position>of()) {
          changed.put(
              end.line() - 1,
              file.get(end.line() - 1)
                  .replaceFirst(
                      "[" + fence.mark() + "]{3,}", String.valueOf(fence.mark()).repeat(needed)));
        }
      }
    }
    return changed;
  }

  private static List<Position> ends(FenceLines fence) {
    Position closing = fence.closing();
    return closing == null ? List.of(fence.opening()) : List.of(fence.opening(), closing);
  }
}

package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wordish.docs.base.text.Words;

/** A diff as pages show it: it may lack its header and its line numbers. */
public record ShownDiff(List<Hunk> hunks) {
  /**
   * Lines of a file, and what they become.
   *
   * @param line where its header says that they start; -1 if it has none
   */
  public record Hunk(List<String> before, List<String> after, int line) {}

  private static final Pattern HEADER = Pattern.compile("@@ -(\\d{1,9})");

  /**
   * The ways to read it: with its text straight after each sign and, if that can be, after a sign
   * and a space.
   */
  public static List<ShownDiff> readings(String text) {
    List<String> lines = text.lines().toList();
    int start = 0;
    while (start < lines.size()
        && lines.get(start).matches("(diff|index|new file|old mode|new mode) .*")) {
      start++;
    }
    if (start + 1 < lines.size()
        && lines.get(start).startsWith("--- ")
        && lines.get(start + 1).startsWith("+++ ")) {
      start += 2;
    }
    List<String> body = lines.subList(start, lines.size());
    boolean spaced = body.stream().allMatch(line -> !line.matches("[-+][^ ].*"));
    return spaced ? List.of(read(body, 1), read(body, 2)) : List.of(read(body, 1));
  }

  private static ShownDiff read(List<String> lines, int signWidth) {
    List<Hunk> hunks = new ArrayList<>(List.of(new Hunk(new ArrayList<>(), new ArrayList<>(), -1)));
    for (String line : lines) {
      Hunk last = hunks.get(hunks.size() - 1);
      if (line.startsWith("@@") || line.strip().equals("...")) {
        Matcher header = HEADER.matcher(line);
        hunks.add(
            new Hunk(
                new ArrayList<>(),
                new ArrayList<>(),
                header.lookingAt() ? Integer.parseInt(header.group(1)) : -1));
      } else if (!line.startsWith("\\ No newline")) {
        // An author may leave the space before a line of context out.
        boolean signed =
            line.startsWith("-") || line.startsWith("+") || line.startsWith(" ".repeat(signWidth));
        String text = signed ? line.substring(Math.min(line.length(), signWidth)) : line;
        if (!line.startsWith("+")) {
          last.before.add(text);
        }
        if (!line.startsWith("-")) {
          last.after.add(text);
        }
      }
    }
    hunks.removeIf(hunk -> hunk.before.equals(hunk.after));
    return new ShownDiff(hunks);
  }

  /**
   * The file with the changes, in the first reading that fits.
   *
   * @throws IllegalArgumentException with the reason if none does
   */
  public static String apply(String diff, String file) {
    List<IllegalArgumentException> misfits = new ArrayList<>();
    for (ShownDiff reading : readings(diff)) {
      try {
        return reading.applyTo(file);
      } catch (IllegalArgumentException misfit) {
        misfits.add(misfit);
      }
    }
    throw misfits.get(0);
  }

  private String applyTo(String file) {
    if (hunks.isEmpty()) {
      throw new IllegalArgumentException("the block changes no line");
    }
    List<String> old = file.lines().toList();
    List<String> fresh = new ArrayList<>();
    int copied = 0;
    for (Hunk hunk : hunks) {
      int at = placeOf(hunk, old, copied);
      fresh.addAll(old.subList(copied, at));
      fresh.addAll(hunk.after);
      copied = at + hunk.before.size();
    }
    fresh.addAll(old.subList(copied, old.size()));
    String end = file.contains("\r\n") ? "\r\n" : "\n";
    return fresh.isEmpty() ? "" : String.join(end, fresh) + end;
  }

  private static int placeOf(Hunk hunk, List<String> file, int from) {
    List<String> bare = file.stream().map(String::stripTrailing).toList();
    List<Integer> places =
        IntStream.rangeClosed(from, file.size() - hunk.before.size())
            .filter(at -> bare.subList(at, at + hunk.before.size()).equals(hunk.before))
            .boxed()
            .toList();
    int stated = hunk.before.isEmpty() ? hunk.line : hunk.line - 1;
    if (places.size() == 1 || places.contains(stated)) {
      return places.size() == 1 ? places.get(0) : stated;
    }
    String lines =
        hunk.before.isEmpty() ? "the new lines" : Words.quote(String.join(" ⏎ ", hunk.before));
    throw new IllegalArgumentException(
        places.isEmpty()
            ? "the file does not have " + lines
            : lines + " would fit in several places; show more lines around the change");
  }
}

package org.wordish.docs.transcript;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a command printed.
 *
 * @param merged whether the two streams were one, which is in {@code stdout}
 * @param cut whether a stream was too long, so that only its ends are here
 * @param startedJob whether the command put a job into the background
 */
public record Output(
    String stdout, String stderr, boolean merged, boolean cut, boolean startedJob) {
  public static final Output NONE = new Output("", "", false, false, false);
  private static final int END = 16 << 10;

  /** Standard output, then standard error from a new line on. */
  public String both() {
    return joined(stdout, stderr);
  }

  /** The same with only the two ends of a long stream. */
  public Output shortened() {
    String out = ends(stdout);
    String err = ends(stderr);
    boolean shorter = out.length() < stdout.length() || err.length() < stderr.length();
    return new Output(out, err, merged, cut || shorter, startedJob);
  }

  private static String ends(String text) {
    int left = text.length() - 2 * END;
    return left < END
        ? text
        : text.substring(0, END)
            + "\n["
            + left
            + " characters left out]\n"
            + text.substring(END + left);
  }

  /** The texts of which a page may show any one. */
  List<String> readings(boolean onlyStderr) {
    Set<String> readings = new LinkedHashSet<>();
    addReadings(readings, stdout, stderr, onlyStderr);
    if ((merged ? stdout : stderr).contains("bash: ")) {
      addReadings(readings, merged ? unsigned(stdout) : stdout, unsigned(stderr), onlyStderr);
    }
    return List.copyOf(readings);
  }

  private static void addReadings(Set<String> to, String out, String err, boolean onlyStderr) {
    if (onlyStderr) {
      to.add(err);
    } else if (err.isEmpty()) {
      to.add(out);
    } else {
      to.addAll(List.of(out, joined(out, err), joined(err, out), out + err, err + out));
    }
  }

  private static String joined(String first, String second) {
    boolean open = !first.isEmpty() && !second.isEmpty() && !first.endsWith("\n");
    return first + (open ? "\n" : "") + second;
  }

  private static String unsigned(String messages) {
    return ("\n" + messages).replace("\nbash: ", "\n").substring(1);
  }
}

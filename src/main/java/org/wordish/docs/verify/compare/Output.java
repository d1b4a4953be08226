package org.wordish.docs.verify.compare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.text.Secrets;
import org.wordish.docs.verify.dialect.ShellMessages;

/**
 * What a command printed.
 *
 * @param merged whether the two streams were one, which is in {@code stdout}
 * @param cut whether a stream was too long, so that only its ends are here
 * @param startedJob whether the command put a job into the background
 * @param pipelineFailed whether a part of a pipeline failed, and standard error may say why
 * @param turns for each line in the order in which it arrived, whether it is of standard error;
 *     empty if that is unknown
 * @param styled on a terminal, whose {@code stdout} is plain text, the screen with its styles;
 *     empty if it has none. On pipes, the streams have their own codes.
 */
public record Output(
    String stdout,
    String stderr,
    boolean merged,
    boolean cut,
    boolean startedJob,
    boolean pipelineFailed,
    List<Boolean> turns,
    String styled) {
  public Output(
      String stdout,
      String stderr,
      boolean merged,
      boolean cut,
      boolean startedJob,
      boolean pipelineFailed) {
    this(stdout, stderr, merged, cut, startedJob, pipelineFailed, List.of(), "");
  }

  public static final Output NONE = of("", "");
  private static final int END = 16 << 10;
  private static final int SHOWN_END = 100_000;

  public static Output of(String stdout, String stderr) {
    return new Output(stdout, stderr, false, false, false, false);
  }

  /** Standard output, then standard error from a new line on. */
  public String both() {
    return joined(stdout, stderr);
  }

  /** The lines of both streams, as they take their turns. */
  public String inTurns(List<Boolean> order) {
    Iterator<String> out = List.of(stdout.split("(?<=\n)")).iterator();
    Iterator<String> err = List.of(stderr.split("(?<=\n)")).iterator();
    StringBuilder text = new StringBuilder();
    for (boolean ofStderr : order) {
      Iterator<String> lines = ofStderr ? err : out;
      text.append(lines.hasNext() ? lines.next() : "");
    }
    out.forEachRemaining(text::append);
    err.forEachRemaining(text::append);
    return text.toString();
  }

  /** What this command and a later one printed together, each from a new line on. */
  public Output followedBy(Output later) {
    return combined(joined(stdout, later.stdout), joined(stderr, later.stderr), later);
  }

  /** With more of the same command's output. */
  public Output then(Output more) {
    return combined(stdout + more.stdout, stderr + more.stderr, more);
  }

  private Output combined(String out, String err, Output later) {
    return new Output(
        out,
        err,
        (merged || later.merged) && err.isEmpty(),
        cut || later.cut,
        startedJob || later.startedJob,
        pipelineFailed || later.pipelineFailed,
        List.of(),
        styled.isEmpty() && later.styled.isEmpty() ? "" : joined(screen(), later.screen()));
  }

  private String screen() {
    return styled.isEmpty() ? stdout : styled;
  }

  public Output withStyled(String other) {
    return new Output(stdout, stderr, merged, cut, startedJob, pipelineFailed, turns, other);
  }

  public boolean mayHaveStyles() {
    return !styled.isEmpty() || Screen.hasCodes(stdout) || Screen.hasCodes(stderr);
  }

  /** The lines of {@link #both} as a reader sees them. Of very many, those at the two ends. */
  public List<StyledLine> styledLines() {
    // The screen has lines that the output has lost, such as a REPL's echo, so they go by their
    // text.
    Map<String, Deque<StyledLine>> onScreen = new HashMap<>();
    for (StyledLine line : StyledLine.allIn(ends(styled, 10 * SHOWN_END))) {
      onScreen.computeIfAbsent(line.text(), text -> new ArrayDeque<>(1)).add(line);
    }
    List<StyledLine> lines =
        StyledLine.allIn(joined(ends(stdout, SHOWN_END), ends(stderr, SHOWN_END)));
    lines.replaceAll(
        line -> {
          Deque<StyledLine> same = onScreen.get(line.text());
          return same == null || same.isEmpty() ? line : same.pop();
        });
    return lines;
  }

  /** With the caller's secrets hidden. It is this very output if it holds none. */
  public Output masked() {
    if (Secrets.OF_CALLER.isEmpty()) {
      return this;
    }
    String out = masked(stdout);
    String err = masked(stderr);
    String screen = masked(styled);
    return out.equals(stdout) && err.equals(stderr) && screen.equals(styled)
        ? this
        : new Output(out, err, merged, cut, startedJob, pipelineFailed).withStyled(screen);
  }

  /** Colour codes may stand inside a secret, and a reader would still see it whole. */
  private static String masked(String stream) {
    String masked = Secrets.OF_CALLER.mask(stream);
    String seen = Screen.of(masked);
    String seenMasked = Secrets.OF_CALLER.mask(seen);
    return seenMasked.equals(seen) ? masked : seenMasked + "\n";
  }

  /** Without the start of a line that has no end yet. */
  public Output wholeLines() {
    return withStreams(stream -> stream.substring(0, stream.lastIndexOf('\n') + 1));
  }

  Output withStreams(UnaryOperator<String> change) {
    return new Output(
        change.apply(stdout), change.apply(stderr), merged, cut, startedJob, pipelineFailed);
  }

  /** The same with only the two ends of a long stream. */
  public Output shortened() {
    return shortened(END);
  }

  /** The same, with this many characters at each end. */
  public Output shortened(int end) {
    String out = ends(stdout, end);
    String err = ends(stderr, end);
    boolean shorter = out.length() < stdout.length() || err.length() < stderr.length();
    return new Output(out, err, merged, cut || shorter, startedJob, pipelineFailed)
        .withStyled(ends(styled, end));
  }

  Output unsigned() {
    return withMessages(ShellMessages.unsigned(messages()));
  }

  public Output withMessages(String other) {
    return new Output(
            merged ? other : stdout,
            merged ? stderr : other,
            merged,
            cut,
            startedJob,
            pipelineFailed)
        .withStyled(styled);
  }

  /** The stream that the shell's own messages are in. */
  public String messages() {
    return merged ? stdout : stderr;
  }

  private static String ends(String text, int end) {
    int left = text.length() - 2 * end;
    return left < end
        ? text
        : text.substring(0, end)
            + "\n["
            + left
            + " characters left out]\n"
            + text.substring(end + left);
  }

  static String joined(String first, String second) {
    boolean open = !first.isEmpty() && !second.isEmpty() && !first.endsWith("\n");
    return first + (open ? "\n" : "") + second;
  }
}

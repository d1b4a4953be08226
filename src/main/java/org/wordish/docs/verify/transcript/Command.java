package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;

/**
 * One command of a block.
 *
 * @param text as the shell gets it: without prompts and hints
 * @param replPrompt the prompt of the program into which it is typed; empty for the shell
 * @param lines those that hold it; the first has the prompt
 * @param placeholders what stands on the page for each text of the command, its output and its file
 * @param edit the file that is written in its place, if one is
 */
public record Command(
    String text,
    String replPrompt,
    List<Line> lines,
    Expected shown,
    Options options,
    Map<String, String> placeholders,
    @Nullable FileEdit edit) {
  /** The prompt that goes on with the typed line above it, where the program shows it. */
  public static final String REPL_CONTINUATION = "... ";

  /** Starts a line of expected output at which Ctrl-C is pressed. */
  public static final String CONTROL_C = "^C";

  /** Whether it is that prompt, or IPython's. */
  public static boolean isReplContinuation(String prompt) {
    return prompt.strip().equals("...") || prompt.strip().equals("...:");
  }

  /** A command for the shell, with no expected output. */
  public static Command of(String text, List<Line> lines, Options options) {
    return new Command(text, "", lines, Expected.NOTHING, options, Map.of(), null);
  }

  public Position position() {
    return lines.get(0).position();
  }

  /** Where its expected output stands, if that is apart from it; otherwise its own place. */
  public Position outputPosition() {
    return shown.apart() && !shown.lines().isEmpty() ? shown.lines().get(0).position() : position();
  }

  /** The text of its expected output. */
  public String expected() {
    return expectedWith(0);
  }

  /** The expected output, where so many lines of the remark are read as a part of it. */
  public String expectedWith(int remarkLines) {
    String joined = Line.joinVerbatim(shown.lines());
    if (remarkLines > 0) {
      joined += "\n" + Line.joinVerbatim(shown.remark().subList(0, remarkLines));
    }
    return Samples.replace(joined, placeholders);
  }

  public String expectedWithRemark() {
    return expectedWith(shown.remark().size());
  }

  /** Whether the page says what it prints. An empty output block says that it prints nothing. */
  public boolean showsOutput() {
    return !shown.lines().isEmpty() || shown.apart();
  }

  /**
   * Whether the site shows what it really prints. An output that the page has is still compared.
   */
  public boolean showsRealOutput() {
    return has(Option.SHOW_OUTPUT) && !showsOutput() && edit == null;
  }

  /** Whether a file is written for sure, so that it is never run. */
  public boolean onlyEditsAFile() {
    return edit != null && edit.kind() != FileEdit.Kind.SHOW;
  }

  /** The text of the file that it writes, or nothing. */
  public String fileText() {
    return edit == null ? "" : edit.text();
  }

  /**
   * Whether Ctrl-C is pressed at this line of its expected output. In a pattern, "^" is an anchor.
   */
  public boolean pressesControlCAt(String line) {
    return line.startsWith(options.match() == MatchMode.RE ? "\\" + CONTROL_C : CONTROL_C);
  }

  public boolean pressesControlC() {
    for (Line line : shown.lines()) {
      if (pressesControlCAt(line.text())) {
        return true;
      }
    }
    return false;
  }

  public boolean isReplLine() {
    return !replPrompt.isEmpty();
  }

  public boolean has(Option option) {
    return options.has(option);
  }

  /** The samples whose values it is to capture. */
  public List<String> samples() {
    List<String> samples = new ArrayList<>(options.samples());
    samples.addAll(shown.repeated());
    return samples;
  }

  public Command withOptions(Options other) {
    return new Command(text, replPrompt, lines, shown, other, placeholders, edit);
  }

  public Command showing(Expected other) {
    return new Command(text, replPrompt, lines, other, options, placeholders, edit);
  }

  public Command withOutput(List<Line> expected) {
    return showing(shown.withLines(expected));
  }

  public Command editing(FileEdit file) {
    return new Command(text, replPrompt, lines, shown, options, placeholders, file);
  }

  public Command withPlaceholders(Map<String, String> others) {
    return new Command(text, replPrompt, lines, shown, options, others, edit);
  }

  /**
   * What a REPL line offers to type, a line each. Whether a line that starts with {@code ...} is
   * typed or is output depends on the program, so those directly below are offered too.
   */
  public List<String> offeredLines() {
    List<String> offered = new ArrayList<>(List.of(text.split("\n", -1)));
    List<Line> output = shown.lines();
    for (int i = 0;
        i < output.size() && output.get(i).text().equals(REPL_CONTINUATION.strip());
        i++) {
      offered.add("");
    }
    return offered;
  }

  /** This REPL line, where so many of {@link #offeredLines} were typed and the rest are output. */
  public Command withTypedLines(int count) {
    if (count == lines.size() || count < 1 || count > offeredLines().size()) {
      return this;
    }
    List<Line> all = new ArrayList<>(lines);
    all.addAll(shown.lines());
    String typed = String.join("\n", offeredLines().subList(0, count));
    Expected rest =
        new Expected(
            all.subList(count, all.size()), shown.remark(), shown.apart(), shown.repeated());
    return new Command(typed, replPrompt, all.subList(0, count), rest, options, placeholders, edit);
  }

  /** Its first line, for a list or a title. */
  public String headline() {
    int end = text.indexOf('\n');
    return end < 0 ? text : text.substring(0, end) + " …";
  }
}

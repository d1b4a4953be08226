package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.wordish.docs.verify.compare.JobNotices;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.session.MarkerChannel.Reply;

/**
 * Makes a shell's bytes what a reader's shell would print, without the traces of how we drive it.
 */
final class DriverOutputFilter {
  private final ArticleBash bash;
  private boolean hasJobs;
  private boolean printedItsFolder;

  /** On a terminal, what stood on the cursor's line when the output began. */
  private String lineStart = "";

  DriverOutputFilter(ArticleBash bash) {
    this.bash = bash;
  }

  boolean mergesStreams() {
    return bash.setup.mergesStreams() || bash.setup.onTerminal();
  }

  /** The next output on the terminal begins behind this text, and so includes it. */
  void continueLine(String text) {
    lineStart = text;
  }

  /**
   * The output of a command that has ended.
   *
   * @param apart whether its standard error was kept apart, though the streams are merged
   */
  Output output(Reply reply, boolean apart, boolean startedJob, boolean lastPipelineFailed) {
    hasJobs |= startedJob;
    // After "exec 2>&1", bash's complaints have to be looked for on standard output.
    boolean merged =
        mergesStreams() ? !apart : bash.state().mergesStreams() && reply.stderr().total() == 0;
    OutputBuffer out = reply.marker().before();
    String stdout =
        bash.setup.onTerminal() ? Screen.ofTerminal(lineStart + out.text()) : out.text();
    String stderr = reply.stderr().text();
    lineStart = "";
    printedItsFolder |= stdout.contains(bash.firstFolder()) || stderr.contains(bash.firstFolder());
    String ofBash = withoutComplaint(shown(merged ? stdout : stderr));
    ofBash = hasJobs ? JobNotices.drop(ofBash, startedJob) : ofBash;
    return new Output(
        merged ? ofBash : shown(stdout),
        merged ? "" : ofBash,
        merged,
        out.isCut() || reply.stderr().isCut(),
        startedJob,
        lastPipelineFailed || reply.stderr().failedPipelineMayHaveSpoken(merged),
        OutputBuffer.turns(out, reply.stderr()));
  }

  /** What has been printed on the terminal by a command that has not ended. */
  Output soFar(OutputBuffer printed, boolean pipelineFailed) {
    return output(
        new Reply(new Marker(Marker.DONE, 0, "", printed), new OutputBuffer()),
        false,
        false,
        pipelineFailed);
  }

  /** Begins a command, for {@link #asPrinted}. */
  void reset() {
    printedItsFolder = false;
  }

  String asPrinted(String part) {
    return bash.setup.workdir() == null && printedItsFolder
        ? part.replace(bash.setup.home(), bash.firstFolder())
        : part;
  }

  /** With the scratch folder's path as the page has it. */
  String shown(String text) {
    return bash.setup.workdir() == null
        ? text.replace(bash.firstFolder(), bash.setup.home())
        : text;
  }

  /** For a piece of output that is shown as it comes. Job notices stay in that. */
  static byte[] live(byte[] piece) {
    return withoutComplaint(new String(piece, ISO_8859_1)).getBytes(ISO_8859_1);
  }

  /** Bash 5.2 complains that it has no terminal whenever a child dies of a signal. */
  private static String withoutComplaint(String text) {
    return text.contains("tcsetattr: ")
        ? text.replaceAll("bash: \\[\\d+: \\d+( \\(\\d+\\))?] tcsetattr: .*\n", "")
        : text;
  }

  /** The message of a syntax error, without the eval that it came from. */
  static Output withoutEval(Output output) {
    return output.withMessages(
        output
            .messages()
            .replaceAll("(?m)^bash: eval: line \\d+: `.*'\n", "")
            .replaceAll("(?m)^bash: eval: line \\d+: ", "bash: "));
  }

  static Output withEcho(String command, Output output) {
    return output.withMessages(command + "\n" + output.messages());
  }
}

package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Driver.Stderr;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.session.MarkerChannel.Reply;

/**
 * Makes a shell's bytes what a reader's shell would print, without the traces of how we drive it.
 */
final class DriverOutputFilter {
  private final ArticleShell shell;
  private boolean hasJobs;
  private boolean printedItsFolder;

  /** On a terminal, what stood on the cursor's line when the output began. */
  private String lineStart = "";

  DriverOutputFilter(ArticleShell shell) {
    this.shell = shell;
  }

  /** The next output on the terminal begins after this text, and so includes it. */
  void continueLine(String text) {
    lineStart = text;
  }

  /** The output of a command that has ended. */
  Output output(Reply reply, Stderr sent, boolean startedJob, boolean lastPipelineFailed) {
    hasJobs |= startedJob;
    Output output = peek(reply, sent, startedJob, lastPipelineFailed);
    lineStart = "";
    return output;
  }

  private Output peek(Reply reply, Stderr sent, boolean startedJob, boolean lastPipelineFailed) {
    Wiring wiring = shell.setup.wiring();
    // After "exec 2>&1", the shell's complaints have to be looked for on standard output.
    boolean merged =
        wiring.mergesStreams
            ? sent != Stderr.APART
            : (sent == Stderr.MERGED || shell.state().mergesStreams())
                && reply.stderr().total() == 0;
    OutputBuffer out = reply.marker().before();
    String printed = lineStart + out.text();
    String stdout = wiring.asSeen(printed);
    String stderr = reply.stderr().text();
    printedItsFolder |=
        stdout.contains(shell.firstFolder()) || stderr.contains(shell.firstFolder());
    String messages = withoutComplaint(shown(merged ? stdout : stderr));
    if (hasJobs) {
      messages = ShellMessages.withoutJobNotices(messages, startedJob);
    }
    return new Output(
        merged ? messages : shown(stdout),
        merged ? "" : messages,
        merged,
        out.isCut() || reply.stderr().isCut(),
        startedJob,
        lastPipelineFailed || reply.stderr().failedPipelineMayHaveSpoken(merged),
        OutputBuffer.turns(out, reply.stderr()),
        shown(wiring.styled(printed)));
  }

  /** Takes what has been printed by a command that has not ended. */
  Output take(MarkerChannel channel) {
    return output(
        replyOf(channel.stdout.take(), channel.stderr.take()), Stderr.AS_USUAL, false, false);
  }

  /** The same, but that it is left there. */
  Output peek(MarkerChannel channel) {
    return peek(
        replyOf(channel.stdout.peek(), channel.stderr.peek()), Stderr.AS_USUAL, false, false);
  }

  /** What a command of a shell in the shell has printed on the terminal. */
  Output ofNested(OutputBuffer printed, boolean pipelineFailed) {
    return output(replyOf(printed, new OutputBuffer()), Stderr.AS_USUAL, false, pipelineFailed);
  }

  private static Reply replyOf(OutputBuffer stdout, OutputBuffer stderr) {
    return new Reply(new Marker(Marker.DONE, 0, "", stdout), stderr);
  }

  /** Begins a command, for {@link #asPrinted}. */
  void reset() {
    printedItsFolder = false;
  }

  String asPrinted(String part) {
    return shell.setup.workdir() == null && printedItsFolder
        ? part.replace(shell.setup.home(), shell.firstFolder())
        : part;
  }

  /** With the scratch folder's path as the page has it. */
  String shown(String text) {
    return shell.setup.workdir() == null
        ? text.replace(shell.firstFolder(), shell.setup.home())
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
}

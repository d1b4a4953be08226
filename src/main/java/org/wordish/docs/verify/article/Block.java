package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Expected;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Transcript;

/**
 * A code block that holds commands, or a file to write.
 *
 * @param outputBlock the later block that shows its output, if one does
 * @param setUps for each command, those that run before it
 * @param ignoredBecause why it is ignored, if not because its author says so
 */
public record Block(
    CodeBlock code,
    @Nullable CodeBlock outputBlock,
    Transcript transcript,
    List<List<SetUp>> setUps,
    @Nullable String ignoredBecause) {

  public BlockId id() {
    return code.id();
  }

  /** The name of the page that shows it. */
  public String document() {
    return code.id().document();
  }

  public List<Command> commands() {
    return transcript.commands();
  }

  public Command last() {
    return commands().get(commands().size() - 1);
  }

  /** For the options that no hint can give, such as {@code :hidden:}. */
  public Options options() {
    return commands().get(0).options();
  }

  /** Whether it is the text of a file, and so no shell block. */
  public boolean isFile() {
    return last().edit() != null && transcript.rows().stream().noneMatch(Transcript.Row::typed);
  }

  /** Whether a command is the {@code cat} whose output an editor before it has written. */
  public boolean givesAFileItsText(Command command) {
    return command.has(Option.NO_CHECK)
        && commands().stream()
            .anyMatch(
                other ->
                    other.onlyEditsAFile() && other.fileText().equals(command.expected() + "\n"));
  }

  /** Whether its commands have prompts, so that each starts on a new line of the terminal. */
  public boolean hasPrompts() {
    return transcript.rows().stream().anyMatch(row -> !row.prompt().isEmpty());
  }

  /** What two of its commands print together. */
  public Output joined(Output earlier, Output later) {
    return hasPrompts() ? earlier.followedBy(later) : earlier.then(later);
  }

  Block ignoredSince(@Nullable String reason) {
    return new Block(code, outputBlock, transcript, setUps, reason);
  }

  Block withCommands(List<Command> others) {
    return new Block(code, outputBlock, transcript.withCommands(others), setUps, ignoredBecause);
  }

  /** With expected output that stands apart, and with options that were written there. */
  Block withOutput(@Nullable CodeBlock shownIn, List<Line> lines, Options written) {
    List<Command> commands = new ArrayList<>(commands().subList(0, commands().size() - 1));
    commands.add(
        last()
            .showing(Expected.apart(lines))
            .withOptions(written.without(Option.OUTPUT).over(last().options())));
    return new Block(code, shownIn, transcript.withCommands(commands), setUps, ignoredBecause);
  }
}

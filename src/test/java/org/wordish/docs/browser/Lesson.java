package org.wordish.docs.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Samples;

/**
 * A reader who works through one article, and puts their own values in the place of its samples.
 */
final class Lesson implements AutoCloseable {
  private final Path home;
  private final boolean brackets;
  private final ReadersTerminal terminal;
  private final Map<String, String> values = new HashMap<>();
  private final Map<Command, ReadersTerminal> servers = new HashMap<>();
  private int commandsForBash;

  Lesson(Path home, boolean brackets) throws IOException {
    this.home = home;
    this.brackets = brackets;
    terminal = new ReadersTerminal(home);
  }

  /** The texts are those of the block's buttons: one for all of its commands, or one for each. */
  void follow(Block block, List<String> texts) throws IOException {
    Command last = block.last();
    if (block.isFile()) {
      Files.writeString(terminal.folder().resolve(last.edit().path()), texts.get(0) + "\n");
    } else if (last.has(Option.BACKGROUND)) {
      ReadersTerminal other = new ReadersTerminal(home);
      servers.put(last, other);
      other.paste(texts.get(0), brackets);
      awaitOutput(other, last, last.shown().lines().subList(0, 1));
    } else if (!last.has(Option.IGNORE)) {
      for (int i = 0; i < texts.size(); i++) {
        paste(
            texts.get(i),
            texts.size() == 1 ? block.commands() : block.commands().subList(i, i + 1));
      }
    }
  }

  private void paste(String text, List<Command> commands) throws IOException {
    terminal.paste(Samples.replace(text, values), brackets);
    for (Command command : commands) {
      commandsForBash += command.isReplLine() ? 0 : 1;
      for (Map.Entry<String, List<String>> answer : command.options().answers().entrySet()) {
        if (command.expected().contains(answer.getKey())) {
          terminal.await("a question", () -> terminal.screen().endsWith(answer.getKey() + " "));
          terminal.press(answer.getValue().get(0) + "\r");
        }
      }
    }
    terminal.await(
        "a prompt",
        () ->
            terminal.nextNumber() == commandsForBash + 1
                || terminal.screen().matches("(?s).*\n(sqlite| +\\.\\.\\.)> "));
    for (Command command : commands) {
      if (command.showsOutput() && !command.has(Option.NO_CHECK)) {
        awaitOutput(terminal, command, command.shown().lines());
      }
    }
  }

  /** The screen also has the echo of what was pasted, and the output of other commands. */
  private void awaitOutput(ReadersTerminal where, Command command, List<Line> lines)
      throws IOException {
    List<Line> any = List.of(Line.of("...", command.position()));
    Command among = command.withOutput(Stream.of(any, lines, any).flatMap(List::stream).toList());
    Supplier<Map<String, String>> captured =
        () -> Comparison.match(among, Output.of(where.screen(), "").wholeLines(), values);
    where.await("the output of " + command.text(), () -> captured.get() != null);
    values.putAll(captured.get());
  }

  void stopServers() throws IOException {
    for (Map.Entry<Command, ReadersTerminal> server : servers.entrySet()) {
      server.getValue().press("\003");
      server.getValue().await("its end", () -> server.getValue().nextNumber() == 2);
      List<Line> lines = server.getKey().shown().lines();
      awaitOutput(
          server.getValue(),
          server.getKey(),
          lines.stream().filter(line -> !line.text().equals(Command.CONTROL_C)).toList());
    }
  }

  @Override
  public void close() {
    terminal.close();
    servers.values().forEach(ReadersTerminal::close);
  }
}

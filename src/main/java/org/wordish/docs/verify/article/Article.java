package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * The commands that share one shell.
 *
 * @param document the name of the page on which it starts
 * @param ordinal how many earlier articles have the same name and start on the same page
 * @param requires the programs without which it is ignored
 * @param files what to copy into its folder: the source of each path there, folders first
 * @param faulty whether a mistake in it could hide or change a command, so that nothing may run
 * @param dialects the shells that it runs in; see {@link #in}
 * @param baseline the entries that hold for its commands
 */
public record Article(
    String name,
    String document,
    int ordinal,
    Settings settings,
    List<Block> blocks,
    List<String> requires,
    Map<String, Path> files,
    boolean faulty,
    List<Dialect> dialects,
    Map<Dialect, Map<Place, BaselineEntry>> baseline) {

  /** Names a command within a run. */
  public record Place(BlockId block, Location line) {
    public static Place of(Block block, Command command) {
      return new Place(block.id(), command.position().location());
    }
  }

  /** Null if the baseline does not list this command. */
  public @Nullable BaselineEntry baselineOf(Step step) {
    return baseline.isEmpty()
        ? null
        : baseline.getOrDefault(step.dialect, Map.of()).get(Place.of(step.block, step.command));
  }

  public Article withBaseline(Map<Dialect, Map<Place, BaselineEntry>> entries) {
    return new Article(
        name, document, ordinal, settings, blocks, requires, files, faulty, dialects, entries);
  }

  /** The article for one run. */
  public Article in(Dialect dialect) {
    return in(List.of(dialect));
  }

  public Article in(List<Dialect> others) {
    return new Article(
        name, document, ordinal, settings, blocks, requires, files, faulty, others, baseline);
  }

  public List<Article> inEachDialect() {
    return dialects.size() == 1 ? List.of(this) : dialects.stream().map(this::in).toList();
  }

  /** The first, which for one run is the only one. */
  public Dialect dialect() {
    return dialects.get(0);
  }

  /** A command with its block and its set-ups, and its number in document order. */
  public record Step(int index, Block block, Command command, List<SetUp> setUps, Dialect dialect) {
    public boolean isForAnotherDialect() {
      Dialect only = command.options().onlyIn();
      return only != null && only != dialect;
    }

    public boolean isIgnored() {
      return command.has(Option.IGNORE) || isForAnotherDialect();
    }
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Block block : blocks) {
      for (int i = 0; i < block.commands().size(); i++) {
        steps.add(
            new Step(
                steps.size(), block, block.commands().get(i), block.setUps().get(i), dialect()));
      }
    }
    return steps;
  }

  /** The same, but that a hidden cleanup waits for the end. */
  public List<Step> stepsInRunningOrder() {
    List<Step> first = new ArrayList<>();
    List<Step> last = new ArrayList<>();
    for (Step step : steps()) {
      Command command = step.command();
      (command.has(Option.HIDDEN) && command.has(Option.CLEANUP) ? last : first).add(step);
    }
    first.addAll(last);
    return first;
  }

  /** The same, with standard error sent where standard output goes. */
  public Article withOneStream() {
    return new Article(
        name,
        document,
        ordinal,
        settings.withOneStream(),
        blocks,
        requires,
        files,
        faulty,
        dialects,
        baseline);
  }

  public boolean needsTerminal() {
    for (Step step : steps()) {
      Command command = step.command;
      if ((command.has(Option.TERMINAL)
              || command.has(Option.COLOR)
              || command.has(Option.ANSWERS)
              || command.isReplLine())
          && !step.isForAnotherDialect()) {
        return true;
      }
    }
    return false;
  }

  /** Whether its terminal tells programs that it has colours. */
  public boolean hasColours() {
    return steps().stream()
        .anyMatch(step -> step.command.has(Option.COLOR) && !step.isForAnotherDialect());
  }

  /** Its blocks as far as this one, and then only its cleanup commands. */
  public Article upTo(int lastBlock) {
    List<Block> kept = new ArrayList<>(blocks.subList(0, lastBlock + 1));
    for (Block block : blocks.subList(lastBlock + 1, blocks.size())) {
      List<Command> commands = new ArrayList<>();
      List<List<SetUp>> setUps = new ArrayList<>();
      for (int i = 0; i < block.commands().size(); i++) {
        if (block.commands().get(i).has(Option.CLEANUP)) {
          commands.add(block.commands().get(i));
          setUps.add(block.setUps().get(i));
        }
      }
      if (!commands.isEmpty()) {
        kept.add(
            new Block(
                block.code(),
                block.outputBlock(),
                block.transcript().withCommands(commands),
                setUps,
                block.ignoredBecause()));
      }
    }
    return new Article(
        name, document, ordinal, settings, kept, requires, files, faulty, dialects, baseline);
  }
}

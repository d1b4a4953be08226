package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * The commands that share one bash.
 *
 * @param document the name of the page on which it starts
 * @param ordinal how many earlier articles have the same name and start on the same page
 * @param requires the programs without which it is ignored
 * @param files what to copy into its folder: the source of each path there, folders first
 * @param faulty whether a mistake in it could hide or change a command, so that nothing may run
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
    Map<Place, BaselineEntry> baseline) {

  /** Names a command within a run. */
  public record Place(BlockId block, Location line) {
    public static Place of(Block block, Command command) {
      return new Place(block.id(), command.position().location());
    }
  }

  /** Null if the baseline does not list this command. */
  public @Nullable BaselineEntry baselineOf(Step step) {
    return baseline.isEmpty() ? null : baseline.get(Place.of(step.block, step.command));
  }

  public Article withBaseline(Map<Place, BaselineEntry> entries) {
    return new Article(name, document, ordinal, settings, blocks, requires, files, faulty, entries);
  }

  /** A command with its block and its set-ups, and its number in document order. */
  public record Step(int index, Block block, Command command, List<SetUp> setUps) {}

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Block block : blocks) {
      for (int i = 0; i < block.commands().size(); i++) {
        steps.add(new Step(steps.size(), block, block.commands().get(i), block.setUps().get(i)));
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
        baseline);
  }

  public boolean needsTerminal() {
    for (Block block : blocks) {
      for (Command command : block.commands()) {
        if (command.has(Option.TERMINAL) || command.has(Option.ANSWERS) || command.isReplLine()) {
          return true;
        }
      }
    }
    return false;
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
    return new Article(name, document, ordinal, settings, kept, requires, files, faulty, baseline);
  }
}

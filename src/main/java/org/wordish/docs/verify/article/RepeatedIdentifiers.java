package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.VolatileKind;

/**
 * Finds the hashes, UUIDs and texts of an author's own kinds that one command prints and a later
 * one is given.
 */
final class RepeatedIdentifiers {
  private static final List<VolatileKind> USUAL =
      List.of(VolatileKind.named("uuid"), VolatileKind.named("hash"));

  private final List<Command> commands;

  /** Each identifier that has been printed, with the number of the command that first did. */
  private final TreeMap<String, Integer> printed = new TreeMap<>();

  /**
   * What is typed before anything prints it, or is a sample already, is not taken from an output.
   */
  private final Set<String> fixed = new HashSet<>();

  private final Map<Integer, Set<String>> repeated = new HashMap<>();

  private RepeatedIdentifiers(List<Command> commands) {
    this.commands = commands;
  }

  /** The blocks, in which each command that first shows such a text knows of it. */
  static List<Block> mark(List<Block> blocks) {
    List<Command> all = blocks.stream().flatMap(block -> block.commands().stream()).toList();
    if (all.stream().noneMatch(command -> command.has(Option.VOLATILE))) {
      return blocks;
    }
    Iterator<Command> marked = new RepeatedIdentifiers(all).marked().iterator();
    return blocks.stream()
        .map(
            block ->
                block.withCommands(
                    Stream.generate(marked::next).limit(block.commands().size()).toList()))
        .toList();
  }

  private List<Command> marked() {
    List<VolatileKind> authors =
        commands.stream()
            .flatMap(command -> command.options().volatileKinds().stream())
            .filter(VolatileKind::isAuthors)
            .distinct()
            .toList();
    for (int number = 0; number < commands.size(); number++) {
      Command command = commands.get(number);
      // The start of a hash may happen to have no letter.
      VolatileKind.findPrinted(USUAL, typedIn(command))
          .forEach(found -> noteTyped(found.text(), true));
      VolatileKind.find(authors, typedIn(command)).forEach(found -> noteTyped(found.text(), false));
      fixed.addAll(command.options().samples());
      if (command.options().match() != MatchMode.RE) {
        noteShown(command, number);
      }
    }
    List<Command> marked = new ArrayList<>(commands);
    repeated.forEach(
        (number, texts) ->
            marked.set(
                number,
                commands
                    .get(number)
                    .showing(commands.get(number).shown().repeating(List.copyOf(texts)))));
    return marked;
  }

  private static String typedIn(Command command) {
    return command.onlyEditsAFile() ? command.fileText() : command.text();
  }

  private void noteTyped(String typed, boolean mayBeAStart) {
    Map.Entry<String, Integer> whole = printed.ceilingEntry(typed);
    if (whole != null
        && (mayBeAStart ? whole.getKey().startsWith(typed) : whole.getKey().equals(typed))
        && !fixed.contains(typed)) {
      repeated
          .computeIfAbsent(whole.getValue(), key -> new TreeSet<>())
          .addAll(List.of(whole.getKey(), typed));
    } else {
      fixed.add(typed);
    }
  }

  private void noteShown(Command command, int number) {
    for (VolatileKind.Found found :
        VolatileKind.find(command.options().volatileKinds(), command.expected())) {
      if (!fixed.contains(found.text())
          && (found.kind().isIdentifier()
              || (found.kind().isAuthors() && standsAlone(found.text(), number)))) {
        printed.putIfAbsent(found.text(), number);
      }
    }
  }

  /**
   * A captured text is replaced inside words too, which would spoil a later "120" if it were "12".
   */
  private boolean standsAlone(String text, int shownBy) {
    for (Command later : commands.subList(shownBy + 1, commands.size())) {
      String all = " " + typedIn(later) + " " + later.expected() + " ";
      for (int at = all.indexOf(text, 1);
          at > 0 && at + text.length() < all.length();
          at = all.indexOf(text, at + 1)) {
        if (joins(all, at) || joins(all, at + text.length())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean joins(String text, int at) {
    return Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at));
  }
}

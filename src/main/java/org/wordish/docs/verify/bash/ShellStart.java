package org.wordish.docs.verify.bash;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;

/** Tells the commands that give the reader a new shell, into which the later ones are typed. */
public final class ShellStart {
  /** {@code exec bash} in bash, with which tutorials have their start-up files read again. */
  public record Restart(SimpleCommand command, boolean login) {

    /** The whole text, with something else in the place of the {@code exec}. */
    public String replaceIn(String text, String other) {
      return text.substring(0, command.start()) + other + text.substring(command.end());
    }
  }

  private static final Set<String> THIS_SHELL = Set.of("$SHELL", "$BASH", "$0");
  private static final Set<String> SHELLS =
      Set.of("bash", "sh", "dash", "ash", "zsh", "ksh", "mksh", "fish", "csh", "tcsh");

  /** Programs that run the rest of their words, each with its flags that take a value. */
  private static final Map<String, String> WRAPPERS =
      Map.ofEntries(
          Map.entry("env", "uC"),
          Map.entry("sudo", "ugpDC"),
          Map.entry("doas", "u"),
          Map.entry("exec", "a"),
          Map.entry("command", ""),
          Map.entry("nice", "n"),
          Map.entry("stdbuf", "ioe"),
          Map.entry("timeout", "ks"),
          Map.entry("fakeroot", ""),
          Map.entry("busybox", ""),
          Map.entry("unshare", ""),
          Map.entry("chroot", ""));

  /** Those whose first operand is their own, and no program. */
  private static final Set<String> WITH_OPERAND = Set.of("chroot", "timeout");

  private static final Set<String> SHELL_BY_DEFAULT = Set.of("fakeroot", "unshare", "chroot");
  private static final Set<String> WITH_SHELL_COMMAND =
      Set.of("poetry", "pipenv", "hatch", "pixi", "devbox", "guix");
  private static final Set<String> WITH_RUN_COMMAND =
      Set.of("poetry", "pipenv", "hatch", "pixi", "pdm", "uv");
  private static final Set<String> CONTAINER_TOOLS = Set.of("docker", "podman", "kubectl");

  private ShellStart() {}

  /** The {@code exec} that replaces the shell by a new one of its kind, if the command has one. */
  public static @Nullable Restart restartIn(ScannedCommand scanned) {
    for (SimpleCommand command : runAtOnce(scanned)) {
      if (!command.name().equals("exec")) {
        continue;
      }
      List<String> words = bare(command);
      List<String> others = words.stream().skip(1).filter(word -> !word.startsWith("-")).toList();
      String program = others.size() == 1 ? programOf(others.get(0)) : "";
      if ((THIS_SHELL.contains(program) || program.equals(scanned.grammar().program))
          && words.stream().allMatch(word -> word.matches("-[il]+|--login|[^-].*"))) {
        return new Restart(command, words.stream().anyMatch(word -> word.matches("-.*l.*")));
      }
    }
    return null;
  }

  /** Whether the command starts another shell, which then reads the keyboard. */
  public static boolean isIn(ScannedCommand scanned) {
    for (SimpleCommand command : runAtOnce(scanned)) {
      if (!command.nested() && starts(bare(command))) {
        return restartIn(scanned) == null;
      }
    }
    return false;
  }

  private static List<SimpleCommand> runAtOnce(ScannedCommand scanned) {
    List<SimpleCommand> commands = new ArrayList<>();
    for (SimpleCommand command : scanned.commands()) {
      if (!command.hasOwnInput() && !scanned.has(Trait.DEFINES_A_FUNCTION)) {
        commands.add(command);
      }
    }
    return commands;
  }

  private static boolean starts(List<String> words) {
    String program = programOf(words.get(0));
    List<String> rest = words.subList(1, words.size());
    if (THIS_SHELL.contains(program) || SHELLS.contains(program)) {
      List<String> operands = operands(rest, "oO");
      boolean startUpFile = rest.contains("--rcfile") || rest.contains("--init-file");
      return operands.size() == (startUpFile ? 1 : 0) && !leavesAtOnce(rest);
    } else if (WRAPPERS.containsKey(program)) {
      List<String> inner = operands(rest, WRAPPERS.get(program));
      inner = inner.stream().skip(WITH_OPERAND.contains(program) ? 1 : 0).toList();
      boolean asked = program.matches("sudo|doas") && hasFlag(rest, "-\\w*[is]|--login|--shell");
      return inner.isEmpty()
          ? asked || (SHELL_BY_DEFAULT.contains(program) && !leavesAtOnce(rest))
          : starts(inner);
    } else if (WITH_RUN_COMMAND.contains(program) && rest.size() > 1 && rest.get(0).equals("run")) {
      return starts(rest.subList(1, rest.size()));
    } else if (CONTAINER_TOOLS.contains(program)) {
      return hasFlag(rest, "-(it|ti|i)") && starts(rest.subList(rest.size() - 1, rest.size()));
    }
    return switch (program) {
      case "su", "newgrp", "nix-shell" -> !leavesAtOnce(rest);
      case "ssh" ->
          operands(rest, "bcDEeFIiJLlmOopRSWw").size() == 1 && !hasFlag(rest, "-\\w*[TNfGOQW].*");
      case "nix" -> rest.equals(List.of("develop"));
      default -> WITH_SHELL_COMMAND.contains(program) && rest.equals(List.of("shell"));
    };
  }

  private static boolean leavesAtOnce(List<String> arguments) {
    return hasFlag(arguments, "-\\w*[cnV]\\w*|--(command|run|version|help|usage)(=.*)?");
  }

  private static boolean hasFlag(List<String> arguments, String pattern) {
    return arguments.stream().anyMatch(word -> word.matches(pattern));
  }

  /** The words from the first that is no flag, no flag's value and no assignment. */
  private static List<String> operands(List<String> words, String flagsWithValue) {
    int at = 0;
    while (at < words.size()
        && (words.get(at).matches("[-+].*") || SimpleCommands.isAssignment(words.get(at)))) {
      String word = words.get(at);
      at += word.length() == 2 && flagsWithValue.indexOf(word.charAt(1)) >= 0 ? 2 : 1;
    }
    return words.subList(Math.min(at, words.size()), words.size());
  }

  /** The words without quotes and braces, so that all ways to write {@code $SHELL} are one. */
  private static List<String> bare(SimpleCommand command) {
    List<String> words = new ArrayList<>();
    for (String word : command.words()) {
      StringBuilder bare = new StringBuilder();
      for (int i = 0; i < word.length(); i++) {
        if ("\"'\\{}".indexOf(word.charAt(i)) < 0) {
          bare.append(word.charAt(i));
        }
      }
      words.add(bare.toString());
    }
    return words;
  }

  private static String programOf(String word) {
    return word.startsWith("/") ? word.substring(word.lastIndexOf('/') + 1) : word;
  }
}

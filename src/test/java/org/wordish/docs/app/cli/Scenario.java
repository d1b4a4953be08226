package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

/**
 * A user's files and commands, as a text in src/test/resources/scenarios. Each step starts with a
 * line that has {@code %%}, and {@code @@} stands for the scenario's folder.
 *
 * <pre>
 * %% case NAME        starts a scenario
 * %% needs PROGRAM... skips it without those programs
 * %% file PATH        writes the lines below
 * %% sh               runs the lines below in bash
 * %% run EXIT WORDS   runs wordish-docs, and checks what it says by the lines below
 * %% has PATH         checks a file by the lines below
 * %% is PATH          compares a file with the lines below
 * </pre>
 *
 * A check is "+ TEXT" for a text that must be there, "- TEXT" for one that must not, or "= WORDS"
 * for the statuses of all commands, in which "rot" is a known failure that is likely rot.
 */
record Scenario(String name, List<String> steps) {
  static List<Scenario> in(Path file) throws IOException {
    return Stream.of(Files.readString(file).split("(?m)^%% case "))
        .skip(1)
        .map(text -> List.of(text.split("(?m)^%% ")))
        .map(parts -> new Scenario(parts.get(0).strip(), parts.subList(1, parts.size())))
        .toList();
  }

  /** The scratch folder gets the scenario's own, and the reports. */
  void play(Path scratch) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("manual"));
    for (String step : steps) {
      String[] headAndBody = step.replace("@@/", folder + "/").split("\n", 2);
      String[] head = (headAndBody[0] + " ").split(" ", 2);
      String argument = head[1].strip();
      String body = headAndBody[1].stripTrailing() + "\n";
      switch (head[0]) {
        case "needs" -> Needs.programs(argument.split(" "));
        case "file" -> Pages.write(folder, argument, body);
        case "sh" -> Bash.run(folder, body);
        case "run" -> run(argument, body, scratch.resolve("report.json"));
        case "has" -> check(Files.readString(folder.resolve(argument)), body);
        case "is" -> assertEquals(body, Files.readString(folder.resolve(argument)));
        default -> throw new IllegalArgumentException(headAndBody[0]);
      }
    }
  }

  private static void run(String line, String checks, Path report) throws IOException {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    int exit = Integer.parseInt(words.remove(0));
    Optional<String> statuses = checks.lines().filter(check -> check.startsWith("= ")).findFirst();
    if (statuses.isPresent()) {
      words.addAll(List.of("--report", "json:" + report));
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status = Main.run(words, new Console(InputStream.nullInputStream(), printed, printed, ""));
    String said = line + "\n" + printed.toString(UTF_8);
    assertEquals(exit, status, said);
    check(printed.toString(UTF_8), checks.replaceFirst("(?m)^= .*", ""));
    if (statuses.isPresent()) {
      assertEquals(statuses.get().substring(2), statusesIn(report), said);
    }
  }

  private static void check(String text, String checks) {
    for (String check : checks.lines().filter(line -> !line.isBlank()).toList()) {
      assertTrue(check.matches("[+-] .+"), check);
      assertEquals(
          check.startsWith("+"), text.contains(check.substring(2)), check + "\nin: " + text);
    }
  }

  private static String statusesIn(Path report) throws IOException {
    return new JsonReader("report")
            .parseMap(Files.readString(report), Location.of(report))
            .list("articles", JsonMap.class)
            .stream()
            .flatMap(article -> article.list("commands", JsonMap.class).stream())
            .map(
                command ->
                    command.flag("likely_rot")
                        ? "rot"
                        : command.get("status", String.class).orElseThrow())
            .collect(Collectors.joining(" "));
  }
}

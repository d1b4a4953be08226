package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;
import static org.wordish.docs.Pages.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.wordish.docs.base.process.Subprocess;
import org.wordish.docs.verify.bash.Quoting;

/** Runs the steps of action.yml with the variables that GitHub's runner would give them. */
class GithubActionTest {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  private Subprocess.Result step(int number, Map<String, String> inputs) throws IOException {
    Map<?, ?> action =
        (Map<?, ?>)
            new Load(LoadSettings.builder().build())
                .loadFromString(Files.readString(CHECKOUT.resolve("action.yml")));
    Map<?, ?> step =
        (Map<?, ?>) ((List<?>) ((Map<?, ?>) action.get("runs")).get("steps")).get(number);
    StringBuilder script =
        new StringBuilder(
            """
            export WORDISH_CACHE_DIR= GITHUB_REPOSITORY=team/project
            export GITHUB_SERVER_URL=https://git.example.org
            export GITHUB_WORKSPACE=$PWD GITHUB_PATH=$PWD/path GITHUB_STEP_SUMMARY=$PWD/summary
            """);
    script.append("export GITHUB_ACTION_PATH=" + Quoting.word(CHECKOUT.toString()) + "\n");
    script.append("unset WORDISH_PACKAGE; PATH=$PWD/tools:$GITHUB_ACTION_PATH/bin:$PATH\n");
    ((Map<?, ?>) step.get("env"))
        .forEach(
            (variable, expression) -> {
              String name =
                  expression.toString().replaceFirst("\\$\\{\\{ inputs\\.(\\w+) }}", "$1");
              Object usual =
                  ((Map<?, ?>) ((Map<?, ?>) action.get("inputs")).get(name)).get("default");
              String value = inputs.getOrDefault(name, usual.toString());
              script.append("export " + variable + "=" + Quoting.word(value) + "\n");
            });
    assertFalse(step.get("run").toString().contains("${{"), "an input would be read as code");
    return Bash.attempt(folder, script + step.get("run").toString());
  }

  private void passes(int step, Map<String, String> inputs) throws IOException {
    Subprocess.Result result = step(step, inputs);
    assertEquals(0, result.exit(), result.stdout() + result.stderr());
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void checksAndAnnotates() throws IOException {
    write(folder, "docs/a.rst", block("~$ echo \"${INPUT_COMMAND-none}\"\nnone\n~$ echo a\nb"));
    Subprocess.Result result = step(0, Map.of());
    assertEquals(1, result.exit());
    assertHolds("::error file=docs/a.rst,line=5,", result.stdout());
    assertHolds("1 passed, 1 failed", text("summary"));
    assertFalse(Files.exists(folder.resolve("path")), "the program is on the PATH already");
  }

  @Test
  void runsAGivenPackageAndLeavesItToLaterSteps() throws IOException {
    write(folder, "top/bin/wordish-docs", "#!/bin/sh\necho given \"$@\" ${INPUT_PACKAGE-}\n");
    Bash.run(folder, "chmod +x top/bin/*; tar -czf 'my package.tar.gz' top");
    assertEquals(
        "given check --format=github -- docs\n",
        step(0, Map.of("package", "my *.tar.gz")).stdout());
    assertEquals("given", Bash.run(folder, "PATH=$(cat path) wordish-docs"));
  }

  @Test
  void inputsStayTextFromTheChecksToTheSite() throws IOException {
    String label = "$(touch ran) `touch ran`; \"it's\" *";
    write(folder, "-my docs/index.rst", block("~$ true"));
    passes(
        0,
        Map.of(
            "source",
            "-my docs\n",
            "label",
            label,
            "flags",
            "--report\n'json:r $(touch ran).json' -j 1\n"));
    passes(
        0, Map.of("source", "-my docs", "label", "Other", "flags", "--report=json:\"r 2.json\""));
    passes(
        0,
        Map.of(
            "command",
            "build",
            "source",
            "-my docs",
            "out",
            "the site",
            "results",
            "r *.json",
            "flags",
            "-W"));
    assertTrue(Files.exists(folder.resolve("r $(touch ran).json")));
    assertFalse(Files.exists(folder.resolve("ran")));
    assertHolds("passed on " + label + ", Other", Jsoup.parse(text("the site/index.html")).text());
  }

  @Test
  void annotatesAndPublishesAnotherGeneratorsSite() throws IOException {
    write(folder, "docs/index.rst", block("~$ true"));
    write(folder, "the site/index.html", "<pre>~$ true</pre>");
    Bash.run(
        folder, "git init -q; git init -q --bare remote; git remote add origin \"$PWD/remote\"");
    passes(0, Map.of("command", "publish", "out", "the site"));
    assertHolds(
        "<pre data-wordish-status=\"passed\">",
        Bash.run(folder, "git -C remote show gh-pages:index.html"));
    passes(0, Map.of("command", "annotate", "out", "the site"));
    assertHolds("<pre data-wordish-status=\"passed\">", text("the site/index.html"));
    assertHolds("the input out must name", step(0, Map.of("command", "annotate")).stdout());
  }

  @Test
  void refusesBadInputs() {
    Map.of("command", "serve", "flags", "'open", "out", "site", "source", " ")
        .forEach(
            (name, value) -> {
              Subprocess.Result result = assertDoesNotThrow(() -> step(0, Map.of(name, value)));
              assertEquals(2, result.exit());
              assertHolds("::error::wordish-docs: the input " + name, result.stdout());
            });
  }

  @Test
  void publishesAndAsksForAPagesBuild() throws IOException {
    write(folder, "docs/index.rst", block("~$ true"));
    write(
        folder,
        "tools/gh",
        "#!/bin/sh\necho \"$GH_HOST $GH_ENTERPRISE_TOKEN $GH_TOKEN $*\" >> calls; cat has-pages\n");
    Bash.run(
        folder,
        "chmod +x tools/gh; git init -q; git init -q --bare remote; git remote add origin \"$PWD/remote\"");
    passes(0, Map.of("command", "publish"));
    assertHolds("1 verified", Bash.run(folder, "git -C remote show gh-pages:badge.svg"));

    write(folder, "has-pages", "false\n");
    assertHolds("::notice::Pages is not set up", step(1, Map.of("token", "secret")).stdout());
    assertFalse(text("calls").contains("POST"));
    write(folder, "has-pages", "true\n");
    passes(1, Map.of("token", "secret"));
    assertHolds(
        "git.example.org secret secret api --method POST repos/team/project/pages/builds",
        text("calls"));
  }
}

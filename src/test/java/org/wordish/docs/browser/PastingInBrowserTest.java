package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.fence;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.wordish.docs.Needs;
import org.wordish.docs.Runs;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/** A reader presses each copy button of the sample lessons, and pastes into a real terminal. */
class PastingInBrowserTest extends BrowserFixture {
  private static final Path SAMPLES = Path.of("sample-docs");

  @TempDir Path top;

  /** For each block of a page that has a badge or a file's name, what its buttons give. */
  private static List<List<String>> buttonsOf(Path page) {
    browser.driver.get(page.toUri().toString());
    script("navigator.clipboard.writeText = async (text) => { window.copiedText = text; }");
    return browser.all(".wordish-block, .wordish-file").stream()
        .map(
            block ->
                block.findElements(By.className("wd-copy")).stream()
                    .map(
                        button ->
                            (String)
                                script("arguments[0].click(); return window.copiedText", button))
                    .toList())
        .toList();
  }

  @ParameterizedTest(name = "bracketed paste: {0}")
  @ValueSource(booleans = {true, false})
  void everyLessonPrintsWhatItsPageShows(boolean brackets) throws Exception {
    Needs.programs("script", "sqlite3", "curl");
    run(0, "build", "--no-run", SAMPLES.toString(), top + "/site");
    Map<String, Iterator<List<String>>> buttons = new HashMap<>();
    for (Article article : Runs.pipeline().load(List.of(SAMPLES), List.of()).articles()) {
      try (Lesson lesson = new Lesson(Files.createTempDirectory(top, "home"), brackets)) {
        for (Block block : article.blocks()) {
          lesson.follow(
              block,
              block.options().has(Option.HIDDEN)
                  ? block.commands().stream().map(Command::text).toList()
                  : buttons
                      .computeIfAbsent(
                          block.document(),
                          page -> buttonsOf(top.resolve("site/" + page + ".html")).iterator())
                      .next());
        }
        lesson.stopServers();
      }
    }
    assertTrue(buttons.keySet().containsAll(List.of("database", "web-service", "git/merging")));
    assertFalse(buttons.values().stream().anyMatch(Iterator::hasNext));
  }

  @Test
  void aCommandThatKeepsTheKeyboardIsCopiedWithoutTheNext() throws Exception {
    write(top.resolve("docs/wordish.toml"), "repl_prompts = ['>>> ', '... ']");
    write(
        top.resolve("docs/index.md"),
        "# Home\n\n"
            + fence("sh", "~$ sudo -i\n~$ for n in 1; do\n  id\ndone")
            + fence("sh", "~$ exit\n~$ id")
            + fence("sh", "~$ tail -f log\n^C\n~$ id")
            + fence("sh", "~$ tail -f log  # background\n~$ id")
            + fence("sh", "~$ python3\n>>> if 1:\n...     2\n2")
            + fence("sh run answer='? => y'", "rm -i a\nid")
            + fence("sh", "~$ id\n~$ tail -f log\n^C"));
    run(0, "build", "--no-run", top + "/docs", top + "/site");
    assertEquals(
        List.of(
            List.of("sudo -i", "for n in 1; do\n  id\ndone"),
            List.of("exit", "id"),
            List.of("tail -f log", "id"),
            List.of("tail -f log", "id"),
            List.of("python3", "if 1:\n    2"),
            List.of("rm -i a", "id"),
            List.of("id\ntail -f log")),
        buttonsOf(top.resolve("site/index.html")));
    for (WebElement button : browser.all("code .wd-copy")) {
      Rectangle command = button.findElement(By.xpath("preceding-sibling::span[1]")).getRect();
      assertEquals(
          command.y + command.height / 2.0,
          button.getRect().y + button.getRect().height / 2.0,
          3,
          "it is on its command's line");
    }
  }
}

package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.fence;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every colour that a program can print is readable, as the browser works it out. */
class ColoursInBrowserTest extends BrowserFixture {
  private static final String PALETTE =
      """
      for n in {0..255}; do printf '\\e[38;5;%sm x\\e[7m x\\e[0;31;48;5;%sm x\\e[0m\\n' $n $n; done
      printf '\\e[38;2;255;255;250mx \\e[38;2;0;0;9mx \\e[0;2mx \\e[0;7mx \\e[0;1;3;4mx\\n'""";

  /** The canvas resolves any way to write a colour, and lays translucent ones over each other. */
  private static final String LEAST_CONTRAST =
      """
      const canvas = new OffscreenCanvas(1, 1).getContext('2d', {willReadFrequently: true});
      const luminance = (colours) => {
        for (canvas.fillStyle of colours) canvas.fillRect(0, 0, 1, 1);
        const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map((c) => c / 255)
            .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const below = (node) => node ? [...below(node.parentElement), getComputedStyle(node).backgroundColor] : ['white'];
      return Math.min(...[...document.querySelectorAll('.wordish-ansi')].map((node) => {
        const ratio = luminance(below(node)) / luminance([...below(node), getComputedStyle(node).color]);
        return Math.max(ratio, 1 / ratio);
      }));
      """;

  @TempDir Path top;

  private static void assertReadable() {
    assertTrue(browser.all(".wordish-ansi").size() > 3 * 256);
    Number colours =
        (Number)
            script(
                "return new Set([...document.querySelectorAll('.wordish-ansi')].map((node) => getComputedStyle(node).color)).size");
    assertTrue(colours.intValue() > 200, colours + " colours");
    double least = ((Number) script(LEAST_CONTRAST)).doubleValue();
    assertTrue(least >= 4.5, "a contrast of " + least);
  }

  @Test
  void inOurOwnSiteOnAScreenAndOnPaper() throws Exception {
    write(top.resolve("docs/index.md"), "# Home\n\n" + fence("sh run show_output", PALETTE));
    run(0, "build", top + "/docs", top + "/site");
    browser.driver.get(top.resolve("site/index.html").toUri().toString());
    for (String medium : List.of("screen", "print")) {
      for (String scheme : List.of("light", "dark")) {
        browser.media(medium, scheme);
        assertReadable();
      }
    }
  }

  /** The page is light, and the theme's colour for output is a grey that tells nothing. */
  @ParameterizedTest
  @ValueSource(
      strings = {"color: #333; background: #e8e8e8", "color: #abb2bf; background: #353b45"})
  void inAnyThemeByTheColourOfItsCode(String theme) throws Exception {
    String commands = "~$ " + PALETTE.replace("\n", "\n~$ ");
    write(top.resolve("docs/index.md"), fence("sh show_output", commands));
    write(
        top.resolve("site/index.html"),
        "<pre style='" + theme + "'><span style='color: #888'>" + commands + "\n</span></pre>");
    run(0, "annotate", top + "/docs", top + "/site");
    browser.driver.get(top.resolve("site/index.html").toUri().toString());
    assertReadable();
  }
}

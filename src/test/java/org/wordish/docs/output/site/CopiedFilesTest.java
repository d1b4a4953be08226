package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Static and extra files, and the links that lead to them or into raw HTML. */
class CopiedFilesTest extends SiteFixture {
  @ParameterizedTest
  @CsvSource({
    "a.css, true, true",
    "robots.txt, true, true",
    ".htaccess, false, true",
    ".well-known/x, false, true",
    "a.draft, false, false",
    "sub/deep/a.draft, false, false",
    "sub/old/a.css, false, false"
  })
  void theFilesAreThoseThatSphinxCopies(String name, boolean asStatic, boolean asExtra)
      throws IOException {
    source(
        "conf.py",
        """
        html_static_path = ["s"]
        html_extra_path = ["e"]
        exclude_patterns = ["s", "*.txt", "**/*.draft", "sub/old"]
        """);
    source("s/" + name, "");
    source("e/" + name, "");
    build();
    assertEquals(List.of(asStatic, asExtra), List.of(exists("_static/" + name), exists(name)));
  }

  @Test
  void aFileThatIsExcludedByItsNameStaysPrivate() throws IOException {
    source(
        "conf.py",
        "html_extra_path = ['./e/']\nexclude_patterns = ['notes.txt', 'e/sub/key.pem', 'e/*']");
    for (String name : List.of("notes.txt", "sub/key.pem", "robots.txt")) {
      source("e/" + name, "");
    }
    build();
    assertEquals(
        List.of(false, false, true),
        List.of(exists("notes.txt"), exists("sub/key.pem"), exists("robots.txt")));
  }

  @Test
  void aFileThatIsNamedItselfIsAlwaysCopied() throws IOException {
    source("conf.py", "html_static_path = ['s', 's/.wanted']");
    source("s/.wanted", "");
    build();
    assertTrue(exists("_static/.wanted"));
  }

  @Test
  void staticFilesMayNotComeFromOutsideTheProject() throws IOException {
    Path secret = write(top.resolve("secret.txt"), "secret");
    source("conf.py", "html_static_path = ['static']\nhtml_extra_path = ['../../secret.txt']");
    Files.createSymbolicLink(source("static/a.css", "").resolveSibling("link.txt"), secret);
    build();
    assertFalse(exists("secret.txt") || exists("_static/link.txt"));
    assertEquals(2, messages.size());
  }

  @ParameterizedTest
  @CsvSource({
    "../api/x.html#y, ../../api/x.html#y",
    "/api/, ../../api/index.html",
    "../e/api/x.html, ../../api/x.html",
    "../lone.html, ../../lone.html",
    "../_static/demo.html, ../../_static/demo.html",
    "../genindex.html, ../../genindex/",
    "#Pots, #Pots",
    "#pots, #Pots",
    "#top, #",
    "../raw.rst#shed, ../../raw/#shed",
    "../raw.rst#m.f, ../../raw/#m.f"
  })
  void aLinkToAnExtraPageOrAnAnchorInHtmlIsNotDead(String written, String address)
      throws IOException {
    linkTo(written);
    assertEquals(address, page("a/b/index").select("main p a").attr("href"));
    assertEquals(List.of(), messagesOfDocuments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../api/absent.html", "../_static/.hidden.html", "#field", "#shed"})
  void otherLinksStillAre(String written) throws IOException {
    linkTo(written);
    assertTrue(messagesOfDocuments.get(0).endsWith("leads nowhere"), messagesOfDocuments.get(0));
  }

  @Test
  void theHtmlInAHeadingIsNoPartOfItsTitle() throws IOException {
    linkTo("#Pots");
    assertEquals("Clay pots", page("a/b/index").select(".wd-contents a").text());
  }

  private void linkTo(String address) throws IOException {
    source("conf.py", "html_static_path = ['s']\nhtml_extra_path = ['e', 'x/lone.html']");
    for (String name :
        List.of(
            "e/api/x.html", "e/api/index.html", "x/lone.html", "s/demo.html", "s/.hidden.html")) {
      source(name, "");
    }
    source("raw.rst", "R\n=\n\n.. raw:: html\n\n   <div id=shed></div>\n\n.. function:: m.f\n");
    source(
        "a/b.md",
        "# B\n\n[go](%s) <input name=field>\n\n## <a name='Pots'></a>Clay pots\n"
            .formatted(address));
    build(Builders.DIRHTML);
  }
}

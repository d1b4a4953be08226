package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.sphinx.project.NavItem;

/** Folders that were never a Sphinx project. */
class PlainFolderTest extends SiteFixture {
  @BeforeEach
  void removeTheRootDocument() throws IOException {
    Files.delete(docs.resolve("index.rst"));
  }

  @ParameterizedTest
  @CsvSource({"html, README, b.html", "dirhtml, README/index, b/"})
  void theReadmeIsTheHomePageAndItsOwnAddressLeadsThere(String builder, String own, String link)
      throws IOException {
    source("README.md", "# Garden\n\nSee [b](b.md).\n");
    source("b.md", "# B\n\n[Back](README.md#garden)\n");
    build(Builders.named(builder, Builders.SITES, Location.PROGRAM));
    assertEquals("Garden", page("index").select("h1").text());
    assertEquals("Garden", page("index").select(".wd-brand").text());
    assertEquals(link, page("index").select("main p a").attr("href"));
    assertTrue(page(own).select("main a").attr("href").endsWith("index.html"));
    assertEquals(List.of(), messagesOfDocuments);
  }

  @Test
  void withNoToctreeEveryPageIsInTheNavigationByFolder() throws IOException {
    for (String name :
        List.of(
            "Readme",
            "tools/10",
            "tools/2",
            "beds/a/deep",
            "beds/index",
            "beds/east",
            "cost",
            "cost/tax")) {
      source(name + ".md", "# " + name.replace('/', ' ') + "\n");
    }
    source("draft.rst", ":orphan:\n\nDraft\n=====\n");
    build();
    assertEquals(
        "Readme, beds index (beds east, a (beds a deep)), cost (cost tax), tools (tools 2, tools 10)",
        sketch(read(new Diagnostics()).manual().navigation()));
    assertEquals("beds/index.html", page("index").select("a[rel=next]").attr("href"));
    assertEquals("../../cost.html", page("beds/a/deep").select("a[rel=next]").attr("href"));
    assertEquals(List.of(), messagesOfDocuments);
  }

  @Test
  void withNoReadmeTheHomePageListsTheFolders() throws IOException {
    source("a.md", "No title, but [a folder](beds).\n");
    source("beds/north.md", "# North\n");
    build();
    assertEquals("beds/north.html", page("a").select("main p a").attr("href"));
    assertEquals("Contents a beds North", page("index").select("main").text());
    assertEquals(
        List.of("a.html", "beds/north.html"), page("index").select("main li a").eachAttr("href"));
    assertEquals(List.of(), messagesOfDocuments);
  }

  @Test
  void aRootDocumentThatIsNamedAndMissingGetsAWarning() throws IOException {
    source("conf.py", "root_doc = 'start'");
    source("README.md", "# Garden\n");
    build();
    assertEquals("Garden", page("index").select("h1").text());
    assertTrue(messagesOfDocuments.get(0).endsWith("so the home page is README"));
  }

  @Test
  void aReadmeThatIsNamedAsTheRootKeepsSphinxsAddress() throws IOException {
    source("conf.py", "root_doc = 'README'");
    source("README.md", "# Garden\n");
    build();
    assertEquals("Garden", page("README").select("h1").text());
  }

  private static String sketch(List<NavItem> items) {
    return items.stream()
        .map(it -> it.title() + (it.children().isEmpty() ? "" : " (" + sketch(it.children()) + ")"))
        .collect(Collectors.joining(", "));
  }
}

package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.wordish.docs.base.diagnostics.InputException;

/** The list of versions, their aliases, and the redirect at the root. */
class VersionsTest extends PublishingFixture {

  /** The list without white space or quotes. */
  private String versions() {
    return versions("");
  }

  private String versions(String folder) {
    return show(folder + "versions.json").replaceAll("[\\s\"]", "");
  }

  private String targetOf(String path) {
    return Jsoup.parse(show(path)).select("a").attr("href");
  }

  @Test
  void anAliasMovesToTheNewVersionAndLosesItsOldPages() throws IOException {
    publish(under("v1", "latest"), "index.html", "old.html");
    publish(
        under("v2", "latest"), "index.html", "a/index.html", "a/b #&.html", "objects.inv", "c.png");
    assertEquals(
        "[{version:v2,title:v2,aliases:[latest]},{version:v1,title:v1,aliases:[]}]", versions());
    assertEquals(
        "a/b #&.html\na/index.html\nc.png\nindex.html\nobjects.inv",
        git.sh("remote ls-tree -r --name-only gh-pages:latest"));
    assertEquals("latest/", targetOf("index.html"));
    assertEquals("../v2/", targetOf("latest/index.html"));
    assertEquals("../../v2/a/", targetOf("latest/a/index.html"));
    assertEquals("../../v2/a/b%20%23%26.html", targetOf("latest/a/b #&.html"));
    assertEquals("objects.inv", show("latest/objects.inv"));
    assertEquals("old.html", show("v1/old.html"));
  }

  @Test
  void anAliasServesEveryFileThatIsNoPage() throws IOException {
    String[] files = {"404.html", "_downloads/1/a \"b\".html", "_images/plan.svg", "install.sh"};
    publish(under("v1", "latest"), files);
    for (String file : files) {
      assertEquals(file, show("latest/" + file));
    }
  }

  @Test
  void theRootHasThe404PageOfTheDefaultVersion() {
    git.sh(
        """
      cd work; echo 'html_baseurl = "https://example.org/garden/"' > docs/conf.py
      wordish-docs publish -q docs --prefix v2 --alias latest
      wordish-docs publish -q docs --prefix v1
      """);
    assertEquals(show("v2/404.html"), show("404.html"));
    assertEquals(
        "/garden/v2/_static/wordish.css",
        Jsoup.parse(show("404.html")).select("[rel=stylesheet]").attr("href"));
    assertEquals(
        "https://example.org/garden/v1/index.html",
        Jsoup.parse(show("v1/index.html")).select("[rel=canonical]").attr("href"));
    assertTrue(show("v1/sitemap.xml").contains("<loc>https://example.org/garden/v1/index.html<"));
  }

  @Test
  void aRoot404PageOfAnotherSiteStays() throws IOException {
    publish(under("v1", "latest"), "index.html", "404.html");
    publish(under("v2", "latest"), "index.html");
    assertFalse(git.published().startsWith("404.html"));
    changeTheBranch("echo mine > 404.html");
    publish(under("v3", "latest"), "index.html", "404.html");
    assertEquals("mine", show("404.html"));
  }

  @Test
  void versionsInAFolderAreListedThere() throws IOException {
    publish(under("en/v1", "en/stable"), "index.html", "404.html");
    publish(under("en/v2"), "index.html");
    assertEquals(
        "[{version:v2,title:v2,aliases:[]},{version:v1,title:v1,aliases:[stable]}]",
        versions("en/"));
    assertEquals("en/", targetOf("index.html"));
    assertEquals("stable/", targetOf("en/index.html"));
    assertEquals("../v1/", targetOf("en/stable/index.html"));
    assertEquals("404.html", show("404.html"));
    assertFalse(git.published().contains(" versions.json"));
  }

  @Test
  void whatRelease01ListedWithASlashMovesToItsFolder() throws IOException {
    publish(under("v1", "latest"), "index.html");
    changeTheBranch(
        """
      mkdir -p en/v2 en/stable; echo old | tee en/v2/index.html > en/stable/index.html
      sed -i '1s|$|{"version": "en/v2", "title": "Two", "aliases": ["en/stable"]},|' versions.json
      echo '{"format" : 1, "files" : {"en/v2/index.html" : "en/v2/", "en/stable/index.html" : "en/stable/"}}' > .wordish-published.json
      """);
    publish(under("en/v2"), "index.html");
    assertEquals("[{version:v1,title:v1,aliases:[latest]}]", versions());
    assertEquals("[{version:v2,title:Two,aliases:[stable]}]", versions("en/"));
    assertEquals("../v2/", targetOf("en/stable/index.html"));
    publish(under("v3", "stable"), "index.html");
    assertEquals("stable/", targetOf("index.html"));
  }

  @Test
  void aVersionKeepsItsAliasesUpToDate() throws IOException {
    publish(under("v1", "latest", "stable"), "index.html");
    assertEquals(List.of(), publish(under("v1"), "index.html"));
    publish(under("v1"), "index.html", "new.html");
    assertEquals("../v1/new.html", targetOf("latest/new.html"));
    assertEquals("stable/", targetOf("index.html"));
  }

  @Test
  void theFirstAliasListsWhatAnEarlierReleasePublished() throws IOException {
    publish(under("pr/7"), "index.html");
    assertEquals("pr/7/index.html", git.published());
    changeTheBranch(
        """
        mkdir v1; echo one > v1/index.html; echo root > index.html
        echo '{"format" : 1, "files" : {"index.html" : "", "v1/index.html" : "v1/"}}' > .wordish-published.json
        """);
    publish(under("v2", "latest"), "index.html");
    publish(under("dev"), "index.html");
    publish(under("pr/8"), "index.html");
    assertEquals(
        "[{version:dev,title:dev,aliases:[]},{version:v2,title:v2,aliases:[latest]},{version:v1,title:v1,aliases:[]}]",
        versions());
    assertEquals("root", show("index.html"));
    assertEquals("one", show("v1/index.html"));
  }

  @Test
  void aHomePageThatReplacedTheRedirectStays() throws IOException {
    publish(under("v1", "latest"), "index.html");
    changeTheBranch("echo mine > index.html");
    publish(under("v2", "latest"), "index.html");
    assertEquals("mine", show("index.html"));
  }

  @Test
  void keepsWhatMikeWroteAndMovesItsLink() throws IOException {
    publish(under("pr/7"), "index.html");
    changeTheBranch(
        """
        mkdir 0.9; touch 0.9/index.html; ln -s 0.9 latest
        echo '[{"version": "0.9", "title": "Old", "aliases": ["latest"], "properties": {"hidden": true}}]' > versions.json
        """);
    publish(under("1.0", "latest"), "index.html");
    assertEquals(
        "[{version:1.0,title:1.0,aliases:[latest]},{version:0.9,title:Old,properties:{hidden:true},aliases:[]}]",
        versions());
    assertEquals("1.0", show("latest"));
  }

  @Test
  void aVersionThatWinsTheRaceStaysInTheList() throws IOException {
    publish(under("v1", "latest"), "index.html");
    git.commitElsewhere(
        """
        mkdir v3; touch v3/index.html
        sed -i '1s/$/{"version": "v3", "title": "v3", "aliases": []},/' versions.json
        """);
    git.pushElsewhereDuringTheNextPush();
    publish(under("v2", "latest"), "index.html");
    assertEquals(
        "[{version:v3,title:v3,aliases:[]},{version:v2,title:v2,aliases:[latest]},{version:v1,title:v1,aliases:[]}]",
        versions());
  }

  @Test
  void aDeletedVersionLeavesTheListWithItsAliases() throws IOException {
    publish(under("v2", "next"), "index.html");
    changeTheBranch("rm -r v2; touch next/theirs");
    publish(under("v1"), "index.html");
    assertEquals("[{version:v1,title:v1,aliases:[]}]", versions());
    assertEquals(
        "index.html next/theirs v1/index.html versions.json wordish-versions.js", git.published());
    assertEquals("v1/", targetOf("index.html"));
  }

  @Test
  void noNameTakesTheFolderOfAnother() throws IOException {
    publish(under("v1", "latest"), "index.html");
    changeTheBranch("mkdir blog; touch blog/index.html; ln -s blog news");
    assertFails(
        PublishException.class, "is an alias", () -> publish(under("latest"), "index.html"));
    for (String taken : List.of("v1", "blog", "news")) {
      assertFails(
          PublishException.class, "is no alias", () -> publish(under("v2", taken), "index.html"));
    }
  }

  @Test
  void aListThatWasEditedIsReadOrElseReported() throws IOException {
    publish(under("v1", "latest"), "index.html");
    changeTheBranch(
        "sed -i '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/; s/\"title\": \"v1\"/\"title\": \"Été\"/' versions.json");
    publish(under("v2"), "index.html");
    assertEquals(
        "[{version:v2,title:v2,aliases:[]},{version:v1,title:Été,aliases:[latest]}]", versions());
    changeTheBranch("echo , >> versions.json");
    assertFails(
        PublishException.class, "no list of versions", () -> publish(under("v3"), "index.html"));
  }

  @Test
  void aListInAnotherFormatIsLeftAlone() throws IOException {
    publish(TOP, "index.html", "versions.json");
    publish(under("v1"), "index.html");
    assertFails(
        PublishException.class,
        "no list of versions",
        () -> publish(under("v1", "latest"), "index.html"));
    assertEquals("versions.json", show("versions.json"));
    for (String text :
        List.of(
            "",
            "{}",
            "[",
            "[1]",
            "[{\"version\": \"1\", \"url\": \"/1/\"}]",
            "[{\"version\": \"1\", \"aliases\": [\"..\"]}]")) {
      assertFails(
          InputException.class,
          "no list of versions",
          () -> VersionList.parse(text, "versions.json"));
    }
  }

  @Test
  void ordersVersionsByTheirNumbers() {
    List<String> ordered =
        List.of("0.9", "1.9", "v1.10a1", "1.10rc1", "1.10rc2", "1.10", "1.10.1", "v2", "dev");
    List<String> shuffled = new ArrayList<>(ordered);
    Collections.shuffle(shuffled, new Random(1));
    shuffled.sort(new VersionOrder());
    assertEquals(ordered, shuffled);
  }
}

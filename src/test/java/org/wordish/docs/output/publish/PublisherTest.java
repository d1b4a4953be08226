package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wordish.docs.output.publish.Publisher.Change;

/** What a publication changes on the branch, and what it leaves alone. */
class PublisherTest extends PublishingFixture {
  @Test
  void leavesTheCheckoutAsItWas() throws IOException {
    git.sh("cd work; echo a >> docs/index.rst; git stash -q; touch staged loose; git add staged");
    String state =
        "cd work; cksum .git/index; ls . .git; git for-each-ref | grep -v origin/gh-pages";
    String before = git.sh(state);
    publish(TOP, "index.html");
    git.commitElsewhere("touch theirs");
    git.sh("git -C other push -q");
    publish(TOP, "new.html");
    assertEquals(before, git.sh(state));
    assertEquals("", git.sh("remote cat-file blob gh-pages:.nojekyll; remote fsck --strict"));
  }

  @Test
  void makesNoCommitWhenNothingChanged() throws IOException {
    publish(TOP, "index.html");
    assertEquals(List.of(), publish(TOP, "index.html"));
    assertEquals(1, git.commits());
  }

  @Test
  void aDryRunListsTheChangesAndPushesNothing() throws IOException {
    publish(TOP, "old.html", "same.html");
    assertEquals(
        List.of(
            new Change('M', PublishedList.FILE),
            new Change('A', "new.html"),
            new Change('D', "old.html")),
        publisher(TOP).publish(site("new.html", "same.html"), null, true));
    assertEquals("old.html same.html", git.published());
  }

  @Test
  void removesOnlyWhatTheSamePrefixPublished() throws IOException {
    publish(TOP, "old.html", "v1/old.html");
    git.commitElsewhere("touch index.yaml v1/notes");
    git.sh("git -C other push -q");
    publish(TOP, "index.html");
    publish(under("./v1/"), "index.html", "old.html");
    assertEquals("index.html index.yaml v1/index.html v1/notes v1/old.html", git.published());
    publish(under("v1"), "index.html");
    assertEquals("index.html index.yaml v1/index.html v1/notes", git.published());
    assertEquals(5, git.commits());
  }

  @Test
  void neverLosesTheCname() throws IOException {
    publish(TOP, "index.html", "CNAME");
    publish(
        new Destination("origin", "gh-pages", "v1", "docs.example.org", List.of(), false),
        "index.html");
    publish(TOP, "index.html");
    assertEquals("docs.example.org", git.sh("remote show gh-pages:CNAME"));
  }

  @Test
  void triesAgainAfterALostRace() throws IOException {
    publish(TOP, "old.html");
    git.commitElsewhere("touch theirs");
    git.pushElsewhereDuringTheNextPush();
    publisher(TOP).publish(site("new.html"), "it's \"ours\"", false);
    assertEquals("new.html theirs", git.published());
    assertEquals("it's \"ours\"\ntheirs", git.sh("remote log -2 --format=%s gh-pages"));
  }

  @Test
  void aRefusedPushIsTriedOnceAndQuoted() {
    git.sh(
        """
        printf '#!/bin/sh\\necho closed for today | tee -a tries; exit 1\\n' > remote.git/hooks/update
        chmod +x remote.git/hooks/update
        """);
    assertFails(PublishException.class, "closed for today", () -> publish(TOP, "index.html"));
    assertEquals("closed for today", git.sh("cat remote.git/tries"));
  }

  @Test
  void aFileAndAFolderSwapPlacesOnlyIfBothAreOurs() throws IOException {
    publish(TOP, "a", "b/c");
    publish(TOP, "a/c", "b");
    git.commitElsewhere("touch a/theirs v1");
    git.sh("git -C other push -q");
    assertFails(PublishException.class, "a/theirs on the branch", () -> publish(TOP, "a"));
    assertFails(PublishException.class, "v1 on the branch", () -> publish(under("v1"), "x"));
    assertEquals("a/c a/theirs b v1", git.published());
  }

  @Test
  void refusesAListThatItCannotRead() {
    assertFails(
        PublishException.class, "newer", () -> PublishedList.parse("{\"format\": 2}", Map.of()));
    for (String text : List.of("", "<<<<<<<", "{\"format\": 1, \"files\": {\"a\": \"\"")) {
      assertFails(
          PublishException.class,
          "published.json:1 on the branch",
          () -> PublishedList.parse(text, Map.of()));
    }
  }
}

package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What others have put on the branch is neither replaced nor removed. */
class OthersFilesTest extends PublishingFixture {
  @Test
  void aFileThatWasNotPublishedIsReplacedOnlyOnRequest() throws IOException {
    publish(TOP, "index.html");
    changeTheBranch("mkdir v1; echo theirs | tee v1/index.html > v1/notes");
    assertFails(
        PublishException.class,
        "\n  v1/index.html\n",
        () -> publish(under("v1"), "index.html", "a"));
    assertEquals("theirs", show("v1/index.html"));
    git.sh("cd work; wordish-docs publish -q docs --prefix v1 --overwrite");
    publish(under("v1"), "index.html");
    assertEquals("index.html v1/index.html v1/notes", git.published());
  }

  @Test
  void aFileThatWasChangedSinceIsNotOursAnyMore() throws IOException {
    publish(TOP, "index.html", "old.html");
    changeTheBranch("echo theirs > old.html");
    assertFails(PublishException.class, "old.html", () -> publish(TOP, "index.html", "old.html"));
    publish(TOP, "index.html");
    assertEquals("theirs", show("old.html"));
  }

  @Test
  void aFileWithOurContentStaysTheirs() throws IOException {
    publish(TOP, "index.html");
    changeTheBranch("printf 'same\\r\\n' > same");
    publish(TOP, "index.html", "same");
    publish(TOP, "index.html");
    assertEquals("index.html same", git.published());
  }

  @Test
  void oneSiteDoesNotReplaceTheFilesOfAnother() throws IOException {
    publish(under("v1", "latest"), "index.html");
    for (String path : List.of("v1/index.html", "latest/index.html", "versions.json")) {
      assertFails(PublishException.class, path, () -> publish(TOP, path));
    }
    publish(TOP, "index.html");
    assertEquals("index.html", show("index.html"));
  }

  @Test
  void anAliasAndTheListsScriptReplaceNothingEither() throws IOException {
    publish(under("v1", "latest"), "index.html");
    changeTheBranch("echo theirs | tee latest/a.html latest/b.png > wordish-versions.js");
    assertFails(
        PublishException.class,
        "latest/a.html\n  latest/b.png\n  wordish-versions.js",
        () -> publish(under("v2", "latest"), "a.html", "b.png"));
  }

  @Test
  void theFilesForTheHostAreNoConflictWhileTheyAgree() throws IOException {
    publish(under("v1"), "index.html");
    changeTheBranch("echo cname > CNAME; echo note > .nojekyll");
    publish(TOP, "CNAME", ".nojekyll");
    assertEquals("cname note", show("CNAME") + " " + show(".nojekyll"));
    changeTheBranch("echo other.example > CNAME");
    assertFails(PublishException.class, "CNAME", () -> publish(TOP, "CNAME"));
  }

  @Test
  void aFileThatArrivesDuringThePushIsKept() throws IOException {
    publish(TOP, "index.html");
    git.commitElsewhere("echo theirs > new.html");
    git.pushElsewhereDuringTheNextPush();
    assertFails(PublishException.class, "new.html", () -> publish(TOP, "new.html"));
    assertEquals("theirs", show("new.html"));
  }

  @Test
  void ourFilesAreKnownAgainInARepositoryWithSha256() throws IOException {
    git.sh(
        """
        git init -q --object-format=sha256 long; mkdir long/docs
        git init -q --object-format=sha256 --bare long.git
        git -C long remote add origin "$top/long.git"
        """);
    checkout = "long";
    publish(TOP, "old.html");
    assertTrue(publish(TOP, "new.html").contains(new Publisher.Change('D', "old.html")));
  }
}

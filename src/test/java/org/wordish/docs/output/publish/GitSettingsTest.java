package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wordish.docs.Needs;

/** Publishing from repositories that are set up in other ways. */
class GitSettingsTest extends PublishingFixture {
  @Test
  void worksInAShallowCloneWithNoIdentity() throws IOException {
    publish(TOP, "one.html");
    publish(TOP, "two.html");
    git.sh(
        """
        git clone -q --depth 1 "file://$top/remote.git" ci; cd ci; git checkout -q --detach
        git config user.name ''; git config user.email ''
        """);
    checkout = "ci";
    publish(TOP, "three.html");
    assertEquals("three.html", git.published());
    assertEquals(3, git.commits());
    assertEquals("wordish-docs", git.sh("remote log -1 --format=%cn gh-pages"));
  }

  @Test
  void namesAndBytesArriveWhateverTheSettings() throws IOException {
    git.sh(
        """
        cd work; git config core.autocrlf true; git config core.ignoreCase true
        echo '*' > .git/info/exclude; echo '* text eol=lf filter=up' > .git/info/attributes
        git config filter.up.clean 'tr a-z A-Z'
        """);
    String[] names = {" a b ", "\"q\\", "-n", "new\nline", "tab\t*", "é/ü.html", ".gitignore"};
    publish(TOP, names);
    git.sh("git clone -q -b gh-pages remote.git seen");
    for (String name : names) {
      assertEquals(name + "\r\n", Files.readString(top.resolve("seen").resolve(name)));
    }
    publish(TOP, "index.html", "extra/.git/config");
    assertEquals("index.html", git.published());
  }

  @Test
  void followsTheRepositoryThatTakesThePush() throws IOException {
    git.sh(
        """
        git clone -q --bare remote.git upstream.git; cd work
        git remote set-url origin ../upstream.git; git remote set-url --push origin ../remote.git
        """);
    publish(TOP, "one.html");
    publish(TOP, "two.html");
    assertEquals(2, git.commits());
  }

  @Test
  void signsItsCommitsIfTheUsersAreSigned() throws IOException {
    Needs.programs("ssh-keygen");
    git.sh(
        """
        ssh-keygen -q -t ed25519 -N '' -f key; echo "* $(cat key.pub)" > signers
        remote config gpg.ssh.allowedSignersFile "$top/signers"
        cd work; git config gpg.format ssh; git config user.signingKey "$top/key"
        git config commit.gpgsign true; git config user.name ''
        """);
    publish(TOP, "one.html");
    publisher(TOP).publish(site("two.html"), "Café", false);
    assertEquals("G Café", git.sh("remote log -1 --format='%G? %s' gh-pages"));
    git.sh("remote verify-commit gh-pages^; rm key key.pub");
    assertFails(PublishException.class, "commit-tree", () -> publish(TOP, "three.html"));
    assertEquals("two.html", git.published());
  }

  @Test
  void pushesOneBranchToAMirror() throws IOException {
    git.sh("cd work; git config remote.origin.mirror true; git branch private");
    publish(TOP, "one.html");
    publish(TOP, "two.html");
    assertEquals("gh-pages\nmain", git.sh("remote branch --format='%(refname:short)'"));
  }

  @Test
  void followsARelativeGitDir() {
    git.sh(
        "cd work; mv .git ../kept; GIT_DIR=../kept GIT_WORK_TREE=. wordish-docs publish -q docs");
    assertEquals(1, git.commits());
  }

  @Test
  void givesAnOldGitOnlyTheOptionsThatItHas() throws IOException {
    publish(TOP, "one.html");
    git.commitElsewhere("touch theirs");
    String said =
        git.sh(
            """
        git -C other push -q; mkdir old
        cat > old/git <<END
        #!/bin/sh
        case "\\$*" in
          *' version') echo "git version \\$OLD" ;;
          *--no-write-fetch-head*) exit 129 ;;
          *) exec $(command -v git) "\\$@" ;;
        esac
        END
        chmod +x old/git; PATH=$PWD/old:$PATH
        OLD=2.28.1 wordish-docs publish -q work/docs
        ! OLD=1.8.3 wordish-docs publish work/docs 2>&1
        """);
    assertEquals(3, git.commits());
    assertTrue(said.endsWith("publishing needs git 2.7 or newer"), said);
  }

  @Test
  void refusesLfsPointersButNotTextAboutThem() throws IOException {
    String pointer =
        "version https://git-lfs.github.com/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 9\n";
    Path site = site("index.html", "_images/plan.png");
    Files.writeString(site.resolve("index.html"), "<pre>" + pointer);
    publisher(TOP).publish(site, null, false);
    Files.writeString(site.resolve("_images/plan.png"), pointer);
    assertFails(
        PublishException.class,
        "these files:\n  _images/plan.png\nRun",
        () -> publisher(TOP).publish(site, null, false));
    assertEquals(1, git.commits());
  }
}

package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.output.publish.Publisher.Change;
import org.wordish.docs.verify.bash.Quoting;

/** What the tests of publishing share: a checkout, its remote, and sites to publish. */
abstract class PublishingFixture {
  static final Destination TOP = under("");

  @TempDir Path top;
  Repositories git;
  String checkout = "work";

  @BeforeEach
  void makeRepositories() {
    git = new Repositories(top);
  }

  static Destination under(String prefix, String... aliases) {
    return new Destination("origin", "gh-pages", prefix, null, List.of(aliases), false);
  }

  Publisher publisher(Destination destination) {
    return new Publisher(top.resolve(checkout).resolve("docs"), destination);
  }

  /** Each file holds its own name and a CRLF. */
  Path site(String... names) throws IOException {
    Path site = Files.createTempDirectory(top, "site");
    for (String name : names) {
      Files.createDirectories(site.resolve(name).getParent());
      Files.writeString(site.resolve(name), name + "\r\n");
    }
    return site;
  }

  List<Change> publish(Destination destination, String... names) throws IOException {
    return publisher(destination).publish(site(names), null, false);
  }

  static void assertFails(Class<? extends Exception> kind, String text, Executable act) {
    String message = assertThrows(kind, act).getMessage();
    assertTrue(message.contains(text), message);
  }

  String show(String path) {
    return git.sh("remote show " + Quoting.word("gh-pages:" + path));
  }

  void changeTheBranch(String script) {
    git.commitElsewhere(script);
    git.sh("git -C other push -q; rm -rf other");
  }
}

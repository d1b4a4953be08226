package org.wordish.docs.output.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wordish.docs.base.diagnostics.InputException;

/** What is refused before anything is built. */
class DestinationTest extends PublishingFixture {
  @Test
  void refusesTheBranchThatIsCheckedOutEvenIfDetached() {
    Destination main = new Destination("origin", "main", "", null, List.of(), false);
    assertFails(InputException.class, "checked out", () -> publisher(main));
    git.sh("git -C work checkout -q --detach");
    assertFails(InputException.class, "checked out", () -> publish(main, "index.html"));
  }

  @Test
  void refusesBadDestinations() {
    for (String prefix : List.of("../up", "/root", "a/../..", "a/.GIT")) {
      assertFails(InputException.class, "not a folder inside", () -> under(prefix));
    }
    assertFails(
        InputException.class,
        "host",
        () -> new Destination("o", "b", "", "http://a.org", List.of(), false));
    assertFails(
        InputException.class,
        "no remote",
        () -> publisher(new Destination("x", "b", "", null, List.of(), false)));
    assertFails(
        InputException.class,
        "valid",
        () -> publisher(new Destination("origin", "a:b", "", null, List.of(), false)));
    assertFails(InputException.class, "git repository", () -> new Publisher(top, TOP));
  }

  @Test
  void messagesLeaveOutATokenInTheAddress() {
    assertEquals(
        "b on https://example.org/r",
        new Destination("https://me:secret@example.org/r", "b", "", null, List.of(), false)
            .toString());
  }

  @Test
  void anAliasNeedsAPrefixAndAFolderOfItsOwn() {
    assertFails(InputException.class, "--prefix", () -> under("", "latest"));
    assertFails(InputException.class, "not a folder inside", () -> under("v1", "../up"));
    assertFails(InputException.class, "such as en/latest", () -> under("en/v1", "latest"));
    for (String alias : List.of("", "v1/a", "./v1/a/", "v1/a/b", "v1")) {
      assertFails(InputException.class, "of its own", () -> under("v1/a", alias));
    }
  }

  @Test
  void aHostNameIsKeptInPunycode() {
    assertEquals("xn--bcher-kva.example.org", host("Bücher.example.org"));
    assertEquals("xn--r8jz45g.xn--zckzah", host("例え.テスト"));
    assertEquals("example.xn--h2brj9c", host("example.भारत"));
    assertEquals("xn--fa-hia.example", host("xn--fa-hia.example"));
    assertFails(InputException.class, "xn--", () -> host("faß.example"));
    assertFails(InputException.class, "not a valid", () -> host("a".repeat(64) + ".example"));
  }

  private static String host(String name) {
    return new Destination("origin", "gh-pages", "", name, List.of(), false).cname();
  }
}

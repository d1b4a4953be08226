package org.wordish.docs.verify.run;

import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import org.junit.jupiter.api.Test;
import org.wordish.docs.Report;

/** What the options of a command, and the settings for its output, make of a run. */
class CommandOptionsTest extends EverySessionFixture {
  @Test
  void mergedStreamsShowNothingOfOurOwn() {
    String session =
        """
        ~$ sleep 0.01 &
        [1] 4242
        ~$ sleep 0.1; yes | head -1
        y
        ~$ echo out; echo err >&2  # &2
        err
        ~$ set -v
        ~$ echo a
        echo a
        a
        """;
    assertStatuses(
        "passed passed passed passed passed",
        wordish().with("wordish_ignore_stderr", "0").checkText("a.rst", block(session)));
  }

  @Test
  void aFloodPassesOnlyIfNothingIsClaimedOfIt() {
    String flood = "~$ yes y$(printf %0999d 0) | head -c 9000000";
    assertStatuses(
        "passed unchecked failed",
        check(block(flood + "\n...\n" + flood + "  # ignore\n" + flood + "\ny...")));
  }

  @Test
  void aCapturedValueFlowsOnAndAMissingOneStopsWhatNeedsIt() {
    String session =
        """
        ~$ echo id $$  # capture: 111
        id 111
        ~$ test 111 = $$ && echo $$
        111
        ~$ echo none  # capture: 222x
        id 222x
        ~$ echo 222x
        ~$ true
        """;
    assertStatuses("passed passed failed untested passed", check(block(session)));
  }

  @Test
  void aCapturedPathInTheScratchFolderIsTheRealOneInCommands() {
    String session =
        """
      ~$ mktemp -d -p "$PWD"  # capture: /home/user/tmp.a
      /home/user/tmp.a
      ~$ cd /home/user/tmp.a && pwd
      /home/user/tmp.a
      ~$ echo /home/user/x  # capture: SAID
      SAID
      ~$ echo SAID | tr / -
      -home-user-x
      """;
    assertStatuses("passed passed passed passed", check(block(session)));
  }

  @Test
  void aRetryEndsWithItsFirstPassOrItsLastFailure() {
    assertStatuses(
        "passed aborted", check(block("~$ echo $((++n))  # retry: 30\n3\n~$ false  # retry: 0.2")));
  }

  @Test
  void aMissingRequirementIsNamed() {
    Report report =
        check(
            ".. article::\n   :requires: sh no-such-program\n\n"
                + block("~$ false")
                + ".. article:: b\n\n"
                + block("~$ true"));
    assertStatuses("ignored passed", report);
    assertHolds("no-such-program", report.commands().get(0));
  }
}

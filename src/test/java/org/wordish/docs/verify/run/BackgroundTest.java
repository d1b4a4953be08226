package org.wordish.docs.verify.run;

import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import org.junit.jupiter.api.Test;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;

/** Commands that go on in a second terminal. */
class BackgroundTest extends EverySessionFixture {
  private static final String SERVER = "python3 -m http.server --bind 127.0.0.1";

  @Test
  void aServerHasTheArticlesStateAndIsNoneOfItsJobs() {
    Needs.programs("python3", "curl");
    String session =
        """
        ~$ mkdir in; cd in; echo kale > crop; port=0; serve() { %s $port; }; (exit 4)  # returncode: 4
        ~$ serve  # background, capture: 4321
        Serving HTTP on 127.0.0.1 port 4321 ...
        127.0.0.1 - - [...] "GET /crop HTTP/1.1" 200 -
        ^C
        Keyboard interrupt received, exiting.
        ~$ echo $?; jobs; wait
        4
        ~$ curl -s --noproxy '*' http://127.0.0.1:4321/crop
        kale
        """;
    assertStatuses("passed passed passed passed", check(block(session.formatted(SERVER))));
  }

  @Test
  void theNextCommandWaitsForTheFirstShownLineOrForRest() {
    String session =
        """
        ~$ sh -c 'echo noise; sleep 0.2; touch one; echo up; exec sleep 60'  # background
        ...
        up
        ~$ mkfifo wait; sh -c 'i=0; while [ $i -lt 20000 ]; do i=$((i + 1)); done; touch two; cat wait'  # background
        ~$ echo one* two*
        one two
        """;
    assertStatuses("passed passed passed", check(block(session)));
  }

  @Test
  void itsOutputMustStartAsThePageShowsAndHideNoError() {
    String session =
        """
        ~$ sh -c 'echo up; echo on 80; exec sleep 60'
        up
        ~$ sh -c 'echo up; echo on 80; exec sleep 60'  # match: string
        up
        ~$ sh -c 'trap "echo Traceback; exit 1" INT; echo up; while :; do sleep 0.1; done'
        up
        ~$ sh -c 'echo up; cat none; exec sleep 60'
        up
        ~$ sh -c 'echo up; echo on 80'
        up
        on 8
        """;
    assertStatuses("passed passed passed failed failed", check(block(session, ":background:")));
  }

  @Test
  void oneThatEndsEarlierIsJudgedByItsStatusAndBailsOut() {
    String session =
        """
        ~$ sh -c 'echo up; exec sleep 60'  # background
        up
        a line for a request that never comes
        ~$ no-such-program  # background
        up
        ~$ true
        """;
    Report report = check(block(session));
    assertStatuses("untested aborted untested", report);
    assertHolds(
        either(
            "bash: no-such-program: command not found", "zsh: command not found: no-such-program"),
        report);
  }

  @Test
  void theCommandsOfABlockShareTheirSecondTerminal() {
    String second =
        "~$ mkdir in && cd in\n~$ crop=kale\n~$ echo $crop ${PWD##*/}; sleep 60\nkale in";
    assertStatuses(
        "passed passed passed passed",
        check(block(second, ":background:") + block("~$ echo \"[$crop]\" ${PWD##*/}\n[] user")));
  }

  @Test
  void aValueMayBePrintedLaterThanTheFirstLine() {
    String session =
        """
        ~$ mkfifo ask; echo up; read line < ask; echo "token $((line * 7))"; sleep 60  # background, capture: 777
        up
        token 777
        ~$ echo 6 > ask
        ~$ expr 777 + 1
        43
        """;
    assertStatuses("passed passed passed", check(block(session)));
  }

  @Test
  void oneThatNeverPrintsOrIgnoresControlCIsAbortedAndEnded() {
    String session =
        """
        ~$ sh -c 'trap "" INT; echo $$ > %1$s/deaf; echo up; exec sleep 60'
        up
        ~$ sh -c 'echo $$ > %1$s/mute; exec sleep 60'
        up
        """;
    Report report = check(block(session.formatted(folder), ":background:", ":timeout: 1"));
    assertStatuses("aborted aborted", report);
    assertHolds("did not end at Ctrl-C", report.commands().get(0));
    assertHolds("first shown line never came", report.commands().get(1));
    Processes.assertEnded(folder.resolve("deaf"));
    Processes.assertEnded(folder.resolve("mute"));
  }

  @Test
  void aTimeoutOfAnotherCommandSparesIt() {
    String session =
        """
        ~$ sh -c 'echo up; sleep 60; :'  # background
        up
        ~$ sh -c 'trap "" INT TERM; exec sleep 60'  # timeout: 0.2
        """;
    assertStatuses("passed aborted", check(block(session)));
  }

  @Test
  void itsBytesStayApartFromThoseOfOtherCommands() {
    String session =
        """
        ~$ printf 'ü\\036x\\n'; seq 30000; sleep 60  # background
        ü...x
        1
        ...
        30000
        ~$ seq 30000 | wc -l; seq 3
        30000
        1
        2
        3
        """;
    assertStatuses(
        "passed passed",
        wordish().with("wordish_shell", "cat | bash | cat").checkText("a.rst", block(session)));
  }
}

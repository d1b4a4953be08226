package org.wordish.docs.verify.run;

import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import org.junit.jupiter.api.Test;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;

/** Lines of expected output that start with ^C. */
class ControlCTest extends EverySessionFixture {
  @Test
  void itIsPressedOnceTheTextAboveHasComeAndTheShellGoesOn() {
    String session =
        """
        ~$ sleep 60 & job=$!
        ~$ while :; do echo tick; sleep 0.3; done; echo never
        tick
        tick
        ^C
        ~$ echo $?; kill -0 $job
        130
        ~$ sh -c 'trap "echo stopping >&2; exit 3" INT; echo ready >&2; while :; do sleep 0.1; done'
        ready
        ^Cstopping
        ~$ sh -c 'trap "echo again; trap - INT" INT; echo ready; while :; do sleep 0.1; done'
        ready
        ^Cagain
        ^C
        """;
    assertStatuses("passed passed passed passed passed", check(block(session)));
  }

  @Test
  void aCommandThatEndsByItselfGetsNone() {
    String session =
        "~$ echo ^C\n^C\n~$ echo Crop  # match: re\n^Crop$\n~$ echo a\na\n^C\n~$ echo ^C; false\n^C";
    assertStatuses(
        "passed passed failed aborted", check(block(session.replace("echo ^C", "echo '^C'"))));
  }

  @Test
  void theWrongTextFailsAndADeafCommandAborts() {
    String session =
        """
        ~$ echo new; sleep 60
        old
        ^C
        ~$ sh -c 'trap "" INT; echo ready; exec sleep 60'
        ready
        ^C
        """;
    Report report = check(block(session, ":timeout: 0.7"));
    assertStatuses("failed aborted", report);
    assertHolds("did not end at Ctrl-C", report);
  }

  @Test
  void aServerThatTimesOutIsToldOfTheBackground() {
    Needs.programs("python3");
    String server =
        "~$ python3 -c 'import socket, time; s = socket.create_server((\"127.0.0.1\", 0)); time.sleep(60)'";
    Report report = check(block(server + "  # timeout: 2"));
    assertHolds("it listens on port", report);
    assertHolds("a server does not end; add \"# background\"", report);
  }
}

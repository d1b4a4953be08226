package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Manuals;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** Programs that ask questions on a terminal. */
class AnswersTest {
  @TempDir Path folder;

  @Test
  void aKeyGetsItsPassphraseAndAWrongOneIsRefused() {
    Needs.programs("script", "ssh-keygen");
    String make =
        """
        ~$ ssh-keygen -q -t ed25519 -a 1 -C lesson -f key
        Enter passphrase...:
        Enter same passphrase again:
        """;
    String open = "~$ ssh-keygen -y -f key\nEnter passphrase...:\nssh-ed25519 ... lesson";
    String page =
        block(make + open, ":answers: : => swordfish") + block(open, ":answers: : => herring");
    Report report = Pages.check(page);
    assertStatuses("passed passed aborted", report);
    assertHolds("incorrect passphrase", report.commands().get(2).stdout());
  }

  @Test
  void aPasswordThatIsNotEchoedIsInNothingThatWeWrite() {
    Needs.programs("script", "restic");
    String session =
        """
        ~$ restic -q -r store init
        enter password for new repository:
        enter password again:
        ...
        ~$ restic -r store list locks
        enter password for repository:
        something else
        """;
    Manuals.write(
        folder.resolve("docs"),
        "[[rules]]\ncommand = '^restic'\nanswers = {'repository:' = 'swordfish', 'again:' = 'swordfish'}",
        "index.rst",
        "Backups\n=======\n\n" + block(session));
    String reports =
        "--report={json:out/json,junit:out/junit,tap:out/tap,github:out/github,classic:out/classic}";
    String said =
        Programs.run(
            folder,
            """
            mkdir out
            wordish-docs build -v docs out/site %s > out/text 2>&1 || echo "exit $?"
            wordish-docs script docs/index.rst > out/script 2>&1
            grep -o '1 passed, 1 failed' out/text
            grep -l 'password for repository' out/json out/junit out/site/index.html | wc -l
            grep -rl swordfish out || echo nowhere
            """
                .formatted(reports));
    assertEquals("exit 1\n1 passed, 1 failed\n3\nnowhere", said);
  }

  @Test
  void anAnswerWaitsUntilTheEchoIsOff() {
    Needs.programs("script");
    String session =
        "~$ printf 'Word: '; for _ in {1..50000}; do :; done; read -s; echo; echo ${#REPLY}\nWord:\n9";
    assertStatuses("passed", Pages.check(block(session, ":answers: Word: => swordfish")));
  }

  @Test
  void answersToOneQuestionTakeTurnsAndAreEchoed() {
    Needs.programs("script");
    String session =
        """
        ~$ touch a b; rm -i a b; ls
        rm: remove ...? y
        rm: remove ...? n
        b
        """;
    assertStatuses("passed", Pages.check(block(session, ":answers:", "   ? => y", "   ? => n")));
  }

  @Test
  void theEnterBehindASingleKeyAnswersNoLaterCommand() {
    Needs.programs("script");
    String session = "~$ read -sn1 -p 'Go on? '\nGo on?\n~$ read -p 'Name: '\nName: Ada";
    assertStatuses(
        "passed passed",
        Pages.check(block(session, ":answers:", "   on? => y", "   Name: => Ada")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "read -p 'Name? '→the screen ends in \"Name?\"",
        "python3 -c 'import getpass; getpass.getpass()'→the screen ends in \"Password:\"",
        "ssh-keygen -q -t ed25519 -f key→the screen ends in \"Enter passphrase",
        "seq 100 | LESS= TERM=xterm less→switched to the full screen"
      })
  void aProgramThatWaitsInVainDoesNotSitOutTheTimeout(String command, String reason) {
    Needs.programs("script", "python3", "ssh-keygen", "less");
    Report report = Pages.check(block("~$ " + command + "\n~$ echo a  # cleanup\na", ":terminal:"));
    assertStatuses("aborted passed", report);
    assertHolds(reason, report);
    assertFalse(report.toString().contains("timed out"), report::toString);
  }

  @Test
  void questionsAreAnsweredThroughAShellCommand() {
    Needs.programs("script");
    String page =
        block(
            "~$ read -p 'Name: ' </dev/tty; echo $REPLY\nName: Ada\nAda", ":answers: Name: => Ada");
    assertStatuses(
        "passed",
        Wordish.create().with("wordish_shell", "cat | bash | cat").checkText("a.rst", page));
  }

  @Test
  void aSystemThatGivesNoTerminalIsAnError() {
    Bash.run(folder, "cp $(type -P bash mkdir rm sleep) .");
    Report report =
        Wordish.create()
            .with("wordish_shell", "env PATH=" + folder + " bash")
            .checkText("a.rst", block("~$ true", ":terminal:"));
    assertStatuses("untested", report);
    assertHolds("bsdutils", report.errors());
  }

  @ParameterizedTest
  @CsvSource({"sqlite3, ignored, 0", "sleep, untested, 1"})
  void anArticleThatLacksAProgramNeedsNoTerminal(String program, String status, int errors) {
    Bash.run(folder, "cp $(type -P bash mkdir rm sleep) .");
    String page = ".. article:: a\n   :requires: %s\n\n".formatted(program);
    Report report =
        Wordish.create()
            .with("wordish_shell", "env PATH=" + folder + " bash")
            .checkText("a.rst", page + block("~$ true", ":terminal:"));
    assertStatuses(status, report);
    assertEquals(errors, report.errors().stream().filter(e -> e.contains("bsdutils")).count());
  }

  @Test
  void aSingleKeyGetsEnterOnlyIfItsProgramWaitsForThat() {
    Needs.programs("script");
    String session =
        "~$ read -n1 -p 'Go on? '; sleep 0.1; echo \" ($REPLY)\"\nGo on? y (y)\n~$ read -e -p 'Go on? '; echo $REPLY\nGo on? y\ny";
    assertStatuses("passed passed", Pages.check(block(session, ":answers: on? => y")));
  }

  @Test
  void aBackgroundCommandHasATerminalOfItsOwnAndGetsItsAnswers() {
    Needs.programs("script");
    String session =
        """
        ~$ read -p 'Name: '; tty > second; echo "up for $REPLY"; stty size; sleep 60  # background
        ...
        up for Ada
        24 80
        ~$ tty | cmp -s - second  # returncode: 1
        """;
    assertStatuses("passed passed", Pages.check(block(session, ":answers: Name: => Ada")));
  }

  @Test
  void aProgramIsToldWhereTheCursorIs() {
    Needs.programs("script");
    String session =
        "~$ stty -echo; printf 'a\\nbcd\\033[6n'; read -rd R at; stty echo; echo \" ${at#*[}\"\na\nbcd 2;4";
    assertStatuses("passed", Pages.check(block(session, ":terminal:")));
  }

  @Test
  void theCallersPagersAndEditorsReachAnArticleOnlyByName() {
    Pages.write(
        folder,
        "a.rst",
        block("~$ env | grep -E '^(.*PAGER|.*EDITOR|VISUAL)=' | sort\nMANPAGER=more\nPAGER=cat"));
    assertEquals(
        "1 passed",
        Programs.run(
            folder,
            "PAGER=less GIT_PAGER=less MANPAGER=more EDITOR=vi VISUAL=vi GIT_EDITOR=vi wordish-docs check a.rst -D 'env.MANPAGER=$MANPAGER'"));
  }
}

package org.wordish.docs.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;
import static org.wordish.docs.Pages.check;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a person reads of a failure. */
class DiffTest {
  @Test
  void aLongLineIsCutAroundItsDifference() {
    String said =
        check(
                block(
                    "~$ printf 'x%.0s' {1..5000}; echo ' 42nd end'\n"
                        + "x".repeat(5000)
                        + " 41st end"))
            .toString();
    assertHolds("x 41st end\n", said);
    assertHolds("x 42nd end\n", said);
    assertTrue(said.length() < 1000, said);
  }

  @Test
  void anInsertedLineDoesNotShiftThePairs() {
    assertHolds(
        "  - total 3 files\n          ^\n  + scanning\n  + total 4 files\n          ^\n",
        check(block("~$ echo scanning; echo total 4 files\ntotal 3 files")));
  }

  @Test
  void whatCannotBeSeenIsSpeltOut() {
    assertHolds("+ 1<U+00A0>kB<U+200B>", check(block("~$ printf '1\\u00a0kB\\u200b\\n'\n1 kB")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "cat crops.txt|a file is missing; show it in a block",
        "echo id 9f00ab12;id 40dc1520|add \"# volatile: hash\"",
        "printf 'b\\na\\n';a;b|add \"# unordered\"",
        "echo a b;a   b|only white space differs",
        "seq 5000;1|the output is long",
        "echo a;> more;a|the command is complete before the line with",
        "echo new;old|wordish-docs update writes it into the page",
        "echo oops >&2;fine|diff (- the page, + the command's standard error)"
      })
  void theAdviceFitsTheFailure(String session, String advice) {
    String said = check(block("~$ " + session.replace(';', '\n'))).toString();
    assertHolds(advice, said);
    assertEquals(
        advice.contains("update") || advice.contains("diff ("), said.contains("update"), said);
  }
}

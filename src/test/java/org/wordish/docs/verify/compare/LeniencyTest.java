package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.verify.transcript.Options;

class LeniencyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at 1a2b3c4 | at 9f8e7d6 | volatile: hash",
        "a b | a    b | normalize_whitespace",
        "a;b | b;a | unordered",
        "on 2001-02-03;x y | on 2020-12-31;x  y | volatile: date, normalize_whitespace",
        "90 keys | 365 keys |",
        "same | same |",
        "a;...;b | b;new;a |"
      })
  void itNamesTheFewestHintsOrNone(String page, String printed, String hints) {
    Options layer =
        Leniency.narrowest(
            PageCommands.of("~$ x\n" + page.replace(';', '\n')),
            Output.of(printed.replace(';', '\n') + "\n", ""),
            Map.of());
    assertEquals(hints, layer == null ? null : Leniency.asHints(layer));
  }
}

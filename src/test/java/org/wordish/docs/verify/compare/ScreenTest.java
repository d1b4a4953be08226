package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "ac␛[D␛[@b→abc",
        "a\u0301c␛[2D␛[2@xy→xy\u00e1c",
        "a⏎c␛[Lb␛[B→a⏎b⏎c",
        "a⏎b⏎c␛[A␛[M→a⏎c",
        "a␛[3bb→aaaab",
        "a␛Eb␛Dc→a⏎b⏎ c",
        "a⏎b␛cc→c",
        "a\017b\016c→abc",
        "␛P+q544e␛\\a␛_Gi=1␛\\b␛^c␛\\␛Xd␛\\→ab",
        "␛Pnever ended⏎a→Pnever ended⏎a"
      })
  void itCarriesOutTheSequencesOfEcma48(String printed, String shown) {
    assertEquals(
        shown, Screen.of(printed.replace('␛', '\033').replace('⏎', '\n')).replace('\n', '⏎'));
  }

  @Test
  void theCursorStaysOnTheScreen() {
    assertEquals("24;80", Screen.cursorAfter("a\033[999;999H"));
  }
}

package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFolderTest {
  @ParameterizedTest
  @CsvSource({
    "/, v2/, /v2/",
    "/garden/, pr/1 2/, /garden/pr/1%202/",
    "/garden/v2/, v2/, /garden/v2/",
    "/garden/xv2/, v2/, /garden/xv2/v2/",
    "/garden/stable/, v2/, /garden/v2/",
    "/garden/next/, v2/, /garden/v2/",
    "/en/latest/, en/v2/, /en/v2/",
    "/garden/latest/, '', /garden/latest/"
  })
  void thePrefixIsInTheAddressOnce(String given, String prefix, String expected) {
    assertEquals(expected, new PublishedFolder(prefix, List.of("next/")).below(given));
  }
}

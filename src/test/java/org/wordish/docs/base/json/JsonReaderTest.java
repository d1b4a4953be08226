package org.wordish.docs.base.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

class JsonReaderTest {
  private static JsonMap read(String text) {
    return new JsonReader("plan").parseMap(text, Location.of("a.json", 0));
  }

  private static String faultOf(Executable reading) {
    InputException fault = assertThrows(InputException.class, reading);
    return fault.where() + ": " + fault.text();
  }

  @Test
  void readsEachTypeAndKeepsTheOrderOfKeys() {
    JsonMap map =
        read("\ufeff{\"z\": [\"é\", 1, 2.5, true, null], \"a\": {\"k\": \"v\"}, \"n\": null}");
    assertEquals(List.of("z", "a", "n"), List.copyOf(map.keys()));
    assertEquals(List.of("é", 1L, 2.5, true, JsonReader.Null.NULL), map.value("z"));
    assertEquals(Map.of("k", "v"), map.texts("a"));
    assertEquals("", map.text("n"));
    assertEquals(7, map.number("missing", 7));
    assertEquals(List.of(), map.map("n").list("deeper", String.class));
  }

  @Test
  void aWrongValueIsReportedAtItsLine() {
    JsonMap map = read("\n{\"a\": 1,\n\"b\": [\"x\", 2]}");
    assertEquals(
        "a.json:3: this is no plan: \"b\" is missing or has a wrong value",
        faultOf(() -> map.list("b", String.class)));
    assertEquals(2, map.wrong("missing").where().line());
  }

  @Test
  void faultyTextIsReportedAtItsLine() {
    for (String text :
        List.of("{\n\"a\": ", "{\n,}", "\n" + "[".repeat(5000), "\n" + "9".repeat(30))) {
      assertEquals(
          "a.json:2: this is no plan: the JSON is faulty or cut short", faultOf(() -> read(text)));
    }
    assertEquals(
        "a.json:2: this is no plan: it must hold one JSON value", faultOf(() -> read("{}\n{}")));
    assertEquals("a.json:1: this is no plan: it must hold one JSON value", faultOf(() -> read("")));
    assertEquals(
        "a.json:1: this is no plan: it must hold one JSON object", faultOf(() -> read("[]")));
  }
}

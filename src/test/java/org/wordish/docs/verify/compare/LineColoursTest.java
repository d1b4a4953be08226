package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Runs;
import org.wordish.docs.verify.transcript.Command;

/** In what is printed, "{1;31}" is an SGR sequence. In the result, it stands for that style. */
class LineColoursTest {
  private static String printed(String text) {
    return text.replaceAll("\\{([\\d;:]*)}", "\033[$1m").replace("|", "\n");
  }

  private static String coloured(String hint, String page, Output output) {
    List<String> lines = List.of(page.split("\\|", -1));
    Command command =
        Runs.articles("a.md", "```sh\n~$ x " + hint + "\n" + String.join("\n", lines) + "\n```\n")
            .get(0)
            .steps()
            .get(0)
            .command();
    StringJoiner all = new StringJoiner("|");
    for (StyledLine line : LineColours.of(lines, command, output, Map.of())) {
      StringBuilder text = new StringBuilder();
      for (int start = 0, end; start < line.text().length(); start = end) {
        end = line.endOfRun(start, line.text().length());
        String style = line.styleAt(start).sequence().replaceAll("\033\\[0;?|m|38;5;", "");
        text.append(start == 0 && style.isEmpty() ? "" : "{" + style + "}")
            .append(line.text(), start, end);
      }
      all.add(text);
    }
    return all.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      `` => a b => {31}a{} b => {1}a{} b
      `` => a|b => {1;92}a|{22}b => {1;10}a|{10}b
      `` => abc => {38;2;1;2;3}a{38:2::4:5:6}b{38:5:208;48;5;1}c => {38;2;1;2;3}a{38;2;4;5;6}b{208;48;5;1}c
      `` => abc => {4:3;58;5;1}a{4:0;2;3;7}b{22;23;27;44;49;38}c => {4}a{2;3;7}b{}c
      `` => ...|ok => {31}ok|{}x|{32}ok => ...|{2}ok
      `` => ...|a|b|... => {31}a|x|{32}a|b|c => ...|{2}a|{2}b|...
      `` => at ... by ... => at {33}one two{} by {31}A{32}B => at {3}...{} by ...
      `` => kale... => {31}kale{}leek => {1}kale{}...
      `` => same|other => {31}same|differs => {1}same|other
      `# volatile: hash` => * f22b25e..a1b2c3d x => * {33}4bf7fc6{}..{36}0c0ffee{} x => * {3}f22b25e{}..{6}a1b2c3d{} x
      `# unordered` => b|a => {31}a|{32}b => {2}b|{1}a
      `# normalize_whitespace` => a b => {31}a{}     {32}b => {1}a{} {2}b
      `# match: re` => took \\d+ s => took {1}12{} s => took {1}\\d+{} s
      """)
  void eachLineHasTheStylesOfTheOneThatItMatched(
      String hint, String page, String printed, String wanted) {
    String codes = printed(printed);
    assertEquals(wanted, coloured(hint, page, Output.of(codes, "")));
    Output onATerminal =
        Output.of(Screen.ofTerminal(codes), "").withStyled(Screen.ofTerminalWithStyles(codes));
    assertEquals(wanted, coloured(hint, page, onATerminal));
  }

  @Test
  void stylesMoveWithTheirCellsAndGoWithThem() {
    assertEquals("{2}ok{1}it", coloured("", "okit", Output.of(printed("{31}wait\r{32}ok"), "")));
    assertEquals(
        "x{1}b", coloured("", "xb", Output.of(printed("{1}a{0;31}b{}\r\033[P\033[@x"), "")));
    assertEquals("done", coloured("", "done", Output.of(printed("{31}waiting{}\r\033[Kdone"), "")));
  }

  @Test
  void aWrappedLineKeepsItsStyle() {
    String line = "é".repeat(100);
    String codes = printed("{31}" + line.replace("é", "e\u0301"));
    assertEquals(
        "{1}" + line,
        coloured(
            "",
            line,
            Output.of(Screen.ofTerminal(codes), "")
                .withStyled(Screen.ofTerminalWithStyles(codes))));
  }
}

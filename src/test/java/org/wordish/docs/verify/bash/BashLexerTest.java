package org.wordish.docs.verify.bash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.base.process.Subprocess;

class BashLexerTest {
  private static final List<String> SIMPLE =
      List.of(
          "echo a",
          "echo done fi esac '}'",
          "echo \"it's (\" \\( ')'",
          "echo 'a\nb'",
          "echo \"a\n$(echo \")\")\"",
          "echo a \\\n  b",
          "x=(a # )\n b)",
          "echo ${x:-\"}\"} ${#x} a#b $#",
          "echo $((1 << 2)) $[1+2]",
          "((x = 1 <\n 2))",
          "[[ a < b &&\n $x =~ ^(a|b)$ ]]",
          "echo $'it\\'s\n'",
          "echo `echo a\n`",
          "cat <<< 'a' 2>&1 >|f",
          "cat <(echo a\n)",
          "{ cat <<E\n' ( done\nE\n}",
          "{ cat <<-'A B' <<\\C\n\t$(\n\tA B\nx \\\nC\n}",
          "{ : # it's (\n}",
          "x=1 y=\"a\nb\"");
  private static final List<String> AROUND =
      List.of(
          "%s | %s",
          "%s &&\n%s",
          "%s ||\n\n# why\n%s",
          "{ %s; %s; }",
          "( %s\n%s )",
          "if %s; then %s; fi",
          "if %s\nthen :\nelif :; then :\nelse %s\nfi",
          "while %s; do\n%s\ndone",
          "until %s\ndo { %s; } done",
          "for i in do done; do %s; %s\ndone",
          "for ((i = 0; i < 2; i++))\ndo %s &\n%s; done",
          "for i\ndo %s\n%s; done",
          "case $x in\n a|b) %s ;;\n (esac) %s ;&\n *) ;;\nesac",
          "case x in x) %s\n%s\nesac",
          "f () {\n%s\n%s\n}",
          "function g\n{ %s; %s; }",
          "h()\n( %s; %s )",
          "echo \"$( %s\n%s\n)\"",
          "{ time { %s; }; ! %s; }");

  @Provide
  Arbitrary<String> commands() {
    Arbitrary<String> simple = Arbitraries.of(SIMPLE);
    return Arbitraries.recursive(
        () -> simple,
        inner ->
            Combinators.combine(Arbitraries.of(AROUND), inner, Arbitraries.oneOf(simple, inner))
                .as((around, a, b) -> around.formatted(a, b)),
        0,
        2);
  }

  @Property(tries = 150, seed = "20")
  void aCommandEndsAtTheFirstLineThatBashTakesAsComplete(@ForAll("commands") String command)
      throws IOException {
    List<String> lines = List.of((command + "\noutput ( '").split("\n", -1));
    int wanted = 1;
    while (wanted < lines.size() && !bashTakes(String.join("\n", lines.subList(0, wanted)))) {
      wanted++;
    }
    net.jqwik.api.Assume.that(wanted < lines.size());
    ScannedCommand scanned = BashLexer.scan(String.join("\n", lines) + "\n", 0);
    assertEquals(
        List.of(wanted, false),
        List.of(scanned.lines(), scanned.has(ScannedCommand.Trait.FAULTY)),
        command);
  }

  /** Bash only warns of an open here-document, and lets a last backslash pass. */
  private static boolean bashTakes(String text) throws IOException {
    Subprocess.Result result =
        Subprocess.run(
            List.of("bash", "-n"),
            Path.of("."),
            new ByteArrayInputStream((text + "\n").getBytes(UTF_8)));
    return result.succeeded() && result.stderr().isEmpty() && !text.endsWith("\\");
  }

  @Property(tries = 3000, seed = "21")
  void anyTextGivesAnExtentInsideIt(@ForAll("scraps") List<String> scraps) {
    String text = String.join("", scraps) + "\n";
    ScannedCommand scanned = BashLexer.scan(text, 0);
    List<String> lines = text.lines().toList();
    assertTrue(scanned.lines() >= 1 && scanned.lines() <= lines.size(), text);
    scanned
        .comments()
        .forEach((line, column) -> assertEquals('#', lines.get(line).charAt(column), text));
  }

  @Provide
  Arbitrary<List<String>> scraps() {
    String all =
        "$(,((,),)),${,},{ ,',\",`,\\,\n, ,#,<<,E,<,;,;;,&,|,if ,then ,fi,for ,in ,do ,done,case ,esac,[[ ,]],=~ ,=(,@(,function ,time ,coproc ,$',a";
    return Arbitraries.of(all.split(",")).list().ofMaxSize(14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"echo a ;; b", "echo (", "fi", "echo a >", "| cat", "echo )  # can_abort"})
  void aSyntaxErrorEndsTheCommandAtItsLine(String line) {
    ScannedCommand scanned = BashLexer.scan(line + "\nbash: syntax error\n", 0);
    assertEquals(
        List.of(1, true, true, false),
        List.of(
            scanned.lines(),
            scanned.isComplete(),
            scanned.has(ScannedCommand.Trait.FAULTY),
            scanned.isPlain()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo ${ { echo a; }\necho b; }",
        "echo ${| f() { REPLY=${a}; }\nf; }",
        "echo \"${ echo {a,b} } \"'\"\n}c\"",
        "echo ${\n  # it's }\n  if :; then :; fi }",
        "a=${ cat <<E\n}\nE\n}${ case a in a) :;;\nesac; }"
      })
  void aSubstitutionInBracesEndsAtItsOwnBrace(String command) {
    ScannedCommand scanned = BashLexer.scan(command + "\noutput ( '\n", 0);
    assertEquals(
        List.of((int) command.lines().count(), false),
        List.of(scanned.lines(), scanned.has(ScannedCommand.Trait.FAULTY)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "echo \"a→\"",
        "cat <<END→END",
        "if true; then→if",
        "echo ${ echo a }→${",
        "echo a |→must follow",
        "echo a \\→backslash"
      })
  void anEndlessCommandSaysWhatIsOpen(String line, String reason) {
    Pages.assertHolds(reason, BashLexer.scan(line + "\n", 0).unfinished());
  }

  @ParameterizedTest
  @ValueSource(strings = {"$(", "$((", "\"${", "a=(", "${ "})
  void deepNestingIsRefused(String opener) {
    Pages.assertHolds("200 levels", BashLexer.scan(opener.repeat(50_000) + "\n", 0).unfinished());
  }
}

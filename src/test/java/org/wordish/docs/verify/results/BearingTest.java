package org.wordish.docs.verify.results;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wordish.docs.Manuals;
import org.wordish.docs.Runs;
import org.wordish.docs.base.config.TomlText;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.verify.article.Article;

/** A new setting fails here until it is shown to reach what decides whether results still hold. */
class BearingTest {
  private static final String PAGE =
      """
      ```console
      ~$ cat seeds
      leek
      # a remark
      ~$ echo NAME
      ```

      ```console
      $ other
      ```

      ```console
      ~$ nano beds
      ```

      ```text
      kale
      ```

      ```sh
      bare
      ```

      ```fish
      ~$ true
      ```

      ```{exercise}
      ~~~sh
      ~$ inside
      ~~~
      ```

      <pre class="language-sh">
      ~$ true
      </pre>

      Indented:

          ~$ true
      """;

  private static final Map<String, Object> OTHER_VALUES =
      Map.ofEntries(
          Map.entry("prompts", List.of("$ ")),
          Map.entry("languages", List.of("fish")),
          Map.entry("output_languages", List.of("text")),
          Map.entry("directives", List.of("exercise")),
          Map.entry("formats", List.of("pre")),
          Map.entry("editors", List.of("nano")),
          Map.entry("placeholders", Map.of("NAME", "ada")),
          Map.entry("match", "string"),
          Map.entry("volatile", List.of("hash")),
          Map.entry("rules", List.of(Map.of("setup", "true"))),
          Map.entry("timeout", 7L),
          Map.entry("shell", "env bash"),
          Map.entry("dialects", List.of("zsh")),
          Map.entry("env", Map.of("A", "b")),
          Map.entry("home", "/home/ada"),
          Map.entry("answers", Map.of("Name:", "ada")),
          Map.entry("repl_prompts", List.of(">>> ")),
          Map.entry("sandbox_folders", List.of("/srv/garden")),
          Map.entry("inputs", List.of("a.md")),
          Map.entry("versions", List.of("true")));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(WordishSetting.class)
  void anotherValueChangesTheFingerprintOrTheKeyOfTheRun(WordishSetting setting) {
    Object value =
        setting.defaultValue() instanceof Boolean flag ? !flag : OTHER_VALUES.get(setting.key());
    assertNotNull(value, "give it another value in OTHER_VALUES");
    Article usual = article("");
    Article other = article(setting.key() + " = " + TomlText.value(value));
    if (setting.bearing() == WordishSetting.Bearing.ON_COMMANDS) {
      assertNotEquals(Fingerprint.of(usual), Fingerprint.of(other));
    } else {
      assertNotEquals(usual.settings().ofTheRun(), other.settings().ofTheRun());
    }
  }

  private Article article(String toml) {
    Manuals.write(folder, toml, "a.md", PAGE);
    return Runs.pipeline().load(List.of(folder), List.of()).articles().get(0);
  }
}

package org.wordish.docs.app.cli;

import java.util.List;
import org.wordish.docs.app.author.script.Script;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.work.Progress;

/** {@code wordish-docs script}, and the older tool's {@code rst2sh}. */
final class ScriptCommand implements Subcommand {
  private static final Flag LANGUAGE =
      Flag.of("--language", "L", "Print the code blocks in this language instead.");

  private final boolean classic;

  ScriptCommand(boolean classic) {
    this.classic = classic;
  }

  @Override
  public Usage usage() {
    return new Usage(
        "Print the commands of a page as a bash script.",
        classic ? "[FILE...]" : "FILE...",
        classic ? "0..*" : "1..*",
        "Files, or - for standard input." + (classic ? " With none, a built-in introduction." : ""),
        List.of(
            LANGUAGE,
            SettingFlags.DEFINE,
            SettingFlags.CONFIG,
            SettingFlags.of(WordishSetting.PROMPTS),
            SettingFlags.of(WordishSetting.MATCH),
            RunFlags.SETUP));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    MessageLog log = console.newLog(false);
    LoadedSources loaded =
        Operands.load(
            new Pipeline(SettingFlags.overrides(arguments), Progress.NONE, log),
            arguments,
            console);
    if (log.flush().stream().anyMatch(Diagnostic::isBlocking)) {
      return Exit.BAD_INPUT;
    }
    String language = arguments.value(LANGUAGE);
    String text =
        language == null
            ? Script.of(
                loaded.articles(), RunPlan.setUpIn(arguments.path(RunFlags.SETUP)), log.general())
            : Script.codeIn(language, loaded.documents());
    if (language == null ? loaded.articles().isEmpty() : text.isEmpty()) {
      log.general()
          .warning(
              Location.PROGRAM,
              language == null
                  ? "the script has no command"
                  : "there is no code block in " + language);
    }
    log.flush();
    console.out.print(text);
    return Exit.OK;
  }
}

package org.wordish.docs.verify.article;

import static org.wordish.docs.base.config.WordishSetting.ANSWERS;
import static org.wordish.docs.base.config.WordishSetting.BAILOUT_ON_ABORT;
import static org.wordish.docs.base.config.WordishSetting.DIRECTIVES;
import static org.wordish.docs.base.config.WordishSetting.ENV;
import static org.wordish.docs.base.config.WordishSetting.HOME;
import static org.wordish.docs.base.config.WordishSetting.IGNORE_STDERR;
import static org.wordish.docs.base.config.WordishSetting.IGNORE_UNSHOWN_OUTPUT;
import static org.wordish.docs.base.config.WordishSetting.INPUTS;
import static org.wordish.docs.base.config.WordishSetting.LANGUAGES;
import static org.wordish.docs.base.config.WordishSetting.LITERAL_BLOCKS;
import static org.wordish.docs.base.config.WordishSetting.MATCH;
import static org.wordish.docs.base.config.WordishSetting.NORMALIZE_WHITESPACE;
import static org.wordish.docs.base.config.WordishSetting.OUTPUT_LANGUAGES;
import static org.wordish.docs.base.config.WordishSetting.PROMPTLESS_BLOCKS;
import static org.wordish.docs.base.config.WordishSetting.PROMPTS;
import static org.wordish.docs.base.config.WordishSetting.REPL_PROMPTS;
import static org.wordish.docs.base.config.WordishSetting.SHELL;
import static org.wordish.docs.base.config.WordishSetting.TERMINAL;
import static org.wordish.docs.base.config.WordishSetting.TIMEOUT;
import static org.wordish.docs.base.config.WordishSetting.VERSIONS;
import static org.wordish.docs.base.config.WordishSetting.VOLATILE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;

/**
 * Our own settings of a source folder, checked and typed.
 *
 * @param folder the nearest one with a file of settings or, with none, the source folder
 * @param ofTheRun the values of those that bear on how commands run, as one text
 * @param options those that the settings give every command, below all rules
 * @param timeout seconds for one command
 */
public record Settings(
    Path folder,
    Style style,
    Options options,
    Rules rules,
    boolean ignoreStderr,
    boolean bailOut,
    double timeout,
    String shell,
    List<Dialect> dialects,
    Map<String, String> environment,
    String home,
    @Nullable SandboxSettings sandbox,
    Inputs inputs,
    List<String> versions,
    String ofTheRun) {

  /** The setting {@code inputs}, with the folder from which its globs count. */
  public record Inputs(List<String> globs, Path base, Location where) {}

  /** How the manual writes its examples, and so which blocks are read as commands. */
  public record Style(
      Prompts prompts,
      Prompts replPrompts,
      List<String> languages,
      boolean literalBlocks,
      boolean promptlessBlocks,
      List<String> outputLanguages,
      List<String> directives,
      List<String> editors,
      boolean filesFromCat,
      boolean remarks,
      Map<String, String> placeholders) {
    /** Whether a block of this form and language is run, if it has a prompt. */
    public boolean runs(CodeBlock code) {
      return code.form().plainLiteral() ? literalBlocks : runsLanguage(code.language());
    }

    public boolean runsLanguage(String language) {
      return languages.contains(language.toLowerCase(Locale.ROOT));
    }
  }

  /**
   * Reads and checks them.
   *
   * @throws InputException for an unknown name or a bad value
   */
  public static Settings of(Path root, Config config, Diagnostics diagnostics) {
    SettingValues values = new SettingValues(config);
    for (String format : values.strings(WordishSetting.FORMATS)) {
      if (!ExtraFormat.keys().contains(format)) {
        throw values.bad(
            WordishSetting.FORMATS,
            "takes "
                + String.join(", ", ExtraFormat.keys())
                + ", not "
                + Words.quote(format)
                + Spelling.suggestion(format, ExtraFormat.keys()));
      }
    }
    double timeout = values.number(TIMEOUT);
    if (!(timeout > 0)) {
      throw values.bad(TIMEOUT, "must be a number of seconds above 0");
    }
    Map<String, String> environment = environment(values);
    SandboxSettings sandbox = SandboxSettings.of(values, environment, diagnostics);
    boolean ownShell = sandbox == null || sandbox.allows(values, SHELL, diagnostics);
    return new Settings(
        config.folder(),
        new Style(
            prompts(values, PROMPTS),
            prompts(values, REPL_PROMPTS),
            languages(values, LANGUAGES),
            values.flag(LITERAL_BLOCKS),
            values.flag(PROMPTLESS_BLOCKS),
            languages(values, OUTPUT_LANGUAGES),
            languages(values, DIRECTIVES),
            values.strings(WordishSetting.EDITORS),
            values.flag(WordishSetting.FILES_FROM_CAT),
            values.flag(WordishSetting.REMARKS),
            TypedOptions.placeholders(
                values.map(WordishSetting.PLACEHOLDERS),
                values.name(WordishSetting.PLACEHOLDERS),
                values.where(WordishSetting.PLACEHOLDERS))),
        options(values),
        new Rules(root, RuleReader.read(config)),
        values.flag(IGNORE_STDERR),
        values.flag(BAILOUT_ON_ABORT),
        timeout,
        ownShell ? values.filled(SHELL) : SHELL.defaultValue().toString(),
        dialects(values),
        environment,
        values.filled(HOME),
        sandbox,
        new Inputs(
            values.strings(INPUTS), config.baseOf(values.where(INPUTS)), values.where(INPUTS)),
        values.strings(VERSIONS),
        values.ofTheRun());
  }

  /** The same, with standard error sent where standard output goes. */
  public Settings withOneStream() {
    return new Settings(
        folder,
        style,
        options,
        rules,
        false,
        bailOut,
        timeout,
        shell,
        dialects,
        environment,
        home,
        sandbox,
        inputs,
        versions,
        ofTheRun);
  }

  private static List<Dialect> dialects(SettingValues values) {
    Set<Dialect> dialects = new LinkedHashSet<>();
    for (String name : values.strings(WordishSetting.DIALECTS)) {
      Dialect dialect = Dialect.named(name);
      if (dialect == null) {
        throw values.bad(
            WordishSetting.DIALECTS, "takes " + Dialect.CHOICES + ", not " + Words.quote(name));
      }
      dialects.add(dialect);
    }
    if (dialects.isEmpty()) {
      throw values.bad(WordishSetting.DIALECTS, "may not be empty");
    }
    return List.copyOf(dialects);
  }

  private static Options options(SettingValues values) {
    MatchMode match = MatchMode.named(values.filled(MATCH));
    if (match == null) {
      throw values.bad(MATCH, "must be " + MatchMode.CHOICES);
    }
    Options options = Options.NONE;
    if (match != MatchMode.ELLIPSIS) {
      options = options.with(match);
    }
    for (WordishSetting flag :
        List.of(NORMALIZE_WHITESPACE, IGNORE_UNSHOWN_OUTPUT, TERMINAL, WordishSetting.COLOR)) {
      if (values.flag(flag)) {
        options = options.with(optionOf(flag));
      }
    }
    if (!values.strings(VOLATILE).isEmpty()) {
      options =
          TypedOptions.with(
              options,
              Option.VOLATILE,
              values.strings(VOLATILE),
              values.name(VOLATILE),
              values.where(VOLATILE));
    }
    if (!values.map(ANSWERS).isEmpty()) {
      options =
          TypedOptions.with(
              options,
              Option.ANSWERS,
              values.map(ANSWERS),
              values.name(ANSWERS),
              values.where(ANSWERS));
    }
    return options;
  }

  private static Option optionOf(WordishSetting setting) {
    return Objects.requireNonNull(Option.named(setting.key()));
  }

  private static Prompts prompts(SettingValues values, WordishSetting setting) {
    try {
      return new Prompts(values.strings(setting));
    } catch (IllegalArgumentException e) {
      throw new InputException(values.where(setting), String.valueOf(e.getMessage()));
    }
  }

  /** An empty name stands for a block that names no language. */
  private static List<String> languages(SettingValues values, WordishSetting setting) {
    List<String> languages = new ArrayList<>();
    for (String names : values.strings(setting)) {
      boolean none = names.isEmpty() && setting == OUTPUT_LANGUAGES;
      languages.addAll(none ? List.of("") : Words.of(names.toLowerCase(Locale.ROOT)));
    }
    return languages;
  }

  private static Map<String, String> environment(SettingValues values) {
    Map<String, String> environment = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : values.map(ENV).entrySet()) {
      Object value = entry.getValue();
      Location where = values.where(ENV, entry.getKey());
      if (!entry.getKey().matches("[A-Za-z_]\\w*")) {
        throw new InputException(
            where,
            values.name(ENV)
                + " has the key "
                + Words.quote(entry.getKey())
                + ", which names no variable");
      } else if (!(value instanceof String || value instanceof Number)
          || value.toString().indexOf('\0') >= 0) {
        throw new InputException(
            where, values.name(ENV) + " must give " + entry.getKey() + " a string");
      }
      environment.put(entry.getKey(), value.toString());
    }
    return environment;
  }
}

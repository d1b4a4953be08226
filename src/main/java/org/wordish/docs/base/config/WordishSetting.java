package org.wordish.docs.base.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Our own settings. Both files, {@code -D}, the flags and the manual's reference come from this
 * table.
 */
public enum WordishSetting {
  PROMPTS(
      Bearing.ON_COMMANDS,
      List.of("~$ ", "~# "),
      "What starts a command's line: a text, or re: and a regular expression.",
      "--prompt P"),
  LANGUAGES(
      Bearing.ON_COMMANDS,
      List.of("sh", "bash", "zsh", "shell", "console", "shell-session"),
      "The languages of the code blocks that are run."),
  LITERAL_BLOCKS(
      Bearing.ON_COMMANDS, false, "Also run literal and indented blocks that have a prompt."),
  PROMPTLESS_BLOCKS(
      Bearing.ON_COMMANDS,
      false,
      "Run a shell block with no prompt as a list of commands, but not a console block."),
  OUTPUT_LANGUAGES(
      Bearing.ON_COMMANDS,
      List.of(),
      "The languages of the blocks that show the output of the block before."),
  DIRECTIVES(
      Bearing.ON_COMMANDS,
      List.of(),
      "The directives whose commands are run: prompt, terminal, or an unknown one."),
  FORMATS(
      Bearing.ON_COMMANDS,
      List.of(),
      "What is read besides reST and Markdown: mdx, asciidoc, pre, mdbook or snippets."),
  EDITORS(
      Bearing.ON_COMMANDS,
      List.of(),
      "The editors that are not run; their file gets the text that the page shows."),
  FILES_FROM_CAT(
      Bearing.ON_COMMANDS, false, "A cat at the start of a block writes the file that it shows."),
  REMARKS(
      Bearing.ON_COMMANDS,
      false,
      "Lines that start with #, directly before a prompt, may be a remark."),
  PLACEHOLDERS(
      Bearing.ON_COMMANDS,
      Map.of(),
      "The value that is used for each text which stands in for a reader's own."),
  MATCH(Bearing.ON_COMMANDS, "ellipsis", "How to compare: ellipsis, string or re.", "--match M"),
  IGNORE_STDERR(
      Bearing.ON_THE_RUN, true, "A page may leave standard error out.", "--ignore-stderr"),
  IGNORE_UNSHOWN_OUTPUT(
      Bearing.ON_COMMANDS, false, "Output where the page shows none is unchecked, and no failure."),
  NORMALIZE_WHITESPACE(Bearing.ON_COMMANDS, false, "Any run of white space matches any other."),
  VOLATILE(
      Bearing.ON_COMMANDS,
      List.of(),
      "The kinds of text that may differ: hash, uuid, date, time, duration, size, version, or re: and a"
          + " regular expression."),
  RULES(
      Bearing.ON_COMMANDS,
      List.of(),
      "Options, set-ups and articles for the commands that each rule selects."),
  BAILOUT_ON_ABORT(
      Bearing.ON_THE_RUN,
      true,
      "After an abort, run only the article's cleanup.",
      "--bailout-on-abort"),
  TIMEOUT(Bearing.ON_THE_RUN, 120L, "The seconds that one command may take.", "--timeout SECONDS"),
  SHELL(
      Bearing.ON_THE_RUN,
      "bash",
      "A command that ends in a bash, such as a container's.",
      "--shell COMMAND"),
  DIALECTS(
      Bearing.ON_COMMANDS,
      List.of("bash"),
      "The shells that each article runs in: bash, zsh or both.",
      "--dialect NAME"),
  ENV(Bearing.ON_THE_RUN, Map.of(), "Variables for every article. A value may use $NAME."),
  HOME(Bearing.ON_THE_RUN, "/home/user", "How the scratch folder's path is shown and compared."),
  TERMINAL(Bearing.ON_COMMANDS, false, "Run every article on a terminal."),
  COLOR(Bearing.ON_COMMANDS, false, "Run every article on a terminal that has colours."),
  ANSWERS(
      Bearing.ON_COMMANDS,
      Map.of(),
      "What to type at each question: a text, or a list of texts to use in turn."),
  REPL_PROMPTS(
      Bearing.ON_THE_RUN, List.of(), "The prompts of programs into which the page types lines."),
  SANDBOX(Bearing.ON_THE_RUN, false, "Run everything under bubblewrap.", "--sandbox"),
  SANDBOX_FOLDERS(
      Bearing.ON_THE_RUN, List.of(), "Empty, private folders that can be written in the sandbox."),
  SANDBOX_NETWORK(
      Bearing.ON_THE_RUN, false, "Give the sandbox this machine's network.", "--sandbox-network"),
  INPUTS(
      Bearing.ON_THE_RUN,
      List.of(),
      "Globs of the files on which reused results depend, in place of all that git tracks."),
  VERSIONS(
      Bearing.ON_THE_RUN,
      List.of(),
      "Commands whose first line says what the manual was verified with.");

  /** How a setting bears on verdicts, and so on whether earlier results still hold. */
  public enum Bearing {
    /**
     * It decides what an article's commands, output and options are, so the fingerprint shows it.
     */
    ON_COMMANDS,
    /** It decides how they run. Results are reused only while its value stays the same. */
    ON_THE_RUN
  }

  /** Starts their names in conf.py. */
  public static final String PREFIX = "wordish_";

  @SuppressWarnings("ImmutableEnumChecker") // Each is a constant, or an unmodifiable collection.
  private final Object defaultValue;

  private final String help;
  private final Bearing bearing;
  private final String flag;

  WordishSetting(Bearing bearing, Object defaultValue, String help) {
    this(bearing, defaultValue, help, "");
  }

  WordishSetting(Bearing bearing, Object defaultValue, String help, String flag) {
    this.defaultValue = defaultValue;
    this.help = help;
    this.bearing = bearing;
    this.flag = flag;
  }

  /** Its name in wordish.toml. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in conf.py, and in a {@link Config}. */
  public String fullName() {
    return PREFIX + key();
  }

  /** The default. Its type is the setting's. */
  public Object defaultValue() {
    return defaultValue;
  }

  public Bearing bearing() {
    return bearing;
  }

  public String help() {
    return help;
  }

  /** The flag that sets it, with the label of its value if it takes one; empty if there is none. */
  public String flag() {
    return flag;
  }

  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (WordishSetting setting : values()) {
      keys.add(setting.key());
    }
    return keys;
  }
}

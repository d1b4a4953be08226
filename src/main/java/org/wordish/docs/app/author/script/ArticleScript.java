package org.wordish.docs.app.author.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SecondTerminalState;
import org.wordish.docs.verify.article.SetUp;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.Exports;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/** The bash that does what one article does. Its functions are in the .bash files beside it. */
final class ArticleScript {
  private static final String CODE = "wordish.script";

  private final Article article;
  private final Diagnostics diagnostics;
  private final WatchedCommands watched;
  private final FileScript files;
  private final StringBuilder cleanup = new StringBuilder();
  private final StringBuilder commands = new StringBuilder();
  private final Map<String, Integer> scopes = new HashMap<>();

  /** Ends our own lines if the article reads {@code $_}, which they would change. */
  private final String lastArgument;

  private int number;

  ArticleScript(Article article, Diagnostics diagnostics) {
    this.article = article;
    this.diagnostics = diagnostics;
    watched = new WatchedCommands(article.settings().home(), diagnostics);
    files = new FileScript(article.settings().style().filesFromCat());
    lastArgument =
        article.steps().stream()
                .anyMatch(step -> step.command().text().matches("(?s).*\\$\\{?_\\b.*"))
            ? " \"$_\""
            : "";
  }

  /** The set-up, if there is one, starts the article. */
  String text(@Nullable SetUp first) {
    commands.append(first == null ? "" : setUp(first));
    List<Article.Step> steps = article.stepsInRunningOrder();
    for (int i = 0; i < steps.size(); i++) {
      Command command = steps.get(i).command();
      if (!steps.get(i).isIgnored() && !command.isReplLine()) {
        add(
            steps.get(i),
            steps.stream()
                .skip(i + 1L)
                .map(Article.Step::command)
                .takeWhile(Command::isReplLine)
                .toList());
      }
    }
    String functions =
        functions("statuses.bash")
            + (watched.isUsed() ? "\n" + functions("values.bash") : "")
            + (watched.startsAny() ? "\n" + functions("background.bash") : "")
            + (files.isUsed() ? "\n" + functions("files.bash") : "");
    return start() + functions + cleanup + commands + "\nwordish_finish 200\n";
  }

  private static String functions(String file) {
    String text = BundledText.of(ArticleScript.class, file);
    return text.substring(text.indexOf('\n') + 1);
  }

  private String start() {
    StringBuilder start = new StringBuilder();
    Settings settings = article.settings();
    if (!article.requires().isEmpty()) {
      start.append(found(article.requires())).append(" || exit 200\n");
    }
    if ((settings.environment() + commands.toString()).contains("WORDISH_SOURCE_DIR")) {
      start.append(Exports.ofSourceFolder(settings.folder()));
    }
    start.append(Exports.of(settings.environment()));
    for (Map.Entry<String, Path> file : article.files().entrySet()) {
      String source = Quoting.word(file.getValue().toAbsolutePath().normalize().toString());
      String target = Quoting.word("./" + file.getKey());
      // A file that is there and differs is the user's own, and cmp says so.
      start.append(
          Files.isDirectory(file.getValue())
              ? "mkdir -p " + target
              : "if [[ -e "
                  + target
                  + " ]]; then cmp "
                  + source
                  + " "
                  + target
                  + "; else cp "
                  + source
                  + " "
                  + target
                  + "; fi");
      start.append(" || exit\n");
    }
    return start.toString();
  }

  private static String found(List<String> programs) {
    return programs.stream()
        .map(one -> "command -v " + Quoting.word(one) + " >/dev/null")
        .collect(Collectors.joining(" && "));
  }

  private void add(Article.Step step, List<Command> replLines) {
    Command command = step.command();
    String status = command.has(Option.CAN_ABORT) ? "any" : "" + command.options().wantedStatus();
    String code =
        step.setUps().stream().map(this::setUp).collect(Collectors.joining())
            + code(step, replLines, status)
            + "\n";
    // Behind "&&" a status other than 0 does not end a shell that has "set -e".
    String check =
        "wordish_expect "
            + status
            + " "
            + Quoting.word(command.position().toString())
            + lastArgument
            + (status.equals("0") ? "\n" : " && :" + lastArgument + "\n");
    String condition = conditionOf(command.options());
    number++;
    if (command.has(Option.CLEANUP)) {
      String guarded =
          condition.isEmpty() ? code.strip() : "if " + condition + "; then\n" + code + "fi";
      cleanup.append("wordish_cleanup[" + number + "]=" + Quoting.word(guarded) + "\n");
    }
    String output =
        Stream.concat(Stream.of(command), replLines.stream())
            .flatMap(one -> one.expected().lines())
            .map(line -> ("# " + line).strip() + "\n")
            .collect(Collectors.joining());
    String whole = code + output + check;
    commands
        .append('\n')
        .append(
            condition.isEmpty()
                ? whole
                : "if " + condition + "; then\n" + whole + "else ((++wordish_step)); fi\n");
  }

  private static String conditionOf(Options options) {
    String required = found(options.requiredPrograms());
    String unskipped =
        options.has(Option.SKIPIF)
            ? "! (eval " + Quoting.word(options.text(Option.SKIPIF)) + ") >/dev/null 2>&1"
            : "";
    return required.isEmpty() || unskipped.isEmpty()
        ? required + unskipped
        : required + " && " + unskipped;
  }

  private String setUp(SetUp setUp) {
    StringBuilder lines = new StringBuilder();
    for (String command : setUp.commands()) {
      lines.append(
          "{ "
              + command
              + "\n} >/dev/null || wordish_set_up_failed "
              + Quoting.word(setUp.where().toString())
              + "\n");
    }
    if (setUp.scope().isEmpty() || lines.isEmpty()) {
      return lines.toString();
    }
    scopes.putIfAbsent(setUp.scope(), scopes.size());
    String done = "wordish_set_up_" + scopes.get(setUp.scope());
    return "if [[ ! ${" + done + "-} ]]; then " + done + "=1\n" + lines + "fi\n";
  }

  private String code(Article.Step step, List<Command> replLines, String status) {
    Command command = step.command();
    FileEdit edit = command.edit();
    if (edit != null) {
      return watched.filled(files.code(edit, command.text()));
    }
    ScannedCommand scanned = BashLexer.scan(command.text() + "\n", 0);
    ShellStart.Restart restart = ShellStart.restartIn(scanned);
    String text =
        restart == null
            ? command.text()
            : restart.replaceIn(command.text(), Dialect.BASH.driver().startUp(restart.login()));
    warnOfWhatIsLeftOut(command, scanned, replLines);
    String typed =
        replLines.stream()
            .filter(line -> !line.has(Option.IGNORE))
            .map(line -> line.text() + "\n")
            .collect(Collectors.joining());
    if (!replLines.isEmpty()) {
      String end = Quoting.delimiter("END_OF_INPUT", typed);
      text = "{ " + text + "\n} <<'" + end + "'\n" + typed + end;
    }
    if (command.has(Option.BACKGROUND) || command.pressesControlC()) {
      String before = command.has(Option.BACKGROUND) ? SecondTerminalState.before(step) : "";
      return watched.started(command, before + text, status, article.settings().timeout());
    } else if (command.has(Option.RETRY) || !command.samples().isEmpty()) {
      return watched.code(command, text, status);
    }
    String filled = watched.filled(text);
    // A syntax error would end the script, where it does not end an interactive shell.
    return filled.equals(text) && scanned.has(ScannedCommand.Trait.FAULTY)
        ? "eval " + Quoting.word(text)
        : filled;
  }

  private void warnOfWhatIsLeftOut(
      Command command, ScannedCommand scanned, List<Command> replLines) {
    Position place = command.position();
    if (!replLines.isEmpty()) {
      diagnostics.warning(
          place,
          "a script has no terminal, so this program gets its lines on standard input, and may print less",
          CODE);
    } else if (ShellStart.isIn(scanned)) {
      diagnostics.warning(
          place, "a script cannot give the later commands to the shell that this one starts", CODE);
    }
    for (String question : command.options().answers().keySet()) {
      if (Words.collapse(command.expected() + " " + command.text()).contains(question)) {
        diagnostics.warning(
            place,
            "a script holds no answers, so whoever runs it must answer " + Words.quote(question),
            CODE);
      }
    }
  }
}

package org.wordish.docs.app.author.adopt;

import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.Section;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.SimpleCommand;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/** A command of the manual, as a rule can tell it from others and as a report names it. */
record Example(String page, List<String> sections, String text, Location place) {
  static Example of(Block block, Command command) {
    return new Example(
        block.document(),
        block.code().context().sections().stream().map(Section::title).toList(),
        command.text(),
        command.position().location());
  }

  static Example of(Result result) {
    return of(result.block(), result.command());
  }

  /** Without those that are ignored already. */
  static List<Example> allIn(List<Article> articles) {
    return articles.stream()
        .flatMap(article -> article.steps().stream())
        .filter(step -> !step.command().has(Option.IGNORE))
        .map(step -> of(step.block(), step.command()))
        .toList();
  }

  /** Its words, without quotes, brackets and operators. */
  List<String> words() {
    return Stream.of(text.split("[\\s;|&<>()\"'`=]+")).filter(word -> !word.isEmpty()).toList();
  }

  /** Its words but for options and the bare names of programs. */
  List<String> operands() {
    List<String> programs = programs();
    return words().stream()
        .filter(word -> !word.startsWith("-") && (word.contains("/") || !programs.contains(word)))
        .toList();
  }

  /** Its text without what is quoted, a here-document or a comment. */
  String unquoted() {
    return text.replaceAll("(?s)<<-?\\s*['\"]?\\w+.*|'[^']*'|\"[^\"]*\"|\\s#[^\\n]*", "''");
  }

  /** The programs that it starts, outside substitutions. */
  List<SimpleCommand> simpleCommands() {
    return BashLexer.scan(text + "\n", 0).commands();
  }

  List<String> programs() {
    return simpleCommands().stream().map(SimpleCommand::name).toList();
  }
}

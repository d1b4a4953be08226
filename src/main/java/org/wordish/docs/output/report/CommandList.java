package org.wordish.docs.output.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;

/** What {@code check --list} prints. */
public final class CommandList {
  private CommandList() {}

  /** A line for each command, with its place and its article. */
  public static String of(List<Article> articles) {
    StringBuilder out = new StringBuilder();
    articles.forEach(
        article -> article.blocks().forEach(block -> out.append(commandsOf(article, block, ""))));
    return out.toString();
  }

  /** A line for each code block, with its role and what gave it that, and below it its commands. */
  public static String withRoles(Examples examples) {
    Map<BlockId, String> commands = new HashMap<>();
    examples
        .articles()
        .forEach(
            article ->
                article
                    .blocks()
                    .forEach(block -> commands.put(block.id(), commandsOf(article, block, "  "))));
    StringBuilder out = new StringBuilder();
    for (Examples.WithRole block : examples.blocks()) {
      out.append(Printable.line(block.code().position() + ": " + inWords(block.role())))
          .append('\n');
      if (!(block.role() instanceof BlockRole.NotRun)) {
        out.append(commands.getOrDefault(block.code().id(), ""));
      }
    }
    return out.toString();
  }

  private static String inWords(BlockRole role) {
    if (role instanceof BlockRole.NotRun || role instanceof BlockRole.RunElsewhere) {
      return "only shown: " + role.because();
    }
    String what =
        role instanceof BlockRole.FileText file
            ? FileEdit.labelFor(file.kind(), file.path())
            : role instanceof BlockRole.EditorText typed
                ? FileEdit.labelFor(FileEdit.Kind.WRITE, typed.path())
                : role instanceof BlockRole.Prompted
                    ? "commands after prompts"
                    : role instanceof BlockRole.Bare
                        ? "commands with no prompt"
                        : "output of the block before";
    return Character.toLowerCase(what.charAt(0)) + what.substring(1) + ", by " + role.because();
  }

  private static String commandsOf(Article article, Block block, String indent) {
    StringBuilder out = new StringBuilder();
    for (Command command : block.commands()) {
      String ignored = command.has(Option.IGNORE) ? ", ignored" : "";
      out.append(indent)
          .append(
              Printable.line(
                  command.position()
                      + ": ["
                      + article.name()
                      + ignored
                      + "] "
                      + command.headline()))
          .append('\n');
    }
    return out.toString();
  }
}

package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.transcript.Command;

/** A file and a line, as in {@code check page.rst:12}. */
public record BlockAtLine(Path file, int line) {
  /** Null if the operand is the name of a file, or has no line. */
  public static @Nullable BlockAtLine parse(String operand) {
    int colon = operand.lastIndexOf(':');
    return colon > 0
            && operand.substring(colon + 1).matches("\\d{1,9}")
            && !Files.exists(Path.of(operand))
        ? new BlockAtLine(
            Path.of(operand.substring(0, colon)), Integer.parseInt(operand.substring(colon + 1)))
        : null;
  }

  /**
   * The articles that hold these blocks, each as far as its last one, and those with a page among
   * the others that were named.
   *
   * @throws InputException if no block is at one of the places
   */
  public static Examples select(Examples all, List<BlockAtLine> places, List<Path> others) {
    Set<BlockAtLine> found = new HashSet<>();
    List<Article> articles = new ArrayList<>();
    for (Article article : all.articles()) {
      int last = -1;
      boolean whole = false;
      for (int i = 0; i < article.blocks().size(); i++) {
        Block block = article.blocks().get(i);
        List<BlockAtLine> here = places.stream().filter(place -> place.isIn(block)).toList();
        found.addAll(here);
        last = here.isEmpty() ? last : i;
        whole |= isAmong(block.id(), others);
      }
      if (whole || last >= 0) {
        articles.add(whole ? article : article.upTo(last));
      }
    }
    for (BlockAtLine place : places) {
      if (!found.contains(place)) {
        throw new InputException(
            Location.of(place.file).atLine(place.line),
            "no block that is run stands at this line; --list shows where the commands are");
      }
    }
    return all.narrowed(articles, block -> isAmong(block, others));
  }

  /** Whether a block's page is one of these files, or in one of these folders. */
  public static boolean isAmong(BlockId block, List<Path> paths) {
    return paths.stream()
        .map(NamedSources::absolute)
        .anyMatch(NamedSources.absolute(Path.of(block.file()))::startsWith);
  }

  /**
   * Whether it names this command: by one of its lines or those of its output, or as a line of its
   * block that is no command's.
   */
  public boolean names(Block block, Command command) {
    return holds(command) || (isIn(block) && block.commands().stream().noneMatch(this::holds));
  }

  private boolean holds(Command command) {
    return Stream.concat(command.lines().stream(), command.shown().lines().stream())
        .anyMatch(one -> one.position().line() == line && isFile(one.position()));
  }

  private boolean isIn(Block block) {
    return isIn(block.code()) || (block.outputBlock() != null && isIn(block.outputBlock()));
  }

  private boolean isIn(CodeBlock code) {
    return (isFile(code.position()) && code.holds(line))
        || code.lines().stream()
            .anyMatch(one -> one.position().line() == line && isFile(one.position()));
  }

  private boolean isFile(Position position) {
    Path path = position.file().path();
    return path != null && NamedSources.absolute(path).equals(NamedSources.absolute(file));
  }
}

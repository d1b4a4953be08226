package org.wordish.docs.verify.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SetUp;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;

/**
 * Ties stored results to the article that they came from: a digest of all that decides them, but
 * for the machine. Prose and line numbers are no part of it. What goes into a version never
 * changes.
 */
public final class Fingerprint {
  /** Version 2 adds whether each of the article's files is executable. */
  public static final int VERSION = 2;

  private Fingerprint() {}

  public static String of(Article article) {
    return of(article, VERSION);
  }

  static String of(Article article, int version) {
    Settings settings = article.settings();
    Digest digest = new Digest();
    digest.add(
        settings.ignoreStderr()
            + " "
            + settings.home()
            + " ["
            + String.join(", ", article.requires())
            + "]");
    digest.add(pairs(settings.environment()));
    for (Map.Entry<String, Path> file : article.files().entrySet()) {
      digest.add(file.getKey()).addContent(file.getValue());
      if (version >= 2 && Files.isRegularFile(file.getValue())) {
        digest.add(Files.isExecutable(file.getValue()) ? "executable" : "plain");
      }
    }
    Map<String, Integer> scopes = new HashMap<>(Map.of("", 0));
    for (Article.Step step : article.steps()) {
      if (step.isForAnotherDialect()) {
        continue;
      }
      Command command = step.command();
      digest.add(command.text());
      digest.add(step.block().isFile() ? command.fileText() : command.expectedWithRemark());
      digest.add(pairs(factsOf(command)));
      // The rest is added only where it is used, and so leaves the digests of other articles alone.
      for (SetUp setUp : step.setUps()) {
        scopes.putIfAbsent(setUp.scope(), scopes.size());
        digest.add("set-up " + scopes.get(setUp.scope())).add(String.join("\n", setUp.commands()));
      }
      FileEdit edit = command.edit();
      if (edit != null && !step.block().isFile()) {
        digest.add(edit.kind() + " " + edit.word()).add(edit.text());
      }
      if (!command.shown().remark().isEmpty() && !command.shown().remark().get(0).isBlank()) {
        digest.add("remark");
      }
      if (command.isReplLine()) {
        digest.add("typed at " + command.replPrompt());
      }
      if (command.shown().apart()) {
        digest.add("block of " + step.block().commands().size());
      }
    }
    if (article.dialect() != Dialect.BASH) {
      digest.add("in " + article.dialect());
    }
    if (article.needsTerminal()) {
      digest.add("prompts").add(String.join("\n", settings.style().replPrompts().written()));
    }
    return digest.hex();
  }

  private static Map<String, String> factsOf(Command command) {
    Map<String, String> byName = command.options().stored();
    if (command.shown().apart()) {
      byName.put("OUTPUT_APART", "");
    }
    // Both versions hold the repeated hashes and UUIDs alone. Other texts follow from the commands.
    List<String> repeated =
        command.shown().repeated().stream()
            .filter(text -> text.matches("[\\p{XDigit}-]{7,}"))
            .toList();
    if (!repeated.isEmpty()) {
      byName.put("REPEATED", String.join(" ", repeated));
    }
    return byName;
  }

  /** As in <code>{A=1, B=}</code>. */
  private static String pairs(Map<String, String> map) {
    StringJoiner pairs = new StringJoiner(", ", "{", "}");
    for (Map.Entry<String, String> entry : map.entrySet()) {
      pairs.add(entry.getKey() + "=" + entry.getValue());
    }
    return pairs.toString();
  }
}

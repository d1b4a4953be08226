package org.wordish.docs.app.author.script;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SetUp;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.dialect.Dialect;

/** Writes articles as a bash script. */
public final class Script {
  private static final String HEAD =
      """
      #!/usr/bin/env bash
      # Runs in the current folder, with your own HOME. Each article has a bash of its own, which
      # stops at an unexpected exit status and then cleans up. Output is shown, not compared.
      wordish_failed=0

      # Only an article that came to its end gives 200. An "exit" or "exec" on its way does not.
      wordish_article() {
        local status=0
        "$BASH" /dev/fd/3 || status=$?
        ((status == 200)) || wordish_failed=1
      }
      """;

  private Script() {}

  public static String of(List<Article> articles, @Nullable SetUp setUp, Diagnostics diagnostics) {
    StringBuilder script = new StringBuilder(HEAD);
    for (Article article : articles) {
      // Bash must read each command only when the one before has run, and not from its input.
      String body = new ArticleScript(article.in(Dialect.BASH), diagnostics).text(setUp);
      String end = Quoting.delimiter("END_OF_ARTICLE", body);
      script.append("\n# Article: ").append(Printable.line(article.name())).append('\n');
      if (!article.dialects().contains(Dialect.BASH)) {
        diagnostics.warning(
            Location.PROGRAM,
            "this manual is for zsh, and a script runs in bash",
            "wordish.script");
      }
      if (article.settings().sandbox() != null) {
        diagnostics.warning(
            Location.PROGRAM,
            "this manual asks for the sandbox, and a script has none; read it before you run it",
            "wordish.script");
      }
      // Whoever runs it has to answer the questions.
      script.append(
          "wordish_article"
              + (article.needsTerminal() ? "" : " </dev/null")
              + " 3<<'"
              + end
              + "'\n");
      script.append(body).append(end).append('\n');
    }
    return script.append("exit \"$wordish_failed\"\n").toString();
  }

  /** The text of every code block in a language, with a blank line between them. */
  public static String codeIn(String language, List<Document> documents) {
    StringJoiner text = new StringJoiner("\n");
    for (Document document : documents) {
      for (Element block : document.tree().findAll(Tag.LITERAL_BLOCK)) {
        Code code = block.get(Attr.CODE);
        if (code != null
            && !code.plainLiteral()
            && language.equalsIgnoreCase(code.languageIn(block))) {
          text.add(Line.joinVerbatim(code.lines()) + "\n");
        }
      }
    }
    return text.toString();
  }
}

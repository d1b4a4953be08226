package org.wordish.docs.output.anysite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Pages;
import org.wordish.docs.app.pipeline.AnnotatedSite;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Run;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.html.Html;

/** Sources in docs, and a site that is written as a generator might. */
abstract class AnnotateFixture {
  @TempDir Path folder;
  final List<String> messages = new ArrayList<>();

  void source(String name, String text) {
    Pages.write(folder, "docs/" + name, text);
  }

  void built(String name, String text) {
    Pages.write(folder, "site/" + name, text);
  }

  static String pre(String text) {
    return "<pre><code>" + new Html().text(text) + "\n</code></pre>\n";
  }

  /** Returns the site's sentence. */
  String annotate() {
    messages.clear();
    MessageLog log =
        new MessageLog(message -> messages.add(message.toString().replace(folder + "/", "")));
    Run run = new RunPlan().start(Progress.NONE, log, () -> false);
    Path docs = folder.resolve("docs");
    AnnotatedSite site =
        AnnotatedSite.make(
            run, run.pipeline().open(docs), BuiltSite.open(docs, folder.resolve("site")));
    log.flush();
    return site.counts().sentence();
  }

  String text(String name) throws IOException {
    return Files.readString(folder.resolve("site/" + name));
  }

  Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("site/" + name));
  }

  String badges(String name) throws IOException {
    return String.join(
        " ", page(name).select("[data-wordish-status]").eachAttr("data-wordish-status"));
  }
}

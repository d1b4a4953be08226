package org.wordish.docs.output.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;

/** A source folder with a home page, and the means to build it without running anything. */
abstract class SiteFixture {
  @TempDir Path top;
  Path docs;
  Path out;

  /** What the last build said of the settings and the site. */
  final List<String> messages = new ArrayList<>();

  /** What it said of the documents and their links. */
  final List<String> messagesOfDocuments = new ArrayList<>();

  @BeforeEach
  void makeProject() throws IOException {
    docs = top.resolve("project/docs");
    out = top.resolve("project/site");
    source("index.rst", "Home\n====\n\nWelcome.\n");
  }

  Path source(String name, String text) throws IOException {
    return write(docs.resolve(name), text);
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  SiteContent read(Diagnostics diagnostics) {
    Config config = ConfigLoader.load(docs, Overrides.NONE, diagnostics);
    Diagnostics own = new Diagnostics();
    SiteContent content = Unverified.of(docs, config, own);
    messagesOfDocuments.clear();
    own.list().forEach(message -> messagesOfDocuments.add(message.toString()));
    return content;
  }

  void build() {
    build(Builders.HTML);
  }

  void build(Builder builder) {
    Diagnostics diagnostics = new Diagnostics();
    Site.write(read(diagnostics), builder, out, diagnostics, Progress.NONE);
    messages.clear();
    diagnostics.list().forEach(message -> messages.add(message.toString()));
  }

  String text(String path) throws IOException {
    return Files.readString(out.resolve(path));
  }

  org.jsoup.nodes.Document page(String name) throws IOException {
    return Jsoup.parse(text(name + ".html"));
  }

  boolean exists(String path) {
    return Files.exists(out.resolve(path));
  }
}

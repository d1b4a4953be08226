package org.wordish.docs.app.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Run;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.output.site.SiteFiles;
import org.wordish.docs.verify.results.Results;

/** After any change to its sources, a preview shows what a fresh build writes. */
class IncrementalBuildTest {
  private static final List<String> NAMES =
      List.of("index", "2-sow", "10-reap", "guide/index", "guide/use", "genindex", "test-report");

  @TempDir Path top;
  private final List<String> parts =
      List.of(BundledText.of(IncrementalBuildTest.class, "parts.txt").split("(?m)^--- ", -1));
  private Path docs;
  private Random random;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void equalsAFreshBuildAfterRandomEditsRenamesAndDeletions(int seed) throws IOException {
    random = new Random(seed);
    docs = top.resolve("docs");
    Pages.write(docs, "always.md", "# Always\n");
    for (int i = 0; i < 12; i++) {
      change();
    }
    IncrementalBuild preview = new IncrementalBuild(docs, Builders.HTML);
    for (int step = 0; step < 30; step++) {
      change();
      PreviewBuild.Outcome shown = preview.next(start(), results -> {});
      Run fresh = start();
      Path out = top.resolve("site" + step);
      fresh
          .pipeline()
          .build(
              fresh.pipeline().open(docs), out, Builders.HTML, fresh.siteVerifier(), () -> false);
      assertEquals(
          fresh.pipeline().log().flush().stream().map(Diagnostic::toString).sorted().toList(),
          shown.messages().stream().sorted().toList(),
          "step " + step);
      assertSameFiles(out, shown.site());
    }
  }

  @Test
  void parsesOnlyThePagesWhoseFilesHaveChanged() {
    docs = top.resolve("docs");
    Pages.write(docs, "index.rst", Pages.block("~$ true"));
    Pages.write(docs, "other.rst", ".. include:: part.txt\n");
    Pages.write(docs, "part.txt", Pages.block("~$ echo a\na"));
    IncrementalBuild preview = new IncrementalBuild(docs, Builders.HTML);
    List<Results> rounds = new ArrayList<>();
    preview.next(start(), rounds::add);
    Pages.write(docs, "part.txt", Pages.block("~$ echo a\nb"));
    preview.next(start(), rounds::add);
    assertSame(rounds.get(0).blocks().get(0).code(), rounds.get(1).blocks().get(0).code());
    assertEquals(
        List.of(0, 1), rounds.stream().map(results -> results.tally().failures()).toList());
  }

  private static Run start() {
    return new RunPlan().start(Progress.NONE, new MessageLog(message -> {}), () -> false);
  }

  private void change() throws IOException {
    Path page = docs.resolve(pick(NAMES) + pick(List.of(".rst", ".rst", ".md")));
    String suffix = page.toString().endsWith(".md") ? "md" : "rst";
    Files.createDirectories(page.getParent());
    switch (random.nextInt(10)) {
      case 0 -> Files.deleteIfExists(page);
      case 1 -> {
        if (Files.exists(page)) {
          Path other = docs.resolve(pick(NAMES) + "." + suffix);
          Files.createDirectories(other.getParent());
          Files.move(page, other, StandardCopyOption.REPLACE_EXISTING);
        }
      }
      case 2 -> Pages.write(docs, "conf.py", part("py") + part("py"));
      case 3 -> {
        Path other = docs.resolve(pick(List.of("part.txt", "shot.png", "guide/shot.png")));
        if (random.nextInt(3) == 0) {
          Files.deleteIfExists(other);
        } else {
          Pages.write(docs, docs.relativize(other).toString(), part("txt"));
        }
      }
      case 4, 5 -> {
        // An edit that keeps the file's size, and its time.
        if (Files.exists(page)) {
          FileTime time = Files.getLastModifiedTime(page);
          Files.setLastModifiedTime(
              Files.writeString(
                  page, Files.readString(page).replace("w1", "w2").replace("w0", "w1")),
              time);
        }
      }
      default ->
          Files.writeString(
              page,
              part("title-" + suffix) + part(suffix) + part(suffix) + part(suffix) + part(suffix));
    }
  }

  /** One of this kind, with a random word and a random page in it. */
  private String part(String kind) {
    return pick(parts.stream().filter(part -> part.startsWith(kind + "\n")).toList())
        .substring(kind.length())
        .replace("WORD", "w" + random.nextInt(3))
        .replace("OTHER", "w" + random.nextInt(3))
        .replace("PAGE", pick(NAMES));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void assertSameFiles(Path out, SiteFiles site) throws IOException {
    List<String> paths = Files.readAllLines(out.resolve(".wordish-built"));
    for (String path : paths.subList(1, paths.size())) {
      ByteArrayOutputStream made = new ByteArrayOutputStream();
      site.find(path).writeTo(made, new Diagnostics());
      assertEquals(
          Files.readString(out.resolve(path), ISO_8859_1),
          made.toString(ISO_8859_1).replace(" (reused from an earlier run)", ""),
          out + "/" + path);
    }
    for (String name : NAMES) {
      assertEquals(paths.contains(name + ".html"), site.find(name + ".html") != null, name);
    }
  }
}

package org.wordish.docs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.bridge.DoctreeXml;
import org.wordish.docs.config.Config;
import org.wordish.docs.config.ConfigLoader;
import org.wordish.docs.project.Document;
import org.wordish.docs.project.DocumentReader;
import org.wordish.docs.project.Manual;
import org.wordish.docs.project.Project;
import org.wordish.docs.site.Builder;
import org.wordish.docs.site.Site;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.Parallel;
import org.wordish.docs.source.Progress;
import org.wordish.docs.source.SourceFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point. */
@Command(name = "wordish-docs")
public final class Main {
  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Command(name = "doctree")
  int doctree(@Option(names = "--out") @Nullable Path out, @Parameters List<Path> files)
      throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    DocumentReader reader = DocumentReader.standalone(Path.of("."), Config.empty());
    Parallel.map(
        files,
        1,
        file -> {
          String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
          String xml =
              DoctreeXml.write(reader.read(SourceFile.read(file, UTF_8), name, diagnostics).tree());
          if (out == null) {
            System.out.print(xml);
            return file;
          }
          try {
            return Files.writeString(Files.createDirectories(out).resolve(name + ".xml"), xml);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    diagnostics.list().forEach(System.err::println);
    return 0;
  }

  @Command(name = "build")
  int build(
      @Option(names = "--no-run") boolean noRun,
      @Option(names = "-W") boolean strict,
      @Option(names = "-D") @Nullable Map<String, String> defines,
      @Option(names = "-b", defaultValue = "html") String builder,
      @Parameters(index = "0") Path source,
      @Parameters(index = "1") Path out) {
    Diagnostics diagnostics = new Diagnostics();
    Config config = ConfigLoader.load(source, defines == null ? Map.of() : defines, diagnostics);
    Parallel.map(
        List.of(source),
        root -> {
          List<Document> documents = Project.read(root, config, diagnostics, Progress.NONE);
          Manual manual = Project.resolve(root, config, documents, diagnostics);
          Site.write(
              manual,
              Builder.valueOf(builder.toUpperCase(Locale.ROOT)),
              out,
              diagnostics,
              Progress.NONE);
          return manual;
        });
    diagnostics.list().forEach(System.err::println);
    return strict && !diagnostics.list().isEmpty() ? 1 : 0;
  }
}

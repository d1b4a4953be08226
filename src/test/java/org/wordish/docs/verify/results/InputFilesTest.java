package org.wordish.docs.verify.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Pages;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.article.Settings;

class InputFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tool | tool",
        "src | src/a.c src/b.h src/deep/c.c",
        "src/*.c | src/a.c",
        "src/**/*.c | src/a.c src/deep/c.c",
        "**/c.c | src/deep/c.c",
        "s*/deep | src/deep/c.c",
        "src/*.c src/a.? | src/a.c",
        "absent/** src/*.go | ''"
      })
  void globsNameFilesAsInGit(String globs, String files) {
    Stream.of("tool", "src/a.c", "src/b.h", "src/deep/c.c")
        .forEach(name -> Pages.write(folder, name, ""));
    assertEquals(
        files,
        InputFiles.all(new Settings.Inputs(List.of(globs.split(" ")), folder, Location.PROGRAM))
            .stream()
            .map(file -> folder.relativize(file).toString())
            .collect(Collectors.joining(" ")));
  }
}

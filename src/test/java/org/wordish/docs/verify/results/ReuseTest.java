package org.wordish.docs.verify.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;
import org.wordish.docs.Runs;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.run.CachingVerifier;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.Runner;

/** {@code --changed}: a stale pass would be a false green, so each dependency is tried. */
class ReuseTest {
  private static final String MANUAL =
      """
      export WORDISH_CACHE_DIR=$HERE/cache
      mkdir -p docs/data tools lib/deep first
      PATH=$HERE/first:$HERE/tools:$PATH
      printf '#!/bin/sh\\n' | tee tools/crop tools/unused > docs/own; chmod +x tools/* docs/own
      echo 1 | tee lib/deep/a.py lib/notes > docs/data/seed
      printf 'inputs = ["../lib/**/*.py"]\\n[[rules]]\\nfiles = ["data"]\\n' > docs/wordish.toml
      printf '```sh\\n~$ echo "$(crop)" >> $HERE/log; "$WORDISH_SOURCE_DIR"/own\\n```\\n' > docs/a.md
      runs() { : > log; wordish-docs check --changed docs "$@" > said || :; wc -l < log; }
      runs > /dev/null
      """;

  @TempDir Path folder;

  @Test
  void eachChangeThatCanMatterMakesTheArticleRunAgain() {
    String changes =
        """
        for change in 'echo >> tools/crop' 'cp tools/crop first' 'echo >> docs/own' 'echo 2 > lib/deep/a.py' 'touch lib/b.py' \\
          'chmod +x docs/data/seed' 'touch docs/data/.new' 'echo "timeout = 9" >> docs/wordish.toml'; do
          eval "$change"
          [[ $(runs) == 1 ]] || echo "stale after: $change"
        done
        echo true > first.sh
        echo $(runs --setup first.sh) $(runs --shell 'env A=1 bash')
        """;
    assertEquals("1 1", Programs.run(folder, MANUAL + changes));
  }

  @Test
  void whatCannotMatterDoesNot() {
    String changes =
        """
        echo >> tools/unused; echo 2 > lib/notes; sed -i '1i Prose.\\n' docs/a.md
        runs --report json:r.json; cat said; grep -o '"reused" : true' r.json; grep -m1 '"line"' r.json | tr -d ' '
        """;
    assertEquals(
        "0\nThe results of 1 unchanged article were reused.\n1 passed\n\"reused\" : true\n\"line\":4,",
        Programs.run(folder, MANUAL + changes));
  }

  @Test
  void aFailureThatAnyRunHasSeenIsNotForgotten() {
    String script =
        """
        printf '```sh\\n~$ echo >> $HERE/log; test -z "$BROKEN"\\n```\\n' > docs/a.md
        runs; BROKEN=1 wordish-docs check docs > said || :; BROKEN=1 runs; runs; runs
        """;
    assertEquals("1\n1\n1\n0", Programs.run(folder, MANUAL + script));
  }

  @Test
  void aCacheThatIsDamagedOrCannotBeMadeCostsOnlyTime() {
    String script =
        """
        for damage in 's/"commands"/"others"/' 's/passed/pass/' 's/.$//' 's/"stdout":""/"stdout":[]/'; do
          sed -i "$damage" cache/results/*.json; runs; cat said
        done
        rm -r cache; touch cache; runs; cat said
        """;
    assertEquals("1\n1 passed\n".repeat(5).strip(), Programs.run(folder, MANUAL + script));
  }

  @Test
  void oldFilesAreSweptAwayAndNoOthers() {
    String script =
        """
        cd cache/results; old=$(printf %064d 0).json
        touch -d '40 days ago' $old mine swept; cd "$HERE"
        runs; ls cache/results | sed 's/^[0-9a-f]\\{64\\}/HASH/'
        """;
    assertEquals("0\nHASH.json\nmine\nswept", Programs.run(folder, MANUAL + script));
  }

  @Test
  void aPreviewKeepsOnlyArticlesThatRanToTheirEnd() throws IOException {
    String page =
        Pages.block("~$ true\n~$ test -e " + folder + "/go  # retry: 30")
            + ".. article:: b\n\n"
            + Pages.block("~$ touch " + folder + "/go; false");
    RunOptions options = RunOptions.of(2, () -> false).with(RunOptions.Switch.FAIL_FAST);
    MemoryStore store = new MemoryStore();
    Function<String, List<Boolean>> reused =
        text ->
            new CachingVerifier(
                    new Runner(options, Progress.NONE),
                    store,
                    file -> file.toString().endsWith(".md"))
                    .verify(
                        new Examples(Runs.articles("a.rst", text), List.of()), new Diagnostics())
                    .articles()
                    .stream()
                    .map(ArticleResult::reused)
                    .toList();
    String halfRun = page.replace("# retry: 30", "# retry: 30\n   ~$ sleep 1\n   ~$ true");
    assertEquals(List.of(false, false), reused.apply(halfRun));
    Files.delete(folder.resolve("go"));
    assertEquals(List.of(false, false), reused.apply(halfRun));
    assertEquals(List.of(false), reused.apply(Pages.block("~$ true")));
    assertEquals(List.of(true), reused.apply("Prose.\n\n" + Pages.block("~$ true")));
  }
}

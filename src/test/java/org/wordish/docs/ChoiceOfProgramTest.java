package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.wordish.docs.verify.bash.Quoting;

/**
 * Every integration takes a given package, or else an installed program, or else the source. Each
 * of the three is a script here, which prints its name.
 */
class ChoiceOfProgramTest {
  @TempDir Path folder;

  @BeforeEach
  void layOut() {
    Bash.run(
        folder,
        """
        for way in given installed source; do
          mkdir -p $way/bin; printf '#!/bin/sh\\necho %%s\\n' $way > $way/bin/wordish-docs
        done
        chmod +x */bin/wordish-docs
        cp -R %s source/
        git -C source init -q; git -C source add .
        git -C source -c user.name=T -c user.email=t@example.org -c commit.gpgsign=false commit -qm all
        tar -czf given.tar.gz given
        mkdir tools
        ln -s $(type -P bash cksum cp curl dirname find git gzip head mkdir mktemp mv rm sh tail tar) tools
        """
            .formatted(Quoting.word(Path.of("integrations").toAbsolutePath().toString())));
  }

  /** JUnit would warn of each link. */
  @AfterEach
  void removeTheLinks() {
    Bash.run(folder, "rm -r tools");
  }

  private String run(String script) {
    return Bash.run(folder, "unset WORDISH_PACKAGE; export PATH=$PWD/tools\n" + script);
  }

  /**
   * The last line that the script prints with nothing, then with an installed program, then with a
   * package.
   */
  private String inEachCase(String script) {
    String step = "(\n" + script + "\n) | tail -n 1; rm -rf place\n";
    return run(
        step
            + "PATH=$PWD/installed/bin:$PATH\n"
            + step
            + "export WORDISH_PACKAGE=file://$PWD/given.tar.gz\n"
            + step);
  }

  private static String commands(String recipe, String... keys) throws IOException {
    Object node =
        new Load(LoadSettings.builder().build())
            .loadFromString(Files.readString(Path.of("docs/examples", recipe)));
    for (String key : keys) {
      node = ((Map<?, ?>) node).get(key);
    }
    return String.join("\n", ((List<?>) node).stream().map(Object::toString).toList());
  }

  @Test
  void theHook() {
    Needs.programs("curl");
    assertEquals("source\ninstalled\ngiven", inEachCase("source/integrations/pre-commit"));
  }

  @Test
  void theRecipeForGitLab() throws IOException {
    Needs.programs("curl");
    String recipe =
        commands("gitlab-ci.yml", "default", "before_script")
            .replace("/tmp/wordish-docs", "$PWD/place");
    assertEquals(
        "source\ninstalled\ngiven",
        inEachCase("WORDISH_DOCS_URL=file://$PWD/source\n" + recipe + "\nwordish-docs"));
  }

  @Test
  void theRecipeForReadTheDocs() throws IOException {
    String recipe = commands("readthedocs.yaml", "build", "jobs", "install");
    assertEquals(
        "install git+URL\nwordish-docs\ninstall given.tar.gz",
        inEachCase("pip() { echo \"$@\"; }\n" + recipe).replaceAll("\\S*/", ""));
  }

  @Test
  void aFileIsUnpackedAgainWhenItChanges() {
    assertEquals(
        "given\ninstalled",
        run(
            """
            export WORDISH_PACKAGE=given.tar.gz; source/integrations/pre-commit
            tar -czf given.tar.gz installed; source/integrations/pre-commit
            """));
  }

  @Test
  void anAddressIsFetchedOnce() {
    Needs.programs("curl");
    assertEquals(
        "given\ngiven",
        run(
            """
            export WORDISH_PACKAGE=file://$PWD/given.tar.gz; source/integrations/pre-commit
            rm given.tar.gz; source/integrations/pre-commit
            """));
  }

  @ParameterizedTest
  @CsvSource({
    "nowhere.tar.gz, name exactly one file",
    "*/bin/wordish-docs, name exactly one file",
    "given/bin/wordish-docs, is no archive",
    "other.tar.gz, holds no bin/wordish-docs"
  })
  void aBadPackageIsAnErrorAndNothingElseRunsInItsPlace(String name, String reason) {
    String said =
        run(
            """
            tar -czf other.tar.gz tools; PATH=$PWD/installed/bin:$PATH
            WORDISH_PACKAGE='%s' source/integrations/pre-commit 2>&1 || echo status $?
            """
                .formatted(name));
    assertHolds(reason, said);
    assertHolds("status 2", said);
  }
}

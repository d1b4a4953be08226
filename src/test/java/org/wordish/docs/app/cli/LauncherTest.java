package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.verify.bash.Quoting;

/** Tries the launcher as a package has it, in a folder that has a space in its name. */
class LauncherTest {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();

  /** Makes the copy a checkout, whose Maven notes each call and takes the real jars. */
  private static final String AS_CHECKOUT =
      """
      cp "$checkout/bin/wordish-docs" "$top/bin"
      mkdir -p tools "$top"/{src/main/java,themes,licenses}
      touch -t 202001010000 "$top"/{pom.xml,src/main/java/{A.java,},src/main,themes,licenses}
      cat > tools/mvn <<END
      #!/bin/sh
      echo built >> "$PWD/builds"
      test ! -e "$PWD/broken" || { echo it does not compile; exit 1; }
      rm -rf "$top/target/lib"; cp -R "$top/lib" "$top/target/"; sleep 0.5
      END
      chmod +x tools/mvn
      PATH=$PWD/tools:$PATH
      """;

  @TempDir Path folder;

  @BeforeAll
  static void buildTheJars() {
    Bash.run(CHECKOUT, "WORDISH_CACHE_DIR= bin/wordish-docs --version");
  }

  @BeforeEach
  void install() {
    run(
        """
        mkdir "$top"; cp -R "$checkout"/{bin,libexec,target/lib} "$top"
        cp "$top/libexec/launcher" "$top/bin/wordish-docs"
        """);
  }

  private String run(String script) {
    return Bash.run(
        folder,
        """
        unset WORDISH_NO_BUILD WORDISH_SOURCE_DIR WORDISH_JAVA_OPTS JAVA_TOOL_OPTIONS
        export WORDISH_CACHE_DIR= JAVA_HOME=%s
        checkout=%s top="$PWD/my tools"
        PATH=$top/bin:$PATH
        """
                .formatted(
                    Quoting.word(System.getProperty("java.home")),
                    Quoting.word(CHECKOUT.toString()))
            + script);
  }

  @Test
  void worksThroughLinks() {
    String said =
        run(
            """
            mkdir a b
            ln -s "../my tools/bin/"{wordish-docs,rst2sh} a/
            ln -s ../a/{wordish-docs,rst2sh} b/
            b/wordish-docs --version
            cd b; bash rst2sh --help
            """);
    assertTrue(said.matches("(?s)wordish-docs \\d.*Usage: rst2sh .*"), said);
  }

  @Test
  void worksThroughALinkWithBusyBoxsReadlink() {
    Needs.programs("busybox");
    String said =
        run(
            """
            mkdir busy; ln -s "$(command -v busybox)" busy/readlink; PATH=$PWD/busy:$PATH
            ln -s "$top/bin/wordish-docs" package; ./package --version
            ln -s "$checkout/bin/wordish-docs" checkout; WORDISH_NO_BUILD=1 ./checkout --version
            rm checkout busy/readlink
            """);
    assertTrue(said.matches("wordish-docs \\S+\nwordish-docs \\S+"), said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8",
        "LANG=xx_XX.UTF-8 LC_CTYPE=C.UTF-8",
        "LC_PAPER=xx LC_NAME=C LANG=",
        "LC_ALL=xx_XX.UTF-8"
      })
  void opensAnyFileBesideALocaleThatIsNotInstalled(String locale) {
    assertEquals(
        "1 passed",
        run(
            """
            printf '```sh\\n~$ true\\n```\\n' > café.md
            env -u LC_ALL -u LC_CTYPE %s wordish-docs check café.md 2>/dev/null
            """
                .formatted(locale)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WORDISH_JAVA_OPTS=@options",
        "JDK_JAVA_OPTIONS='-Xmx64m \"@options\"'",
        "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options",
        "WORDISH_JAVA_OPTS=$'-XX:+UseG1GC\\n-Xmx64m'"
      })
  void takesACollectorHoweverItIsNamed(String setting) {
    String said =
        run("echo -XX:+UseG1GC > options; " + setting + " wordish-docs --version 2>/dev/null");
    assertTrue(said.startsWith("wordish-docs "), said);
  }

  @Test
  void namesAMissingJava() {
    assertEquals(
        "wordish-docs: Java 17 or newer is needed, and java is not on the PATH\n2",
        run("JAVA_HOME= PATH=/nowhere \"$BASH\" \"$top/bin/wordish-docs\" 2>&1 || echo $?"));
  }

  @Test
  void namesAnOldJavaByItsReleaseFileOrItsAnswer() {
    assertEquals(
        """
        wordish-docs: Java 17 or newer is needed, and old/bin/java is 1.8.0_292
        wordish-docs: Java 17 or newer is needed, and old/bin/java is 11.0.2""",
        run(
            """
            mkdir -p old/bin
            printf '%s\\n' '#!/bin/sh' 'echo openjdk version \\"1.8.0_292\\" >&2' > old/bin/java
            chmod +x old/bin/java
            ! JAVA_HOME=old wordish-docs 2>&1
            echo 'JAVA_VERSION="11.0.2"' > old/release
            ! JAVA_HOME=old wordish-docs 2>&1
            """));
  }

  @Test
  void namesAnotherShell() {
    assertEquals(
        "wordish-docs: bash 3.2 or newer is needed, and this is 2.05b",
        run("! (BASH_VERSION=2.05b; source \"$top/bin/wordish-docs\") 2>&1"));
  }

  @Test
  void takesTheUsersCollectorAndKeepsTheirVariables() {
    assertEquals(
        "1 passed",
        run(
            """
            printf '```sh\\n~$ echo $home $jar $java\\na b c\\n```\\n' > a.md
            home=a jar=b java=c WORDISH_JAVA_OPTS='-XX:+UseG1GC -Xmx64m' wordish-docs check a.md
            """));
  }

  @Test
  void buildsAStaleCheckoutOnce() {
    Needs.programs("flock");
    assertEquals(
        "together 1\nfresh 1\ndeleted 2\nold jar 3\nin Maven 3",
        run(
            AS_CHECKOUT
                + """
                step() { wordish-docs --version >/dev/null; echo "$1" $(wc -l < builds); }
                wordish-docs --version >/dev/null & step together; wait $!
                step fresh
                rm "$top/src/main/java/A.java"; step deleted
                touch "$top/target/lib/wordish-docs-0.0.1.jar"; step 'old jar'
                touch "$top/pom.xml"; WORDISH_NO_BUILD=1 step 'in Maven'
                """));
  }

  @Test
  void neverRunsOldJarsAfterAFailedBuild() {
    String failure = "it does not compile\nwordish-docs: the build failed";
    assertEquals(
        failure + "\n" + failure,
        run(
            AS_CHECKOUT
                + """
                wordish-docs --version >/dev/null
                touch broken "$top/pom.xml"
                for try in 1 2; do wordish-docs --version 2>&1 | tail -n +2; done
                """));
  }

  @Test
  void keepsAnArchiveAndSurvivesItsDamage() {
    assertEquals(
        "made\nin an article: 1 passed\ndamaged\nnew jar\nunwritable",
        run(
            """
            # Java 17 archives no class from a jar that has a space in its path.
            mv "$top" plain; top=$PWD/plain PATH=$PWD/plain/bin:$PATH
            export WORDISH_CACHE_DIR=$PWD/cache
            settle() {
              for ((i = 0; i < 3000; i++)); do compgen -G 'cache/*.work' >/dev/null || return 0; sleep 0.1; done
              false
            }
            shares() {
              WORDISH_JAVA_OPTS=-Xlog:class+load wordish-docs --version > loaded
              grep -q '^wordish-docs' loaded || exit
              grep -q 'cli.Main source: shared' loaded
            }
            export -f shares
            wordish-docs --version >/dev/null & wordish-docs --version >/dev/null; wait $!
            settle; shares && echo made
            printf '```sh\\n~$ shares && ls -A\\nloaded\\n```\\n' > a.md
            echo "in an article: $(wordish-docs check a.md)"

            # From here on no new archive is wanted.
            export WORDISH_SOURCE_DIR=$PWD
            cp -p cache/*.jsa whole; chmod u+w cache/*.jsa
            dd if=/dev/zero of="$(echo cache/*.jsa)" bs=4096 seek=1 count=2000 conv=notrunc
            shares || echo damaged
            cp -p whole cache/*.jsa; shares
            touch "$top"/lib/wordish-docs-*.jar
            shares || echo new jar
            WORDISH_SOURCE_DIR= WORDISH_CACHE_DIR=$PWD/a.md/cache shares 2>&1 || echo unwritable
            """));
  }
}

package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;

class SecretsTest {
  private static final String SET_UP =
      """
      export DEPLOY_TOKEN=s3cr3t-v4lu3 API_KEY=an0ther-0ne KEYBOARD=qwertyuiop SHORT_SECRET=abc
      mkdir docs
      """;

  @TempDir Path folder;

  @Test
  void aCallersSecretIsInNoFileAndNoMessage() {
    Programs.run(
        folder,
        SET_UP
            + """
            cat > docs/index.md <<'END'
            # Keys

            ```sh
            ~$ echo $DEPLOY_TOKEN $KEYBOARD $SHORT_SECRET
            other
            ~$ echo $API_KEY >&2
            ~$ echo $DEPLOY_TOKEN | tr 3 e
            secret-v4lue
            ```
            END
            wordish-docs build --changed docs --report json:r.json --report junit:r.xml --report tap:r.tap > said 2>&1 || true
            grep -qF '*** qwertyuiop abc' said; grep -q '2 passed, 1 failed' said
            if grep -rlE 's3cr3t-v4lu3|an0ther-0ne' .; then exit 1; fi
            """);
  }

  @Test
  void realOutputHasNoSecretEvenIfColoursPartIt() {
    Needs.programs("script");
    Programs.run(
        folder,
        SET_UP
            + """
            cat > docs/index.md <<'END'
            # Keys

            ```sh color show_output
            ~$ echo "one $DEPLOY_TOKEN" | grep --color=auto one
            ~$ echo "two $API_KEY" | grep --color=auto 0ne
            ```
            END
            wordish-docs build --changed docs --report json:r.json > said 2>&1
            grep -qF '>one</span> ***<' docs/_build/html/index.html; grep -qF '>two ***<' docs/_build/html/index.html
            if grep -rlE 's3cr3t|an0ther' .; then exit 1; fi
            """);
  }

  @Test
  void updateLeavesSuchAnOutputAlone() {
    String page =
        Programs.run(
            folder,
            SET_UP
                + """
                printf '```sh\\n~$ echo $API_KEY\\nold\\n~$ echo new\\nstale\\n```\\n' > docs/a.md
                wordish-docs update docs > said 2>&1 || true
                cat docs/a.md
                """);
    assertEquals("```sh\n~$ echo $API_KEY\nold\n~$ echo new\nnew\n```", page);
  }
}

package org.wordish.docs.verify.sandbox;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual can ask for, and what only the command line can. */
class SandboxSettingsTest extends SandboxFixture {
  @Test
  void onlyThePathTheLocaleAndTheSettingsVariablesPass() {
    run(
        """
        page docs/a.md <<'END'
        ~$ echo "[$PRIVATE] $COPY $LC_PAPER"; cat /proc/[0-9]*/{environ,cmdline} 2>/dev/null | grep -ac 'hid[d]en' || true
        [] given C
        0
        END
        printf 'sandbox = true\\nenv = {COPY = "$GIVEN"}\\n' > docs/wordish.toml
        PRIVATE=hidden GIVEN=given LC_PAPER=C exits 0 check docs
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--sandbox", "-D sandbox=true"})
  void theManualCannotWidenWhatTheCommandLineAskedFor(String flag) {
    run(
        """
        page docs/a.md <<'END'
        ~$ echo "[$COPY] [$WHERE] $OWN"; touch @HERE@/home/ran 2>/dev/null || echo refused
        [] [none] secret
        refused
        END
        cat > docs/conf.py <<END
        import os
        sandbox = wordish_sandbox = False
        wordish_shell = "touch $HOME/ran; bash"
        wordish_sandbox_network = True
        wordish_versions = ["touch $HOME/ran"]
        wordish_env = {"COPY": "\\$PRIVATE", "WHERE": os.environ.get("GITHUB_REF", "none")}
        END
        PRIVATE=secret GITHUB_REF=main exits 0 build %s -D 'env.OWN=$PRIVATE' docs site
        says '$PRIVATE is passed over'; says 'wordish_shell is passed over'; says 'wordish_sandbox_network is passed over'
        test ! -e home/ran
        """
            .formatted(flag));
  }

  @Test
  void aNestedProjectCannotLeaveIt() {
    run(
        """
        page all/inner/a.md <<< '~$ touch @HERE@/home/ran 2>/dev/null || true'
        echo 'sandbox = false' > all/inner/wordish.toml
        exits 0 check --sandbox all; says '1 passed'
        test ! -e home/ran
        """);
  }

  @Test
  void settingsAndPagesCannotBringInWhatIsOutOfSight() {
    run(
        """
        page docs/a.md <<< '~$ echo "$COPY"'; echo SECRET > beside
        echo 'wordish_env = {"COPY": open("../beside").read()}' > docs/conf.py
        exits 2 check --sandbox docs; says 'cannot work out'
        printf 'version = open("../beside").read()\\nwordish_rules = [{"files": ["../beside"]}]\\n' > docs/conf.py
        exits 2 check --sandbox docs; says "out of the sandbox's sight"
        git init -q .; git config http.extraheader SECRET
        echo 'wordish_rules = [{"files": ["../.git/config"]}]' > docs/conf.py
        exits 2 check docs; says 'git may keep credentials there'
        echo 'wordish_env = {"COPY": open("../.git/config").read()}' > docs/conf.py
        exits 2 check --sandbox docs; says 'cannot work out'
        rm docs/conf.py; ln -s ../.git/config docs/link; echo '.. literalinclude:: link' > docs/index.rst
        exits 2 build --no-run docs site; says 'git may keep credentials there'
        if grep -r SECRET site said; then false; fi
        """);
  }

  @Test
  void nothingRunsWithoutAWorkingBubblewrap() {
    run(
        """
        for name in a b; do page docs/$name.md <<< '~$ touch @HERE@/ran'; done
        program broken/bwrap 'echo "bwrap: setting up uid map: Permission denied" >&2; exit 1'
        PATH=$HERE/broken:$PATH exits 2 check --sandbox docs
        test "$(grep -c AppArmor said)" = 1
        mkdir few; ln -s "$(command -v bash)" "$(command -v wordish-docs)" few
        PATH=$HERE/few wordish-docs check --sandbox docs > said 2>&1 || test $? = 2
        says 'apt install bubblewrap'
        test ! -e ran; is_tidy
        """);
  }

  @Test
  void resultsFromOutsideAreNotReusedInside() {
    run(
        """
        echo private > beside
        page docs/a.md <<< $'~$ cat @HERE@/beside\\nprivate'; page docs/b.md <<< '~$ true'
        exits 0 check --changed docs
        exits 1 check --changed --sandbox docs
        exits 0 check --changed --sandbox docs/b.md; says reused
        """);
  }
}

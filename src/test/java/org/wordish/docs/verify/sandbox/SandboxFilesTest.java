package org.wordish.docs.verify.sandbox;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Needs;

class SandboxFilesTest extends SandboxFixture {
  @ParameterizedTest
  @ValueSource(strings = {"--uid 0 --cap-add ALL", "--uid 1000 --cap-drop ALL"})
  void readsTheManualAndWritesOnlyItsOwnFolders(String user) {
    Needs.programs("rev");
    run(
        """
        git init -q tree; echo kale > tree/crop; echo private > beside
        mkdir home/.ssh home/.aws; echo key | tee home/.ssh/id home/.aws/credentials home/notes >/dev/null
        page tree/docs/a.md <<'END'
        ~$ cat "$WORDISH_SOURCE_DIR/../crop"; /bin/pwd | rev; ls -A
        kale
        resu/emoh/
        ~$ touch mine /tmp/mine /var/tmp/mine /srv/mine
        ~$ for place in "$WORDISH_SOURCE_DIR" @HERE@/tree; do touch "$place/new" 2>/dev/null || echo refused; done
        refused
        refused
        ~$ ls -A @HERE@
        tree
        ~$ mkdir -p shut/in; chmod 0 shut/in shut
        END
        echo 'sandbox_folders = ["/srv"]' > tree/docs/wordish.toml
        bwrap --dev-bind / / --unshare-user %s wordish-docs check --sandbox tree/docs > said 2>&1
        says '5 passed'; is_tidy
        test -z "$(find . -name new -o -name mine)"
        """
            .formatted(user));
  }

  @Test
  void hidesGitsCredentialsAndKeepsItsHistory() {
    run(
        """
        git init -q library; git -C library commit -q --allow-empty -m one
        git init -q tree; cd tree; git commit -q --allow-empty -m 'the first'
        git -c protocol.file.allow=always submodule -q add ../library logs
        git clone -q ../library nested; git clone -q --separate-git-dir=apart ../library split
        git worktree add -q linked; git worktree add -q ../elsewhere
        git config extensions.worktreeConfig true; git -C linked config --worktree http.extraheader TO''KEN
        for repository in . logs nested split; do git -C $repository config http.extraheader TO''KEN; done
        echo TO''KEN | tee -a .git-credentials .git/FETCH_HEAD .git/logs/HEAD >/dev/null
        page docs/a.md <<'END'
        ~$ grep -rl TO''KEN @HERE@ || echo none
        none
        END
        cp -r docs ../elsewhere; cp -r docs linked
        page docs/b.md <<'END'
        ~$ git -C "$WORDISH_SOURCE_DIR" log --format=%s
        the first
        END
        exits 0 check --sandbox docs linked/docs ../elsewhere/docs; says '4 passed'
        exits 1 check docs/a.md; says .git/config
        """);
  }

  @Test
  void aHomeInsideTheManualOrUnderGitStaysHidden() {
    run(
        """
        mkdir home/.ssh; echo key > home/.ssh/id; echo private > home/notes; git init -q home
        program home/.tool/bin/tool 'echo works'; PATH=$HOME/.tool/bin:$PATH
        page a.md <<'END'
        ~$ tool; cat @HERE@/home/.ssh/id @HERE@/home/notes 2>/dev/null; ls -A @HERE@/tmp
        works
        END
        mkdir home/docs; sed 's/; ls.*/ || true/' a.md > home/docs/a.md
        page home/b.md <<'END'
        ~$ tool; cat @HERE@/home/.ssh/id 2>/dev/null; cat "$WORDISH_SOURCE_DIR/notes"
        works
        private
        END
        exits 0 check --sandbox a.md home/docs/a.md home/b.md; says '3 passed'
        """);
  }

  @Test
  void toolsUnderTheHomeWorkAndTheirSecretsDoNotShow() {
    run(
        """
        cd home
        program .cargo/bin/rustup 'cat "$RUSTUP_HOME/toolchain"'; ln -s rustup .cargo/bin/cargo
        mkdir .rustup; echo rust > .rustup/toolchain
        program .pyenv/shims/snake "exec $HOME/.pyenv/versions/3/bin/snake"
        program .pyenv/versions/3/bin/snake 'basename "$PYENV_ROOT"'
        mkdir -p base/{bin,lib}; cp /bin/sh base/bin/interpreter; echo library > base/lib/data
        venv=.local/share/pipx/venvs/app
        program $venv/bin/app "cat $HOME/base/lib/data" "$HOME/$venv/bin/interpreter"
        ln -s "$HOME/base/bin/interpreter" $venv/bin
        mkdir -p .local/bin .local/share/keyrings; ln -s ../share/pipx/venvs/app/bin/app .local/bin
        program dotfiles/scripts/real 'echo linked'; mkdir dotfiles/bin; ln -s ../scripts/real dotfiles/bin/linked
        ln -s dotfiles/bin bin
        echo SEC''RET | tee .cargo/credentials.toml .local/share/keyrings/login base/.env dotfiles/scripts/other >/dev/null
        cd ..; PATH=$HOME/.cargo/bin:$HOME/.pyenv/shims:$HOME/.local/bin:$HOME/bin:$HOME:$PATH
        page docs/a.md <<'END'
        ~$ cargo; snake; app; linked
        rust
        .pyenv
        library
        linked
        ~$ grep -rl SEC''RET @HERE@ || echo none
        none
        END
        exits 0 check --sandbox docs
        """);
  }

  @Test
  void linksInTheWorkTreeLeadNowhere() {
    run(
        """
        git init -q tree; mkdir -p tree/{bin,docs} home/.ssh; program home/.ssh/id 'key'
        ln -s "$HOME/.ssh/id" tree/bin/key; ln -s "$HOME/.ssh" tree/tools; ln -s "$HOME/.ssh" tree/docs/keys
        program tree/bin/script '' "$HOME/.ssh/id"
        page tree/docs/a.md <<'END'
        ~$ cd "$WORDISH_SOURCE_DIR"; cat keys/id ../bin/key ../tools/id 2>/dev/null || echo none
        none
        END
        PATH=$PATH:$HERE/tree/bin:$HERE/tree/tools exits 0 check --sandbox tree/docs
        """);
  }

  @Test
  void filesAreCopiedInsideTheSandbox() {
    run(
        """
        mkdir -p docs/data outside; program docs/data/tool 'echo copied'
        page docs/a.md <<'END'
        ~$ data/tool; echo more >> data/tool
        copied
        END
        printf '[[rules]]\\nfiles = ["data"]\\n' > docs/wordish.toml
        exits 0 check --sandbox docs
        # Such a shell runs a command before the files are copied.
        exits 2 check --sandbox docs --shell "ln -s $HERE/outside ~/data; exec bash"
        test -z "$(ls outside)"
        """);
  }

  @Test
  void aWorkFolderCanBeWrittenButForItsRepositories() {
    run(
        """
        git init -q work; git init -q work/deep/clone; git -C work/deep/clone config http.extraheader TO''KEN
        page work/docs/a.md <<'END'
        ~$ echo one > made; git init -q new; git -C new config a.b c
        ~$ { touch .git/index.lock || mv .git gone || mv deep moved || mv deep/clone deep/moved || echo refused; } 2>/dev/null
        refused
        END
        page work/docs/b.md <<'END'
        ~$ cat made; git -C new config a.b; grep -rl TO''KEN . || echo none
        one
        c
        none
        END
        exits 0 check --sandbox --workdir work work/docs
        test -e work/made; is_tidy
        """);
  }

  @Test
  void aKeptFolderIsNamedAsItIsOnThisMachine() {
    run(
        """
        page docs/a.md <<< '~$ echo kale > crop'
        exits 0 check --sandbox --keep docs
        test "$(cat "$(sed -n 's/.* is kept: //p' said)/crop")" = kale
        """);
  }

  @Test
  void aFolderThatCannotBeMadeIsExplained() {
    run(
        """
        page docs/a.md <<< '~$ true'
        ln -s "$HERE/home" docs/link
        exits 2 check --sandbox docs -D sandbox_folders="$HERE/docs/link/new"; says 'the sandbox cannot make'
        exits 2 check --sandbox docs -D sandbox_folders=/srv/../etc; says 'an absolute path'
        test ! -e home/new
        """);
  }

  @Test
  void filesOfPasswordsAreHiddenFromCommandsAndIncludesButForSamples() {
    run(
        """
        page docs/a.md <<'END'
        ~$ cd "$WORDISH_SOURCE_DIR"; cat .env .env.example; echo ${USER:+named}
        sample
        named
        END
        echo SECRET > docs/.env; echo sample > docs/.env.example
        exits 0 check --sandbox docs
        git init -q docs; git -C docs add .env.example
        printf '.. literalinclude:: %s\\n' .env .env.example > docs/index.rst
        wordish-docs build --sandbox docs site > said 2>&1 || :
        says 'holds passwords'; says '1 passed'; grep -q sample site/index.html
        if grep -r SECRET site; then false; fi
        """);
  }
}

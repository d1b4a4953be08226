package org.wordish.docs.verify.sandbox;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Needs;

class SandboxProcessesTest extends SandboxFixture {
  @Test
  void theNetworkIsShutUnlessItIsAskedFor() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    try {
      run(
          """
          page docs/a.md <<< $'~$ (exec 3<>/dev/tcp/127.0.0.1/%d) 2>/dev/null && echo open || echo shut\\nshut'
          exits 0 check --sandbox docs
          exits 1 check --sandbox --sandbox-network docs; says '+ open'
          """
              .formatted(server.getAddress().getPort()));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void twoArticlesUseOnePortAtOnce() {
    Needs.programs("busybox", "curl");
    run(
        """
        for name in a b; do page docs/$name.md <<END
        ~$ echo $name > who; busybox httpd -p 127.0.0.1:8080; sleep 0.5; curl -s http://127.0.0.1:8080/who
        $name
        END
        done
        exits 0 check --sandbox -j 2 docs
        """);
  }

  @Test
  void socketsAreOutOfSight() throws IOException {
    try (ServerSocketChannel inTree = listen("docs/s");
        ServerSocketChannel amongTools = listen("home/bin/s")) {
      assertTrue(inTree.isOpen() && amongTools.isOpen());
      run(
          """
          mkfifo docs/pipe
          page docs/a.md <<< '~$ for file in @HERE@/{docs,home/bin}/*; do [[ ! -S $file && ! -p $file ]] || echo $file; done'
          PATH=$HOME/bin:$PATH exits 0 check --sandbox docs
          exits 1 check docs; says docs/s; says bin/s
          """);
    }
  }

  private ServerSocketChannel listen(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return ServerSocketChannel.open(StandardProtocolFamily.UNIX)
        .bind(UnixDomainSocketAddress.of(folder.resolve(name)));
  }

  @Test
  void otherProcessesAreOutOfSightAndTerminalsAndTimeoutsWork() {
    Needs.programs("ps", "script");
    run(
        """
        page docs/a.md <<'END'
        ~$ ps -A -o comm= | sort -u | grep -vx -e sort -e grep
        bash
        ps
        END
        page docs/b.md <<'END'
        ~$ read -p 'Name: ' name
        Name: Ada
        ~$ sleep 30  # timeout: 0.2
        ~$ echo $name  # cleanup
        Ada
        END
        printf '[[rules]]\\npage = "b"\\nanswers = {"Name:" = "Ada"}\\n' > docs/wordish.toml
        exits 1 check --sandbox docs; says '3 passed, 1 aborted'; is_tidy
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void noProcessOrFolderOutlivesUs(String signal) {
    Needs.programs("setsid", "pgrep");
    run(
        """
        name=nap-$$
        page docs/a.md <<END
        ~$ cp /bin/sleep $name; env -i setsid ./$name 600 &
        ~$ kill -STOP 1; touch started; ./$name 600
        END
        wordish-docs check --sandbox docs > said 2>&1 & ours=$!
        has_started() { test -e tmp/*/home/started; }; naps() { pgrep -x $name >/dev/null; }; is_over() { ! naps; }
        await has_started; await naps
        kill -%s $ours; wait $ours || true
        await is_tidy; is_over
        """
            .formatted(signal));
  }

  @Test
  void stepServeAndPublishUseIt() {
    Needs.programs("curl");
    run(
        """
        git init -q --bare remote; git init -q tree; cd tree; git remote add origin "$HERE/remote"
        page docs/index.md <<< $'~$ ls @HERE@\\ntree'
        git add .; git commit -qm one
        exits 0 step --sandbox docs/index.md <<< ''; says '1 passed'
        exits 0 publish --sandbox docs
        git -C ../remote show gh-pages:index.html | grep -q 'data-wordish-status="passed"'
        wordish-docs serve --sandbox --port 0 docs > ../said 2>&1 & server=$!
        # The server removes its folders after the signal, so JUnit must not start on them before.
        trap 'kill $server; wait $server || true' EXIT
        await grep -q Serving ../said
        is_served() { curl -s --noproxy '*' "$(grep -o 'http[^ ]*' ../said)" | grep -q 'data-wordish-status="passed"'; }
        await is_served
        """);
  }
}

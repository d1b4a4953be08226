package org.wordish.docs.sphinx.refs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.DeflaterOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Programs;

/** {@code --fetch}, against a server of the test's own on the loopback interface. */
class FetchTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  @TempDir Path top;
  private HttpServer server;
  private String address;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private volatile byte[] served;

  @BeforeEach
  void startServer() throws IOException {
    served = inventory();
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    address = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void onlyFetchUsesTheNetworkAndLaterBuildsUseWhatItGot() throws IOException {
    project("'" + address.replace("//", "//me:secret@") + "/moved', None");
    run("wordish-docs build docs site 2>said; grep -q -e --fetch said");
    assertEquals(List.of(), requests);
    run("wordish-docs build -W --fetch docs site; ls cache/inventories/*.inv");
    run("wordish-docs build -W docs later; ! grep -r secret later");
    String login = " Basic bWU6c2VjcmV0";
    assertEquals(List.of("/moved/objects.inv" + login, "/lib/objects.inv" + login), requests);
    assertEquals(
        address + "/lib/use.html#setup",
        Jsoup.parse(top.resolve("later/index.html")).select("main a.external").attr("href"));
  }

  @Test
  void aTermInItsVeryCaseWinsInWhicheverManual() throws IOException {
    project("");
    Files.write(
        top.resolve("docs/a.inv"),
        inventory("Git std:term -1 a#Git -\ngit std:term -1 a#git -\nmake std:term -1 a#make -\n"));
    Files.write(top.resolve("docs/b.inv"), inventory("Make std:term -1 b#Make -\n"));
    run(
        """
      echo 'intersphinx_mapping = {"a": ("/", "a.inv"), "b": ("/", "b.inv")}' > docs/conf.py
      echo ':term:`git` :term:`Git` :term:`GIT` :term:`Make` :term:`a:Make`' > docs/index.rst
      wordish-docs build -W docs site
      """);
    assertEquals(
        List.of("/a#git", "/a#Git", "/a#Git", "/b#Make", "/a#make"),
        Jsoup.parse(top.resolve("site/index.html")).select("main a.external").eachAttr("href"));
  }

  @Test
  void aFailedDownloadIsAWarningUnlessAnEarlierCopyStandsIn() throws IOException {
    project("'" + address + "/lib', None");
    served = "<html>Sign in</html>".getBytes(UTF_8);
    String said = run("wordish-docs build --fetch docs site 2>&1");
    assertTrue(
        said.matches("(?s).*conf.py:1: WARNING: cannot download.*not a Sphinx inventory.*"), said);
    byte[] broken = served;
    served = inventory();
    run("wordish-docs build -W --fetch docs site");
    served = broken;
    said = run("wordish-docs build -W --fetch docs site 2>&1; grep -q use.html site/index.html");
    assertTrue(said.contains("NOTE: cannot download"), said);
  }

  @Test
  void withNoFolderOfItsOwnTheCacheIsXdgs() throws IOException {
    project(
        "'https://example.invalid/', ('"
            + address
            + "/absent', '"
            + address
            + "/lib/objects.inv')");
    run("WORDISH_CACHE_DIR= XDG_CACHE_HOME=$PWD/xdg wordish-docs build -W --fetch docs site");
    assertEquals(1, top.resolve("xdg/wordish-docs/inventories").toFile().list().length);
  }

  @ParameterizedTest
  @CsvSource({
    "/absent, the server answered 404",
    "/loop, it is redirected more than 30 times",
    "/file, it is no http or https address",
    "/a b, it is no address"
  })
  void aDownloadSaysWhyItFailed(String path, String reason) {
    assertEquals(
        reason,
        assertThrows(IOException.class, () -> download(address + path, TIMEOUT)).getMessage());
  }

  @Test
  void aServerThatNeverAnswersTimesOut() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + silent.getLocalPort() + "/";
      assertThrows(SocketTimeoutException.class, () -> download(url, Duration.ofMillis(100)));
    }
  }

  @Test
  void aLoginFollowsARedirectOnlyToItsOwnServer() throws IOException {
    HttpServer other =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    other.createContext("/", this::answer);
    other.start();
    try {
      download(address.replace("//", "//me:secret@") + "/away", TIMEOUT);
      download("http://me:secret@127.0.0.1:" + other.getAddress().getPort() + "/away", TIMEOUT);
    } finally {
      other.stop(0);
    }
    assertEquals("/lib/objects.inv Basic bWU6c2VjcmV0", requests.get(1));
    assertEquals("/lib/objects.inv null", requests.get(3));
  }

  @ParameterizedTest
  @CsvSource({
    "http://a.test/x, https://A.test/y, true",
    "https://a.test/, https://a.test:443/, true",
    "https://a.test/, http://a.test/, false",
    "https://a.test/, https://b.a.test/, false"
  })
  void aLoginMayMoveToHttpsAndNotBack(URI from, URI to, boolean shared) {
    assertEquals(shared, Download.sharesLogin(from, to));
  }

  @Test
  void anInventoryThatIsKeptElsewhereDoesNotMoveItsManual() throws IOException {
    project("'https://example.invalid/', '" + address + "/moved/objects.inv'");
    run("wordish-docs build -W --fetch docs site");
    assertEquals(
        "https://example.invalid/use.html#setup",
        Jsoup.parse(top.resolve("site/index.html")).select("main a.external").attr("href"));
  }

  @Test
  void aServerIsTrustedOnlyWithItsCertificateInTlsCacerts() throws Exception {
    HttpsServer secure =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(selfSigned()));
    secure.createContext("/", this::answer);
    secure.start();
    String host = "127.0.0.1:" + secure.getAddress().getPort();
    String url = "https://" + host + "/lib/objects.inv";
    try {
      assertThrows(SSLException.class, () -> downloadTrusting(url, "a.test", "docs/own/cert.pem"));
      downloadTrusting(url, host, "docs/own");
      assertEquals(
          "tls_cacerts names keys.p12: it holds no certificate",
          assertThrows(IOException.class, () -> downloadTrusting(url, "", "keys.p12"))
              .getMessage());
      project("'https://" + host + "/lib', None");
      run(
          "echo '; tls_cacerts = \"own/cert.pem\"' >> docs/conf.py; wordish-docs build -W --fetch docs site");
    } finally {
      secure.stop(0);
    }
  }

  /** Leaves the certificate in docs/own, beside a file that is none. */
  private SSLContext selfSigned() throws Exception {
    run(
        """
      keytool() { '%s/bin/keytool' "$@" -keystore keys.p12 -storepass made-up 2>said; }
      keytool -genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1
      mkdir -p docs/own; echo notes > docs/own/notes
      keytool -exportcert -rfc > docs/own/cert.pem
      """
            .formatted(System.getProperty("java.home")));
    char[] password = "made-up".toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(top.resolve("keys.p12").toFile(), password), password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  private void download(String url, Duration timeout) throws IOException {
    new Download(timeout, new TrustedCertificates(Map.of(), top)).save(url, top.resolve("got"));
  }

  private void downloadTrusting(String url, String host, String certificates) throws IOException {
    new Download(TIMEOUT, new TrustedCertificates(Map.of(host, certificates), top))
        .save(url, top.resolve("got"));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      requests.add(path + " " + exchange.getRequestHeaders().getFirst("Authorization"));
      String next =
          Map.of(
                  "/moved/objects.inv",
                  "../lib/objects.inv",
                  "/away",
                  address + "/lib/objects.inv",
                  "/loop",
                  "/loop",
                  "/file",
                  top.resolve("local.inv").toUri().toString())
              .get(path);
      if (next != null) {
        exchange.getResponseHeaders().set("Location", next);
        exchange.sendResponseHeaders(302, -1);
      } else if (path.equals("/lib/objects.inv")) {
        exchange.sendResponseHeaders(200, served.length);
        exchange.getResponseBody().write(served);
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private void project(String mapping) throws IOException {
    Path docs = Files.createDirectories(top.resolve("docs"));
    Files.writeString(docs.resolve("conf.py"), "intersphinx_mapping = {'lib': (" + mapping + ")}");
    Files.writeString(docs.resolve("index.rst"), "Home\n====\n\n:ref:`lib:setup`\n");
  }

  private String run(String script) {
    return Programs.run(top, "export WORDISH_CACHE_DIR=$PWD/cache\n" + script);
  }

  private static byte[] inventory() throws IOException {
    return inventory("setup std:label -1 use.html#$ Set up\n");
  }

  private static byte[] inventory(String lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        "# Sphinx inventory version 2\n# Project: l\n# Version: 1\n# zlib\n".getBytes(UTF_8));
    try (OutputStream deflated = new DeflaterOutputStream(bytes)) {
      deflated.write(lines.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}

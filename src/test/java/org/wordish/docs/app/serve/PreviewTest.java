package org.wordish.docs.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.site.Builders;

@Timeout(120)
class PreviewTest {
  @TempDir Path elsewhere;
  private Path top;
  private Path page;
  private Path included;
  private Path secret;
  private IncrementalBuild site;
  private Preview preview;

  @BeforeEach
  void start() throws IOException {
    top = elsewhere.resolve("project");
    page = write("one");
    included = Pages.write(top, "included.txt", "first part");
    secret = Pages.write(elsewhere, "secret.txt", "hush");
    Pages.write(top, "docs/conf.py", "html_extra_path = ['extra']\n");
    Pages.write(top, "docs/extra/é x/a.css", "p {}");
    Files.createSymbolicLink(top.resolve("docs/extra/link.txt"), secret);
    site = new IncrementalBuild(page.getParent(), Builders.HTML);
    preview = Preview.start(page.getParent(), 0, this::build);
  }

  private Path write(String word) {
    return Pages.write(top, "docs/index.rst", "[" + word + "]\n\n.. include:: ../included.txt\n");
  }

  @AfterEach
  void stop() {
    preview.close();
  }

  private PreviewBuild.Outcome build() {
    return site.next(
        new RunPlan().start(Progress.NONE, new MessageLog(message -> {}), () -> false),
        results -> {});
  }

  @Test
  void servesPagesFilesAndFolders() throws IOException {
    assertEquals("127.0.0.1", preview.address().getHost());
    assertTrue(get("/?q=1").contains("[one]"));
    assertTrue(get("/%C3%A9%20x/a.css").contains("text/css"));
    assertTrue(get("/%C3%A9%20x").contains("Location: ./%C3%A9%20x/"));
    assertTrue(get("/absent.html").startsWith("HTTP/1.1 404"));
  }

  @Test
  void followsSavesInsideAndOutsideTheFolder() throws Exception {
    write("second");
    awaitHome("[second]");
    Files.writeString(included, "later part");
    awaitHome("later part");
  }

  @Test
  void showsAFaultOverTheLastPageAndRecovers() throws Exception {
    Path settings = Pages.write(top, "docs/wordish.toml", "formats = ['<b>']\n");
    assertTrue(awaitHome("not &quot;&lt;b&gt;").contains("[one]"));
    Files.delete(settings);
    write("mended");
    assertFalse(awaitHome("[mended]").contains("ERROR"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../../../../../..%s",
        "/%%2e%%2e/%%2e%%2e/..%s",
        "/%%2f%s",
        "/link.txt",
        "/%%00"
      })
  void servesNothingOutsideTheSite(String path) throws IOException {
    String answer = get(path.formatted(secret));
    assertTrue(answer.startsWith("HTTP/1.1 404") && !answer.contains("hush"), answer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.example", "localhost.other.example", ""})
  void refusesAnotherHostsName(String host) throws IOException {
    assertTrue(ask("GET /", host).startsWith("HTTP/1.1 403"));
  }

  @Test
  void canOnlyBeRead() throws IOException {
    assertTrue(ask("DELETE /", "localhost").startsWith("HTTP/1.1 405"));
    assertTrue(ask("HEAD /", "localhost:1").endsWith("\r\n\r\n"));
  }

  @Test
  void namesABusyPort() {
    int port = preview.address().getPort();
    InputException busy =
        assertThrows(InputException.class, () -> Preview.start(top, port, this::build));
    assertTrue(busy.text().contains("port " + port), busy.text());
  }

  @Test
  void saysWhyAFileCannotBeMade() throws Exception {
    Pages.write(top, "docs/_templates/footer.ftlh", "<#if page.name == 'index'>${absent}</#if>");
    Pages.write(top, "docs/conf.py", "templates_path = ['_templates']\n");
    assertTrue(awaitHome("footer.ftlh:1: ERROR: broken template").startsWith("HTTP/1.1 500"));
  }

  private String awaitHome(String text) throws Exception {
    String answer = get("/");
    while (!answer.contains(text)) {
      Thread.sleep(20);
      answer = get("/");
    }
    return answer;
  }

  private String get(String path) throws IOException {
    return ask("GET " + path, "localhost");
  }

  /** By a plain socket, since an HTTP client would tidy the path and the host. */
  private String ask(String request, String host) throws IOException {
    try (Socket socket = new Socket(preview.address().getHost(), preview.address().getPort())) {
      String lines = request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(lines.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}

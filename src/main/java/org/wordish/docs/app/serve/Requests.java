package org.wordish.docs.app.serve;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_MOVED_TEMP;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.output.site.SiteFiles;
import org.wordish.docs.sphinx.project.Addresses;

/** Answers the browser, with files of the built site and nothing else. */
final class Requests implements HttpHandler {
  private static final String HTML = "text/html; charset=utf-8";
  private static final String TEXT = "text/plain; charset=utf-8";

  private record Made(String edition, String file, ByteArrayOutputStream bytes) {}

  private final Rebuilder rebuilder;

  /** The open page may be asked for again and again, while the next build needs the processors. */
  private volatile @Nullable Made lastPage;

  Requests(Rebuilder rebuilder) {
    this.rebuilder = rebuilder;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      // The state is read first: a build that ends in between must not look finished and old.
      boolean building = rebuilder.isBuilding();
      Edition edition = rebuilder.edition();
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      if (!isForLoopback(exchange.getRequestHeaders().getFirst("Host"))) {
        send(exchange, HTTP_FORBIDDEN, TEXT, "Ask for this preview as localhost or 127.0.0.1.\n");
      } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, HTTP_BAD_METHOD, TEXT, "A preview can only be read.\n");
      } else if (path.equals(Overlay.STATE_PATH)) {
        send(exchange, HTTP_OK, TEXT, building || edition == null ? "building" : edition.id());
      } else if (edition == null) {
        send(
            exchange,
            HTTP_UNAVAILABLE,
            HTML,
            Overlay.notice("Building…", new Edition("", null, false, List.of(), List.of())));
      } else {
        serve(exchange, path, edition);
      }
    }
  }

  /** Another site can point its own name at 127.0.0.1, and would then read the preview. */
  private static boolean isForLoopback(@Nullable String host) {
    return host != null
        && host.toLowerCase(Locale.ROOT).matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
  }

  private void serve(HttpExchange exchange, String path, Edition edition) throws IOException {
    String file = Addresses.resolve("", path.endsWith("/") ? path + "index.html" : path);
    SiteFiles site = edition.site();
    Made made;
    try {
      made = make(file, edition);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      send(
          exchange,
          HTTP_INTERNAL_ERROR,
          HTML,
          Overlay.notice(
              "This page cannot be made", edition.withMessages(List.of(Rebuilder.messageOf(e)))));
      return;
    }
    if (made == null && site != null && site.isFolder(file)) {
      exchange
          .getResponseHeaders()
          .set(
              "Location", "./" + Addresses.encode(file.substring(file.lastIndexOf('/') + 1)) + "/");
      send(exchange, HTTP_MOVED_TEMP, TEXT, "");
    } else if (made == null) {
      send(
          exchange,
          HTTP_NOT_FOUND,
          HTML,
          Overlay.notice(site == null ? "The build failed" : "No such page", edition));
    } else if (begin(exchange, HTTP_OK, typeOf(file), made.bytes.size())) {
      made.bytes.writeTo(exchange.getResponseBody());
    }
  }

  /** Null if the site has no such file. */
  private @Nullable Made make(String file, Edition edition) throws IOException {
    Made last = lastPage;
    if (last != null && last.file.equals(file) && last.edition.equals(edition.id())) {
      return last;
    }
    SiteFiles.Content content = edition.site() == null ? null : edition.site().find(file);
    if (content == null) {
      return null;
    }
    Made made = new Made(edition.id(), file, new ByteArrayOutputStream());
    Diagnostics own = new Diagnostics();
    content.writeTo(made.bytes, own);
    if (file.endsWith(".html")) {
      String page = made.bytes.toString(UTF_8);
      made.bytes.reset();
      made.bytes.writeBytes(
          Overlay.addTo(
                  edition.isOld() ? Overlay.markedAsOld(page) : page,
                  edition.withMessages(own.list().stream().map(Diagnostic::toString).toList()))
              .getBytes(UTF_8));
      lastPage = made;
    }
    return made;
  }

  private static String typeOf(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> HTML;
      case "css" -> "text/css; charset=utf-8";
      case "js", "mjs" -> "text/javascript; charset=utf-8";
      case "txt" -> TEXT;
      case "svg" -> "image/svg+xml";
      case "json" -> "application/json";
      default ->
          Objects.requireNonNullElse(
              URLConnection.guessContentTypeFromName(name), "application/octet-stream");
    };
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(UTF_8);
    if (begin(exchange, status, type, body.length)) {
      exchange.getResponseBody().write(body);
    }
  }

  /** Sends the headers, and says whether a body is to follow. */
  private static boolean begin(HttpExchange exchange, int status, String type, long length)
      throws IOException {
    boolean withBody = length > 0 && exchange.getRequestMethod().equals("GET");
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
    exchange.sendResponseHeaders(status, withBody ? length : -1);
    return withBody;
  }
}

package org.wordish.docs.sphinx.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.sphinx.project.Addresses;

/**
 * Gets files over HTTP. Nothing else in a build uses the network.
 *
 * @param timeout for each connection, and again for the whole of the content
 */
record Download(Duration timeout, TrustedCertificates trusted) {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_REDIRECTS = 30;

  /** Writes the file, and returns its address after all redirects. */
  URI save(String address, Path file) throws IOException {
    try {
      return follow(new URI(address), file);
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("it is no address", e);
    } catch (UnknownHostException e) {
      throw new IOException("the host is unknown", e);
    }
  }

  private URI follow(URI first, Path file) throws IOException {
    URI at = first;
    String login = first.getUserInfo();
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = open(at, login);
      try {
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (status == HttpURLConnection.HTTP_OK) {
          Files.write(file, content(connection));
          return at;
        } else if (status / 100 != 3 || location == null) {
          throw new IOException("the server answered " + status);
        }
        URI next = at.resolve(Addresses.encodeUnsafe(location));
        if (next.getUserInfo() != null || !sharesLogin(at, next)) {
          login = next.getUserInfo();
        }
        at = next;
      } finally {
        connection.disconnect();
      }
    }
    throw new IOException("it is redirected more than " + MAX_REDIRECTS + " times");
  }

  /** A user and password go to their own server alone, which may move from http to https. */
  static boolean sharesLogin(URI from, URI to) {
    String ports = portOf(from) + " " + portOf(to);
    return from.getHost() != null
        && from.getHost().equalsIgnoreCase(to.getHost())
        && (portOf(from).equals(portOf(to)) || ports.equals("http:80 https:443"));
  }

  private static String portOf(URI uri) {
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    int defaultPort = scheme.equals("https") ? 443 : 80;
    return scheme + ":" + (uri.getPort() < 0 ? defaultPort : uri.getPort());
  }

  private HttpURLConnection open(URI uri, @Nullable String login) throws IOException {
    if (!String.valueOf(uri.getScheme()).matches("(?i)https?") || uri.getRawAuthority() == null) {
      throw new IOException("it is no http or https address");
    }
    HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
    if (connection instanceof HttpsURLConnection secure) {
      Optional.ofNullable(trusted.socketsFor(uri)).ifPresent(secure::setSSLSocketFactory);
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    connection.setRequestProperty("User-Agent", "wordish-docs");
    connection.setRequestProperty("Accept", "*/*");
    if (login != null) {
      connection.setRequestProperty(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }
    return connection;
  }

  private byte[] content(HttpURLConnection connection) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in = connection.getInputStream()) {
      byte[] part = new byte[1 << 16];
      for (int length = in.read(part); length >= 0; length = in.read(part)) {
        bytes.write(part, 0, length);
        if (bytes.size() > MAX_BYTES) {
          throw new IOException("it is larger than 64 MB");
        } else if (System.nanoTime() - deadline > 0) {
          throw new IOException("it takes longer than intersphinx_timeout");
        }
      }
    }
    return bytes.toByteArray();
  }
}

package org.wordish.docs.app.serve;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.work.Parallel;

/** A running preview server. */
public final class Preview implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int HIGHEST_PORT = 65_535;

  private final HttpServer server;
  private final Rebuilder rebuilder;
  private final ExecutorService requests = Executors.newCachedThreadPool(Parallel::thread);
  private boolean closed;

  private Preview(HttpServer server, Rebuilder rebuilder) {
    this.server = server;
    this.rebuilder = rebuilder;
  }

  /**
   * Takes the port, builds once, and then serves and watches until it is closed.
   *
   * @param port 0 for any that is free
   * @throws InputException if the port cannot be had; nothing was built then
   */
  public static Preview start(Path source, int port, PreviewBuild build) {
    Preview preview = new Preview(listen(port), new Rebuilder(source, build));
    preview.server.setExecutor(preview.requests);
    preview.server.createContext("/", new Requests(preview.rebuilder));
    preview.server.start();
    preview.rebuilder.start();
    return preview;
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/");
  }

  /** Frees the port, and waits for a build that is under way. */
  @Override
  public synchronized void close() {
    if (!closed) {
      server.stop(0);
      requests.shutdown();
      rebuilder.stop();
      closed = true;
    }
  }

  private static HttpServer listen(int port) {
    Location where = Location.named(LOOPBACK + ":" + port);
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException(where, "a port is a number from 0 to " + HIGHEST_PORT);
    }
    try {
      InetAddress loopback = InetAddress.getAllByName(LOOPBACK)[0];
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      String reason = InputException.reason(e);
      throw new InputException(
          where, "cannot serve on port " + port + " (" + reason + "); choose another with --port");
    } catch (IOException e) {
      throw InputException.of(where, "cannot serve on port " + port, e);
    }
  }
}

package org.wordish.docs.verify.session;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;

/**
 * Starts the sessions of a run. A local outer bash serves one article after another, since starting
 * it costs more than most articles do. Any other, as in a container, is new for each.
 */
public final class SupervisorPool implements AutoCloseable {
  private final Queue<Supervisor> idle = new ConcurrentLinkedQueue<>();

  /**
   * Starts an article's session.
   *
   * @throws InputException if the host gives no shell, or no terminal where one is needed
   */
  public Session start(SessionSetup setup, BooleanSupplier cancelled) {
    Supervisor waiting = setup.host().isLocal() ? idle.poll() : null;
    ArticleShell shell =
        new ArticleShell(setup, waiting == null ? new Supervisor(setup) : waiting, idle::add);
    shell.open(cancelled);
    return setup.wiring().sessionOf(shell);
  }

  @Override
  public void close() {
    for (Supervisor supervisor : idle) {
      supervisor.close();
    }
  }
}

package org.wordish.docs.verify.session;

import java.util.Objects;
import org.wordish.docs.verify.compare.Output;

/** Where a running command prints, and what can be seen of it and done to it from outside. */
abstract class CommandConsole {
  final Supervisor supervisor;
  final MarkerChannel channel;
  private final DriverOutputFilter filter;

  CommandConsole(Supervisor supervisor, MarkerChannel channel, DriverOutputFilter filter) {
    this.supervisor = supervisor;
    this.channel = channel;
    this.filter = filter;
  }

  /** The process below which the command runs. */
  abstract String processId();

  abstract Activity activity();

  abstract void pressControlC();

  /** How many bytes have ever been printed. */
  final long printed() {
    return channel.stdout.printed() + channel.stderr.printed();
  }

  /** What has been printed since the command began, or since that was last taken. */
  Output peek() {
    return filter.peek(channel);
  }

  Output take() {
    return filter.take(channel);
  }

  /** A port on which the command listens; empty if there is none, or the system does not tell. */
  final String port() {
    return Objects.requireNonNullElse(supervisor.ask("_w_tell_port", processId()), "");
  }
}

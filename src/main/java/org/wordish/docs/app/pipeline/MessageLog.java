package org.wordish.docs.app.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;

/**
 * The messages of one job. Each source folder has a channel, to which its own suppressions apply.
 */
public final class MessageLog {
  private static final class Channel {
    final Diagnostics diagnostics = new Diagnostics();
    List<String> suppressed = List.of();
    int passedOn;
  }

  private final Consumer<Diagnostic> listener;
  private final List<Channel> channels = new ArrayList<>();
  private final Set<Diagnostic> passed = new LinkedHashSet<>();
  private final Diagnostics general = newChannel();

  /** The listener hears each message that is not suppressed, at the next {@link #flush}. */
  public MessageLog(Consumer<Diagnostic> listener) {
    this.listener = listener;
  }

  /** For what is about no source folder in particular. */
  public Diagnostics general() {
    return general;
  }

  Diagnostics newChannel() {
    Channel channel = new Channel();
    channels.add(channel);
    return channel.diagnostics;
  }

  /**
   * Drops a channel's warnings and notes with these codes, as {@code suppress_warnings} has them.
   */
  void suppress(Diagnostics diagnostics, List<String> codes) {
    for (Channel channel : channels) {
      channel.suppressed = channel.diagnostics.equals(diagnostics) ? codes : channel.suppressed;
    }
  }

  /** Passes the new messages on, and returns all so far but for notes. */
  public List<Diagnostic> flush() {
    for (Channel channel : channels) {
      List<Diagnostic> all = channel.diagnostics.list();
      for (Diagnostic message : all.subList(channel.passedOn, all.size())) {
        if (!isSuppressed(message, channel.suppressed) && passed.add(message)) {
          listener.accept(message);
        }
      }
      channel.passedOn = all.size();
    }
    List<Diagnostic> counted = new ArrayList<>();
    for (Diagnostic message : passed) {
      if (!message.isNote()) {
        counted.add(message);
      }
    }
    return counted;
  }

  /**
   * The messages that say that input was unreadable, or that a command could be lost or changed.
   */
  public List<Diagnostic> mistakes() {
    return channels.stream()
        .flatMap(channel -> channel.diagnostics.list().stream())
        .filter(Diagnostic::isBlocking)
        .distinct()
        .toList();
  }

  private static boolean isSuppressed(Diagnostic message, List<String> codes) {
    boolean harmless = message.isNote() || message.level() == Diagnostic.Level.WARNING;
    for (String code :
        harmless && !message.code().equals(Diagnostic.GENERAL) ? codes : List.<String>of()) {
      if (message.hasCode(code.replace(".*", ""))) {
        return true;
      }
    }
    return false;
  }
}

package org.wordish.docs.base.diagnostics;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.diagnostics.Diagnostic.Level;

/**
 * Collects messages, each once. It is safe for several threads; to keep the order repeatable, give
 * each task its own and join them with {@link #addAll}.
 */
public final class Diagnostics {
  private final Set<Diagnostic> messages = new LinkedHashSet<>();

  public void note(Locatable where, String text, String code) {
    add(new Diagnostic(Level.NOTE, where.location(), text, code));
  }

  public void warning(Locatable where, String text) {
    warning(where, text, Diagnostic.GENERAL);
  }

  public void warning(Locatable where, String text, String code) {
    add(new Diagnostic(Level.WARNING, where.location(), text, code));
  }

  public void error(Locatable where, String text) {
    add(new Diagnostic(Level.LOSS, where.location(), text, Diagnostic.GENERAL));
  }

  public void blocking(Locatable where, String text) {
    add(Diagnostic.blocking(where, text));
  }

  public void blocking(InputException problem) {
    blocking(problem.where(), problem.text());
  }

  public synchronized void add(Diagnostic message) {
    messages.add(message);
  }

  public void addAll(Diagnostics other) {
    other.list().forEach(this::add);
  }

  public synchronized List<Diagnostic> list() {
    return List.copyOf(messages);
  }

  /** Returns the messages so far, and forgets them. */
  public synchronized List<Diagnostic> take() {
    List<Diagnostic> taken = list();
    messages.clear();
    return taken;
  }

  /** Whether input was unreadable, or a mistake could have hidden or changed a command. */
  public synchronized boolean isBlocked() {
    return messages.stream().anyMatch(Diagnostic::isBlocking);
  }
}

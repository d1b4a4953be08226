package org.wordish.docs.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.source.Diagnostic.Level;

/**
 * Collects messages, each once. It is safe for several threads; to keep the order repeatable, give
 * each task its own and join them with {@link #addAll}.
 *
 * <p>{@code where} is a {@link Position}, a file, or a flag.
 */
public final class Diagnostics {
  private final Set<Diagnostic> messages = new LinkedHashSet<>();

  public void warning(Object where, String text) {
    warning(where, text, "");
  }

  public void warning(Object where, String text, String code) {
    add(new Diagnostic(Level.WARNING, where.toString(), text, code));
  }

  public void error(Object where, String text) {
    add(new Diagnostic(Level.ERROR, where.toString(), text, ""));
  }

  public void blocking(Object where, String text) {
    add(new Diagnostic(Level.BLOCKING, where.toString(), text, ""));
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
}

package org.wordish.docs.document.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;

/** What directives leave for later ones. It hangs on the root, so that two parsers can share it. */
public final class DocumentState {
  private static final Key<DocumentState> KEY = Key.internal("parser-state");

  private final Map<Class<?>, Object> objects = new HashMap<>();

  private DocumentState() {}

  public static <T> T get(Element document, Class<T> type, Supplier<T> initial) {
    DocumentState state = document.get(KEY);
    if (state == null) {
      state = new DocumentState();
      document.set(KEY, state);
    }
    Object object = state.objects.get(type);
    if (object == null) {
      object = initial.get();
      state.objects.put(type, object);
    }
    return type.cast(object);
  }

  /** Frees it, once the document has been read. */
  public static void drop(Element document) {
    document.unset(KEY);
  }
}

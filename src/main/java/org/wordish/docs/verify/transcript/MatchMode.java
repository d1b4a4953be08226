package org.wordish.docs.verify.transcript;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How expected output is read. */
public enum MatchMode {
  ELLIPSIS,
  STRING,
  RE;

  public static final String CHOICES = "ellipsis, string or re";

  private static final Map<String, MatchMode> BY_NAME =
      Map.of("ellipsis", ELLIPSIS, "string", STRING, "exact", STRING, "re", RE, "regexp", RE);

  public static @Nullable MatchMode named(String name) {
    return BY_NAME.get(name);
  }

  public static Set<String> names() {
    return BY_NAME.keySet();
  }
}

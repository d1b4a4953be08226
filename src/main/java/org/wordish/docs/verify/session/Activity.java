package org.wordish.docs.verify.session;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the processes of a command are doing; see processes.bash. */
enum Activity {
  BUSY,
  READING,
  SLEEPING,
  BLOCKED,
  UNKNOWN;

  static Activity named(@Nullable String reply) {
    return Stream.of(values()).filter(one -> one.name().equals(reply)).findAny().orElse(UNKNOWN);
  }
}

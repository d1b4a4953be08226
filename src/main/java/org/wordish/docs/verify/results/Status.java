package org.wordish.docs.verify.results;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What became of a command, in the order in which reports count them. */
public enum Status {
  PASSED,
  UNCHECKED,
  FAILED,
  ABORTED,
  /** It failed or aborted, as the baseline says that it does. */
  KNOWN,
  IGNORED,
  UNTESTED;

  private static final List<Status> FOR_A_BLOCK =
      List.of(ABORTED, FAILED, KNOWN, UNTESTED, PASSED, UNCHECKED, IGNORED);

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isFailure() {
    return this == FAILED || this == ABORTED;
  }

  public boolean wentWell() {
    return this == PASSED || this == UNCHECKED;
  }

  public boolean hasRun() {
    return this != IGNORED && this != UNTESTED;
  }

  /** The status of this word, or null. */
  public static @Nullable Status named(String word) {
    for (Status status : values()) {
      if (status.word().equals(word)) {
        return status;
      }
    }
    return null;
  }

  /** The status that a block shows for those of its commands. */
  public static Status ofBlock(List<Status> commands) {
    int first = FOR_A_BLOCK.size() - 1;
    for (Status status : commands) {
      first = Math.min(first, FOR_A_BLOCK.indexOf(status));
    }
    return FOR_A_BLOCK.get(first);
  }

  public static Status of(List<Result> results) {
    return ofBlock(results.stream().map(Result::status).toList());
  }
}

package org.wordish.docs.verify.results;

import java.util.List;
import java.util.StringJoiner;

/** How many commands or blocks have each status. */
public final class Tally {
  private final int[] counts = new int[Status.values().length];

  public static Tally ofCommands(List<Result> results) {
    Tally tally = new Tally();
    for (Result result : results) {
      tally.add(result.status());
    }
    return tally;
  }

  @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
  public void add(Status status) {
    counts[status.ordinal()]++;
  }

  @SuppressWarnings("EnumOrdinal")
  public int count(Status status) {
    return counts[status.ordinal()];
  }

  public void addAll(Tally other) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += other.counts[i];
    }
  }

  public int failures() {
    return count(Status.FAILED) + count(Status.ABORTED);
  }

  public int ran() {
    return count(Status.PASSED) + count(Status.UNCHECKED) + count(Status.KNOWN) + failures();
  }

  public int total() {
    return ran() + count(Status.IGNORED) + count(Status.UNTESTED);
  }

  /** The counts that are not zero, such as {@code 4 passed, 1 failed}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no commands");
    for (Status status : Status.values()) {
      if (count(status) > 0) {
        text.add(count(status) + " " + status.word());
      }
    }
    return text.toString();
  }
}

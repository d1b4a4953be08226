package org.wordish.docs.base.work;

import java.util.concurrent.atomic.AtomicBoolean;

/** Tells work that may take long, on any thread of a job, that the job was interrupted. */
public final class StopSignal {
  private static final InheritableThreadLocal<AtomicBoolean> OF_THE_JOB =
      new InheritableThreadLocal<>();

  private StopSignal() {}

  /** Holds for this thread, and for those that it starts. */
  static void follow(AtomicBoolean interrupted) {
    OF_THE_JOB.set(interrupted);
  }

  public static boolean hasCome() {
    AtomicBoolean interrupted = OF_THE_JOB.get();
    return interrupted != null && interrupted.get();
  }
}

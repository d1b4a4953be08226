package org.wordish.docs.base.work;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Runs a job on a thread with room for deeply nested trees. */
public final class LargeStackThread {
  private LargeStackThread() {}

  /**
   * Waits for the job's end, and throws what it threw.
   *
   * @param interrupted is set if the caller is interrupted meanwhile, so that the job can clean up
   */
  public static <T> T call(Supplier<T> job, AtomicBoolean interrupted) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              StopSignal.follow(interrupted);
              return job.get();
            });
    Parallel.thread(task).start();
    boolean callerInterrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          callerInterrupted = true;
          interrupted.set(true);
        }
      }
    } catch (ExecutionException e) {
      throw Parallel.unwrapped(e);
    } finally {
      if (callerInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

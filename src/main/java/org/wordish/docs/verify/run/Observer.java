package org.wordish.docs.verify.run;

import java.util.function.Supplier;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.Command;

/**
 * Follows a run, and may steer it. With several articles at once, it is called from as many
 * threads.
 */
public interface Observer {
  Observer NONE = new Observer() {};

  /** What to do about a command. */
  enum Choice {
    RUN,
    SKIP,
    QUIT
  }

  /** Asked before each command that is to run, but for a cleanup after a bail-out. */
  default Choice before(Block block, Command command, Session session) {
    return Choice.RUN;
  }

  /** Hears that a command goes on in the background. Its result comes once it has ended. */
  default void leftRunning(Command command, Session session) {}

  /**
   * Hears each result as it comes.
   *
   * @param again runs the command once more, for a look; the result above stays the one that counts
   * @return whether the article is to go on
   */
  default boolean after(Result result, Session session, Supplier<Result> again) {
    return true;
  }
}

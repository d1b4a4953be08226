package org.wordish.docs.verify.session;

import java.util.List;
import org.wordish.docs.verify.compare.Output;

/** A command that goes on, though the page has come to its next one. */
public sealed interface StillOpen {
  /** Ends it as a reader would, and tells how it ended. */
  Execution end(Request request);

  /** A program that shows a REPL prompt. It is ended by the end of input. */
  non-sealed interface AtPrompt extends StillOpen {
    /**
     * Types into it.
     *
     * @param prompt the one that it must be showing
     * @param lines the first, and those that are typed for as long as it asks for more
     */
    Execution type(String prompt, List<String> lines, Request request);
  }

  /**
   * A command in a second terminal. It is ended by Ctrl-C, once the request's cues have come or it
   * has had a moment for them.
   */
  non-sealed interface InBackground extends StillOpen {
    /** Whether it has ended by itself. */
    boolean hasEnded();

    /** What it has printed, once the cue has come or it has had a moment for that. */
    Output awaiting(Request request);
  }
}

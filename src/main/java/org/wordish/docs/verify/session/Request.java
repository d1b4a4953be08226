package org.wordish.docs.verify.session;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.wordish.docs.verify.compare.Cue;

/**
 * A command for a session.
 *
 * @param answers what to type at each question, in turn
 * @param cues what it is to print before the page goes on
 */
public record Request(
    String text,
    double seconds,
    BooleanSupplier cancelled,
    Map<String, List<String>> answers,
    Set<Handling> handling,
    Cues cues) {

  /**
   * The texts that are waited for.
   *
   * @param ready what a background command prints before the next one starts
   * @param controlC what it prints before each Ctrl-C
   */
  public record Cues(Cue ready, List<Cue> controlC) {
    public static final Cues NONE = new Cues(Cue.NONE, List.of());
  }

  /** What is asked beyond running it. */
  public enum Handling {
    /** Keep its standard error apart, even if the streams are merged. */
    OWN_STDERR,
    /**
     * Send its standard error where its standard output goes, so that their lines keep their order.
     */
    ONE_STREAM,
    /** Find out whether any pipeline in it fails, and not only its last. */
    WATCH_PIPELINES,
    /** Run it in a second terminal. */
    BACKGROUND,
    /** No reader types it, so it is run as a script would be and leaves {@code $?} as it was. */
    UNSEEN
  }

  /** For a command that is none of the page's. */
  public static Request unseen(String text, double seconds, BooleanSupplier cancelled) {
    return new Request(text, seconds, cancelled, Map.of(), Set.of(Handling.UNSEEN), Cues.NONE);
  }

  public Request with(Cues others) {
    return new Request(text, seconds, cancelled, answers, handling, others);
  }

  /** For a command that nothing may cancel. */
  public static boolean never() {
    return false;
  }

  boolean wants(Handling one) {
    return handling.contains(one);
  }
}

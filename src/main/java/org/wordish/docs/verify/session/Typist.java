package org.wordish.docs.verify.session;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.transcript.Prompts;

/**
 * Sits at a terminal while one command runs: it answers questions, and notices prompts and waiting.
 */
final class Typist implements Watch.Lookout {
  /** What, beside the command's end, is waited for. */
  enum Goal {
    END,
    FIRST_PROMPT,
    /** Once a line has been typed, that may be the prompt for its continuation too. */
    NEXT_PROMPT,
    /** After the end of input, a program may also ask whether that was meant. */
    ANY_QUESTION,
    SHELL_PROMPT
  }

  /** A program that only sleeps or computes after its question gets its answer all the same. */
  private static final double SECONDS_UNTIL_TYPING_ANYWAY = 5;

  /** A read may have a short time limit that the system does not show. */
  private static final double SECONDS_OF_READING = 1;

  private static final double SECONDS_IF_UNKNOWN = 0.1;

  private final MarkedStream screen;
  private final TerminalKeys keys;
  private final Prompts replPrompts;
  private final Supplier<Goal> goal;

  /** How often each question has been answered in the article. */
  private final Map<String, Integer> turns;

  private long answeredAt;
  private long repliedAt;
  private long readingAt = -1;
  private double nextLook;

  /** An answer of one key, if its Enter has been held back; otherwise empty. */
  private String singleKey = "";

  private String prompt = "";

  Typist(
      MarkedStream screen,
      TerminalKeys keys,
      Prompts replPrompts,
      Map<String, Integer> turns,
      Supplier<Goal> goal) {
    this.screen = screen;
    this.keys = keys;
    this.replPrompts = replPrompts;
    this.turns = turns;
    this.goal = goal;
  }

  /** The prompt at which the wait ended. */
  String prompt() {
    return prompt;
  }

  @Override
  public @Nullable Execution look(Watch watch) {
    long printed = screen.printed();
    if (printed > repliedAt && !replyToQueries(watch, printed)) {
      return null;
    }
    ScreenTail tail = new ScreenTail(screen.tailAfter(answeredAt));
    String question = tail.questionAmong(watch.request.answers().keySet());
    String shown = tail.prompt(goal.get(), replPrompts);
    if (question == null && shown == null) {
      return lookAtWaiting(watch, tail);
    } else if (!isReadyForKeys(watch, question != null || tail.lastLine().equals(shown))) {
      return null;
    } else if (question == null || (shown != null && shown.strip().length() >= question.length())) {
      prompt = Objects.requireNonNull(shown);
      return Execution.of(Output.NONE, null, Ending.AT_PROMPT);
    }
    answeredAt = printed;
    return answer(question, watch);
  }

  /** Says where the cursor is, as a terminal does. It is false while a reply is still owed. */
  private boolean replyToQueries(Watch watch, long printed) {
    boolean asks = TerminalQueries.areIn(screen.tailAfter(repliedAt));
    if (asks) {
      // A program that only prints a query, as cat may, must not leave the reply for the next.
      if (watch.console.activity() == Activity.BUSY || screen.printed() != printed) {
        return false;
      }
      keys.press(TerminalQueries.replies(screen.tailAfter(0), screen.tailAfter(repliedAt)));
      watch.noteKeys();
      repliedAt = printed;
    }
    return !asks;
  }

  private @Nullable Execution answer(String question, Watch watch) {
    List<String> texts = Objects.requireNonNull(watch.request.answers().get(question));
    String text = texts.get((turns.merge(question, 1, Integer::sum) - 1) % texts.size());
    watch.noteKeys();
    singleKey = text.length() == 1 && !keys.passesWholeLines() ? text : "";
    if (!singleKey.isEmpty()) {
      keys.press(text);
      return null;
    }
    String refusal = keys.typeLine(text);
    return refusal == null ? null : watch.stop(Ending.REFUSED, refusal);
  }

  /** Nothing that is known is being asked. */
  private @Nullable Execution lookAtWaiting(Watch watch, ScreenTail tail) {
    if (!singleKey.isEmpty()) {
      // A line editor takes each key as it comes too, and still waits for Enter.
      if (watch.quiet() >= SECONDS_IF_UNKNOWN
          && isReadyForKeys(watch, tail.lastLine().endsWith(singleKey))) {
        keys.press(TerminalKeys.ENTER);
        watch.noteKeys();
        singleKey = "";
      }
    } else if (watch.quiet() >= SECONDS_OF_READING && watch.seconds() >= nextLook) {
      nextLook = watch.seconds() + SECONDS_OF_READING / 4;
      Activity activity = watch.console.activity();
      boolean reading =
          activity == Activity.READING || (tail.isFullScreen() && activity == Activity.BLOCKED);
      // A server may read keys too, and need none.
      if (reading
          && readingAt == watch.printed()
          && watch.console.port().isEmpty()
          && watch.isCurrent()) {
        return watch.stop(Ending.UNANSWERED, new ScreenTail(screen.tailAfter(0)).describe(true));
      }
      readingAt = reading ? watch.printed() : -1;
    }
    return null;
  }

  /**
   * A program may print its question first and turn the echo off later, so keys wait until it has
   * come to rest.
   *
   * @param sure whether the text alone makes it likely that keys are wanted
   */
  private static boolean isReadyForKeys(Watch watch, boolean sure) {
    double quiet = watch.quiet();
    boolean rests =
        switch (watch.console.activity()) {
          case READING -> true;
          // One look takes time, and can miss a parent that wakes as its child ends.
          case BLOCKED ->
              (sure || quiet >= SECONDS_OF_READING) && watch.console.activity() == Activity.BLOCKED;
          case UNKNOWN -> quiet >= (sure ? SECONDS_IF_UNKNOWN : SECONDS_OF_READING);
          case BUSY, SLEEPING -> sure && quiet >= SECONDS_UNTIL_TYPING_ANYWAY;
        };
    return rests && watch.isCurrent();
  }

  @Override
  public String whyLate() {
    return new ScreenTail(screen.tailAfter(0)).describe(false);
  }
}

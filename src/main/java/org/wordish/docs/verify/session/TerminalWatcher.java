package org.wordish.docs.verify.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.session.ArticleBash.Activity;
import org.wordish.docs.verify.session.Execution.Ending;

/**
 * Watches the terminal while a command runs: it answers questions, and notices prompts and waiting.
 */
final class TerminalWatcher {
  /** What, beside the command's end, is waited for. */
  enum Goal {
    END,
    FIRST_PROMPT,
    /** Once a line has been typed, that may be the prompt for its continuation too. */
    NEXT_PROMPT,
    SHELL_PROMPT
  }

  /** What came: the command's end, or else a prompt. */
  record EndOrPrompt(@Nullable Execution end, String prompt) {}

  /** A program that only sleeps or computes behind its question gets its answer all the same. */
  private static final double SECONDS_UNTIL_TYPING_ANYWAY = 5;

  /** A read may have a short time limit that the system does not show. */
  private static final double SECONDS_OF_READING = 1;

  private static final double SECONDS_IF_UNKNOWN = 0.1;
  private static final long LONGEST_PAUSE_MILLIS = 40;

  private final ArticleBash bash;
  private final MarkedStream screen;
  private final Map<String, Integer> turns = new HashMap<>();
  private boolean hasTyped;

  TerminalWatcher(ArticleBash bash) {
    this.bash = bash;
    screen = bash.supervisor.channel.stdout;
  }

  void type(String keys) {
    hasTyped = true;
    bash.supervisor.call("_w_type", keys);
  }

  /**
   * A reader's shell takes the keys that a program has left, such as the Enter behind a single
   * letter. Ours does not read the terminal, so they would answer the next program.
   */
  void dropUnreadKeys() {
    if (hasTyped && bash.isAlive()) {
      bash.ask(BashSnippets.DROP_KEYS);
    }
    hasTyped = false;
  }

  /** A command that times out, is cancelled or waits in vain is stopped. */
  EndOrPrompt watch(Running running, Request request, Goal goal) {
    long start = System.nanoTime();
    long changed = start;
    long answeredAt = 0;
    long printed = 0;
    double nextLook = SECONDS_OF_READING;
    boolean wasReading = false;
    for (long pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Execution end = running.poll(pause);
      if (end != null) {
        return new EndOrPrompt(end, "");
      } else if (request.cancelled().getAsBoolean()) {
        return new EndOrPrompt(running.interrupt().stopped(Ending.CANCELLED, ""), "");
      } else if (secondsSince(start) >= request.seconds()) {
        return stop(running, Ending.TIMED_OUT);
      } else if (screen.printed() != printed) {
        printed = screen.printed();
        changed = System.nanoTime();
        nextLook = SECONDS_OF_READING;
        wasReading = false;
        pause = 1;
      }
      double quiet = secondsSince(changed);
      ScreenTail tail = new ScreenTail(screen.tailAfter(answeredAt));
      String question = tail.questionAmong(request.answers().keySet());
      String prompt = tail.prompt(goal, bash.setup.replPrompts());
      if (question != null || prompt != null) {
        boolean sure = question != null || tail.lastLine().equals(prompt);
        if (isReadyForKeys(quiet, sure) && screen.printed() == printed) {
          if (question == null
              || (prompt != null && prompt.strip().length() >= question.length())) {
            return new EndOrPrompt(null, Objects.requireNonNull(prompt));
          }
          List<String> texts = Objects.requireNonNull(request.answers().get(question));
          type(texts.get((turns.merge(question, 1, Integer::sum) - 1) % texts.size()) + "\r");
          answeredAt = printed;
          changed = System.nanoTime();
        }
      } else if (quiet >= nextLook) {
        nextLook = quiet + SECONDS_OF_READING / 4;
        Activity activity = bash.activity(false);
        boolean reading =
            activity == Activity.READING || (tail.isFullScreen() && activity == Activity.BLOCKED);
        if (reading && wasReading && screen.printed() == printed) {
          return stop(running, Ending.UNANSWERED);
        }
        wasReading = reading;
      }
    }
  }

  /**
   * A program may print its question first and turn the echo off later, so keys wait until it has
   * come to rest.
   *
   * @param sure whether the text alone makes it likely that keys are wanted
   */
  private boolean isReadyForKeys(double quiet, boolean sure) {
    return switch (bash.activity(false)) {
      case READING -> true;
      // One look takes time, and can miss a parent that wakes as its child ends.
      case BLOCKED ->
          (sure || quiet >= SECONDS_OF_READING) && bash.activity(false) == Activity.BLOCKED;
      case UNKNOWN -> quiet >= (sure ? SECONDS_IF_UNKNOWN : SECONDS_OF_READING);
      case BUSY, SLEEPING -> sure && quiet >= SECONDS_UNTIL_TYPING_ANYWAY;
    };
  }

  private EndOrPrompt stop(Running running, Ending ending) {
    String detail = new ScreenTail(screen.tailAfter(0)).describe(ending == Ending.UNANSWERED);
    return new EndOrPrompt(running.interrupt().stopped(ending, detail), "");
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}

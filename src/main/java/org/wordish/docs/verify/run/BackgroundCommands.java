package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.session.StillOpen;

/** The commands of an article that go on in second terminals, and so have no outcome yet. */
final class BackgroundCommands {
  /**
   * One of them.
   *
   * @param shared the earlier commands of its block, if it shows their output too
   * @param millis how long it took to start
   */
  record Entry(
      Article.Step step,
      Attempt attempt,
      StillOpen.InBackground running,
      SharedOutput shared,
      long millis) {
    Judge.Verdict end() {
      return attempt.endBackground(running, shared.printed(), millis);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Entry entry) {
    entries.add(entry);
  }

  /** Takes out those that have ended by themselves. */
  List<Entry> takeEnded() {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<Entry> ended = entries.stream().filter(entry -> entry.running.hasEnded()).toList();
    entries.removeAll(ended);
    return ended;
  }

  /** Takes out all, the latest first, since that may need the earlier ones. */
  List<Entry> takeAll() {
    List<Entry> all = new ArrayList<>(entries);
    Collections.reverse(all);
    entries.clear();
    return all;
  }

  /** Captures what a step needs from lines that have been printed since those commands started. */
  void captureFor(Article.Step step, Captures captures, Session session) {
    for (Entry entry : entries) {
      String sample = captures.lackedBy(step);
      if (sample != null && entry.step.command().samples().contains(sample)) {
        captures.settle(
            entry.step.command(), entry.attempt.capturedWith(sample, entry.running), session);
      }
    }
  }
}

package org.wordish.docs.verify.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What an article's shell says of itself at the end of a command.
 *
 * @param flags those of {@code aeuvx} that are set, and the capitals that article.bash and
 *     article.zsh explain
 * @param pipeline the status of each part of the last pipeline
 */
record ShellState(
    int status,
    String flags,
    List<Integer> pipeline,
    String lastJob,
    String processId,
    String folder) {

  private static final int BROKEN_PIPE = 141;
  private static final int FIELDS = 6;

  static ShellState before(String folder) {
    return new ShellState(0, "", List.of(0), "0", "", folder);
  }

  /** The statuses in a marker's field, which has a comma after each. */
  static List<Integer> pipelineIn(String field) {
    List<Integer> pipeline = new ArrayList<>();
    for (String part : field.split(",")) {
      pipeline.add(Objects.requireNonNullElse(Marker.parse(part), 0));
    }
    return pipeline;
  }

  static ShellState of(Marker done) {
    return new ShellState(
        Objects.requireNonNullElse(done.status(), -1),
        done.field(1, FIELDS),
        pipelineIn(done.field(2, FIELDS)),
        done.field(3, FIELDS),
        done.field(4, FIELDS),
        done.field(5, FIELDS));
  }

  boolean hasFlags() {
    return flags.length() > "-".length();
  }

  boolean traces() {
    return flags.contains("x");
  }

  boolean surelyHasNoAlias() {
    return flags.contains("U");
  }

  boolean takesComments() {
    return flags.contains("C");
  }

  boolean ignoresHistoryEvents() {
    return flags.contains("N");
  }

  boolean echoesInput() {
    return flags.contains("v");
  }

  boolean hasPromptHook() {
    return flags.contains("H");
  }

  boolean mergesStreams() {
    return flags.contains("M");
  }

  boolean printsThroughAProcess() {
    return flags.contains("P");
  }

  boolean pipelineFailed() {
    return failed(pipeline);
  }

  static boolean failed(List<Integer> pipeline) {
    for (int part : pipeline) {
      if (part != 0 && part != BROKEN_PIPE && pipeline.size() > 1) {
        return true;
      }
    }
    return false;
  }
}

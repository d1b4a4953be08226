package org.wordish.docs.verify.article;

import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.transcript.FileEdit;

/** What a code block is for. */
public sealed interface BlockRole {
  /** The option, setting or rule that gave it this role, in words. */
  String because();

  /** Commands behind prompts, each with its output. */
  record Prompted(String because) implements BlockRole {}

  /** Commands with no prompts. */
  record Bare(String because) implements BlockRole {}

  /** The output of the block before. */
  record OutputOfPrevious(String because) implements BlockRole {}

  /** The text of a file, or a change to one. The path is empty if the page's option is faulty. */
  record FileText(FileEdit.Kind kind, String path, String because) implements BlockRole {}

  /** What the reader types into the editor that the block before has opened. */
  record EditorText(String path, String because) implements BlockRole {}

  /**
   * It runs in a page that includes its own.
   *
   * @param twin the same block in that page
   */
  record RunElsewhere(BlockId twin, String because) implements BlockRole {}

  /**
   * It is only shown.
   *
   * @param unread why, if it looks like an example
   */
  record NotRun(@Nullable UnreadBlock unread, String because) implements BlockRole {}
}

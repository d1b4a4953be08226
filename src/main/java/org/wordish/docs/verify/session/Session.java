package org.wordish.docs.verify.session;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.dialect.Dialect;

/**
 * The shell of one article. It is for one thread. Closing it ends every process that it started.
 */
public interface Session extends AutoCloseable {
  /** Whether something worked, and if not what was said of it. */
  record Answer(boolean yes, String text) {}

  /** Runs a command as though it were typed. That is refused while a program is open. */
  Execution run(Request request);

  Dialect dialect();

  boolean hasProgram(String name);

  /** Runs a script that any POSIX shell takes, in a way that the article cannot notice. */
  Answer ask(String script);

  /**
   * Writes a text to the path that a word of the shell stands for, and makes the folders above it.
   */
  Answer writeFile(String word, String text, boolean append);

  /**
   * Copies a file or makes a folder where the article began. It never replaces a file that differs.
   *
   * @param name its path there
   */
  Answer copyIn(Path source, String name);

  /** A part of the last command's output as it was printed, with the scratch folder's real path. */
  String asPrinted(String part);

  /** Has output passed on as it comes, from other threads. */
  void listen(@Nullable Consumer<byte[]> listener);

  /** The folder in which the article began, as someone outside the session finds it. */
  String firstFolder();

  @Override
  void close();
}

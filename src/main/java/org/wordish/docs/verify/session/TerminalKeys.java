package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keyboard of a terminal. */
final class TerminalKeys {
  /** The outer bash's descriptors. */
  static final String OF_THE_FIRST = "6";

  static final String OF_THE_SECOND = "7";

  static final String ENTER = "\r";
  static final String CONTROL_C = "\003";
  static final String END_OF_INPUT = "\004";

  /** After Ctrl-V, a line editor takes a tab for text, and completes no word. */
  private static final String TAB = "\026\t";

  /** Linux drops the rest of a longer line, unless its program takes each key as it comes. */
  private static final int MOST_BYTES_A_LINE = 4095;

  private final Supervisor supervisor;
  private final String descriptor;
  private final Supplier<String> device;
  private boolean used;

  TerminalKeys(Supervisor supervisor, String descriptor, Supplier<String> device) {
    this.supervisor = supervisor;
    this.descriptor = descriptor;
    this.device = device;
  }

  void press(String keys) {
    used = true;
    supervisor.call("_w_type", descriptor, keys);
  }

  /** Types a line and Enter, unless it would be cut; then it returns why it did not. */
  @Nullable String typeLine(String line) {
    int bytes = line.getBytes(UTF_8).length;
    boolean edited = (bytes > MOST_BYTES_A_LINE || line.contains("\t")) && !passesWholeLines();
    if (bytes > MOST_BYTES_A_LINE && !edited) {
      return "the line has %d bytes, and the terminal would cut it after %d"
          .formatted(bytes, MOST_BYTES_A_LINE);
    }
    press((edited ? line.replace("\t", TAB) : line) + ENTER);
    return null;
  }

  /** Whether the program gets nothing until Enter is pressed. */
  boolean passesWholeLines() {
    return !"".equals(supervisor.ask("_w_tell_line_mode", device.get()));
  }

  /** Whether a key has been pressed since this was last asked. */
  boolean wereUsed() {
    boolean was = used;
    used = false;
    return was;
  }
}

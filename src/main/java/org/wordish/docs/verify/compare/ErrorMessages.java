package org.wordish.docs.verify.compare;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wordish.docs.base.files.BundledText;

/** Tells error messages from the other things that programs say on standard error. */
public final class ErrorMessages {
  /** What strerror gives in glibc, musl and macOS, in lower case, as Go prints them too. */
  private static final Set<String> OF_THE_C_LIBRARY =
      BundledText.of(ErrorMessages.class, "error-texts.txt")
          .toLowerCase(Locale.ROOT)
          .lines()
          .collect(Collectors.toSet());

  private static final int LONGEST_TEXT = 64;

  /** Rust and Perl say more after the text. */
  private static final Pattern AFTER_THE_TEXT =
      Pattern.compile("(?: \\((?:os error )?\\d++\\)| at \\S++ line \\d++)?\\.?$");

  private static final String WORD = "(?i:error|fatal|traceback)";
  private static final String CURL = "^curl: \\(\\d++\\) ";

  /** The word is no part of a name such as error.log. */
  private static final Pattern ON_STDERR =
      Pattern.compile(
          "^(?:\\S+: )?"
              + WORD
              + "(?!\\w|[-./]\\w)|^ *+(?:(?:\\S++ ){0,2}\\S+: )?"
              + WORD
              + ":|"
              + CURL);

  private static final Pattern AMONG_OUTPUT =
      Pattern.compile(
          "^(?:[\\w./-]++: )?(?:error|fatal|Error|Fatal|ERROR|FATAL)(?: error)?: |^Traceback \\(most recent call last\\)|"
              + CURL);
  private static final Pattern SIGNED = Pattern.compile("^[\\w./-]++: \\S");

  private static final Pattern QUESTION =
      Pattern.compile("^[\\w./-]++: .*['’)]\\?(?: |$)|(?i:[\\[(]y(?:es)?/no?\\b)");
  private static final Pattern OPEN_END = Pattern.compile("(?:\\?|: |\\] ) ?$");

  /**
   * A trace only repeats a command. A reader's bash has a terminal, and so does not say the other.
   */
  private static final Pattern NO_MESSAGE =
      Pattern.compile("^\\++ |^bash: cannot set terminal process group");

  private ErrorMessages() {}

  /** Whether a line of standard error is one. */
  public static boolean isOne(String line) {
    return !NO_MESSAGE.matcher(line).find()
        && (ON_STDERR.matcher(line).find()
            || endsInAnErrorText(line)
            || QUESTION.matcher(line).find());
  }

  /** The same where the streams are one, so that only its form tells a message from output. */
  static boolean isOneAmongOutput(String line) {
    return !NO_MESSAGE.matcher(line).find()
        && (AMONG_OUTPUT.matcher(line).find() || (isSigned(line) && endsInAnErrorText(line)));
  }

  /** Whether it starts with a program's name. */
  static boolean isSigned(String line) {
    return SIGNED.matcher(line).find();
  }

  /** Whether standard error ends in a question, with the cursor after it. */
  static boolean endsInAQuestion(String stderr) {
    return !stderr.endsWith("\n")
        && OPEN_END.matcher(stderr.substring(Math.max(0, stderr.length() - 3))).find()
        && !stderr.substring(stderr.lastIndexOf('\n') + 1).contains("\r");
  }

  private static boolean endsInAnErrorText(String line) {
    String end = line.substring(Math.max(0, line.length() - 4 * LONGEST_TEXT));
    String text = AFTER_THE_TEXT.matcher(end).replaceFirst("").toLowerCase(Locale.ROOT);
    for (int at = Math.max(0, text.length() - LONGEST_TEXT); at < text.length(); at++) {
      if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
          && OF_THE_C_LIBRARY.contains(text.substring(at))) {
        return true;
      }
    }
    return false;
  }
}

package org.wordish.docs.verify.compare;

import java.util.regex.Pattern;

/** What a failed command's messages say that it lacked. The first that fits counts. */
public enum Symptom {
  MISSING_PROGRAM(
      "command not found|: \\S+: not found$|^env: .*No such file|No module named|executable file not found"),
  NO_NETWORK(
      "could not resolve|name resolution|network is unreachable|name or service not known|no such host"
          + "|connection refused|failed to connect|could not connect|dial tcp|unable to resolve|\\bENOTFOUND|EAI_AGAIN"),
  NEEDS_ROOT(
      "permission denied|operation not permitted|read-only file system|must be root|are you root|superuser|requires root"),
  WANTS_INPUT(
      "not a tty|not a terminal|no tty|inappropriate ioctl|/dev/tty|EOFError|reading (repository )?password"
          + "|read(ing)? password|empty password|terminal is required|(from|on) standard input|standard input is not"),
  MISSING_FILE(
      "no such file|does not exist|doesn't exist|not a git repository|cannot find|can't open|unable to open"
          + "|cannot open|FileNotFoundError|not a directory|no such table"),
  NONE("$^");

  private final Pattern pattern;

  Symptom(String regex) {
    pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  }

  public static Symptom in(Output output) {
    String messages = output.shortened().messages();
    for (Symptom symptom : values()) {
      if (symptom.isIn(messages)) {
        return symptom;
      }
    }
    return NONE;
  }

  public boolean isIn(String text) {
    return !text.isEmpty() && pattern.matcher(text).find();
  }
}

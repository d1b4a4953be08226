package org.wordish.docs.verify.dialect;

import java.util.regex.Pattern;

/**
 * What the shells say on their own account. Any article may run a script of either, and a page
 * shows one shell's notices for both, so these go by no dialect.
 */
public final class ShellMessages {
  private static final String FATAL_SIGNAL =
      "(?:Segmentation fault|Bus error|Aborted|Killed|Illegal instruction|Floating point exception)";

  /** These fit the POSIX shells too. */
  private static final String OF_BASH =
      "^bash: (?!warning: |cannot set terminal process group|no job control)"
          + "|bash: .{1,200}: command not found$"
          + "|^\\S++ (?:cd: )?(?:line )?\\d++: .{0,200}(?:not found|No such file or directory|Permission denied"
          + "|[Ss]yntax error|unbound variable|[Bb]ad substitution|can't cd to|cannot (?:create|open) )"
          + ("|^\\S++ (?:line )?\\d++: (?:\\[: |test: | *+\\d++ " + FATAL_SIGNAL + ")")
          // Since 5.3, bash goes on with the command, after a gap.
          + ("|^" + FATAL_SIGNAL + "(?: \\(core dumped\\)| {3}.*)?$");

  /** A builtin, a function or a script signs with its own name, and the subject comes last. */
  private static final String OF_ZSH =
      "^zsh: |^\\S+: (?:(?:command not found|no matches found|no such file or directory|permission denied"
          + "|not a directory|bad option|bad pattern|bad math expression|not an identifier|not valid in this context"
          + "|integer expression expected|no such (?:job|option)|job not found): |bad substitution$|parse error near `"
          + "|-p: no coprocess$|\\S+: parameter not set$|no job control in this shell)";

  /** Compiled only once they are needed, which they are not in most runs. */
  private static final class Patterns {
    static final Pattern COMPLAINT = Pattern.compile(OF_BASH + "|" + OF_ZSH);
    static final Pattern SIGNATURE = Pattern.compile("(?m)^(?:ba|z)sh: ");
    static final Pattern JOB_STARTED =
        Pattern.compile("(?m)\\[\\d++\\] (?:\\d++(?: \\d++)*+|\\.\\.\\.)$\n?");
    static final Pattern JOB_ENDED =
        Pattern.compile(
            "(?m)\\[\\d++\\](?:[-+ ] ++|  [-+ ] (?:\\d++ )?)"
                + "(?i:Done|Exit \\d|Terminated|Killed|Hangup|Interrupt|Broken pipe)"
                + ".*+\n?(?:\\(p?wd now: .*+\n?)?");
  }

  private ShellMessages() {}

  /** Whether a line is a shell's complaint, and not a program's. */
  public static boolean isComplaint(String line) {
    return Patterns.COMPLAINT.matcher(line).find();
  }

  /** Without the {@code bash: } or {@code zsh: } before such lines, which a page may leave out. */
  public static String unsigned(String text) {
    return text.contains("sh: ") ? Patterns.SIGNATURE.matcher(text).replaceAll("") : text;
  }

  /**
   * Without what is said of jobs, whose numbers and timing differ from run to run.
   *
   * @param startedJob whether one was started; if not, a line such as {@code [1] 42} is real output
   */
  public static String withoutJobNotices(String text, boolean startedJob) {
    String rest = Patterns.JOB_ENDED.matcher(text).replaceAll("");
    return startedJob ? Patterns.JOB_STARTED.matcher(rest).replaceAll("") : rest;
  }
}

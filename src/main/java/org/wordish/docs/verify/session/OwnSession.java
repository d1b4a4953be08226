package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.process.SearchPath;
import org.wordish.docs.base.process.Subprocess;

/** Starts a program in a process session of its own, with SIGINT and SIGQUIT at their defaults. */
public final class OwnSession {
  private static final String IN_PERL =
      "setsid; @SIG{'INT', 'QUIT'} = ('DEFAULT') x 2; sigprocmask SIG_UNBLOCK, POSIX::SigSet->new(SIGINT, SIGQUIT);"
          + " exec @ARGV or die \"$ARGV[0]: $!\\n\"";

  /** The terminal's Ctrl-C must reach us alone, and an interactive bash must not take it over. */
  private static final List<String> PREFIX = prefix();

  private OwnSession() {}

  public static List<String> of(List<String> command) {
    List<String> whole = new ArrayList<>(PREFIX);
    whole.addAll(command);
    return whole;
  }

  private static List<String> prefix() {
    boolean hasSetsid = SearchPath.ofCaller().find("setsid") != null;
    boolean missesSignals = wouldMissSignals();
    List<String> prefix = new ArrayList<>();
    if (missesSignals && succeeds(List.of("env", "--default-signal=INT,QUIT", "true"))) {
      prefix.addAll(List.of("env", "--default-signal=INT,QUIT"));
      missesSignals = false;
    }
    if ((missesSignals || !hasSetsid) && SearchPath.ofCaller().find("perl") != null) {
      return List.of("perl", "-MPOSIX", "-e", IN_PERL, "--");
    } else if (hasSetsid) {
      prefix.add("setsid");
    }
    return prefix;
  }

  /**
   * A script's background job ignores both signals, and Java's threads block SIGQUIT. Every command
   * would inherit that.
   */
  private static boolean wouldMissSignals() {
    try (InputStream in = new FileInputStream("/proc/thread-self/status")) {
      String status = new String(in.readAllBytes(), ISO_8859_1);
      return hasIntOrQuit(status, "SigIgn:") || hasIntOrQuit(status, "SigBlk:");
    } catch (IOException noProc) {
      return false;
    }
  }

  private static boolean hasIntOrQuit(String status, String mask) {
    int field = status.indexOf(mask);
    return field >= 0
        && (Character.digit(status.charAt(status.indexOf('\n', field) - 1), 16) & 0b110) != 0;
  }

  private static boolean succeeds(List<String> command) {
    try {
      return Subprocess.run(command, Path.of("."), InputStream.nullInputStream()).succeeded();
    } catch (IOException missing) {
      return false;
    }
  }
}

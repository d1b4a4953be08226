package org.wordish.docs.app.author.baseline;

import org.wordish.docs.verify.results.Result;

/**
 * Why a command fails.
 *
 * @param subject the program that is missing, or the line with which a program said what is wrong
 * @param weight for likely rot, how good the evidence is, from 0 to 1
 */
public record Finding(Result result, Kind kind, String subject, double weight) {
  /** The first two are likely rot. */
  public enum Kind {
    /** The program refuses an option, a subcommand or the syntax. */
    REFUSED,
    /** Nothing that it needs is missing, and its output is near the page's. */
    NEAR,
    PLACEHOLDER,
    MISSING_PROGRAM,
    NETWORK,
    ROOT,
    INPUT,
    TIMEOUT,
    /** It times out while it listens on a port. */
    SERVER,
    MISSING_FILE,
    /** It ends in an error of some other sort. */
    ERROR,
    /** Its output differs from run to run, or only in values of the moment or in its order. */
    VARIES,
    /** Its output has little in common with the page's. */
    FAR
  }

  public boolean isLikelyRot() {
    return kind == Kind.REFUSED || kind == Kind.NEAR;
  }
}

package org.wordish.docs.verify.run;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.verify.article.SetUp;

/**
 * How articles are run, beyond the settings of their folders.
 *
 * @param workdir where they all run, one at a time; null for a scratch folder each
 * @param setUp what starts every article
 * @param cleanup the script that ends every article
 * @param label the name of the system; may be empty
 */
public record RunOptions(
    int jobs,
    @Nullable Path workdir,
    @Nullable SetUp setUp,
    @Nullable SourceFile cleanup,
    String label,
    Set<Switch> switches,
    Observer observer,
    BooleanSupplier interrupted) {

  /** Something that is off unless it is asked for. */
  public enum Switch {
    FAIL_FAST,
    KEEP_FOLDERS,
    /** Find out what the articles are verified with, which takes one shell more. */
    VERSIONS
  }

  public static RunOptions of(int jobs, BooleanSupplier interrupted) {
    return new RunOptions(jobs, null, null, null, "", Set.of(), Observer.NONE, interrupted);
  }

  public boolean has(Switch one) {
    return switches.contains(one);
  }

  boolean keepsFolders() {
    return has(Switch.KEEP_FOLDERS);
  }

  public RunOptions with(Switch one) {
    Set<Switch> more = EnumSet.of(one);
    more.addAll(switches);
    return new RunOptions(jobs, workdir, setUp, cleanup, label, more, observer, interrupted);
  }

  public RunOptions without(Switch one) {
    Set<Switch> rest = new HashSet<>(switches);
    rest.remove(one);
    return new RunOptions(jobs, workdir, setUp, cleanup, label, rest, observer, interrupted);
  }

  public RunOptions in(Path folder) {
    return new RunOptions(jobs, folder, setUp, cleanup, label, switches, observer, interrupted);
  }

  /** An observer that talks to a person needs the articles one at a time. */
  public RunOptions steeredBy(Observer guide) {
    return new RunOptions(1, workdir, setUp, cleanup, label, switches, guide, interrupted);
  }
}

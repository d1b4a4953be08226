package org.wordish.docs.verify.session;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.dialect.Dialect;

/**
 * How an article's shell is started.
 *
 * @param workdir where to work; null for a scratch folder that is also HOME
 * @param home how the scratch folder's path is shown
 * @param exports the lines of bash that give it its variables
 * @param wiring what its commands read and print to
 * @param keepsFolder whether the scratch folder stays afterwards
 * @param timeout seconds for one command
 */
public record SessionSetup(
    Host host,
    @Nullable Path workdir,
    String home,
    String exports,
    Dialect dialect,
    Wiring wiring,
    boolean keepsFolder,
    double timeout) {

  /** With the usual timeout, that is long enough to pull a container's image. */
  double secondsToStart() {
    return Math.max(20, 5 * timeout);
  }

  /** The scratch folder is named as the page shows it, so that {@code basename $PWD} agrees. */
  String homeName() {
    String name = home.substring(home.lastIndexOf('/') + 1);
    return name.isEmpty() || name.startsWith(".") ? "user" : name;
  }
}

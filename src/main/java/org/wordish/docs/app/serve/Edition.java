package org.wordish.docs.app.serve;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.output.site.SiteFiles;

/**
 * What is being served.
 *
 * @param id differs from that of every other build, an earlier server's too
 * @param site null if no build has made one
 * @param isOld whether the last build failed, so that the site is an earlier one's
 */
record Edition(
    String id,
    @Nullable SiteFiles site,
    boolean isOld,
    List<String> messages,
    List<String> failures) {
  Edition withMessages(List<String> more) {
    return new Edition(
        id, site, isOld, Stream.concat(more.stream(), messages.stream()).toList(), failures);
  }
}

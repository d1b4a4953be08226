package org.wordish.docs.app.serve;

import java.nio.file.Path;
import java.util.List;

/**
 * What is being served.
 *
 * @param id differs from that of every other build, an earlier server's too
 * @param isOld whether the last build wrote nothing, so that the folder is an earlier one's
 */
record Edition(
    String id, Path folder, boolean isOld, List<String> messages, List<String> failures) {}

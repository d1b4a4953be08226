package org.wordish.docs.app.author.update;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.app.pipeline.BlockAtLine;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Option;

/**
 * Which outputs {@code update} is to write.
 *
 * @param all whether also those of passing commands that leave standard error out
 * @param places the commands that are named by a line
 * @param wholes the files and folders that are named without one
 */
public record UpdateScope(boolean all, List<BlockAtLine> places, List<Path> wholes) {
  /** The user has looked at such a command, so it is rewritten even where that is doubtful. */
  boolean names(Result result) {
    return places.stream().anyMatch(place -> place.names(result.block(), result.command()));
  }

  boolean covers(Result result) {
    return places.isEmpty() || names(result) || BlockAtLine.isAmong(result.block().id(), wholes);
  }

  /** Whether its output is to be written, or its failure to be named. */
  boolean wants(Result result) {
    boolean leavesOut =
        result.status() == Status.PASSED
            && result.outcome().howCompared().allowances().contains(Allowances.MORE)
            && !result.command().has(Option.STDERR);
    return covers(result) && (result.status().isFailure() || (all && leavesOut));
  }
}

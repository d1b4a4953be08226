package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.app.serve.IncrementalBuild;
import org.wordish.docs.app.serve.Preview;
import org.wordish.docs.app.serve.PreviewBuild;
import org.wordish.docs.base.work.LargeStackThread;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Builders;

/** {@code wordish-docs serve}. */
final class ServeCommand implements Subcommand {
  private static final int DEFAULT_PORT = 8000;
  private static final Flag PORT =
      Flag.of("--port", "N", "The port on 127.0.0.1 (" + DEFAULT_PORT + "); 0 takes a free one.")
          .parsedBy(text -> Flag.number(text, 0, 65535));

  @Override
  public Usage usage() {
    return new Usage(
        "Preview the site, and rebuild it on each save.",
        "[SRC]",
        "0..1",
        "The source folder (docs).",
        RunFlags.after(PORT, BuildCommand.NO_RUN, BuildFlags.SITE_BUILDER, BuildFlags.TAG));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path source = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    SourceFolder.require(source);
    int port = arguments.value(PORT, Integer.class, DEFAULT_PORT);
    Builder builder = BuildFlags.builder(arguments, Builders.SITES);
    // A mistake in a flag is told at once, and not by each build.
    var unused = new Job(arguments, console);
    IncrementalBuild site = new IncrementalBuild(source, builder);
    PreviewBuild build =
        () ->
            LargeStackThread.call(
                () -> {
                  Job job = new Job(arguments, console);
                  return site.next(job.run, job::report);
                },
                console.interrupted);
    try (Preview preview = Preview.start(source, port, build)) {
      console.out.println("Serving " + preview.address() + " (Ctrl-C stops it)");
      console.out.flush();
      while (!console.interrupted.get()) {
        LockSupport.parkNanos(50_000_000);
      }
      return Exit.OK;
    }
  }
}

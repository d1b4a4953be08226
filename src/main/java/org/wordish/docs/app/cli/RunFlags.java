package org.wordish.docs.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.app.pipeline.ReportFile;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.app.pipeline.Shard;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.report.ReportFormat;
import org.wordish.docs.verify.run.RunOptions.Switch;

/** The options of every command that runs articles, and what they come to. */
final class RunFlags {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  static final Flag SETUP =
      Flag.of("--setup", "SCRIPT", "A file to run in the shell of each article, at its start.");
  static final Flag CLEANUP =
      Flag.of("--cleanup", "SCRIPT", "A file to run in the shell of each article, at its end.");
  static final Flag WORKDIR =
      Flag.of("--workdir", "DIR", "Run there, one article at a time, and leave HOME alone.");
  static final Flag KEEP = Flag.of("--keep", "", "Leave the scratch folders, and name them.");
  static final Flag JOBS =
      new Flag(
              List.of("-j", "--jobs"),
              "N",
              "Articles to run at once. By default, one for each core.")
          .parsedBy(text -> text.equals("auto") ? CORES : Flag.number(text, 1, 1024));
  static final Flag FAIL_FAST =
      Flag.of("--fail-fast", "", "Start no command but a cleanup after the first failure.");
  static final Flag FAIL_UNDER =
      Flag.of("--fail-under", "PERCENT", "Exit with 1 if a smaller share of the shell blocks ran.")
          .parsedBy(RunFlags::percent);
  static final Flag NO_BASELINE =
      Flag.of("--no-baseline", "", "Read no wordish-baseline.json, so that its commands fail.");
  static final Flag LABEL = Flag.of("--label", "NAME", "Name this system in the results.");
  static final Flag QUIET =
      new Flag(List.of("-q", "--quiet"), "", "Say nothing unless something is wrong.");
  static final Flag VERBOSE = new Flag(List.of("-v", "--verbose"), "", "List every command.");
  static final Flag FORMAT =
      Flag.of("--format", "F", "The report on standard output: " + ReportFormat.names() + ".")
          .parsedBy(ReportFormat::named);
  static final Flag REPORT =
      Flag.of("--report", "F:FILE", "Write a report in format F to a file too. Repeatable.")
          .parsedBy(ReportFile::parse);
  static final Flag STRICT =
      new Flag(List.of("-W", "--fail-on-warning"), "", "Exit with 1 after a warning.");

  /** Only {@code check} and {@code build} have these two. */
  static final Flag CHANGED =
      Flag.of(
          "--changed", "", "Reuse the results of articles that passed and cannot have changed.");

  static final Flag TIMES =
      Flag.of(
          "--times",
          "RESULTS",
          "A json report whose times order and share out the articles. Repeatable.");

  static final Flag SHARD =
      Flag.of("--shard", "I/N", "Run only the I-th of N shares of the articles.")
          .parsedBy(Shard::parse);
  static final Flag ALLOW_EMPTY =
      Flag.of("--allow-empty", "", "Exit with 0 even if no command ran.");

  private RunFlags() {}

  /** A command's own flags, and then these. */
  static List<Flag> after(Flag... own) {
    List<Flag> flags = new ArrayList<>(List.of(own));
    flags.addAll(SettingFlags.all());
    flags.addAll(
        List.of(
            SETUP,
            CLEANUP,
            WORKDIR,
            KEEP,
            JOBS,
            FAIL_FAST,
            FAIL_UNDER,
            NO_BASELINE,
            LABEL,
            QUIET,
            VERBOSE,
            FORMAT,
            REPORT,
            STRICT));
    return flags;
  }

  /** What the flags ask for. A command may lack any of them. */
  static RunPlan plan(Arguments arguments) {
    RunPlan plan = new RunPlan();
    plan.overrides = SettingFlags.overrides(arguments);
    String workdir = arguments.value(WORKDIR);
    if (workdir != null && (workdir.isEmpty() || !Files.isDirectory(Path.of(workdir)))) {
      throw new InputException(Location.named(WORKDIR.name()), "no such folder: " + workdir);
    }
    if (arguments.has(FAIL_FAST)) {
      plan.switches.add(Switch.FAIL_FAST);
    }
    if (arguments.has(KEEP)) {
      plan.switches.add(Switch.KEEP_FOLDERS);
    }
    plan.reports.addAll(arguments.all(REPORT, ReportFile.class));
    arguments.all(BuildCommand.RESULTS).forEach(file -> plan.results.add(Path.of(file)));
    arguments.all(TIMES).forEach(file -> plan.times.add(Path.of(file)));
    plan.workdir = arguments.path(WORKDIR);
    plan.setUp = arguments.path(SETUP);
    plan.cleanup = arguments.path(CLEANUP);
    plan.shard = arguments.value(SHARD, Shard.class, Shard.ALL);
    plan.label = Words.collapse(arguments.value(LABEL, ""));
    plan.jobs = arguments.value(JOBS, Integer.class, CORES);
    plan.failUnder = arguments.value(FAIL_UNDER, Double.class, 0.0);
    plan.ignoresBaseline = arguments.has(NO_BASELINE);
    plan.changedOnly = arguments.has(CHANGED);
    plan.allowsEmpty = arguments.has(ALLOW_EMPTY);
    plan.runsNothing = arguments.has(BuildCommand.NO_RUN);
    return plan;
  }

  private static Double percent(String text) {
    if (!text.matches("\\d{1,3}(\\.\\d+)?%?") || Double.parseDouble(text.replace("%", "")) > 100) {
      throw new IllegalArgumentException("give a number from 0 to 100, not \"" + text + "\"");
    }
    return Double.valueOf(text.replace("%", ""));
  }
}

package org.wordish.docs.maven;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** The parameters that both goals have, and what becomes of their report. */
public abstract class WordishMojo extends AbstractMojo {
  /** The source folder of the manual. */
  @Parameter(property = "wordish.source", defaultValue = "${project.basedir}/docs")
  protected File source = new File("docs");

  /** Settings that win over the manual's own, as with {@code -D}. */
  @Parameter private Map<String, @Nullable String> settings = Map.of();

  /** The settings to read in place of wordish.toml. */
  @Parameter(property = "wordish.config")
  private @Nullable File config;

  /** Runs everything under bubblewrap, in a sandbox that the manual cannot widen. */
  @Parameter(property = "wordish.sandbox")
  private boolean sandbox;

  /** A file to run in the shell of each article, at its start. */
  @Parameter(property = "wordish.setup")
  private @Nullable File setup;

  /** A file to run in the shell of each article, at its end. */
  @Parameter(property = "wordish.cleanup")
  private @Nullable File cleanup;

  /** How many articles run at once. By default, one for each core. */
  @Parameter(property = "wordish.jobs")
  private @Nullable Integer jobs;

  /** Reuses the results of articles that passed and cannot have changed. */
  @Parameter(property = "wordish.changed")
  private boolean changed;

  /** Reads no wordish-baseline.json, so that its commands fail. */
  @Parameter(property = "wordish.noBaseline")
  private boolean noBaseline;

  /** The name of this system in the results. */
  @Parameter(property = "wordish.label")
  private @Nullable String label;

  /** Reports to write, each as FORMAT:FILE. A relative file starts at the project's folder. */
  @Parameter(property = "wordish.reports")
  private List<String> reports = List.of();

  /** Fails if a smaller percentage of the shell blocks ran. */
  @Parameter(property = "wordish.failUnder")
  private double failUnder;

  /** Fails after a warning. */
  @Parameter(property = "wordish.failOnWarning")
  private boolean failOnWarning;

  /** Does nothing. */
  @Parameter(property = "wordish.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private File basedir = new File("");

  /** Does the goal's own work. Throws an IllegalArgumentException for a bad parameter. */
  protected abstract Report run(Wordish wordish);

  protected boolean isSkipped() {
    return skip;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (isSkipped()) {
      getLog().info("The manual is skipped.");
      return;
    }
    Report report;
    try {
      report = CleanupOnExit.around(() -> run(configured()));
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException("A parameter has a bad value: " + e.getMessage(), e);
    }
    tell(report);
    if (!report.succeeded()) {
      throw new MojoFailureException("The manual is not verified; see the errors above.");
    } else if (failOnWarning && !report.warnings().isEmpty()) {
      throw new MojoFailureException("The manual has warnings, and failOnWarning is set.");
    }
  }

  private Wordish configured() {
    Wordish wordish = Wordish.create().withFailUnder(failUnder);
    for (Map.Entry<String, @Nullable String> setting : settings.entrySet()) {
      // Maven gives null for an empty element.
      wordish = wordish.with(setting.getKey(), Objects.requireNonNullElse(setting.getValue(), ""));
    }
    for (String report : reports) {
      String[] parts = Objects.requireNonNullElse(report, "").split(":", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw new IllegalArgumentException("a report is FORMAT:FILE, not \"" + report + "\"");
      }
      wordish = wordish.withReport(parts[0], basedir.toPath().resolve(parts[1]));
    }
    wordish = config == null ? wordish : wordish.withConfig(config.toPath());
    wordish = setup == null ? wordish : wordish.withSetup(setup.toPath());
    wordish = cleanup == null ? wordish : wordish.withCleanup(cleanup.toPath());
    wordish = jobs == null ? wordish : wordish.withJobs(jobs);
    wordish = label == null ? wordish : wordish.withLabel(label);
    wordish = changed ? wordish.withChangedOnly() : wordish;
    if (noBaseline) {
      wordish = wordish.withoutBaseline();
    }
    return sandbox ? wordish.withSandbox() : wordish;
  }

  private void tell(Report report) {
    report.notes().forEach(getLog()::info);
    report.warnings().forEach(getLog()::warn);
    if (!report.succeeded()) {
      report.toString().lines().forEach(getLog()::error);
      return;
    }
    getLog().info(report.toString());
    if (report.reusedArticles() > 0) {
      getLog().info("Articles whose results were reused: " + report.reusedArticles());
    }
    report.notRun().forEach(getLog()::info);
  }
}

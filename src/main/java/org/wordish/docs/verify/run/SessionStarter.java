package org.wordish.docs.verify.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SandboxSettings;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.bash.Exports;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.sandbox.SandboxHost;
import org.wordish.docs.verify.session.CommandHost;
import org.wordish.docs.verify.session.Host;
import org.wordish.docs.verify.session.LocalHost;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.session.SessionSetup;
import org.wordish.docs.verify.session.SupervisorPool;
import org.wordish.docs.verify.session.Wiring;
import org.wordish.docs.verify.transcript.Option;

/** Starts each article's session on the host that its settings ask for. */
final class SessionStarter implements AutoCloseable {
  private static final String WITH_COLOURS =
      "export TERM=xterm-256color COLORTERM=truecolor; unset NO_COLOR\n";

  private final RunOptions options;
  private final SupervisorPool pool = new SupervisorPool();
  private final Map<Path, Host> hosts = new HashMap<>();

  SessionStarter(RunOptions options) {
    this.options = options;
  }

  /** Throws an InputException if the host gives no session. */
  Session start(Article article) {
    Settings settings = article.settings();
    if (article.needsTerminal()) {
      return start(
          settings,
          article.dialect(),
          Wiring.terminal(settings.style().replPrompts()),
          article.hasColours() ? WITH_COLOURS : "",
          options.keepsFolders());
    }
    // On a pipe, Python would hold back the very lines that are waited for, or shown in their
    // order.
    boolean waitsForText =
        article.steps().stream()
            .anyMatch(
                step ->
                    step.command().has(Option.BACKGROUND)
                        || step.command().pressesControlC()
                        || step.command().showsRealOutput());
    return start(
        settings,
        article.dialect(),
        Wiring.pipes(!settings.ignoreStderr()),
        waitsForText ? "export PYTHONUNBUFFERED=1\n" : "",
        options.keepsFolders());
  }

  /** The same for a shell on pipes that runs no article. */
  Session start(Settings settings, Dialect dialect) {
    return start(settings, dialect, Wiring.pipes(!settings.ignoreStderr()), "", false);
  }

  private Session start(
      Settings settings, Dialect dialect, Wiring wiring, String ownExports, boolean keepsFolder) {
    Host host = hostFor(settings);
    SandboxSettings sandbox = settings.sandbox();
    String exports =
        sandbox == null
            ? Exports.ofSourceFolder(settings.folder()) + Exports.of(settings.environment())
            : Exports.ofSourceFolder(Boundary.real(settings.folder()))
                + Exports.of(settings.environment(), sandbox::callersValue);
    return pool.start(
        new SessionSetup(
            host,
            options.workdir(),
            settings.home(),
            ownExports + exports,
            dialect,
            wiring,
            keepsFolder,
            settings.timeout()),
        options.interrupted());
  }

  private synchronized Host hostFor(Settings settings) {
    return hosts.computeIfAbsent(settings.folder(), folder -> newHost(settings));
  }

  private Host newHost(Settings settings) {
    SandboxSettings sandbox = settings.sandbox();
    if (sandbox != null) {
      return new SandboxHost(settings, sandbox, options.workdir());
    }
    return settings.shell().equals("bash") ? new LocalHost() : new CommandHost(settings.shell());
  }

  @Override
  public void close() {
    pool.close();
  }
}

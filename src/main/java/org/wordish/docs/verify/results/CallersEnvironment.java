package org.wordish.docs.verify.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.SandboxSettings;
import org.wordish.docs.verify.article.Settings;

/** The caller's variables, as far as an article's results may depend on them. */
final class CallersEnvironment {
  /** These only name a terminal, a login or a CI run, and differ from one to the next. */
  private static final List<String> OF_THE_OCCASION =
      Words.of(
          """
      _ PWD OLDPWD SHLVL TERM TERM_* COLORTERM COLUMNS LINES WINDOWID TMUX* STY WINDOW ZELLIJ* GPG_TTY ITERM_* KITTY_* KONSOLE_*
      ALACRITTY_* WEZTERM_* GNOME_TERMINAL_* VTE_VERSION VSCODE_* WT_* SSH_* XDG_SESSION_* XDG_RUNTIME_DIR XDG_VTNR XAUTHORITY
      DBUS_SESSION_BUS_ADDRESS SESSION_MANAGER SECURITYSESSIONID INVOCATION_ID JOURNAL_STREAM SYSTEMD_EXEC_PID HOSTNAME
      GITHUB_RUN_* GITHUB_SHA GITHUB_ACTION GITHUB_ACTION_* GITHUB_ACTOR* GITHUB_TRIGGERING_ACTOR GITHUB_JOB GITHUB_WORKFLOW* GITHUB_EVENT_*
      GITHUB_REF* GITHUB_*_REF GITHUB_ENV GITHUB_OUTPUT GITHUB_PATH GITHUB_STATE GITHUB_STEP_SUMMARY RUNNER_NAME RUNNER_TRACKING_ID ACTIONS_*
      CI_JOB_* CI_PIPELINE_* CI_COMMIT_* CI_RUNNER_* CI_CONCURRENT_* CI_MERGE_REQUEST_* BUILD_NUMBER BUILD_ID BUILD_TAG BUILD_URL BUILD_DISPLAY_NAME
      JENKINS_*_COOKIE CIRCLE_BUILD_* CIRCLE_WORKFLOW_* GIT_AUTHOR_DATE GIT_INDEX_FILE GIT_PREFIX PRE_COMMIT* WORDISH_TAG_*
      """);

  private final Map<String, String> lasting = new TreeMap<>();
  private final Map<String, String> passing = new TreeMap<>();

  CallersEnvironment(Map<String, String> variables) {
    variables.forEach(
        (name, value) ->
            (Glob.matchesAny(OF_THE_OCCASION, name) ? passing : lasting).put(name, value));
  }

  /** Adds those that an article gets. One that it mentions counts in any case. */
  void addTo(Digest digest, Settings settings, String mentioned) {
    lasting.forEach(
        (name, value) -> {
          if (settings.sandbox() == null
              || SandboxSettings.passes(name)
              || mentioned.contains(name)) {
            digest.add(name).add(value);
          }
        });
    passing.forEach(
        (name, value) -> {
          if (name.length() > "SHLVL".length() && mentioned.contains(name)) {
            digest.add(name).add(value);
          }
        });
  }
}

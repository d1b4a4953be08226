package org.wordish.docs.app.author.adopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.adopt.Obstacle.Kind;
import org.wordish.docs.verify.results.Result;

/** The set-ups that give commands what a reader has been told, in prose, to get or to do. */
final class SetUps {
  private static final String GIT_IDENTITY =
      "git config --global user.name Reader && git config --global user.email reader@example.org";

  /** Each script runs before the command that first lacked it. */
  final Map<Example, String> scripts = new LinkedHashMap<>();

  private final Catalog catalog;
  private final DataFiles data;
  private boolean needsGitIdentity;

  SetUps(Catalog catalog, Path source) {
    this.catalog = catalog;
    data = new DataFiles(source);
  }

  /**
   * Adds one for a failed command, and says whether there was one to add.
   *
   * @param obstacle what it would be ignored for; null if it would be left to fail
   * @param made the files that earlier examples make, for which no copy may stand in
   */
  boolean addFor(Result failed, @Nullable Obstacle obstacle, Set<String> made) {
    Example example = Example.of(failed);
    Obstacle shown = Messages.obstacleIn(failed);
    String script = null;
    if (!needsGitIdentity && failed.output().messages().contains("Please tell me who you are")) {
      needsGitIdentity = true;
      return true;
    } else if (shown != null && shown.kind() == Kind.FILE && obstacle != null) {
      boolean isData =
          !shown.subject().isEmpty() && !made.contains(Effects.nameOf(shown.subject()));
      script = isData ? data.bringing(shown.subject()) : null;
    } else if (shown == null && Listing.isMadeBy(example)) {
      Listing listing = new Listing(failed);
      script = Collections.disjoint(listing.shown(), made) ? data.bringing(listing) : null;
    }
    return script != null && scripts.putIfAbsent(example, script) == null;
  }

  /** Pages that share a shell need each script only once. */
  void dropRepeatsIn(List<String> pages) {
    Set<String> seen = new HashSet<>();
    for (Example example : catalog.examples()) {
      String script = scripts.get(example);
      if (script != null && pages.contains(example.page()) && !seen.add(script)) {
        scripts.remove(example);
      }
    }
  }

  List<ProposedRule> rules(Set<Example> ignored) {
    List<ProposedRule> rules = new ArrayList<>();
    if (needsGitIdentity) {
      rules.add(
          new ProposedRule(
              "A reader has told git a name and an address.",
              OldSelector.EVERYTHING,
              Map.of("setup", GIT_IDENTITY)));
    }
    Map<String, List<OldSelector>> byScript = new LinkedHashMap<>();
    for (Example example : catalog.examples()) {
      String script = scripts.get(example);
      if (script != null && !ignored.contains(example)) {
        byScript.computeIfAbsent(script, key -> new ArrayList<>()).add(catalog.selectorOf(example));
      }
    }
    String reason =
        "From here on a reader has these files. They come from the manual's own folder.";
    byScript.forEach(
        (script, all) -> rules.addAll(ProposedRule.each(reason, all, "setup", script)));
    return rules;
  }
}

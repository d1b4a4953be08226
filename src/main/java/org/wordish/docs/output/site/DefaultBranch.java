package org.wordish.docs.output.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.process.Subprocess;

/** Finds the branch on which a project's sources are edited, where no setting names it. */
final class DefaultBranch {
  private DefaultBranch() {}

  /** The one that origin calls its own, or else "master" if there is that and no "main". */
  static String of(Path folder) {
    List<String> command =
        List.of(
            "git",
            "for-each-ref",
            "--format=%(refname) %(symref)",
            "refs/remotes/origin/HEAD",
            "refs/remotes/origin/ma*",
            "refs/heads/ma*");
    try {
      String refs = Subprocess.run(command, folder, InputStream.nullInputStream()).stdout();
      Matcher head = Pattern.compile("/HEAD refs/remotes/origin/(.+)").matcher(refs);
      if (head.find()) {
        return head.group(1);
      }
      return refs.contains("/master ") && !refs.contains("/main ") ? "master" : "main";
    } catch (IOException noGit) {
      return "main";
    }
  }
}

package org.wordish.docs.verify.sandbox;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.files.TemporaryFolder;
import org.wordish.docs.base.process.SearchPath;
import org.wordish.docs.verify.article.SandboxSettings;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.session.Host;
import org.wordish.docs.verify.session.SessionSetup;

/** Bubblewrap, with a new set of namespaces for each article. */
public final class SandboxHost implements Host {
  /** What the messages about a sandbox that does not work name. */
  public static final Location PLACE = Location.named("sandbox");

  private static final String WRAPPER =
      BundledText.of(Host.class, "scratch.bash")
          + BundledText.of(SandboxHost.class, "sandbox.bash");

  /** As the first process, the outer bash can be neither stopped nor killed from inside. */
  private static final List<String> ISOLATION =
      List.of(
          "--unshare-all", "--as-pid-1", "--die-with-parent", "--new-session", "--cap-drop", "ALL");

  /** Bubblewrap refuses more. */
  private static final int MOST_ARGUMENTS = 9000;

  private static final Path USERS = Path.of("/etc/passwd");
  private static final String OF_A_REFUSAL =
      "(?is).*(namespace|not permitted|permission denied|uid map).*";
  private static final String ADVICE =
      "Ubuntu's AppArmor and many containers forbid the namespaces that it needs; the manual's page on the"
          + " sandbox says how to allow them. Nothing was run, and \"build --no-run\" needs no sandbox";

  private final Path bwrap;
  private final SandboxView view;
  private final boolean network;
  private final List<String> shell;

  /**
   * Looks at the machine once, for all articles of a source folder.
   *
   * @param workdir the folder that the user has opened to the articles, or null
   * @throws InputException if there is no bubblewrap, or a folder cannot be made in the sandbox
   */
  public SandboxHost(Settings settings, SandboxSettings sandbox, @Nullable Path workdir) {
    Path found = SearchPath.ofCaller().find("bwrap");
    if (found == null) {
      throw new InputException(
          PLACE,
          "the sandbox needs bubblewrap, and no \"bwrap\" is on the PATH; install it, as with \"apt install bubblewrap\". Nothing was run");
    }
    bwrap = found;
    view = new SandboxView(settings, sandbox, workdir);
    network = sandbox.network();
    shell =
        settings.shell().equals("bash") ? List.of("bash") : List.of("sh", "-c", settings.shell());
  }

  @Override
  public Launch launch(String name, SessionSetup setup) {
    Path scratch = TemporaryFolder.parent().resolve(name);
    List<String> folderNames = new ArrayList<>();
    for (int i = 0; i < view.scratchFolders.size(); i++) {
      folderNames.add(i == 0 ? "home" : "folder-" + i);
    }
    List<String> command = new ArrayList<>(List.of("bash", "-c", WRAPPER, "wordish-sandbox"));
    command.add(setup.keepsFolder() ? "1" : "");
    command.addAll(List.of(scratch.toString(), String.join(" ", folderNames)));
    command.addAll(List.of(System.getProperty("user.home", ""), setup.home(), bwrap.toString()));
    command.addAll(ISOLATION);
    command.addAll(network ? List.of("--share-net") : List.of());
    command.addAll(List.of("--proc", "/proc", "--dev", "/dev"));
    command.addAll(
        view.mounts.arguments(
            scratch.resolve("empty"),
            folder -> scratch.resolve(folderNames.get(view.scratchFolders.indexOf(folder)))));
    if (view.mounts.shows(USERS) && Files.isRegularFile(USERS, LinkOption.NOFOLLOW_LINKS)) {
      command.addAll(List.of("--ro-bind", scratch.resolve("passwd").toString(), USERS.toString()));
    }
    command.addAll(List.of("--remount-ro", "/", "--chdir", "/"));
    view.variables.forEach(
        (variable, value) -> command.addAll(List.of("--setenv", variable, value)));
    command.add("--");
    command.addAll(shell);
    if (command.size() > MOST_ARGUMENTS) {
      throw new InputException(
          PLACE,
          ("bubblewrap takes at most %d arguments, and too many files must be kept out of sight, most of them in %s;"
                  + " move those repositories or sockets out of the work tree. Nothing was run")
              .formatted(MOST_ARGUMENTS, view.mounts.mostCovered()));
    }
    return new Launch(command, scratch.resolve(folderNames.get(0)));
  }

  @Override
  public boolean seesFiles() {
    return true;
  }

  @Override
  public @Nullable String refusesFile(Path file) {
    return view.mounts.shows(Boundary.real(file)) ? null : "it is out of the sandbox's sight";
  }

  @Override
  public InputException noShell(String said) {
    // With the scratch folder's name, each article would report the same fault anew.
    String why = said.replaceAll("wordish-\\p{XDigit}{12}", "wordish-…");
    String quoted = why.isEmpty() ? "" : " (" + why + ")";
    String advice = why.isEmpty() || why.matches(OF_A_REFUSAL) ? ADVICE : "Nothing was run";
    return new InputException(PLACE, "bubblewrap gave no working bash" + quoted + ". " + advice);
  }
}

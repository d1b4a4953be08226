package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.Exports;

/**
 * How the sandbox is set up.
 *
 * @param askedByUser whether the command line asked for it, so that the manual cannot widen it
 * @param trustedVariables the keys of {@code env} whose values may use the caller's variables
 */
public record SandboxSettings(
    boolean askedByUser, boolean network, List<String> folders, Set<String> trustedVariables) {
  private static final String CODE = "wordish.sandbox";

  /** The variables that an article gets from us, and not from the caller. */
  private static final Set<String> OWN_VARIABLES =
      Set.of(
          "HOME",
          "USER",
          "LOGNAME",
          "PWD",
          "WORDISH_SOURCE_DIR",
          "TERM",
          "COLUMNS",
          "PAGER",
          "NO_COLOR");

  /** Absolute, with no "." or ".." and no control character. */
  private static final String PLAIN_PATH = "(?!.*/\\.\\.?(/|$))(?!.*//)/[^\\p{Cntrl}]+";

  private static final String OF_THE_KERNEL = "/(proc|dev|sys)(/.*)?";

  /** Null if there is no sandbox. */
  static @Nullable SandboxSettings of(
      SettingValues values, Map<String, String> environment, Diagnostics diagnostics) {
    List<String> folders = values.strings(WordishSetting.SANDBOX_FOLDERS);
    boolean network = values.flag(WordishSetting.SANDBOX_NETWORK);
    if (!values.flag(WordishSetting.SANDBOX)) {
      return null;
    }
    folders.forEach(folder -> requirePlace(folder, WordishSetting.SANDBOX_FOLDERS, values));
    requirePlace(values.filled(WordishSetting.HOME), WordishSetting.HOME, values);
    boolean askedByUser = !values.isFromAFile(WordishSetting.SANDBOX);
    Set<String> trusted =
        askedByUser ? setByUser(values, environment, diagnostics) : environment.keySet();
    SandboxSettings closed = new SandboxSettings(askedByUser, false, folders, trusted);
    return network && closed.allows(values, WordishSetting.SANDBOX_NETWORK, diagnostics)
        ? new SandboxSettings(askedByUser, true, folders, trusted)
        : closed;
  }

  /** The keys of {@code env} that no file sets. A note names what the others ask for in vain. */
  private static Set<String> setByUser(
      SettingValues values, Map<String, String> environment, Diagnostics diagnostics) {
    Set<String> keys = new TreeSet<>();
    Set<String> earlier = new HashSet<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      String key = variable.getKey();
      List<String> outside = new ArrayList<>(Exports.namesIn(variable.getValue()));
      outside.removeIf(name -> isInside(name) || earlier.contains(name));
      if (!values.isFromAFile(WordishSetting.ENV, key)) {
        keys.add(key);
      } else if (!outside.isEmpty()) {
        String names = "$" + String.join(", $", outside);
        diagnostics.note(values.where(WordishSetting.ENV, key), passedOver(names), CODE);
      }
      earlier.add(key);
    }
    return keys;
  }

  /** Whether one of the caller's variables passes into the sandbox: the PATH and the locale do. */
  public static boolean passes(String name) {
    return name.equals("PATH")
        || name.equals("LANG")
        || name.equals("LANGUAGE")
        || name.startsWith("LC_");
  }

  /** Whether a setting that could widen the sandbox counts. If not, a note says so. */
  boolean allows(SettingValues values, WordishSetting setting, Diagnostics diagnostics) {
    boolean refused = askedByUser && values.isFromAFile(setting) && !values.isDefault(setting);
    if (refused) {
      diagnostics.note(values.where(setting), passedOver(values.name(setting)), CODE);
    }
    return !refused;
  }

  /** The caller's value of a variable that the setting {@code env} uses for a key; or null. */
  public @Nullable String callersValue(String key, String name) {
    return trustedVariables.contains(key) && !isInside(name) ? System.getenv(name) : null;
  }

  private static boolean isInside(String name) {
    return passes(name) || OWN_VARIABLES.contains(name);
  }

  private static String passedOver(String what) {
    return what
        + " is passed over, since only the command line can widen the sandbox that it asked for";
  }

  private static void requirePlace(String folder, WordishSetting setting, SettingValues values) {
    if (!folder.matches(PLAIN_PATH) || folder.matches(OF_THE_KERNEL)) {
      throw values.bad(
          setting,
          "must give the sandbox an absolute path such as /srv, not " + Words.quote(folder));
    }
  }
}

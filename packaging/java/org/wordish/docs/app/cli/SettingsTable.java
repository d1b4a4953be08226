package org.wordish.docs.app.cli;

import org.wordish.docs.base.config.TomlText;
import org.wordish.docs.base.config.WordishSetting;

/** The manual's table of our own settings, as reStructuredText. */
final class SettingsTable {
  private static final String HEAD =
      """
      .. Generated from the program's table of settings. After a change to that, run
         mvn -DskipTests package && cp target/share/settings-table.inc docs/

      .. list-table::
         :header-rows: 1
         :widths: 3 3 5

         * - Setting
           - Default
           - Meaning
      """;

  private SettingsTable() {}

  static String text() {
    StringBuilder table = new StringBuilder(HEAD);
    for (WordishSetting setting : WordishSetting.values()) {
      String flag =
          setting.flag().isEmpty() ? "" : " Its flag is " + SettingFlags.of(setting).name() + ".";
      table.append(
          "   * - ``"
              + setting.key()
              + "``\n     - ``"
              + TomlText.value(setting.defaultValue())
              + "``\n");
      table.append("     - " + CommandsPage.prose(setting.help() + flag) + "\n");
    }
    return table.toString();
  }
}

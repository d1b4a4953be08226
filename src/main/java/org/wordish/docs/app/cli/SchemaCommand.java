package org.wordish.docs.app.cli;

import java.util.List;
import org.wordish.docs.app.author.SettingsSchema;

/** {@code wordish-docs schema}. */
final class SchemaCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Print a JSON Schema of wordish.toml, for editors and linters.", "", "0", "", List.of());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    console.out.println(SettingsSchema.text());
    return Exit.OK;
  }
}

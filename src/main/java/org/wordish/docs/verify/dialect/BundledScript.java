package org.wordish.docs.verify.dialect;

import org.wordish.docs.base.files.BundledText;

/** Reads the scripts that shells are sent. */
public final class BundledScript {
  private BundledScript() {}

  /** One beside a class, without comments and indentation, which would only take time to read. */
  public static String of(Class<?> beside, String name) {
    StringBuilder script = new StringBuilder();
    for (String line : BundledText.of(beside, name).split("\n")) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        script.append(line.strip()).append('\n');
      }
    }
    return script.toString();
  }
}

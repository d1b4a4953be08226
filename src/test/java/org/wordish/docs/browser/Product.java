package org.wordish.docs.browser;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.Programs;

/** The command line, in a process of its own. */
final class Product {
  private Product() {}

  static ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Programs.bin().resolve("wordish-docs").toString());
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words).redirectErrorStream(true);
  }
}

package org.wordish.docs.browser;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.cli.Main;

/** The command line, in a process of its own. */
final class Product {
  private Product() {}

  static ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words).redirectErrorStream(true);
  }
}

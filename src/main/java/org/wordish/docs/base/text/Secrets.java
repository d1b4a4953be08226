package org.wordish.docs.base.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Hides the values of the caller's secret variables. */
public final class Secrets {
  public static final String MASK = "***";

  private static final int SHORTEST = 8;
  private static final List<String> TELLING =
      List.of("TOKEN", "SECRET", "PASSWORD", "PASSPHRASE", "CREDENTIAL");

  public static final Secrets OF_CALLER = new Secrets(System.getenv());

  /** The longest first, since one may hold another. */
  private final List<String> values = new ArrayList<>();

  Secrets(Map<String, String> environment) {
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (isSecret(variable.getKey().toUpperCase(Locale.ROOT))) {
        add(variable.getValue());
        // A terminal changes the line ends of a key, and a program may print a part of it.
        for (String line : variable.getValue().split("\n")) {
          add(line.strip());
        }
      }
    }
    values.sort(Comparator.comparingInt(String::length).reversed());
  }

  private void add(String value) {
    if (value.length() >= SHORTEST && !value.isBlank() && !values.contains(value)) {
      values.add(value);
    }
  }

  private static boolean isSecret(String name) {
    for (String part : TELLING) {
      if (name.contains(part)) {
        return true;
      }
    }
    return name.contains("KEY") && List.of(name.split("[^A-Z]")).contains("KEY");
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public String mask(String text) {
    String masked = text;
    for (String value : values) {
      masked = masked.replace(value, MASK);
    }
    return masked;
  }
}

package org.wordish.docs.project;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes the relative addresses by which a site works under any path, and from disk. */
public final class Addresses {
  private Addresses() {}

  /** The address of a document's page, as seen from another document. */
  public static String page(String from, String to) {
    return file(from, to + ".html");
  }

  /** The address of a file, given by its path in the site, as seen from a document. */
  public static String file(String from, String path) {
    int shared = 0;
    for (int i = 0; i < Math.min(from.length(), path.length()); i++) {
      if (from.charAt(i) != path.charAt(i)) {
        break;
      } else if (from.charAt(i) == '/') {
        shared = i + 1;
      }
    }
    long levelsUp = from.substring(shared).chars().filter(c -> c == '/').count();
    return "../".repeat((int) levelsUp) + encode(path.substring(shared));
  }

  /** Percent-encodes a path. */
  public static String encode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append("%%%02X".formatted(b & 0xff));
      }
    }
    return encoded.toString();
  }
}

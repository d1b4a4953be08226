package org.wordish.docs.document.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Writes into a {@code <pre>}, whose tags may share their lines with the first and the last of the
 * text.
 */
final class PreWriter implements BlockWriter {
  private static final Pattern OPENING =
      Pattern.compile("(?i)^.*<pre\\b[^>]*>(?:<(?:code|samp)\\b[^>]*>)*");
  private static final Pattern CLOSING =
      Pattern.compile("(?i)(?:</(?:code|samp)>)*</pre>.*|(?:</(?:code|samp)>)+\\s*$");

  @Override
  public String plain(String written) {
    return Parser.unescapeEntities(inner(written).replaceAll("</?[A-Za-z][^<>]*>", ""), false);
  }

  @Override
  public String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public void carryOver(List<String> old, List<String> fresh) {
    String opening = old.isEmpty() ? "" : found(OPENING, old.get(0));
    String closing = old.isEmpty() ? "" : found(CLOSING, old.get(old.size() - 1));
    fresh.replaceAll(PreWriter::inner);
    if (fresh.isEmpty() && !(opening + closing).isEmpty()) {
      fresh.add("");
    }
    if (!fresh.isEmpty()) {
      fresh.set(0, opening + fresh.get(0));
      fresh.set(fresh.size() - 1, fresh.get(fresh.size() - 1) + closing);
    }
  }

  private static String inner(String written) {
    return CLOSING.matcher(OPENING.matcher(written).replaceFirst("")).replaceFirst("");
  }

  private static String found(Pattern pattern, String line) {
    Matcher matcher = pattern.matcher(line);
    return matcher.find() ? matcher.group() : "";
  }
}

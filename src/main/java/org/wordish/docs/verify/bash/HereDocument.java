package org.wordish.docs.verify.bash;

import org.wordish.docs.base.text.Words;

/**
 * A here-document whose text starts after the next line end.
 *
 * @param quoted whether the delimiter had quotes, so that a backslash joins no lines
 */
record HereDocument(String delimiter, boolean quoted, boolean stripsTabs) {

  static HereDocument of(String word, boolean stripsTabs) {
    StringBuilder delimiter = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
        quote = quote == 0 ? c : 0;
      } else if (c == '\\' && quote == 0 && i + 1 < word.length()) {
        delimiter.append(word.charAt(++i));
      } else {
        delimiter.append(c);
      }
    }
    return new HereDocument(delimiter.toString(), delimiter.length() < word.length(), stripsTabs);
  }

  /** Moves from the line end before the text to that of the delimiter's line. */
  void skip(BashText in) {
    boolean joined = false;
    while (in.take("\n") && in.peek() != BashText.END) {
      int lineStart = in.at;
      while (stripsTabs && in.peek() == '\t') {
        in.at++;
      }
      String line = in.restOfLine();
      if (!joined && line.equals(delimiter)) {
        return;
      }
      in.hereDocumentLines.put(lineStart, delimiter);
      if (!quoted && line.contains("|") && (line.contains("$(") || line.contains("`"))) {
        in.traits.add(ScannedCommand.Trait.INNER_PIPELINE);
      }
      int backslashes = 0;
      while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
        backslashes++;
      }
      joined = !quoted && backslashes % 2 == 1;
    }
    throw new BashText.Stop("no line ends its here-document with " + Words.quote(delimiter));
  }
}

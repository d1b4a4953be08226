package org.wordish.docs.base.source;

import java.util.Locale;

/** The language in which a file is read. */
public enum SourceFormat {
  RST,
  MARKDOWN,
  MDX,
  ASCIIDOC,
  /** Docutils XML. */
  DOCTREE,
  /** No markup, such as a file that a page shows as code. */
  TEXT;

  /** Whether it is one in which pages are written. */
  public boolean isMarkup() {
    return this != DOCTREE && this != TEXT;
  }

  /** What a file's suffix usually stands for. A setting or an include may say otherwise. */
  public static SourceFormat bySuffix(String fileName) {
    return switch (fileName
        .substring(Math.max(0, fileName.lastIndexOf('.')))
        .toLowerCase(Locale.ROOT)) {
      case ".rst" -> RST;
      case ".md", ".markdown" -> MARKDOWN;
      case ".mdx" -> MDX;
      case ".adoc", ".asc", ".asciidoc" -> ASCIIDOC;
      case ".xml" -> DOCTREE;
      default -> TEXT;
    };
  }
}

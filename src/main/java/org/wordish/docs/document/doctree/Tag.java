package org.wordish.docs.document.doctree;

import java.util.Locale;

/** The kinds of element. Their names are those of docutils and Sphinx. */
public enum Tag {
  // Structure
  DOCUMENT,
  SECTION,
  TITLE,
  SUBTITLE,
  TOPIC,
  SIDEBAR,
  TRANSITION,
  RUBRIC,
  DECORATION,
  HEADER,
  FOOTER,
  META,

  // Bibliographic fields
  DOCINFO,
  AUTHOR,
  AUTHORS,
  ORGANIZATION,
  ADDRESS,
  CONTACT,
  VERSION,
  REVISION,
  STATUS,
  DATE,
  COPYRIGHT,

  // Body
  PARAGRAPH,
  COMPOUND,
  CONTAINER,
  LITERAL_BLOCK,
  DOCTEST_BLOCK,
  MATH_BLOCK,
  LINE_BLOCK,
  LINE,
  BLOCK_QUOTE,
  ATTRIBUTION,
  COMMENT,
  RAW,
  IMAGE,
  FIGURE,
  CAPTION,
  LEGEND,
  FOOTNOTE,
  CITATION,
  LABEL,
  TARGET,
  SUBSTITUTION_DEFINITION,
  SYSTEM_MESSAGE,
  PENDING,

  // Lists
  BULLET_LIST,
  ENUMERATED_LIST,
  LIST_ITEM,
  DEFINITION_LIST,
  DEFINITION_LIST_ITEM,
  TERM,
  CLASSIFIER,
  DEFINITION,
  FIELD_LIST,
  FIELD,
  FIELD_NAME,
  FIELD_BODY,
  OPTION_LIST,
  OPTION_LIST_ITEM,
  OPTION_GROUP,
  OPTION,
  OPTION_STRING,
  OPTION_ARGUMENT,
  DESCRIPTION,

  // Admonitions
  ADMONITION,
  ATTENTION,
  CAUTION,
  DANGER,
  ERROR,
  HINT,
  IMPORTANT,
  NOTE,
  TIP,
  WARNING,

  // Tables
  TABLE,
  TGROUP,
  COLSPEC,
  THEAD,
  TBODY,
  ROW,
  ENTRY,

  // Inline
  EMPHASIS,
  STRONG,
  LITERAL,
  REFERENCE,
  FOOTNOTE_REFERENCE,
  CITATION_REFERENCE,
  SUBSTITUTION_REFERENCE,
  TITLE_REFERENCE,
  ABBREVIATION,
  ACRONYM,
  SUBSCRIPT,
  SUPERSCRIPT,
  MATH,
  INLINE,
  GENERATED,
  PROBLEMATIC,

  // Sphinx. The first three are gone once a project is resolved.
  TOCTREE,
  PENDING_XREF,
  INDEX,
  DESC,
  DESC_SIGNATURE,
  DESC_CONTENT,

  /** Holds tabs. */
  TAB_SET,
  /** A label, then the tab's content. */
  TAB,

  /** Marks where an article starts; shows nothing. */
  ARTICLE,
  /** Replaced by a table once the results are known. */
  TEST_REPORT;

  /** Whether it stands only inside text. Images, targets and raw text may also stand alone. */
  public boolean isInline() {
    return (compareTo(EMPHASIS) >= 0 && compareTo(PROBLEMATIC) <= 0) || this == PENDING_XREF;
  }

  public boolean isAdmonition() {
    return switch (this) {
      case ADMONITION, ATTENTION, CAUTION, DANGER, ERROR, HINT, IMPORTANT, NOTE, TIP, WARNING ->
          true;
      default -> false;
    };
  }

  public String xmlName() {
    return name().toLowerCase(Locale.ROOT);
  }
}

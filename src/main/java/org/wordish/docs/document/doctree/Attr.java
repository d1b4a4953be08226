package org.wordish.docs.document.doctree;

import java.util.List;
import java.util.Map;
import org.wordish.docs.base.source.Line;

/** The attributes that several packages share. Those that docutils has keep its names. */
public final class Attr {
  public static final Key<List<String>> IDS = Key.list("ids");
  public static final Key<List<String>> NAMES = Key.list("names");
  public static final Key<List<String>> DUPNAMES = Key.list("dupnames");
  public static final Key<List<String>> CLASSES = Key.list("classes");
  public static final Key<List<String>> BACKREFS = Key.list("backrefs");

  public static final Key<String> NAME = Key.string("name");
  public static final Key<String> TITLE = Key.string("title");
  public static final Key<String> REFID = Key.string("refid");
  public static final Key<String> REFNAME = Key.string("refname");
  public static final Key<String> REFURI = Key.string("refuri");
  public static final Key<Boolean> ANONYMOUS = Key.flag("anonymous");
  public static final Key<String> AUTO = Key.string("auto");

  public static final Key<String> BULLET = Key.string("bullet");
  public static final Key<String> ENUMTYPE = Key.string("enumtype");
  public static final Key<String> PREFIX = Key.string("prefix");
  public static final Key<String> SUFFIX = Key.string("suffix");
  public static final Key<Integer> START = Key.number("start");
  public static final Key<String> DELIMITER = Key.string("delimiter");

  public static final Key<Integer> COLS = Key.number("cols");
  public static final Key<Integer> COLWIDTH = Key.number("colwidth");
  public static final Key<Boolean> STUB = Key.flag("stub");
  public static final Key<Integer> MORECOLS = Key.number("morecols");
  public static final Key<Integer> MOREROWS = Key.number("morerows");

  public static final Key<String> URI = Key.string("uri");
  public static final Key<String> ALT = Key.string("alt");
  public static final Key<String> WIDTH = Key.string("width");
  public static final Key<String> HEIGHT = Key.string("height");
  public static final Key<Integer> SCALE = Key.number("scale");
  public static final Key<String> ALIGN = Key.string("align");
  public static final Key<String> LOADING = Key.string("loading");

  public static final Key<String> FORMAT = Key.string("format");
  public static final Key<String> CONTENT = Key.string("content");
  public static final Key<String> EXPLANATION = Key.string("explanation");

  /** On a literal block or a literal: the language to highlight it as. */
  public static final Key<String> LANGUAGE = Key.string("language");

  /** On a literal block: the number of its first line, if lines are numbered. */
  public static final Key<Integer> FIRST_LINE_NUMBER = Key.internal("first-line-number");

  /** On a literal block: the lines to emphasise, counted from 1. */
  public static final Key<List<Integer>> EMPHASIZED_LINES = Key.internal("emphasized-lines");

  /** On a literal block. */
  public static final Key<Code> CODE = Key.internal("code");

  /** On the literal block of a directive that supplies the prompts of its commands. */
  public static final Key<DirectiveSession> SESSION = Key.internal("session");

  /** On a literal block in Markdown: the fences around its lines, the outermost first. */
  public static final Key<List<FenceLines>> FENCES = Key.internal("fences");

  /** On an article or a test report: the directive's options, as written. */
  public static final Key<Map<String, String>> OPTIONS = Key.internal("options");

  /** On the node that keeps faulty markup on the page: its lines, in which a prompt is an error. */
  public static final Key<List<Line>> UNPARSED = Key.internal("unparsed");

  /** On the container that keeps the content of an unknown directive: the directive's name. */
  public static final Key<String> UNKNOWN_DIRECTIVE = Key.string("unknown-directive");

  /** On a system message: text is missing here, so the article around it must not run. */
  public static final Key<Boolean> BLOCKING = Key.flag("blocking");

  /** On a rubric that was written as a heading: its level. */
  public static final Key<Integer> HEADING_LEVEL = Key.internal("heading-level");

  /** On the container around a shell block: passed, failed and so on. */
  public static final Key<String> STATUS = Key.string("status");

  /** On the same container: the block passed, but holds a command whose output nobody compared. */
  public static final Key<Boolean> PARTIAL = Key.internal("partial");

  /** On an element other than a section: its name gives way to any other target of that name. */
  public static final Key<Boolean> IMPLICIT = Key.internal("implicit");

  /** On an admonition that the reader can fold: whether it starts open. */
  public static final Key<Boolean> OPEN = Key.internal("open");

  /** On raw HTML in Markdown: the pictures that it names are copied to the site. */
  public static final Key<Boolean> NAMES_FILES = Key.internal("names-files");

  /** On a substitution definition: white space before its references is dropped. */
  public static final Key<Boolean> LTRIM = Key.flag("ltrim");

  /** On a substitution definition: white space after its references is dropped. */
  public static final Key<Boolean> RTRIM = Key.flag("rtrim");

  /** On any element: quotes and dashes in it stay as they were typed. */
  public static final Key<Boolean> VERBATIM = Key.internal("verbatim");

  /** On a transformed document: the id of each explicit name for a place in it, in order. */
  public static final Key<Map<String, String>> LABELS = Key.internal("labels");

  /** On a meta element: what it has beside its name and content, such as {@code lang}. */
  public static final Key<Map<String, String>> OTHER_ATTRIBUTES = Key.internal("other-attributes");

  /** On an element that repeats one from elsewhere in the manual. Nothing in it runs. */
  public static final Key<Boolean> REPEATS = Key.internal("repeats");

  private Attr() {}
}

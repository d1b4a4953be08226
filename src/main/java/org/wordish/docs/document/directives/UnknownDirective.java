package org.wordish.docs.document.directives;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;

/**
 * A call of a directive that nobody registered. It gets one warning, and its text stays on the page
 * in a box that bears its name. The blocks in it do not run.
 *
 * @param options as written
 */
public record UnknownDirective(
    String name, String argument, String options, List<Line> content, Position position) {
  /** On a box, or on a signature that is in no inventory: the full name of what it describes. */
  public static final Key<String> DESCRIBES = Key.internal("describes");

  /** An argument such as {@code LOAD_FAST} or {@code gather(*aws)}. */
  private static final Pattern NAME = Pattern.compile("([^\\s(`]+)( ?\\(.*)?", Pattern.DOTALL);

  /** What an argument may hold. A link or footnote in it could be a slip that gets a warning. */
  private static final Set<Tag> HARMLESS =
      Set.of(Tag.LITERAL, Tag.EMPHASIS, Tag.STRONG, Tag.INLINE, Tag.PENDING_XREF);

  /** What lines and their indentation alone are read as. */
  private static final Set<Tag> UNMARKED =
      Set.of(
          Tag.CONTAINER,
          Tag.PARAGRAPH,
          Tag.BLOCK_QUOTE,
          Tag.DEFINITION_LIST,
          Tag.DEFINITION_LIST_ITEM,
          Tag.TERM,
          Tag.DEFINITION);

  private static final Pattern CODE_SIGN = Pattern.compile("[\\[\\]{}|=<>;]|\\s--?\\w");
  private static final Pattern SENTENCE_END = Pattern.compile("\\p{Ll}\\)?[.?!](?!\\S)|[。？！]");

  /**
   * The container that takes the directive's place.
   *
   * @param parser gives the parser for a place in an element, which reports to an environment
   */
  public Element keep(Environment environment, BiFunction<Element, Environment, Context> parser) {
    String hint = environment.registry().suggestionFor(name);
    Faults.warn(
        environment,
        FaultKind.UNKNOWN_DIRECTIVE,
        position,
        "unknown directive " + Words.quote(name) + hint);
    Element box = new Element(Tag.CONTAINER, position).set(Attr.UNKNOWN_DIRECTIVE, name);

    // The content may be in any language, so its faults as markup are not reported.
    Diagnostics muted = new Diagnostics();
    Context context = parser.apply(box, environment.reportingTo(muted));
    Matcher named = NAME.matcher(argument);
    if (named.matches() && !content.isEmpty()) {
      boolean isCall = argument.startsWith("(", named.end(1));
      box.set(
          DESCRIBES,
          isCall ? environment.registry().fullName(named.group(1), context) : named.group(1));
    }
    context.parseInto(box, content);
    List<Diagnostic> faults = muted.list();
    faults.stream()
        .filter(fault -> fault.level() != Diagnostic.Level.WARNING)
        .forEach(environment.diagnostics()::add);
    boolean isCode =
        !faults.stream().allMatch(FaultKind::isUnknownName)
            || content.stream().anyMatch(UnknownDirective::isPrompted)
            || readsAsCode(box);
    if (isCode && box.findAll(UnknownDirective::showsMarkup).size() == 1) {
      box.removeChildren();
      box.add(new Element(Tag.LITERAL_BLOCK, position, environment.codeText(content)));
    }

    if (!options.isBlank()) {
      box.insert(
          0,
          new Element(Tag.PARAGRAPH, position, options.strip())
              .set(Attr.VERBATIM, true)
              .addClass("arguments"));
    }
    if (!content.isEmpty() || !argument.isEmpty() || !options.isBlank()) {
      Element heading =
          new Element(Tag.PARAGRAPH, position)
              .add(
                  new Element(Tag.STRONG, position, title(name) + (argument.isEmpty() ? "" : ":")));
      if (!argument.isEmpty()) {
        heading.addText(" ").add(argumentIn(environment, parser));
      }
      box.addClass("topic")
          .insert(0, content.isEmpty() ? heading : heading.addClass("topic-title"));
    }
    return box;
  }

  /**
   * The argument may be prose or code, so it is taken for markup only if nothing speaks against it.
   */
  private Element argumentIn(
      Environment environment, BiFunction<Element, Environment, Context> parser) {
    Diagnostics muted = new Diagnostics();
    Element text = new Element(Tag.INLINE, position).set(Attr.VERBATIM, true);
    Element parsed = text.emptyCopy(Tag.INLINE);
    parsed.addAll(
        parser.apply(parsed, environment.reportingTo(muted)).parseInline(argument, position));
    boolean isMarkup =
        muted.list().stream().allMatch(FaultKind::isUnknownName)
            && argument.indexOf('\\') < 0
            && parsed.findAll(element -> !HARMLESS.contains(element.tag())).isEmpty();
    return isMarkup ? parsed : text.addText(argument);
  }

  /** A directive's name as a heading: {@code impl-detail} is "Impl detail". */
  static String title(String name) {
    String words = name.replace('-', ' ').replace('_', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Text with no markup and no sentence, but with the signs of code, must keep its line breaks. */
  private static boolean readsAsCode(Element parsed) {
    String text = parsed.text();
    return parsed.findAll(element -> !UNMARKED.contains(element.tag())).isEmpty()
        && CODE_SIGN.matcher(text).find()
        && !SENTENCE_END.matcher(text).find();
  }

  private static boolean isPrompted(Line line) {
    return line.text().startsWith("$ ") || line.text().startsWith("~$ ");
  }

  private static boolean showsMarkup(Element element) {
    Code code = element.get(Attr.CODE);
    return (code != null && !code.plainLiteral())
        || element.has(Attr.UNKNOWN_DIRECTIVE)
        || element.has(Attr.BLOCKING);
  }
}

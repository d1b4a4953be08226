package org.wordish.docs.document.markdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.directives.CodeBlocks;
import org.wordish.docs.document.directives.UnknownDirective;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.document.markup.MarkupException;
import org.wordish.docs.document.markup.OnFault;

/**
 * A fenced block: code, a directive, or with colons a plain container.
 *
 * @param info what follows the opening marks
 * @param source all its lines, to keep on the page if it is faulty
 */
record FencedBlock(String info, List<Line> content, List<Line> source, MarkdownContext context) {
  /** For a fence of backquotes or tildes. The attributes are options from the line before. */
  void addAsCode(Map<String, String> attributes) {
    if (addIfDirective(attributes)) {
      return;
    }
    FenceInfo code = FenceInfo.of(info);
    if (context.page().directiveFences.contains(code.language())) {
      directive(
          code.language(),
          info.substring(info.indexOf(code.language()) + code.language().length()).strip(),
          attributes);
      return;
    }
    Map<String, String> options = new LinkedHashMap<>(attributes);
    code.options().forEach((name, value) -> FenceInfo.put(options, name, value));
    if (code.language().equals("mermaid") && context.environment().sphinx()) {
      options.merge("class", CodeBlocks.DIAGRAM_CLASS, (given, ours) -> given + " " + ours);
    }
    DirectiveCall call = new DirectiveCall("code-block", List.of(), options, content, position());
    try {
      Element made = CodeBlocks.make(code.language(), content, call, context);
      noteLastLine(List.of(made));
      context.parent().add(made);
    } catch (MarkupException e) {
      reject("in the fence: " + e.getMessage());
    }
  }

  /** For a fence of colons, where a word that is no directive is a class. */
  void addAsContainer(Map<String, String> attributes) {
    if (!addIfDirective(attributes)) {
      Element container = new Element(Tag.CONTAINER, position());
      String classes = info + " " + attributes.getOrDefault("class", "");
      container.appendAll(
          Attr.CLASSES,
          Words.of(classes).stream().map(Names::id).filter(name -> !name.isEmpty()).toList());
      context.parseInto(container, content);
      context.parent().add(container);
    }
  }

  private boolean addIfDirective(Map<String, String> attributes) {
    int close = info.indexOf('}');
    String name = info.startsWith("{") && close > 0 ? info.substring(1, close).strip() : "";
    if (name.isEmpty() || !name.matches("\\p{L}[\\p{L}\\d_:.+-]*")) {
      return false;
    }
    directive(name.toLowerCase(Locale.ROOT), info.substring(close + 1).strip(), attributes);
    return true;
  }

  private void directive(String name, String head, Map<String, String> attributes) {
    Directive directive = context.environment().registry().directive(name);
    if (name.equals("eval-rst")) {
      context.readRst(content);
    } else if (directive == null) {
      context.parent().add(keepUnknown(name, head));
    } else {
      try {
        MystDirectiveBody body =
            new MystDirectiveBody(name, directive, position(), context.environment());
        runWithoutBadOptions(body, body.call(head, content, attributes));
      } catch (MarkupException e) {
        reject("in the " + Words.quote(name) + " directive: " + e.getMessage());
      }
    }
  }

  private Element keepUnknown(String name, String head) {
    int options = MystDirectiveBody.colonLines(content).size();
    List<Line> rest = content.stream().skip(options).dropWhile(Line::isBlank).toList();
    return new UnknownDirective(
            name, head, Line.join(content.subList(0, options)), rest, position())
        .keep(context.environment(), context::within);
  }

  /** Once the content has been parsed, a second try would define its footnotes and ids twice. */
  private void runWithoutBadOptions(MystDirectiveBody body, DirectiveCall call) {
    int parses = context.page().parses;
    try {
      run(body.directive(), call);
    } catch (MarkupException e) {
      if (body.directive().onFault() != OnFault.DROP_OPTION
          || !call.has(e.option())
          || context.page().parses != parses) {
        throw e;
      }
      body.warn(position(), String.valueOf(e.getMessage()));
      runWithoutBadOptions(body, call.without(Set.of(e.option())));
    }
  }

  private void run(Directive directive, DirectiveCall written) {
    DirectiveCall call = written;
    IncludeOptions inclusion = context.inclusion();
    if (call.name().equals("include")) {
      inclusion = inclusion.with(call);
      call = call.without(IncludeOptions.OPTIONS);
    }
    List<Node> nodes = directive.run(call, context);
    noteLastLine(nodes);
    context.parent().addAll(nodes);
    context.readSpliced(inclusion);
  }

  private void noteLastLine(List<Node> made) {
    Notation.noteLastLine(made, position(), source.get(source.size() - 1).position());
  }

  private void reject(String text) {
    context
        .parent()
        .add(Faults.block(context.environment(), FaultKind.DIRECTIVE, position(), text, source));
  }

  Position position() {
    return source.get(0).position();
  }
}

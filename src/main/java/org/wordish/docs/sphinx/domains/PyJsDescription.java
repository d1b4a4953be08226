package org.wordish.docs.sphinx.domains;

import java.util.List;
import org.wordish.docs.document.directives.UnknownDirective;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.sphinx.index.IndexEntry;
import org.wordish.docs.sphinx.refs.Definition;

/** Describes a function, class or other object of Python or JavaScript. */
final class PyJsDescription extends ObjectDescription {
  PyJsDescription(String domain) {
    super(domain);
  }

  @Override
  String describe(String text, String kind, SignatureBuilder builder) {
    DomainScope scope = DomainScope.of(builder.context);
    String owner = scope.owner(domain);
    PyJsSignature signature = PyJsSignature.parse(text);
    if (signature == null) {
      builder.name(text);
      return owner;
    }
    String module = scope.module(domain);
    String prefix = signature.prefix();
    if (!owner.isEmpty() && (prefix + ".").startsWith(owner + ".")) {
      prefix = prefix.substring(Math.min(prefix.length(), owner.length() + 1));
    }
    String outer = prefix.isEmpty() ? owner : DomainScope.join(owner, ".", prefix);
    boolean showsModule = outer.isEmpty() && builder.config().flag("add_module_names", true);
    addKeywords(kind, builder);
    builder.prefix(kind.startsWith("decorator") ? "@" : "");
    String shown = showsModule ? module : prefix;
    builder.prefix(shown.isEmpty() ? "" : shown + ".");
    builder.name(signature.name());
    addDetails(signature, kind, builder, scope);
    define(type(kind), module, outer, signature.name(), builder);
    boolean nests = kind.equals("class") || kind.equals("exception");
    return nests ? DomainScope.join(outer, ".", signature.name()) : outer;
  }

  @Override
  void finish(Element content, DirectiveCall call, Context context) {
    DocFields.group(
        content,
        domain.equals("py") ? DomainScope.of(context) : null,
        domain,
        context.environment().config().words());
  }

  private static String type(String kind) {
    return switch (kind) {
      case "decorator" -> "function";
      case "classmethod", "staticmethod", "decoratormethod" -> "method";
      default -> kind;
    };
  }

  private static void addKeywords(String kind, SignatureBuilder builder) {
    for (String flag :
        List.of("final", "abstract", "abstractmethod", "async", "classmethod", "staticmethod")) {
      if (builder.call.has(flag) || kind.equals(flag)) {
        builder.keyword(flag.equals("staticmethod") ? "static" : flag);
      }
    }
    switch (kind) {
      case "class", "exception", "property", "type" -> builder.keyword(kind);
      default -> {}
    }
  }

  private static void addDetails(
      PyJsSignature signature, String kind, SignatureBuilder builder, DomainScope scope) {
    Element element = builder.element.addText(signature.types());
    String parameters = signature.parameters();
    if (parameters != null || (isCallable(type(kind)) && !kind.startsWith("decorator"))) {
      ParameterList.add(parameters == null ? "" : parameters, builder);
    }
    if (!signature.result().isEmpty()) {
      element.add(
          TypeLinks.add(signature.result(), builder.part(Tag.INLINE, "sig-return", " → "), scope));
    }
    DirectiveCall call = builder.call;
    if (call.has("type")) {
      TypeLinks.add(call.option("type", ""), element.addText(": "), scope);
    }
    if (kind.equals("type") && call.has("canonical")) {
      TypeLinks.add(call.option("canonical", ""), element.addText(" = "), scope);
    }
    element.addText(call.has("value") ? " = " + call.option("value", "") : "");
    element.addText(call.has("annotation") ? " " + call.option("annotation", "") : "");
  }

  private static boolean isCallable(String type) {
    return type.equals("function") || type.equals("method");
  }

  private void define(
      String type, String module, String outer, String name, SignatureBuilder builder) {
    String local = DomainScope.join(outer, ".", name);
    String full = DomainScope.join(module, ".", local);
    if (!builder.claims(full)) {
      builder.element.set(UnknownDirective.DESCRIBES, full);
      return;
    }
    Definition definition = Definition.of(domain + ":" + type, full, builder.newAnchor("", full));
    String listed =
        switch (builder.config().string("toc_object_entries_show_parents", "domain")) {
          case "hide" -> name;
          case "all" -> full;
          default -> local;
        };
    String parentheses = isCallable(type) ? SignatureBuilder.parentheses(builder.config()) : "";
    IndexEntry entry = IndexEntry.of(indexText(type, module, outer, name), "");
    builder.define(definition, listed + parentheses, List.of(entry));
    if (builder.call.has("canonical") && !type.equals("type")) {
      definition.aliased(builder.call.option("canonical", "")).addTo(builder.element);
    }
  }

  private static String indexText(String type, String module, String outer, String name) {
    String called = isCallable(type) ? "()" : "";
    boolean member = type.equals("method") || type.equals("attribute") || type.equals("property");
    if (member && !outer.isEmpty()) {
      return name + called + " (" + DomainScope.join(module, ".", outer) + " " + type + ")";
    }
    String start = DomainScope.join(outer, ".", name) + called;
    if (module.isEmpty()) {
      return start + " (built-in " + (type.equals("data") ? "variable" : type) + ")";
    }
    return start + (type.equals("class") ? " (class in " : " (in module ") + module + ")";
  }
}

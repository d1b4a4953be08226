package org.wordish.docs.sphinx.domains;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.Registry;
import org.wordish.docs.document.markup.Role;
import org.wordish.docs.document.markup.RoleCall;
import org.wordish.docs.sphinx.refs.Intersphinx;

/** Lists the directives and roles of each domain. */
public final class Domains {
  private final Registry registry;
  private final DefaultDomainMarkup unqualified = new DefaultDomainMarkup();
  private final Map<String, Role> references = new HashMap<>();

  private Domains(Registry registry) {
    this.registry = registry;
  }

  public static void addTo(Registry registry, Config config) {
    Directive docutilsClass = registry.directive("class");
    if (docutilsClass != null) {
      registry.addDirective(docutilsClass, DefaultDomainMarkup.CLASS_DIRECTIVE, "cssclass");
    }
    registry.setQualifier((name, context) -> DomainScope.of(context).fullName(name));
    Domains domains = new Domains(registry);
    domains.addLanguages();
    domains.addStandard();
    CustomObjectType.addTo(registry, config);
    if (config.names().contains(Intersphinx.SETTING)) {
      domains.addExternal("external:", "");
      for (String manual : config.map(Intersphinx.SETTING).keySet()) {
        String name = manual.toLowerCase(Locale.ROOT);
        domains.addExternal("external+" + name + ":", name);
      }
    }
  }

  private void addLanguages() {
    directives(
        "py",
        new PyJsDescription("py"),
        "function data class exception method classmethod staticmethod attribute property type decorator decoratormethod");
    directives("py", new ModuleDirective("py"), "module");
    directives("py", new ScopeDirective("py"), "currentmodule");
    roles("py", new PyJsReference("py"), "data exc func deco class const attr type meth mod obj");

    directives("js", new PyJsDescription("js"), "function method class data attribute");
    directives("js", new ModuleDirective("js"), "module");
    roles("js", new PyJsReference("js"), "func meth class data attr mod");

    for (String domain : List.of("c", "cpp")) {
      directives(
          domain,
          new CDescription(domain),
          "function member var struct union enum enumerator type");
      directives(domain, new ScopeDirective(domain), "namespace namespace-push namespace-pop");
      roles(
          domain,
          new CReference(domain),
          "func member var struct union enum enumerator type expr texpr");
    }
    directives("c", new CDescription("c"), "macro");
    roles("c", new CReference("c"), "macro data");
    directives("cpp", new CDescription("cpp"), "class concept enum-class enum-struct");
    roles("cpp", new CReference("cpp"), "class concept any");

    directives("rst", new NamedObjectDescription("rst"), "directive directive:option role");
    roles("rst", new StandardReference(), "dir role");
  }

  private void addStandard() {
    directives("std", new NamedObjectDescription("std"), "envvar confval describe object");
    directives("std", new OptionDescription(), "option cmdoption");
    directives("std", new ScopeDirective("std"), "program default-domain");
    directives("std", new Glossary(), "glossary");
    directives("std", new ProductionList(), "productionlist");
    roles(
        "std",
        new StandardReference(),
        "ref numref doc term keyword option envvar confval token any download eq");
    registry.addRole(new StandardReference(), "math:numref");
  }

  /**
   * A name without its domain is added too, unless docutils has it; {@code class} is taken over.
   */
  private void directives(String domain, Directive directive, String names) {
    for (String name : Words.of(names)) {
      registry.addDirective(directive, domain + ":" + name);
      if (registry.directive(name) == null || name.equals("class")) {
        registry.addDirective(domain.equals("std") ? directive : unqualified, name);
      }
    }
  }

  private void roles(String domain, Role role, String names) {
    for (String name : Words.of(names)) {
      Role bare = domain.equals("std") ? role : unqualified;
      registry.addRole(role, domain + ":" + name);
      registry.addRole(bare, name);
      references.put(domain + ":" + name, role);
      references.put(name, bare);
    }
  }

  private void addExternal(String prefix, String manual) {
    for (Map.Entry<String, Role> role : references.entrySet()) {
      registry.addRole(
          new External(role.getKey(), role.getValue(), manual), prefix + role.getKey());
    }
  }

  /** A role that looks only in other manuals. */
  private record External(String name, Role role, String manual) implements Role {
    @Override
    public List<Node> run(RoleCall call, Context context) {
      List<Node> nodes =
          role.run(new RoleCall(name, call.text(), call.raw(), call.position()), context);
      for (Node node : nodes) {
        if (node instanceof Element element && element.tag() == Tag.PENDING_XREF) {
          element.set(Intersphinx.ONLY_IN, manual);
        }
      }
      return nodes;
    }
  }
}

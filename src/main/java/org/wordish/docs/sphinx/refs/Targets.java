package org.wordish.docs.sphinx.refs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.InventoryEntries;
import org.wordish.docs.sphinx.project.InventoryEntry;

/** All that a manual's references can lead to. Once filled, it is only read, by any thread. */
public final class Targets implements InventoryEntries {
  /** So many are enough to say that a name is ambiguous. */
  private static final int MAX_MATCHES = 5;

  private final Map<String, Map<String, Target>> namespaces = new TreeMap<>();

  /** Dotted names, by their last word and again by their last two. */
  private final Map<String, List<Target>> byEnding = new HashMap<>();

  private final Map<String, List<Target>> byDocument = new HashMap<>();

  public Targets() {
    ElementId nowhere =
        ElementId.of(new Element(Tag.DOCUMENT, SourceFile.of("<generated>", "").at(1)));
    for (GeneratedPage page : GeneratedPage.values()) {
      for (String label : List.of(page.label(), page.pageName())) {
        Definition definition = new Definition(Definition.LABEL, label, "", page.title(), false);
        names(Definition.LABEL).put(label, new Target(definition, page.pageName(), nowhere));
      }
    }
  }

  /**
   * Of two targets with one name the later wins, as in Sphinx; of options and overloads, the first.
   */
  public void add(Target target, Diagnostics diagnostics) {
    Definition definition = target.definition();
    Map<String, Target> names = names(definition.type());
    Target earlier = names.get(definition.name());
    boolean mayRepeat = target.is(Definition.OPTION) || definition.type().startsWith("cpp:");
    if (earlier != null && (definition.alias() || mayRepeat)) {
      return;
    }
    if (earlier != null && !earlier.definition().alias()) {
      reportDuplicate(target, earlier, diagnostics);
    }
    names.put(definition.name(), target);
    byDocument.computeIfAbsent(target.document(), key -> new ArrayList<>()).add(target);
    int last = definition.name().lastIndexOf('.');
    if (earlier == null && last >= 0) {
      String two = lastTwoWords(definition.name());
      byEnding
          .computeIfAbsent(definition.name().substring(last), key -> new ArrayList<>(1))
          .add(target);
      if (two.length() > definition.name().length() - last) {
        byEnding.computeIfAbsent(two, key -> new ArrayList<>(1)).add(target);
      }
    }
  }

  @Nullable Target find(String type, String name) {
    return namespaces.getOrDefault(Definition.namespace(type), Map.of()).get(name);
  }

  /** More than one only if the query's ending is ambiguous. */
  List<Target> find(TargetQuery query) {
    Target ofOtherType = null;
    for (String name : query.names()) {
      Target target = find(query.types().get(0), name);
      if (target != null && (query.ending().isEmpty() || fits(target, query))) {
        return List.of(target);
      }
      ofOtherType = ofOtherType == null ? target : ofOtherType;
    }
    List<Target> found = query.ending().isEmpty() ? List.of() : findByEnding(query);
    return found.isEmpty() && ofOtherType != null ? List.of(ofOtherType) : found;
  }

  @Override
  public List<InventoryEntry> all() {
    return entriesOf(namespaces.values().stream().flatMap(names -> names.values().stream()));
  }

  @Override
  public List<InventoryEntry> on(String document) {
    return entriesOf(
        byDocument.getOrDefault(document, List.of()).stream()
            .filter(
                target ->
                    target.equals(find(target.definition().type(), target.definition().name()))));
  }

  private static List<InventoryEntry> entriesOf(Stream<Target> targets) {
    Map<String, InventoryEntry> entries = new TreeMap<>();
    targets.forEach(
        target -> {
          Definition it = target.definition();
          // Python's second names, from :canonical:, are for other manuals too, but not for a
          // search.
          boolean listed = !it.alias() || it.type().startsWith("py:");
          if (listed && !target.is(Definition.CITATION) && !target.is(Definition.EQUATION)) {
            DocumentAnchor place = new DocumentAnchor(target.document(), it.anchor());
            String title = it.title().isEmpty() ? it.name() : it.title();
            entries.put(
                Definition.namespace(it.type()) + " " + it.name(),
                new InventoryEntry(
                    it.name(), it.type(), it.alias() ? -1 : priority(it.type()), place, title));
          }
        });
    return List.copyOf(entries.values());
  }

  private List<Target> findByEnding(TargetQuery query) {
    List<Target> found = new ArrayList<>();
    List<Target> aliases = new ArrayList<>();
    String ending = "." + query.ending();
    for (Target target : byEnding.getOrDefault(lastTwoWords(ending), List.of())) {
      if (found.size() == MAX_MATCHES) {
        break;
      }
      if (fits(target, query) && target.definition().name().endsWith(ending)) {
        (target.definition().alias() ? aliases : found).add(target);
      }
    }
    return found.isEmpty() ? aliases : found;
  }

  private static boolean fits(Target target, TargetQuery query) {
    return query.types().contains(target.definition().type());
  }

  private Map<String, Target> names(String type) {
    return namespaces.computeIfAbsent(Definition.namespace(type), namespace -> new HashMap<>());
  }

  /** From the last dot but one, or from the only one. */
  private static String lastTwoWords(String name) {
    int last = name.lastIndexOf('.');
    int before = name.lastIndexOf('.', last - 1);
    return name.substring(before < 0 ? last : before);
  }

  private static int priority(String type) {
    return switch (type) {
      case Definition.LABEL, Definition.DOCUMENT, Definition.TERM, Definition.TOKEN -> -1;
      case "py:module" -> 0;
      default -> 1;
    };
  }

  private static void reportDuplicate(Target target, Target earlier, Diagnostics diagnostics) {
    if (GeneratedPage.labelled(earlier.document()) != null) {
      return;
    }
    String type = target.definition().type();
    String kind = type.substring(type.lastIndexOf(':') + 1);
    String text =
        "the %s %s is also defined at %s"
            .formatted(kind, Words.quote(target.definition().name()), earlier.element().position());
    String code =
        switch (Definition.namespace(type)) {
          case "c" -> "duplicate_declaration.c";
          case "citation" -> "ref.citation";
          default ->
              isSectionTitle(target)
                  ? "autosectionlabel." + target.document()
                  : "duplicate." + kind;
        };
    diagnostics.warning(target.element().position(), text, code);
  }

  private static boolean isSectionTitle(Target target) {
    return target.element().tag() == Tag.SECTION
        && target.definition().name().endsWith(Names.normalize(target.definition().title()));
  }
}

package org.wordish.docs.document.transform;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Dates;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;

/** A document's substitution definitions, and whether each can be written out within the limits. */
final class SubstitutionTable {
  private static final int MAX_MEGABYTES = 1;

  /** What a definition comes to when written out. Each count stops a little past its limit. */
  record ScannedCommand(long characters, long nodes, int depth, boolean circular) {
    private static final long CEILING = Integer.MAX_VALUE;

    ScannedCommand plus(ScannedCommand other) {
      return new ScannedCommand(
          Math.min(CEILING, characters + other.characters),
          Math.min(CEILING, nodes + other.nodes),
          Math.max(depth, other.depth),
          circular || other.circular);
    }

    /** The limit that it passes, in words; null if none. */
    @Nullable String excess() {
      if (depth > Faults.MAX_NESTING) {
        return "substitutions may be nested at most " + Faults.MAX_NESTING + " levels deep";
      }
      return characters > MAX_MEGABYTES << 20
          ? "a substitution may make at most " + MAX_MEGABYTES + " MB of text"
          : null;
    }
  }

  private final TransformContext context;
  private final Map<String, Element> exact = new HashMap<>();
  private final Map<String, Element> caseless = new HashMap<>();
  private final Map<Element, ScannedCommand> extents = new HashMap<>();

  SubstitutionTable(TransformContext context) {
    this.context = context;
    for (Element definition : context.all(Tag.SUBSTITUTION_DEFINITION)) {
      for (String name : definition.list(Attr.NAMES)) {
        if (exact.put(name, definition) != null) {
          context.warn(
              FaultKind.SUBSTITUTION,
              definition,
              "the substitution " + Words.quote(name) + " is defined twice");
        }
        caseless.put(Names.normalize(name), definition);
      }
    }
  }

  /** The definition that a reference means. Case counts only if it must. */
  @Nullable Element find(Element reference) {
    String name = reference.get(Attr.REFNAME, "");
    if (!exact.containsKey(name) && context.environment().sphinx()) {
      String text = fromSettings(name, context.environment().config());
      if (text != null) {
        exact.put(name, new Element(Tag.SUBSTITUTION_DEFINITION, reference.position(), text));
      }
    }
    Element definition = exact.get(name);
    return definition == null ? caseless.get(Names.normalize(name)) : definition;
  }

  private static @Nullable String fromSettings(String name, Config config) {
    return switch (name) {
      case "version", "release" -> config.string(name, "");
      case "today" -> {
        String given = config.string("today", "");
        String format = config.string("today_fmt", "");
        yield given.isEmpty() ? Dates.now(format.isEmpty() ? "%b %d, %Y" : format) : given;
      }
      default -> null;
    };
  }

  ScannedCommand scanned(Element definition) {
    return scanned(definition, 0);
  }

  private ScannedCommand scanned(Element definition, int level) {
    ScannedCommand scanned = extents.get(definition);
    if (scanned == null && level > Faults.MAX_NESTING) {
      return new ScannedCommand(0, 0, level, false);
    } else if (scanned == null) {
      // A placeholder: meeting it again while this definition is measured means that it uses
      // itself.
      extents.put(definition, new ScannedCommand(0, 0, 0, true));
      ScannedCommand inner = measure(definition, level);
      scanned =
          new ScannedCommand(
              inner.characters(), inner.nodes(), inner.depth() + 1, inner.circular());
      extents.put(definition, scanned);
    }
    return scanned;
  }

  private ScannedCommand measure(Element element, int level) {
    ScannedCommand sum = new ScannedCommand(0, 1, 0, false);
    for (Node node : element.children()) {
      if (node instanceof Element child) {
        Element used = child.tag() == Tag.SUBSTITUTION_REFERENCE ? find(child) : null;
        sum = sum.plus(used == null ? measure(child, level) : scanned(used, level + 1));
      } else {
        sum = sum.plus(new ScannedCommand(node.text().length(), 1, 0, false));
      }
    }
    return sum;
  }
}

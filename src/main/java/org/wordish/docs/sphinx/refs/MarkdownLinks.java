package org.wordish.docs.sphinx.refs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.CopiedFolders;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.SourceSuffixes;
import org.wordish.docs.sphinx.toc.ManualContents;

/** Works out what a Markdown link leads to: a heading, a document, a label, an object or a file. */
public final class MarkdownLinks {
  /** What a link can lead to by its full name, beside labels. */
  private static final List<String> OBJECTS =
      List.of(
          "py:module",
          "py:class",
          "py:exception",
          "py:function",
          "py:method",
          "py:attribute",
          "py:data",
          "std:envvar",
          "std:confval");

  private final Targets targets;
  private final ManualContents contents;
  private final NavigableMap<String, PageAnchors> anchors;
  private final Assets assets;
  private final Path root;
  private final Config config;
  private final SourceSuffixes suffixes;
  private final Map<String, Map<String, Definition>> headings = new ConcurrentHashMap<>();

  public MarkdownLinks(
      Targets targets,
      ManualContents contents,
      NavigableMap<String, PageAnchors> anchors,
      Assets assets,
      Path root,
      Config config) {
    this.anchors = anchors;
    this.root = root;
    this.config = config;
    this.targets = targets;
    this.contents = contents;
    this.assets = assets;
    suffixes = new SourceSuffixes(config);
  }

  /** A link that leads nowhere is reported, and keeps the address that was written. */
  public Element resolve(Element reference, String page, Diagnostics diagnostics) {
    String written = reference.get(CrossReference.TARGET, "");
    int hash = written.indexOf('#');
    String path = Addresses.decode(hash < 0 ? written : written.substring(0, hash));
    String fragment = hash < 0 ? "" : Addresses.decode(written.substring(hash + 1));
    Position position = reference.position();
    Target document = document(page, path);
    Target target = document == null || fragment.isEmpty() ? document : place(document, fragment);
    if (target == null && (path.isEmpty() || fragment.isEmpty())) {
      target = named(path + fragment);
    }
    if (target != null) {
      String title = target.definition().title();
      String text = title.isEmpty() ? target.definition().name() : title;
      return fill(target.link(position), reference, text);
    }
    Element link =
        document == null
            ? otherFile(page, path, fragment, position)
            : anchor(document.document(), fragment, position);
    if (link == null) {
      String text = "the link to " + Words.quote(written) + " leads nowhere";
      diagnostics.warning(position, text, "myst.xref_missing");
      link =
          document == null
              ? Links.external(written, position).addClass("internal")
              : Links.internal(document.document(), fragment, position);
    }
    return fill(link, reference, written);
  }

  /** An empty link to an anchor that is no heading or label; null if the page lacks it. */
  private @Nullable Element anchor(String document, String fragment, Position position) {
    String anchor = Objects.requireNonNull(anchors.get(document)).find(fragment);
    if (anchor == null) {
      // Browsers and GitHub know these two in every page.
      boolean top = fragment.equalsIgnoreCase("top") || fragment.equals("readme");
      return top ? Links.internal(document, "", position) : null;
    }
    return Links.internal(document, anchor, position);
  }

  /** An empty link to a generated page, a copied file or a download; null if there is none. */
  private @Nullable Element otherFile(
      String page, String path, String fragment, Position position) {
    String name = Addresses.resolve(page, path);
    String stem = name.replaceFirst("\\.html$", "");
    GeneratedPage generated = GeneratedPage.labelled(stem);
    if (generated != null || stem.equals(GeneratedPage.REPORT)) {
      return Links.internal(generated == null ? stem : generated.pageName(), fragment, position);
    }
    // As in MyST, a file among the sources is a download. A page is to be opened, though.
    Element download = name.endsWith(".html") ? null : assets.downloadIfThere(path, page, position);
    if (download != null) {
      return download;
    }
    for (String file : List.of(name, name + "/index.html")) {
      String copy = CopiedFolders.findCopy(file, root, config);
      if (copy != null) {
        String address = Addresses.withAnchor(Addresses.encode(copy), fragment);
        return Links.toSiteFile(address, position).addClass("internal");
      }
    }
    // A link to a folder that has no page of its own leads to its first one.
    return Optional.ofNullable(anchors.ceilingKey(name + "/"))
        .filter(document -> fragment.isEmpty() && document.startsWith(name + "/"))
        .map(document -> Links.internal(document, "", position))
        .orElseGet(() -> assets.downloadIfThere(path, page, position));
  }

  private static Element fill(Element link, Element reference, String otherwise) {
    String tooltip = reference.get(Attr.TITLE);
    if (tooltip != null) {
      link.set(Attr.TITLE, tooltip);
    }
    return reference.children().isEmpty()
        ? link.addText(otherwise)
        : link.addAll(reference.removeChildren());
  }

  private @Nullable Target named(String name) {
    Target target = targets.find(Definition.LABEL, Names.normalize(name));
    for (int i = 0; target == null && i < OBJECTS.size(); i++) {
      target = targets.find(OBJECTS.get(i), name);
    }
    return target;
  }

  private @Nullable Target document(String page, String path) {
    String name = path.isEmpty() ? page : Addresses.resolve(page, path);
    String stem =
        name.endsWith(".html") ? name.substring(0, name.length() - 5) : suffixes.strip(name);
    String folder = name.isEmpty() ? "" : name + "/";
    for (String candidate : List.of(name, stem, folder + "index", folder + "README")) {
      Target target = targets.find(Definition.DOCUMENT, candidate);
      if (target != null) {
        return target;
      }
    }
    return null;
  }

  private @Nullable Target place(Target document, String fragment) {
    String name = document.document();
    Target label = targets.find(Definition.LABEL, Names.normalize(fragment));
    if (label != null && label.document().equals(name)) {
      return label;
    }
    Definition heading =
        headings.computeIfAbsent(name, this::slugs).get(fragment.toLowerCase(Locale.ROOT));
    return heading == null ? null : new Target(heading, name, document.element());
  }

  /** A document's headings by the names that GitHub gives them, and by their ids. */
  private Map<String, Definition> slugs(String document) {
    Map<String, Definition> slugs = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    contents
        .outline(document)
        .headings()
        .forEach(
            (id, title) -> {
              String slug = slug(title);
              int earlier = uses.merge(slug, 1, Integer::sum) - 1;
              Definition heading = new Definition(Definition.LABEL, slug, id, title, true);
              slugs.put(earlier == 0 ? slug : slug + "-" + earlier, heading);
              slugs.putIfAbsent(id, heading);
            });
    return slugs;
  }

  private static String slug(String title) {
    StringBuilder slug = new StringBuilder();
    title
        .toLowerCase(Locale.ROOT)
        .replace(' ', '-')
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_')
        .forEach(slug::appendCodePoint);
    return slug.toString();
  }
}

package org.wordish.docs.sphinx.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Links;

/** Gives images and downloads their places in the site. */
public final class Assets {
  /** The role of a reference to a download. */
  public static final String DOWNLOAD = "download";

  private static final List<String> IMAGE_SUFFIXES =
      List.of("svg", "png", "gif", "jpg", "jpeg", "webp");

  private final Path root;
  private final Boundary boundary;
  private final Map<String, Path> files = new ConcurrentHashMap<>();
  private final Map<Path, String> images = new HashMap<>();
  private final Map<ElementId, Consumer<Element>> pointers = new HashMap<>();
  private final Map<String, Integer> nameUses = new HashMap<>();

  public Assets(Path root) {
    this.root = root;
    boundary = Boundary.around(root);
  }

  /** The files by their paths in the site. */
  public Map<String, Path> files() {
    return new TreeMap<>(files);
  }

  /**
   * Finds the file of an image, or those in raw HTML, and names its copy. Names depend on the order
   * of the calls, so use one thread.
   */
  public void place(Element image, String page, Diagnostics diagnostics) {
    if (image.tag() == Tag.RAW) {
      placeInHtml(image, page);
      return;
    }
    String uri = image.get(Attr.URI, "");
    try {
      if (!isRemote(uri)) {
        String copy = copy(uri, page);
        pointers.put(ElementId.of(image), shown -> shown.set(Links.SITE_FILE, copy));
      }
    } catch (InputException e) {
      String text = "cannot read the image " + e.where() + ": " + e.text();
      diagnostics.warning(image.position(), text, "image.not_readable");
    }
  }

  /** Points an image that has been placed, in any tree of its page, at its copy. */
  public void point(Element image) {
    ElementId id = image.get(ElementId.KEY);
    if (id != null) {
      pointers.getOrDefault(id, unplaced -> {}).accept(image);
    }
  }

  /** Returns the copy's address from the site's root. */
  private String copy(String uri, String page) {
    return Addresses.encode(images.computeIfAbsent(locate(imageNames(uri), page), this::addImage));
  }

  private void placeInHtml(Element raw, String page) {
    String html = raw.text();
    Map<String, String> copies = new HashMap<>();
    for (String uri : HtmlPictures.addresses(html)) {
      try {
        if (!isRemote(uri)) {
          copies.put(uri, copy(uri, page));
        }
      } catch (InputException e) {
        // Raw HTML may well name a file of the site, and not one among the sources.
      }
    }
    UnaryOperator<String> byRoot =
        root ->
            HtmlPictures.rewrite(
                html, uri -> copies.containsKey(uri) ? root + copies.get(uri) : uri);
    pointers.put(ElementId.of(raw), shown -> shown.set(Links.HTML_BY_ROOT, byRoot));
  }

  /** What takes the place of a {@code :download:} reference. */
  public List<Node> download(Element reference, String page, Diagnostics diagnostics) {
    String target = reference.get(CrossReference.TARGET, "");
    Position position = reference.position();
    try {
      Element link =
          isRemote(target)
              ? Links.external(target, position).addClass(DOWNLOAD)
              : link(target, page, position);
      return List.of(link.addAll(reference.removeChildren()));
    } catch (InputException e) {
      String text = "cannot read the download " + e.where() + ": " + e.text();
      diagnostics.warning(position, text, "download.not_readable");
      return reference.removeChildren();
    }
  }

  /** An empty link to a download, or null if there is no such file. */
  @Nullable Element downloadIfThere(String name, String page, Position position) {
    try {
      return link(name, page, position);
    } catch (InputException e) {
      return null;
    }
  }

  private Element link(String name, String page, Position position) {
    Path file = locate(List.of(name), page);
    String path = "_downloads/" + md5(Addresses.resolve(page, name)) + "/" + file.getFileName();
    files.put(path, file);
    return Links.toSiteFile(Addresses.encode(path), position)
        .addClass(DOWNLOAD)
        .addClass("internal");
  }

  private static boolean isRemote(String uri) {
    return uri.contains("://") || uri.startsWith("data:") || uri.startsWith("//");
  }

  private static List<String> imageNames(String uri) {
    if (uri.endsWith(".*")) {
      String stem = uri.substring(0, uri.length() - 1);
      return IMAGE_SUFFIXES.stream().map(suffix -> stem + suffix).toList();
    }
    return List.of(uri, Addresses.decode(uri.replaceFirst("[?#].*", "")));
  }

  /** The first of the names that is a file. */
  private Path locate(List<String> names, String page) {
    for (String name : names) {
      try {
        Path file = root.resolve(Addresses.resolve(page, name));
        if (Files.isRegularFile(boundary.require(file)) && Files.isReadable(file)) {
          return file;
        }
      } catch (InvalidPathException e) {
        throw new InputException(Location.named(Words.quote(name)), "it is no file name");
      }
    }
    throw new InputException(
        Location.named(Addresses.resolve(page, names.get(0))), "there is no such readable file");
  }

  /** The second {@code shot.png} becomes {@code shot1.png}. */
  private String addImage(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    String path = "_images/" + name;
    while (files.putIfAbsent(path, file) != null) {
      path =
          "_images/"
              + name.substring(0, dot)
              + nameUses.merge(name, 1, Integer::sum)
              + name.substring(dot);
    }
    return path;
  }

  /** Sphinx names a download's folder so, and links to it should stay valid. */
  private static String md5(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

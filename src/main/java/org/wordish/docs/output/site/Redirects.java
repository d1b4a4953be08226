package org.wordish.docs.output.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.html.LinkWriter;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.ExtensionNames;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.PageLayout;

/** The {@code redirects} of sphinx-reredirects: old addresses, and where each leads now. */
final class Redirects {
  private static final String SETTING = "redirects";
  private static final String TEMPLATE = "redirect_html_template_file";

  private final Config config;
  private final PageLayout layout;
  private final Diagnostics diagnostics;
  private final Map<String, String> targets = new TreeMap<>();

  Redirects(Manual manual, PageLayout layout, Diagnostics diagnostics) {
    this.config = manual.config();
    this.layout = layout;
    this.diagnostics = diagnostics;
    // Without the extension, a variable of this name may be anything.
    if (ExtensionNames.of(config).contains("sphinx_reredirects")
        || (config.isKnown(SETTING) && config.value(SETTING) instanceof Map)) {
      config.map(SETTING).forEach((source, target) -> read(source, target, manual.documents()));
    }
  }

  /** Whether a redirect takes the place of a document's page. */
  boolean replaces(String document) {
    return targets.containsKey(layout.file(document));
  }

  /**
   * Adds a page for each.
   *
   * @param usualPage makes the page for a target, unless the author has a template for it
   */
  void addTo(SiteFiles files, AuthorFiles authorFiles, UnaryOperator<String> usualPage) {
    String name = targets.isEmpty() ? "" : config.string(TEMPLATE, "");
    Path template = name.isEmpty() ? null : authorFiles.named(TEMPLATE, name, true);
    String own = template == null ? null : SourceFile.read(template, UTF_8).text();
    targets.forEach(
        (file, target) -> {
          String page = own == null ? usualPage.apply(target) : fill(own, "to_uri", target);
          files.text(file, unused -> page);
        });
  }

  private void read(String source, Object target, List<ManualPage> documents) {
    if (!(target instanceof String address) || address.isBlank() || !LinkWriter.isSafe(address)) {
      warn(source, "its target is no address");
    } else if (!Glob.isPattern(source)) {
      add(source, address);
    } else {
      List<String> names =
          documents.stream()
              .map(ManualPage::name)
              .filter(name -> Glob.matchesAcrossFolders(source, name))
              .toList();
      if (names.isEmpty()) {
        warn(source, "no document matches it");
      }
      names.forEach(name -> add(name, fill(address, "source", Addresses.encode(name))));
    }
  }

  /** The source is a document's name, or a file's path if it ends in ".html". */
  private void add(String source, String target) {
    String resolved = Addresses.resolve("", source);
    String name = resolved.isEmpty() ? "index" : resolved;
    if ((name + "/").startsWith("../")) {
      warn(source, "it is outside the site");
      return;
    }
    String file = name.endsWith(".html") ? name : layout.file(name);
    boolean fromRoot = target.startsWith("/") && !target.startsWith("//");
    String root = file.contains("/") ? Addresses.relative(file, "") : "./";
    String address = fromRoot ? root + target.substring(1) : target;
    if (leadsToItself(file, address)) {
      warn(source, "it leads to itself");
    } else {
      targets.put(file, Addresses.encodeUnsafe(address));
    }
  }

  private static boolean leadsToItself(String file, String address) {
    String path = Addresses.decode(address.replaceFirst("[?#].*", ""));
    boolean folder = ("/" + path).matches(".*/\\.{0,2}");
    return !LinkWriter.isAbsolute(address)
        && Addresses.resolve(file, folder ? "./" + path + "/index.html" : path).equals(file);
  }

  /** Fills in a placeholder as Python's string.Template does. */
  private static String fill(String text, String name, String value) {
    return Pattern.compile("\\$(?:\\$|" + name + "\\b|\\{" + name + "})")
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group().equals("$$") ? "$" : value));
  }

  private void warn(String source, String reason) {
    String text = "there is no redirect for " + Words.quote(source) + ": " + reason;
    diagnostics.warning(config.where(SETTING), text, "html.redirect");
  }
}

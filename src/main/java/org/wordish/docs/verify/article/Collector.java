package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;

/** Takes the walked pages of one source folder, in reading order, and makes their articles. */
public final class Collector {
  /** Pages with different settings cannot share a shell. */
  private record ArticleName(Path folder, String name) {}

  final RuleUse ruleUse;
  final List<Examples.WithRole> blocks = new ArrayList<>();

  private final Diagnostics diagnostics;
  private final List<ArticleBuilder> builders = new ArrayList<>();
  private final Map<ArticleName, ArticleBuilder> latestByName = new HashMap<>();
  private final Map<ArticleName, ArticleBuilder> sharedByRules = new HashMap<>();

  public Collector(RuleUse ruleUse, Diagnostics diagnostics) {
    this.ruleUse = ruleUse;
    this.diagnostics = diagnostics;
  }

  static boolean continues(Element directive) {
    String value = directive.get(Attr.OPTIONS, Map.of()).get("continue");
    return value != null && !value.strip().equalsIgnoreCase("false");
  }

  public void add(WalkedPage walked, Settings settings) {
    ruleUse.know(settings.rules());
    PageCollector page =
        new PageCollector(walked.document, walked.start, this, settings, diagnostics);
    walked.tell(page, diagnostics);
    page.finish();
  }

  /** The articles that have a command, and all blocks with their roles. */
  public Examples finish() {
    List<Article> articles = new ArrayList<>();
    Map<List<String>, Integer> twins = new HashMap<>();
    for (ArticleBuilder builder : builders) {
      if (!builder.blocks.isEmpty()) {
        articles.add(
            builder.finish(
                twins.merge(List.of(builder.name, builder.document), 1, Integer::sum) - 1,
                diagnostics));
      }
    }
    return new Examples(articles, List.copyOf(blocks));
  }

  ArticleBuilder begin(String name, String document, Settings settings) {
    ArticleBuilder builder = new ArticleBuilder(name, document, settings);
    builders.add(builder);
    latestByName.put(new ArticleName(settings.folder(), name), builder);
    return builder;
  }

  /** The article that rules give this name. */
  ArticleBuilder shared(String name, String document, Settings settings) {
    return sharedByRules.computeIfAbsent(
        new ArticleName(settings.folder(), name), key -> begin(name, document, settings));
  }

  @Nullable ArticleBuilder sharedIfBegun(String name, Settings settings) {
    return sharedByRules.get(new ArticleName(settings.folder(), name));
  }

  /** The article that an {@code article} directive begins or continues. */
  ArticleBuilder articleFor(Element directive, String document, Settings settings) {
    String name = directive.get(Attr.NAME, document);
    ArticleBuilder earlier = latestByName.get(new ArticleName(settings.folder(), name));
    if (continues(directive) && earlier != null) {
      return earlier;
    }
    ArticleBuilder builder = begin(name, document, settings);
    if (continues(directive)) {
      diagnostics.blocking(
          directive.position(),
          "there is no earlier article \"" + name + "\" to continue; pages count in toctree order");
      builder.faulty = true;
    }
    return builder;
  }
}

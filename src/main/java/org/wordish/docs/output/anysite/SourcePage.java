package org.wordish.docs.output.anysite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;

/**
 * What tells a page of the sources from the others.
 *
 * @param address its name, or the path that its front matter asks for
 * @param prose the {@link Likeness#ofProse} of its headings and paragraphs
 */
record SourcePage(
    String name, String address, String title, Set<Integer> prose, List<SourceBlock> blocks) {
  /** In these a generator may write no {@code <p>}. */
  private static final Set<Tag> TIGHT =
      Set.of(Tag.LIST_ITEM, Tag.ENTRY, Tag.DEFINITION, Tag.FIELD_BODY);

  /** Those that have a code block. */
  static List<SourcePage> allOf(List<Document> documents, Results results) {
    IdentityHashMap<CodeBlock, BlockView> views = new IdentityHashMap<>();
    Set<BlockId> hidden = new HashSet<>();
    for (BlockView view : BlockView.allOf(results)) {
      view.withItsOutput().forEach(code -> views.put(code, view));
      if (view.isHidden()) {
        view.withItsOutput().forEach(code -> hidden.add(code.id()));
      }
    }
    Map<String, List<Examples.WithRole>> blocks =
        results.blocks().stream().collect(Collectors.groupingBy(one -> one.code().id().document()));
    return Parallel.map(
        documents.stream().filter(document -> blocks.containsKey(document.name())).toList(),
        document -> of(document, blocks.getOrDefault(document.name(), List.of()), views, hidden));
  }

  private static SourcePage of(
      Document document,
      List<Examples.WithRole> read,
      IdentityHashMap<CodeBlock, BlockView> views,
      Set<BlockId> hiddenIds) {
    Set<Integer> prose = new LinkedHashSet<>();
    List<Integer> leads = new ArrayList<>();
    int lead = 0;
    for (Element element : document.tree().findAll(SourcePage::isLandmark)) {
      if (element.tag() == Tag.LITERAL_BLOCK || element.tag() == Tag.DOCTEST_BLOCK) {
        leads.add(lead);
      } else if (Likeness.ofProse(element.text()) != 0) {
        lead = Likeness.ofProse(element.text());
        prose.add(lead);
      }
    }
    List<SourceBlock> blocks = new ArrayList<>();
    int hidden = 0;
    for (Examples.WithRole block : read) {
      BlockView view = views.get(block.code());
      int number = block.code().id().number();
      blocks.add(
          new SourceBlock(
              block,
              view,
              number < leads.size() ? leads.get(number) : lead,
              (view != null && view.isHidden())
                      || (block.role() instanceof BlockRole.RunElsewhere included
                          && hiddenIds.contains(included.twin()))
                  ? gapId(document.name(), ++hidden)
                  : ""));
    }
    return new SourcePage(
        document.name(),
        PageAddresses.wantedBy(document),
        Annotations.titleOf(document),
        prose,
        blocks);
  }

  private static String gapId(String page, int number) {
    return UUID.nameUUIDFromBytes(page.getBytes(UTF_8)).toString().substring(0, 8) + "-" + number;
  }

  private static boolean isLandmark(Element element) {
    return switch (element.tag()) {
      case TITLE, LITERAL_BLOCK, DOCTEST_BLOCK -> true;
      case PARAGRAPH -> element.parent() != null && !TIGHT.contains(element.parent().tag());
      default -> false;
    };
  }
}

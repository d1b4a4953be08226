package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Transcript;

/** Reads the blocks of one page, joins output blocks to them, and hands them to their articles. */
final class PageCollector implements PageWalk.Listener {
  private final String document;
  private final Position page;
  private final Collector collector;
  private final Settings settings;
  private final Diagnostics diagnostics;
  private final List<Rules.OnPage> rules;
  private final LostBlocks lost;
  private final List<SetUp> waitingSetUps = new ArrayList<>();
  private final List<UnreadBlock> unread = new ArrayList<>();

  /** The article that the page has begun or named; a rule may still take a block elsewhere. */
  private @Nullable ArticleBuilder own;

  private boolean namedByThePage;
  private boolean hasBlocks;

  /** The article of the page's latest block, as long as a later one may add to that block. */
  private @Nullable ArticleBuilder latest;

  private boolean adjacent;

  PageCollector(
      String document,
      Position page,
      Collector collector,
      Settings settings,
      Diagnostics diagnostics) {
    this.document = document;
    this.page = page;
    this.collector = collector;
    this.settings = settings;
    this.diagnostics = diagnostics;
    rules = settings.rules().onPage(document);
    lost = new LostBlocks(settings.style(), diagnostics);
  }

  @Override
  public void articleDirective(Element directive) {
    own = collector.articleFor(directive, document, settings);
    own.take(directive, page, document, diagnostics);
    namedByThePage = true;
    latest = null;
  }

  @Override
  public void fault(CodeBlock place) {
    articleFor(new BlockRules(rules, place).ofBlock()).faulty = true;
  }

  @Override
  public void block(CodeBlock code, List<SetUp> setUps) {
    waitingSetUps.addAll(setUps);
    try {
      take(code, new BlockRules(rules, code));
    } catch (InputException ofARule) {
      diagnostics.blocking(
          ofARule.where(), ofARule.text() + ", for the block at " + code.position());
      articleFor(List.of()).faulty = true;
    }
  }

  private void take(CodeBlock code, BlockRules selecting) {
    BlockRole role = BlockRoles.of(code, settings.style(), selecting, before(selecting));
    adjacent = false;
    collector.blocks.add(new Examples.WithRole(code, role));
    if (code.withheldBy() == null && lost.isFaultIn(code, role)) {
      fault(code);
    } else if (role instanceof BlockRole.NotRun shown) {
      collector.ruleUse.note(
          selecting.ofBlock().stream()
              .filter(
                  one -> one.rule().picksBlocks() && one.effect().options().turnsOff(Option.RUN))
              .toList());
      if (shown.unread() != null) {
        unread.add(shown.unread());
        latest = null;
      }
    } else if (role instanceof BlockRole.OutputOfPrevious) {
      addOutput(
          code,
          selecting.ofBlock().stream()
              .filter(one -> one.rule().picksBlocks() && one.effect().options().has(Option.OUTPUT))
              .toList());
    } else if (role instanceof BlockRole.EditorText) {
      Objects.requireNonNull(latest).giveTextToEditor(code);
    } else {
      BlockReader reader = new BlockReader(code, settings, selecting, diagnostics);
      Transcript transcript = reader.read(role);
      if (!transcript.commands().isEmpty()) {
        add(code, transcript, selecting, role instanceof BlockRole.FileText);
      }
      if (reader.isFaulty()) {
        (transcript.commands().isEmpty()
                    ? articleFor(selecting.ofBlock())
                    : Objects.requireNonNull(latest))
                .faulty =
            true;
      }
    }
  }

  private BlockRoles.Before before(BlockRules selecting) {
    String name =
        settings.style().replPrompts().written().isEmpty()
            ? null
            : articleName(selecting.ofBlock());
    ArticleBuilder article = name == null ? own : collector.sharedIfBegun(name, settings);
    return new BlockRoles.Before(
        latest == null ? null : latest.awaitingOutput(),
        latest == null ? null : latest.openInEditor(),
        adjacent,
        hasBlocks || (article != null && !article.blocks.isEmpty()));
  }

  /** Ends the page. */
  void finish() {
    waitingSetUps.forEach(setUp -> WordishComments.warnOfIdle(setUp, diagnostics));
    if (hasBlocks) {
      unread.forEach(lost::warnOfOtherPrompt);
    }
  }

  /** The rules that make it output speak of the command that prints it, as its own options do. */
  private void addOutput(CodeBlock code, List<BlockRules.Applied> givers) {
    ArticleBuilder article = latest;
    if (article == null || article.awaitingOutput() == null) {
      diagnostics.warning(
          code.position(),
          "this output is not checked, since it follows no block that is run and whose last command shows none",
          "wordish.lost");
      return;
    }
    collector.ruleUse.note(givers);
    try {
      article.replaceLastBlock(
          article
              .lastBlock()
              .withOutput(
                  code, code.lines(), code.stated().checked().over(BlockRules.optionsOf(givers))));
    } catch (InputException e) {
      diagnostics.blocking(e);
      article.faulty = true;
    }
  }

  private void add(CodeBlock code, Transcript transcript, BlockRules selecting, boolean isFile) {
    List<BlockRules.Applied> selected =
        new ArrayList<>(selecting.withPlaceholders(code, settings.style().prompts()));
    List<List<SetUp>> setUps = new ArrayList<>();
    for (Command command : transcript.commands()) {
      List<BlockRules.Applied> ofCommand =
          selecting.ofCommand(isFile ? code.text() : command.text());
      selected.addAll(ofCommand);
      List<SetUp> before = new ArrayList<>();
      ofCommand.forEach(one -> Optional.ofNullable(one.setUpAt(code)).ifPresent(before::add));
      before.addAll(waitingSetUps);
      waitingSetUps.clear();
      setUps.add(before);
    }
    String directive = code.context().unknownDirective();
    String because =
        directive == null ? null : "it stands in the unknown directive \"" + directive + "\"";
    if (because != null) {
      diagnostics.warning(
          code.position(),
          "this block is ignored, since " + because + "; the setting directives can name it",
          "wordish.lost");
    }
    Block block = new Block(code, null, transcript, setUps, because);
    DirectiveSession session = code.session();
    if (session != null && !session.output().isEmpty()) {
      block = block.withOutput(null, session.output(), Options.NONE);
    }
    latest = articleFor(selected);
    latest.add(block, selected.stream().map(BlockRules.Applied::effect).toList());
    collector.ruleUse.note(selected);
    hasBlocks = true;
    adjacent = true;
  }

  private ArticleBuilder articleFor(List<BlockRules.Applied> selected) {
    String name = articleName(selected);
    if (name != null) {
      return collector.shared(name, document, settings);
    }
    // It begins only when it is needed, so that :continue: never finds it empty.
    if (own == null) {
      own = collector.begin(document, document, settings);
    }
    return own;
  }

  /** The name that the last of these rules gives, unless the page has named its article. */
  private @Nullable String articleName(List<BlockRules.Applied> selected) {
    return namedByThePage
        ? null
        : selected.stream()
            .filter(one -> one.effect().article() != null)
            .max(Comparator.comparingInt(one -> settings.rules().all().indexOf(one.rule())))
            .map(one -> one.effect().article())
            .orElse(null);
  }
}

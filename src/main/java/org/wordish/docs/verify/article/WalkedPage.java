package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Element;

/**
 * What a {@link PageWalk} has found, kept to be told later. Pages can so be walked side by side,
 * though articles must be collected in reading order.
 */
public final class WalkedPage implements PageWalk.Listener {
  /** A call of the listener, and the walk's messages since the call before. */
  private record Event(List<Diagnostic> before, Consumer<PageWalk.Listener> call) {}

  final String document;
  final Position start;

  private final List<Event> events = new ArrayList<>();
  private final Diagnostics messages = new Diagnostics();

  private boolean continues;

  private WalkedPage(String document, Position start) {
    this.document = document;
    this.start = start;
  }

  public static WalkedPage of(String document, Element tree, Settings.Style style) {
    WalkedPage page = new WalkedPage(document, tree.position());
    new PageWalk(document, tree, style, page, page.messages).run();
    return page;
  }

  public String document() {
    return document;
  }

  /** The page's own file. */
  public SourceFile file() {
    return start.file();
  }

  /** Whether it may go on with an article that has begun on another page. */
  public boolean continuesAnArticle(Settings settings) {
    return continues || settings.rules().joins(document);
  }

  @Override
  public void block(CodeBlock block, List<SetUp> setUps) {
    keep(listener -> listener.block(block, setUps));
  }

  @Override
  public void articleDirective(Element directive) {
    // The directive itself would keep its whole tree in memory.
    Element copy = directive.copy();
    continues |= Collector.continues(copy);
    keep(listener -> listener.articleDirective(copy));
  }

  @Override
  public void fault(CodeBlock place) {
    keep(listener -> listener.fault(place));
  }

  private void keep(Consumer<PageWalk.Listener> call) {
    events.add(new Event(messages.take(), call));
  }

  void tell(PageWalk.Listener listener, Diagnostics diagnostics) {
    for (Event event : events) {
      event.before.forEach(diagnostics::add);
      event.call.accept(listener);
    }
    diagnostics.addAll(messages);
  }
}

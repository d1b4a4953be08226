package org.wordish.docs.sphinx.extensions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.directives.CodeBlocks;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.OnFault;

/** A directive that supplies the prompts of its commands. */
public interface SessionDirective extends Directive {
  /**
   * What one call comes to.
   *
   * @param session null if it has no command
   * @param rest the call as a code block's: with the lines to show, and without the options that
   *     only this directive has
   */
  record Parts(String language, @Nullable DirectiveSession session, DirectiveCall rest) {}

  /** Needs no parser, so that it also serves for a call that Sphinx has parsed. */
  Parts read(DirectiveCall call);

  static @Nullable SessionDirective named(String name) {
    return switch (name) {
      case "prompt" -> new PromptDirective();
      case "terminal" -> new TerminalDirective();
      default -> null;
    };
  }

  @Override
  default List<Node> run(DirectiveCall call, Context context) {
    Parts reading = read(call);
    DirectiveSession session = reading.session();
    return List.of(
        session == null
            ? CodeBlocks.make(reading.language(), reading.rest().content(), reading.rest(), context)
            : CodeBlocks.ofSession(reading.language(), session, reading.rest(), context));
  }

  @Override
  default OnFault onFault() {
    return OnFault.SHOW_SOURCE;
  }
}

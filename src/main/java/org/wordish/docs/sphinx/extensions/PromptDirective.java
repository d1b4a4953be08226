package org.wordish.docs.sphinx.extensions;

import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.Signature;

/** sphinx-prompt's {@code prompt}: commands, which are shown with a prompt before each. */
final class PromptDirective implements SessionDirective {
  private static final List<String> OF_ITS_LOOKS =
      List.of("language", "prompts", "modifiers", "substitutions");

  @Override
  public Signature signature() {
    return Signature.NOTHING.text(0, 3).withAnyOption().withContent();
  }

  @Override
  public Parts read(DirectiveCall call) {
    String language = setting(call, "language", 0, "text");
    String written = setting(call, "prompts", 1, usualPrompt(language));
    boolean auto = setting(call, "modifiers", 2, "").contains("auto") && !written.isBlank();
    List<String> prompts =
        Stream.of(auto ? written.split(",") : new String[] {written})
            .filter(one -> !one.isBlank())
            .map(one -> one.strip() + " ")
            .toList();
    DirectiveSession session =
        new DirectiveSession(
            call.name(),
            prompts.isEmpty() ? List.of("") : prompts,
            auto && !prompts.isEmpty(),
            call.requiredContent(),
            List.of());
    return new Parts(language, session, call.without(OF_ITS_LOOKS));
  }

  private static String setting(DirectiveCall call, String option, int argument, String absent) {
    return call.option(
        option, argument < call.arguments().size() ? call.arguments().get(argument) : absent);
  }

  private static String usualPrompt(String language) {
    return switch (language) {
      case "bash" -> "$";
      case "batch" -> "C:\\>";
      case "powershell" -> "PS C:\\>";
      default -> "";
    };
  }
}

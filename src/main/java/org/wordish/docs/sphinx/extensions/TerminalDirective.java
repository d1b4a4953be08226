package org.wordish.docs.sphinx.extensions;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.Signature;

/** sphinx-terminal's {@code terminal}: a command behind a prompt, and its output. */
final class TerminalDirective implements SessionDirective {
  private static final List<String> OF_ITS_LOOKS =
      List.of("input", "prompt", "user", "host", "dir", "copy", "scroll", "output-only", "multi");
  private static final String MORE_INPUT = ":input:";

  @Override
  public Signature signature() {
    return Signature.NOTHING.withAnyOption().withContent();
  }

  @Override
  public Parts read(DirectiveCall call) {
    String prompt = promptOf(call);
    List<Line> content = call.content();
    List<Line> commands = new ArrayList<>();
    call.option("input", "").lines().forEach(line -> commands.add(Line.of(line, call.position())));
    int typed =
        call.has("input") || call.has("output-only")
            ? 0
            : (int) content.stream().takeWhile(line -> !line.isBlank()).count();
    commands.addAll(content.subList(0, typed));
    List<Line> output = content.stream().skip(typed).dropWhile(Line::isBlank).toList();
    DirectiveCall rest = call.without(OF_ITS_LOOKS);
    if (commands.isEmpty()) {
      return new Parts(
          "text",
          null,
          new DirectiveCall(call.name(), List.of(), rest.options(), output, call.position()));
    }
    if (typed > 0 && content.get(0).text().startsWith("$ ")) {
      // Some projects have a directive of this name whose content is a whole session.
      return new Parts(
          "console",
          new DirectiveSession(call.name(), List.of("$ "), true, content, List.of()),
          rest);
    }
    boolean several = output.stream().anyMatch(line -> line.text().startsWith(MORE_INPUT));
    DirectiveSession session =
        several
            ? new DirectiveSession(
                call.name(),
                List.of(prompt),
                true,
                withPrompts(commands, output, prompt),
                List.of())
            : new DirectiveSession(call.name(), List.of(prompt), false, commands, output);
    return new Parts("console", session, rest);
  }

  private static String promptOf(DirectiveCall call) {
    if (call.has("prompt")) {
      return call.option("prompt", "") + " ";
    }
    String user = call.option("user", "user");
    return user
        + "@"
        + call.option("host", "host")
        + ":"
        + call.option("dir", "~")
        + (user.equals("root") ? "# " : "$ ");
  }

  /**
   * Its older form has each further command on a line of the content that starts with ":input:".
   */
  private static List<Line> withPrompts(List<Line> commands, List<Line> output, String prompt) {
    List<Line> lines = new ArrayList<>(commands);
    lines.set(0, commands.get(0).withText(prompt + commands.get(0).verbatim()));
    for (Line line : output) {
      lines.add(
          line.text().startsWith(MORE_INPUT)
              ? line.withText(prompt + line.verbatim().substring(MORE_INPUT.length()).strip())
              : line);
    }
    return lines;
  }
}

package org.wordish.docs.verify.transcript;

import java.util.Map;
import org.wordish.docs.verify.bash.Grammar;

/**
 * How the lines of a session are told apart.
 *
 * @param remarks whether lines that start with {@code #}, directly before a prompt, may be a remark
 * @param placeholders the value of each
 * @param grammar tells where a command ends
 */
public record Syntax(
    Prompts prompts,
    Prompts replPrompts,
    boolean remarks,
    Map<String, String> placeholders,
    Grammar grammar) {
  public static Syntax of(Prompts prompts) {
    return new Syntax(prompts, Prompts.NONE, false, Map.of(), Grammar.BASH);
  }
}

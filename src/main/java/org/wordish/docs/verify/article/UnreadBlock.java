package org.wordish.docs.verify.article;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.TomlText;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.transcript.BareCommands;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.ShownSession;
import org.wordish.docs.verify.transcript.UsualPrompts;

/**
 * A block that looks like an example, and that the settings do not have run.
 *
 * @param detail the prompt, the language or the directive that its cause is about
 * @param isShell whether it has a prompt or a shell language, and so counts as a shell block
 */
public record UnreadBlock(CodeBlock code, Cause cause, String detail, boolean isShell) {
  public UnreadBlock(CodeBlock code, Cause cause, String detail) {
    this(code, cause, detail, true);
  }

  /** Why its commands were not read. */
  public enum Cause {
    NO_PROMPT,
    /** Its language is one for sessions, in which text with no prompt is output. */
    NO_PROMPT_IN_SESSION,
    OTHER_PROMPT,
    OTHER_LANGUAGE,
    NO_LANGUAGE,
    LITERAL,
    DIRECTIVE,
    FORMAT
  }

  /** The languages that never hold a bare list of commands. */
  static boolean isOfSessions(String language) {
    return language.equalsIgnoreCase("console") || language.equalsIgnoreCase("shell-session");
  }

  /** Null if the block looks like no example. */
  static @Nullable UnreadBlock of(CodeBlock code, Settings.Style style) {
    UnreadBlock asRead = asRead(code, style);
    ExtraFormat format = code.withheldBy();
    if (format == null) {
      return asRead;
    }
    boolean shell = asRead != null || style.runsLanguage(code.language());
    return shell || code.namedLanguage().isEmpty()
        ? new UnreadBlock(code, Cause.FORMAT, format.key(), shell)
        : null;
  }

  private static @Nullable UnreadBlock asRead(CodeBlock code, Settings.Style style) {
    if (code.session() != null) {
      return style.runsLanguage(code.language())
          ? new UnreadBlock(code, Cause.DIRECTIVE, code.session().directive())
          : null;
    }
    boolean shell = style.runsLanguage(code.language());
    for (String text : BareCommands.outsideHereDocuments(code.lines())) {
      if (style.prompts().start(text)) {
        Cause cause =
            code.form().plainLiteral()
                ? Cause.LITERAL
                : code.language().isEmpty() ? Cause.NO_LANGUAGE : Cause.OTHER_LANGUAGE;
        boolean readAlready = shell && (style.literalBlocks() || !code.form().plainLiteral());
        return readAlready
            ? null
            : new UnreadBlock(code, cause, cause == Cause.LITERAL ? "" : code.language());
      }
      // In another language a sign such as % is no prompt, and only a session starts with one.
      String other =
          shell || text.equals(code.lines().get(0).verbatim()) ? UsualPrompts.in(text) : "";
      if (!other.isEmpty() && (shell || other.contains("$"))) {
        return new UnreadBlock(code, Cause.OTHER_PROMPT, other);
      }
    }
    if (!shell || code.lines().isEmpty()) {
      return null;
    }
    String first = code.lines().get(0).text();
    boolean asRoot = isOfSessions(code.language()) && first.startsWith("# ");
    if (asRoot || Prompts.continues(first)) {
      return new UnreadBlock(code, Cause.OTHER_PROMPT, first.charAt(0) + " ");
    }
    Cause cause =
        isOfSessions(code.language()) || style.promptlessBlocks()
            ? Cause.NO_PROMPT_IN_SESSION
            : Cause.NO_PROMPT;
    boolean literal =
        code.form().plainLiteral()
            && !style.literalBlocks()
            && style.promptlessBlocks()
            && !isOfSessions(code.language());
    return new UnreadBlock(code, literal ? Cause.LITERAL : cause, "");
  }

  /** How many of its commands have output below them. */
  public int outputsShown() {
    return isShell ? ShownSession.outputsIn(code.lines().stream().map(Line::verbatim).toList()) : 0;
  }

  /** What such blocks have in common, and the setting that would run them. */
  public String explanation() {
    String setting =
        cause == Cause.OTHER_PROMPT && UsualPrompts.isDecorated(detail)
            ? UsualPrompts.settingFor(detail)
            : detail;
    String quoted = TomlText.value(setting);
    return switch (cause) {
      case NO_PROMPT -> "with no prompt; promptless_blocks = true runs those";
      case NO_PROMPT_IN_SESSION ->
          "with no prompt where a session is expected; the option run marks one as commands";
      case OTHER_PROMPT ->
          "with another prompt; prompts = ["
              + quoted
              + "] or --prompt "
              + Quoting.word(setting)
              + " runs those";
      case OTHER_LANGUAGE -> "in the language " + quoted + "; naming it in languages runs those";
      case NO_LANGUAGE -> "with no language; highlight_language = \"console\" runs those";
      case FORMAT ->
          Objects.requireNonNull(code.withheldBy()).place()
              + "; formats = ["
              + quoted
              + "] reads those";
      case LITERAL -> "written as a literal block; literal_blocks = true runs those";
      case DIRECTIVE -> "in the directive " + quoted + "; directives = [" + quoted + "] runs those";
    };
  }
}

package org.wordish.docs.output.html;

import java.util.Locale;
import org.wordish.docs.document.directives.CodeBlocks;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;

/** Turns the language names of Pygments, which authors write, into those of highlight.js. */
public final class Languages {
  private Languages() {}

  /** The grammar for a literal or a literal block; empty if it is not to be highlighted. */
  public static String of(Element code) {
    String written = written(code);
    if (written.isEmpty() || isDiagram(code) || hasMarkup(code) || Sessions.isSession(code)) {
      return "";
    }
    String name =
        (written.equals("default") || written.equals("guess")) && PythonGuess.isLikely(code.text())
            ? "python"
            : written;
    String grammar = grammar(name);
    if (grammar.equals("python") && code.text().startsWith(">>>")) {
      return "python-repl";
    }
    return isPlainName(grammar) ? grammar : "";
  }

  public static boolean isDiagram(Element code) {
    return code.hasClass(CodeBlocks.DIAGRAM_CLASS);
  }

  static String written(Element code) {
    String absent =
        code.tag() == Tag.DOCTEST_BLOCK ? "pycon" : code.has(Attr.CODE) ? "default" : "";
    return code.get(Attr.LANGUAGE, absent).toLowerCase(Locale.ROOT);
  }

  static boolean hasMarkup(Element code) {
    for (int i = 0; i < code.childCount(); i++) {
      if (code.childAt(i) instanceof Element) {
        return true;
      }
    }
    return false;
  }

  static String grammar(String name) {
    return switch (name) {
      case "default", "guess", "none", "text", "txt", "plain", "output" -> "";
      case "sh", "shell", "zsh", "ksh", "fish" -> "bash";
      case "console", "shell-session", "sh-session" -> "shell";
      case "py", "py3", "python2", "python3", "ipython", "ipython3", "cython" -> "python";
      case "pycon", "pycon3" -> "python-repl";
      case "c++", "cxx" -> "cpp";
      case "c#", "cs" -> "csharp";
      case "js", "jsx", "node" -> "javascript";
      case "ts", "tsx" -> "typescript";
      case "json5", "jsonc", "json-object" -> "json";
      case "html", "xhtml", "svg", "xslt" -> "xml";
      case "jinja", "jinja2", "html+jinja", "html+django" -> "django";
      case "yml", "yaml+jinja" -> "yaml";
      case "toml", "cfg", "dosini", "systemd", "desktop" -> "ini";
      case "make", "mf" -> "makefile";
      case "docker" -> "dockerfile";
      case "bat", "batch", "dosbatch", "doscon", "winbatch" -> "dos";
      case "ps1", "pwsh", "posh", "ps1con" -> "powershell";
      case "postgresql", "postgres", "psql", "plpgsql" -> "pgsql";
      case "mysql", "sqlite3" -> "sql";
      case "udiff", "patch" -> "diff";
      case "apacheconf" -> "apache";
      case "elisp", "emacs-lisp", "common-lisp" -> "lisp";
      case "objective-c", "objc" -> "objectivec";
      case "golang" -> "go";
      case "md" -> "markdown";
      case "proto" -> "protobuf";
      case "rb" -> "ruby";
      case "rs" -> "rust";
      case "tex" -> "latex";
      default -> name;
    };
  }

  private static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'a' || c > 'z') && (c < '0' || c > '9') && c != '-') {
        return false;
      }
    }
    return true;
  }
}

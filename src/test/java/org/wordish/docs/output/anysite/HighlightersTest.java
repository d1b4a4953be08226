package org.wordish.docs.output.anysite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One block, in the markup of many highlighters. */
class HighlightersTest extends AnnotateFixture {
  private static final String FIRST = "~$ echo &#39;a &amp;\u00a0 b&#x27;; echo; echo 2";
  private static final String HINT = "  <span class=c># time</span>out: 9";

  static Stream<String> markups() {
    return Stream.of(
        "<PRE>\r\nONE\r\na &amp;  b\r\n\r\n2\r\n</PRE>",
        "<pre>    ONE\n    a &amp;  b\n\n    2</pre>",
        "<div class=highlight><pre><span class=linenos>1</span>ONE\n<span class=linenos>2</span>a &amp;  b\n<span class=linenos>3</span>\n<span class=linenos>4</span><span class=m>2</span></pre></div>",
        "<div class='language-sh highlighter-rouge'><div class=highlight><pre class=highlight><code><table class=rouge-table><tbody><tr><td class='rouge-gutter gl'><pre class=lineno>1\n2\n3\n4\n</pre></td><td class=rouge-code><pre>ONE\na &amp;  b\n\n2\n</pre></td></tr></tbody></table></code></pre></div></div>",
        "<figure class=highlight><figcaption>Title</figcaption><table><tr><td><pre><span class=line>1</span><br><span class=line>2</span><br></pre><td><pre><span class=line>ONE</span><br><span class=line>a &amp;  b</span><br><span class=line></span><br><span class=line>2</span><br></pre></table></figure>",
        "<pre><code><span style=display:flex><span style='user-select:none'>1</span><span>ONE\n</span></span><span style=display:flex><span style='user-select:none'>2</span><span>a &amp;  b\n\n2\n</span></span></code></pre>",
        "<div class=codeBlock_x><pre><code><div class=token-line>ONE<br></div><div class=token-line>a &amp;  b<br></div><div class=token-line><span></span><br></div><div class=token-line>2<br></div></code></pre></div>",
        "<pre class=shiki><button>Copy</button><code><span class=line>ONE</span><span class=line>a &amp;  b</span><span class=line></span><span class=line>2</span></code></pre>",
        "<div class=language-sh><span class=lang>sh</span><pre class=shiki><code><span class=line>ONE</span>\n<span class=line>a &amp;  b</span>\n<span class=line></span>\n<span class=line>2</span></code></pre><div class=line-numbers-wrapper>1<br>2</div></div>",
        "<pre><code><div class=ec-line><div class=gutter><div class=ln>1</div></div><div class=code>ONE</div></div><div class=ec-line><div class=code>a &amp;  b</div></div><div class=ec-line><div class=code>\n</div></div><div class=ec-line><div class=code>2</div></div></code></pre>",
        "<pre><span class='code-line line-number'>ONE\n</span>a &amp;  b\n\n<span class='code-line line-number'>2\n</span></pre>",
        "<div class=listingblock><div class=content><pre>ONE # <b class=conum>(1)</b>\na &amp;  b <i class=conum></i><b>(2)</b>\n\n2</pre></div></div>");
  }

  @ParameterizedTest
  @MethodSource("markups")
  void theBlockGetsItsBadgeAndLosesOnlyItsHint(String markup) throws IOException {
    source("index.md", fence("sh", "~$ echo 'a &  b'; echo; echo 2  # timeout: 9\na &  b\n\n2"));
    built("index.html", "<p>Before<p>More</p>" + markup.replace("ONE", FIRST + HINT) + "<p>After");
    annotate();
    assertEquals(List.of(), messages);
    assertEquals("passed", badges("index.html"));
    assertEquals(
        1, page("index.html").select("body > .wordish-above + [data-wordish-status] + p").size());
    assertEquals(
        "<p>Before<p>More</p>"
            + markup.replace("ONE", FIRST + "<span class=c></span>")
            + "<p>After",
        Additions.undo(text("index.html")));
    String once = text("index.html");
    annotate();
    assertEquals(once, text("index.html"));
  }

  @ParameterizedTest
  @MethodSource("markups")
  void itsLinesGetTheirColours(String markup) throws IOException {
    source(
        "index.md",
        fence("sh", "~$ echo 'a &  b'; echo; echo 2\na &  b\n\n2")
            .replace(
                "```sh",
                "<!-- wordish-setup\necho() { printf '\\033[38;5;208m%s\\033[0m\\n' \"$1\"; }\n-->\n```sh"));
    String written = markup.replace("ONE", FIRST);
    built("index.html", written);
    annotate();
    assertEquals(
        List.of("a &  b", "2"),
        page("index.html").select("wordish-mark[style*=--ansi-on-dark]").eachText());
    assertEquals(written, Additions.undo(text("index.html")));
  }

  @Test
  void realOutputFollowsItsCommandOutsideTheLastToken() throws IOException {
    source("index.md", fence("sh", "~$ echo '<é>'  # show_output\n~$ true"));
    built(
        "index.html",
        "<pre>~$ echo <span class=s>'&lt;é>'  </span><span class=c># show_output</span>\n~$ true</pre>");
    annotate();
    assertEquals("~$ echo '<é>'\n<é>\n~$ true", page("index.html").expectFirst("pre").wholeText());
    assertEquals(List.of("<é>"), page("index.html").select("pre > wordish-lines").eachText());
    String once = text("index.html");
    annotate();
    assertEquals(once, text("index.html"));
  }

  @Test
  void realOutputStaysOutOfABlockWithNoPrompt() throws IOException {
    source("index.md", fence("sh run show_output background", "echo rm -r beds"));
    built("index.html", pre("echo rm -r beds"));
    annotate();
    assertEquals(
        List.of("echo rm -r beds", "rm -r beds"), page("index.html").select("pre").eachText());
    assertEquals("Runs in another terminal", page("index.html").select(".wordish-note").text());
  }

  @Test
  void tabsMayBecomeSpacesAndAHighlightersCommentsMayGo() throws IOException {
    source(
        "index.md",
        fence("sh", "~$ printf 'a\\tb'\na\tb")
            + fence("sh", "# highlight-next-line\n~$ true # [!code focus]"));
    built("index.html", pre("~$ printf 'a\\tb'\na   b") + pre("~$ true"));
    annotate();
    assertEquals("passed passed", badges("index.html"));
  }

  @Test
  void marksCrossTheHighlightersSpansAndAFileHasOnlyALabel() throws IOException {
    source("wordish.toml", "placeholders = {'<name>' = 'ada'}");
    source(
        "index.md",
        fence("ini file=a", "x=<name>") + fence("sh", "~$ test <name> = ada\n~$ date  # no_check"));
    built(
        "index.html",
        pre("x=<name>")
            + "<pre>~$ test <i>&lt;</i>name<i>&gt;</i> = ada\n~$ date  # no_check</pre>");
    annotate();
    Document page = page("index.html");
    assertEquals(List.of("<name>", "<", "name", ">"), page.select(".wordish-sample").eachText());
    assertEquals(2, page.select(".wordish-sample:not(.wordish-continued)").size());
    assertEquals(1, page.select("[data-wordish-partial] .wordish-mark-unchecked").size());
    assertEquals("File a", page.select(".wordish-file-name").text());
    assertEquals("partly passed", page.select(".wordish-badge").text());
  }

  @Test
  void thePanelsOfTabsGetNoNeighbours() throws IOException {
    source("index.md", fence("sh", "~$ true") + fence("sh", "~$ echo a\nb"));
    built(
        "index.html",
        "<h1>Tabs</h1><div class=blocks><div class='language-sh active'>%s</div><div class=language-sh>%s</div></div>"
            .formatted(pre("~$ true"), pre("~$ echo a\nb")));
    annotate();
    assertEquals(2, page("index.html").select(".blocks > *").size());
    assertEquals(
        List.of("passed", "failed"),
        page("index.html").select(".language-sh .wordish-badge").eachText());
  }
}

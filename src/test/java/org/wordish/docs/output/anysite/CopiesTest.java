package org.wordish.docs.output.anysite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our comments and hidden blocks leave every copy, and nothing else does. */
class CopiesTest extends AnnotateFixture {
  private static final String HIDDEN = "~$ export PASS=\"marlin&co\"";
  private static final String COMMENT = "<!-- wordish-setup\necho swordfish > crop\n-->";

  @BeforeEach
  void writeTheManual() {
    source(
        "index.md",
        "# Home\n\n"
            + COMMENT
            + "\n<!-- wordish: hidden -->\n"
            + fence("sh", HIDDEN)
            + fence("sh hidden run", "mkdir -p garden")
            + fence("sh hidden", "~$ echo shown below >/dev/null")
            + "Type `~$ echo shown below >/dev/null`.\n");
    built(
        "index.html",
        "<h1>Home</h1>"
            + COMMENT
            + pre(HIDDEN)
            + pre("mkdir -p garden")
            + pre("~$ echo shown below >/dev/null"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '¦',
      textBlock =
          """
          search/search_index.json | {"text":"a <pre>~$ export PASS=\\"marlin&amp;co\\"\\n</pre> mkdir -p garden b"} | {"text":"a <pre>\\n</pre>  b"}
          searchindex-1f.js | JSON.parse('{"body":"a ~$ export PASS=\\\\"marlin\\u0026co\\\\" b"}') | JSON.parse('{"body":"a  b"}')
          searchindex.js | Search.setIndex({"terms":{"home":0,"marlin":0,"garden":[0,1],"swordfish":0}}) | Search.setIndex({"terms":{"home":0,"garden":[0,1]}})
          searchIndexroot.js | '{"index":[["pass=marlin",{"2":{"0":1}}],["home",{"2":{"0":1}}]],"serializationVersion":2}' | '{"index":[["home",{"2":{"0":1}}]],"serializationVersion":2}'
          index.xml | <rss>~$ &lt;span class=&#34;k&#34;&gt;export&lt;/span&gt; PASS=&amp;#34;marlin&amp;amp;co&amp;#34;</rss> | <rss>&lt;span class=&#34;k&#34;&gt;&lt;/span&gt;</rss>
          _sources/index.md.txt | a <!-- wordish-setup echo swordfish > crop --> b <!-- wordish: hidden --> | ¦a  b ¦
          list.html | <meta name=description content="Home mkdir -p garden"><p>Home ~$ export PASS="marlin&amp;co" b | <meta name=description content="Home "><p>Home  b
          """)
  void aCopyLosesThem(String file, String before, String after) throws IOException {
    built(file, before);
    annotate();
    assertEquals(after, text(file));
    assertFalse(text("index.html").matches("(?s).*(marlin|swordfish|garden|wordish-setup).*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '¦',
      textBlock =
          """
          app.js | run("mkdir -p garden")
          downloads/setup.txt | mkdir -p garden
          blog.html | <p>Now mkdir -p garden, or</p><pre>mkdir -p garden</pre>
          search.json | ["Type ~$ echo shown below >/dev/null"]
          cut.html | <meta content="<!-- wordish: cut short"><script>"<!-- wordish: a"</script><p>More -->
          """)
  void otherFilesAndShownTextStay(String file, String text) throws IOException {
    built(file, text);
    annotate();
    assertEquals(text, text(file));
  }

  @Test
  void aScriptThatDrawsThePageGetsTheSameGapsOrAWarning() throws IOException {
    built("index.html", "<meta name=generator content=Docusaurus>" + text("index.html"));
    annotate();
    assertHolds("site/index.html: WARNING: a hidden block stays in the scripts", messages);

    built(
        "page.js",
        "[(0,t.jsx)(n.pre,{children:(0,t.jsx)(n.code,{className:\"sh\",children:'~$ export PASS=\"marlin&co\"\\n'})}),"
            + "`<pre><span>mkdir</span> -p garden</pre><pre>~$ echo shown below &gt;/dev/null</pre>`]");
    annotate();
    assertEquals(List.of(), messages);
    assertEquals(
        "[(0,t.jsx)(\"wordish-gap\",{\"data-block\":\"%s\"}),`<wordish-gap data-block=%s></wordish-gap><wordish-gap data-block=%s></wordish-gap>`]"
            .formatted(page("index.html").select("wordish-gap").eachAttr("data-block").toArray()),
        text("page.js"));
  }
}

package org.wordish.docs.sphinx.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.NavItem;

class ManualNavigationTest {
  @TempDir Path scratch;

  @Test
  void navigationListsPagesUnderTheirCaptions() throws IOException {
    Sample sample =
        new Sample(
            scratch,
            """
            --- index.rst
            .. toctree::
               :caption: Guide
               :numbered:
               :hidden:

               Start <a>
               Home page <https://example.org/>
            --- a.rst
            A
            =

            .. toctree::

               b
            --- b.rst
            B
            =
            """);
    Manual manual = sample.resolve();
    NavItem start =
        new NavItem("1. Start", "a", null, List.of(new NavItem("1.1. B", "b", null, List.of())));
    NavItem outside = new NavItem("Home page", null, "https://example.org/", List.of());
    assertEquals(
        List.of(new NavItem("Guide", null, null, List.of(start, outside))), manual.navigation());
    assertEquals(List.of("index", "a", "b"), manual.readingOrder());
  }

  @Test
  void toctreesThatDoubleAtEachLevelStaySmall() throws IOException {
    StringBuilder files = new StringBuilder("--- index.rst\n.. toctree::\n\n   p0\n");
    for (int i = 0; i < 40; i++) {
      files.append("--- p%d.rst\nP\n=\n\n.. toctree::\n\n   p%d\n   p%2$d\n".formatted(i, i + 1));
    }
    Element home =
        new Sample(scratch, files.toString())
            .resolve()
            .documents()
            .get(0)
            .finish(new Diagnostics())
            .tree();
    assertTrue(home.findAll(Tag.LIST_ITEM).size() < 1000);
  }

  @Test
  void aChainOfToctreesEndsAtTheLimit() throws IOException {
    StringBuilder files = new StringBuilder("--- index.rst\n.. toctree::\n\n   p0\n");
    for (int i = 0; i < 210; i++) {
      files.append(
          "--- p%d.rst\nP\n=\n\n.. toctree::\n   :hidden:\n\n   p%d\n".formatted(i, i + 1));
    }
    Sample sample = new Sample(scratch, files.toString());
    assertEquals(211, sample.resolve().documents().size());
    assertTrue(sample.messages().stream().anyMatch(it -> it.contains("at most 200 levels")));
  }
}

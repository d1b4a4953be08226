package org.wordish.docs.sphinx.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.InventoryEntry;

class ManualInventoryTest {
  @TempDir Path scratch;

  @Test
  void theInventoryHoldsWhatOthersCanLinkTo() throws IOException {
    String page = "--- index.rst\n.. _top:\n\nHome\n====\n\n.. module:: m\n.. function:: f\n";
    List<InventoryEntry> inventory = new Sample(scratch, page).resolve().inventory().all();
    assertEquals(
        List.of(
            new InventoryEntry("m", "py:module", 0, new DocumentAnchor("index", "module-m"), "m"),
            new InventoryEntry("m.f", "py:function", 1, new DocumentAnchor("index", "m.f"), "m.f"),
            new InventoryEntry("index", "std:doc", -1, new DocumentAnchor("index", ""), "Home"),
            new InventoryEntry("top", "std:label", -1, new DocumentAnchor("index", "top"), "Home")),
        inventory.stream().filter(entry -> entry.place().document().equals("index")).toList());
  }

  @Test
  void aCanonicalNameIsInTheInventoryButNotInASearch() throws IOException {
    String page = "--- index.rst\n.. class:: m.A\n   :canonical: m.inner.A\n";
    List<InventoryEntry> classes =
        new Sample(scratch, page)
            .resolve().inventory().all().stream()
                .filter(entry -> entry.type().equals("py:class"))
                .toList();
    assertEquals(List.of("m.A", "m.inner.A"), classes.stream().map(InventoryEntry::name).toList());
    assertEquals(List.of(1, -1), classes.stream().map(InventoryEntry::priority).toList());
    assertEquals(classes.get(0).place(), classes.get(1).place());
  }

  @Test
  void referencesReachOtherManualsThroughLocalInventories() throws IOException {
    Sample sample =
        new Sample(
            scratch,
            """
            --- conf.py
            intersphinx_mapping = {
                "lib": ("https://example.org/lib", (None, "lib.inv")),
                "far": ("https://example.org/far", None),
            }
            --- index.rst
            .. _setup:

            :func:`m.f` :ref:`lib:setup` :external+lib:ref:`Own <setup>` :doc:`lib:use` :doc:`use`
            """);
    try (OutputStream file = Files.newOutputStream(sample.root.resolve("lib.inv"))) {
      file.write(
          "# Sphinx inventory version 2\n# Project: l\n# Version: 1\n# zlib\n".getBytes(UTF_8));
      try (OutputStream deflated = new DeflaterOutputStream(file)) {
        String entries =
            """
            m.f py:function 1 api.html#$ -
            setup std:label -1 use.html#$ Set up
            use std:doc -1 use.html Using it
            """;
        deflated.write(entries.getBytes(UTF_8));
      }
    }
    assertEquals(
        "{setup}[@api.html#m.f|m.f()] [@use.html#setup|Set up] [@use.html#setup|Own] [@use.html|Using it] use",
        Sketch.of(sample.resolve().documents().get(0).finish(sample.diagnostics).tree())
            .replace("https://example.org/lib/", "@"));
    assertEquals(1, sample.messages().size());
    assertTrue(sample.messages().get(0).contains("the inventory of far"));
  }
}

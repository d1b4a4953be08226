"""The Sphinx extension of wordish-docs. Projects name it as ``wordish_docs``.

While Sphinx reads a page, its outline is kept in the environment. When all is read,
``wordish-docs sphinx`` runs the articles in the outlines. While Sphinx writes, the nodes that have
a result are replaced. Results are never kept in the environment, so every build asks for them.
"""

from __future__ import annotations

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from . import comments, display, markup, myst, outline, report, sessions, settings, verification


def setup(app: Sphinx) -> ExtensionMetadata:
    # A name that starts with wordish_ would be refused by wordish-docs' own build.
    app.add_config_value("sphinx_wordish_flags", "", "")
    app.add_node(sessions.Box, html=(sessions.open_box, sessions.close_box))
    app.add_transform(outline.NoteUntranslatedTitles)
    settings.declare(app)

    # Late, so that other extensions have added their directives.
    app.connect("builder-inited", markup.adapt_directives, priority=900)
    app.connect("builder-inited", myst.adapt)
    app.connect("builder-inited", report.add_style)

    app.connect("env-get-outdated", markup.pages_to_read_again)
    app.connect("doctree-read", outline.note_page)
    app.connect("env-purge-doc", outline.forget_page)
    app.connect("env-merge-info", outline.merge_pages)
    app.connect("env-updated", verification.verify)

    app.connect("doctree-resolved", display.show_results)
    app.connect("html-collect-pages", report.report_page)
    app.connect("build-finished", report.finish)
    app.connect("build-finished", comments.remove_from_copies)
    app.connect("build-finished", verification.tell, priority=900)
    return {"env_version": 3, "parallel_read_safe": True, "parallel_write_safe": True}

"""Writes the files that are about the whole site: the report, the badge and the style sheet."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.builders.html import StandaloneHTMLBuilder

from . import freshness, protocol
from .display import REPORT_PAGE, Converter, has_report
from .sessions import Box, text_of
from .verification import answer_of

# By these texts a later build knows the files for ours.
IN_THE_BADGE = 'aria-label="shell blocks: '
IN_THE_REPORT = '<section id="test-report" class="wordish-report">'


def add_style(app: Sphinx) -> None:
    if app.builder.format == "html":
        app.add_css_file("wordish.css")
        folder = Path(app.outdir, "_static")
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "wordish.css").write_text(protocol.basics(app).get("style", ""), "utf-8")
    if app.builder.name.startswith("epub"):
        app.config.epub_exclude_files = [*app.config.epub_exclude_files, freshness.RECORD]


def report_page(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    """The name, the values and the template of the report, unless the manual has its own."""
    builder = app.builder
    if "report" not in answer_of(app) or REPORT_PAGE in app.env.found_docs:
        return
    if has_report(app) and isinstance(builder, StandaloneHTMLBuilder):
        heading, *rest = answer_of(app)["report"]
        title = escape(text_of(heading))
        content = Box("", *Converter(app, REPORT_PAGE).all(rest), tag="div")
        body = f"{IN_THE_REPORT}<h1>{title}</h1>{builder.render_partial(content)['fragment']}"
        yield REPORT_PAGE, {"title": title, "body": body + "</section>"}, "page.html"


def finish(app: Sphinx, exception: Exception | None) -> None:
    """A build that has no results, or has broken off, leaves no report and no badge behind."""
    # Sphinx 7 ends a build for a second time if -W meets a warning at its end.
    again = exception is not None and vars(app).get("wordish_finished")
    vars(app)["wordish_finished"] = exception is None
    if again or not app.builder.format:
        return
    answer = answer_of(app) if exception is None else {}
    if answer:
        freshness.confirm(app, answer["pages"])
    builder = app.builder
    if not has_report(app) or not isinstance(builder, StandaloneHTMLBuilder):
        return
    if "report" not in answer:
        freshness.remove_ours(app, Path(builder.get_outfilename(REPORT_PAGE)), IN_THE_REPORT)
    elif builder.name == "singlehtml":  # It asks extensions for no pages.
        for page in report_page(app):
            builder.handle_page(*page)
    badge = Path(app.outdir, "badge.svg")
    freshness.remove_ours(app, badge, IN_THE_BADGE)
    if "badge" in answer and not badge.exists():
        badge.write_text(answer["badge"], "utf-8")

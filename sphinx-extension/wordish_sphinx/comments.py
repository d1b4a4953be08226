"""Keeps our comments and hidden blocks out of what Sphinx writes, since they may hold passwords."""

from __future__ import annotations

import re
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx

HEAD = r"\s*wordish(?:[-_ ]set-?up\b|[ \t]*:)"
AT_THE_START = re.compile(HEAD, re.IGNORECASE)
IN_HTML = re.compile(rf"<!--{HEAD}.*?(?:-->|\Z)", re.IGNORECASE | re.DOTALL)
IN_RST = re.compile(
    rf"^([ \t]*)\.\. {HEAD}.*\n?(?:(?:[ \t]*\n)*\1[ \t]+\S.*\n?)*", re.IGNORECASE | re.MULTILINE
)
IN_MYST = re.compile(rf"^[ \t]*%{HEAD}.*\n?(?:[ \t]*%.*\n?)*", re.IGNORECASE | re.MULTILINE)


def remove_from(doctree: nodes.document) -> None:
    for raw in doctree.findall(nodes.raw):
        if IN_HTML.search(raw.astext()):
            raw[:] = [nodes.Text(IN_HTML.sub("", raw.astext()))]
    for comment in doctree.findall(nodes.comment):
        if AT_THE_START.match(comment.astext()):
            comment[:] = []


def remove_from_copies(app: Sphinx, exception: Exception | None) -> None:
    """An HTML build copies each source, for the link "Show Source"."""
    folder = Path(app.outdir) / "_sources"
    hidden: dict[Path, list[str]] = {}
    for block in vars(app).get("wordish_answer", {}).get("hidden", []):
        source = Path(app.env.doc2path(block["page"], False))
        for name in (source.name, source.name + app.config.html_sourcelink_suffix):
            hidden.setdefault(folder / source.with_name(name), []).append(block["text"])
    for copy in folder.rglob("*"):
        text = copy.read_bytes().decode("latin-1") if copy.is_file() else ""
        rest = IN_MYST.sub("", IN_RST.sub("", IN_HTML.sub("", text)))
        for block in hidden.get(copy, []):
            rest = re.sub(pattern_of(block), "", rest)
        if rest != text:
            copy.write_bytes(rest.encode("latin-1"))


def pattern_of(block: str) -> str:
    """It matches the block's lines in the bytes of a copy, however they are indented or quoted."""
    lines = [line.strip() for line in block.encode().decode("latin-1").split("\n") if line.strip()]
    return "(?m)" + "".join(rf"^[\s>]*{re.escape(line)}[ \t\r]*$\n?" for line in lines)

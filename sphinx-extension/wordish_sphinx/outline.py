"""Takes a page's outline: its elements, their places and their text, as the protocol has them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.transforms import SphinxTransform

from . import comments
from .notes import NOTES, WRITTEN, Place, consecutive, note
from .protocol import Json

#: The attribute of a node that results may change: its page, and its number there.
SLOT = "wordish_slot"

#: No block is in these, and in a reference manual the signatures are much of the tree.
WITHOUT_BEARING = (nodes.substitution_definition, addnodes.desc_signature, addnodes.index)

# Docutils and MyST tell these only in the words of a message, whose quotes may be typographic.
UNKNOWN_DIRECTIVE = re.compile(r"Unknown directive type\W+([\w-]+)")
FAILED_DIRECTIVE = re.compile(r"(?:Error in|Directive)?\W+(article|include|literalinclude)\W")


def outlines(env: BuildEnvironment) -> dict[str, Json]:
    found: dict[str, Json] = vars(env).setdefault("wordish_outlines", {})
    return found


def note_page(app: Sphinx, doctree: nodes.document) -> None:
    name = app.env.docname
    outlines(app.env)[name] = {
        "name": name,
        "source": str(app.env.doc2path(name)),
        "ids": [anchor for anchor in doctree.ids if anchor.startswith("block-")],
        "children": Outliner(name, doctree.settings.input_encoding).children(doctree),
    }
    comments.remove_from(doctree)


def forget_page(app: Sphinx, env: BuildEnvironment, name: str) -> None:
    outlines(env).pop(name, None)


def merge_pages(
    app: Sphinx, env: BuildEnvironment, names: Iterable[str], other: BuildEnvironment
) -> None:
    outlines(env).update({name: outlines(other)[name] for name in names if name in outlines(other)})


class NoteUntranslatedTitles(SphinxTransform):
    """A rule names a section by the title in the source, whichever language is built."""

    default_priority = 5

    def apply(self, **kwargs: Any) -> None:
        for title in self.document.findall(nodes.title):
            note(title, untranslated=title.astext())


def code_text(block: nodes.Element) -> str:
    """Without the line numbers that docutils writes into it."""
    return "".join(
        child.astext()
        for child in block.children
        if not (isinstance(child, nodes.inline) and "ln" in child["classes"])
    )


class Outliner:
    def __init__(self, page: str, encoding: str) -> None:
        self.page = page
        self.encoding = encoding
        self.slots = 0
        self.highlight: str | None = None
        self.files: dict[str, list[str]] = {}

    def children(self, parent: nodes.Element) -> list[Json | str]:
        return [
            self.element(child) if isinstance(child, nodes.Element) else child.astext()
            for child in parent.children
            if not isinstance(child, WITHOUT_BEARING)
        ]

    def element(self, node: nodes.Element) -> Json:
        json: Json = {"tag": node.tagname}
        if node.source and node.line and not isinstance(node, nodes.Inline):
            json |= {"source": str(node.source), "line": node.line}
        if node.get("classes"):
            json["classes"] = node["classes"]
        json |= node.attributes.pop(NOTES, {})
        untranslated = json.pop("untranslated", None)
        if isinstance(node, addnodes.highlightlang):
            self.highlight = node["lang"]
        elif isinstance(node, addnodes.only) or node.tagname == "ifconfig":
            json["condition"] = (node.tagname, node["expr"])
        elif node.tagname == "todo_node":
            json["condition"] = ("ifconfig", "todo_include_todos")

        if json["tag"] == "literal_block":
            self.add_code(node, json)
        elif isinstance(node, nodes.system_message):
            self.add_fault(node, json)
        elif untranslated is not None and node.get("translated"):
            json["children"] = [untranslated]
        elif node.children:
            json["children"] = self.children(node)

        if json["tag"] in ("literal_block", "doctest_block", "test_report"):
            node[SLOT] = (self.page, self.slots)
            json["slot"] = self.slots
            self.slots += 1
        return json

    def add_code(self, node: nodes.Element, json: Json) -> None:
        """The text is the node's, so that what runs is what other extensions have made of it."""
        text = node[WRITTEN] if WRITTEN in node else code_text(node)
        places = json.pop("places", None)
        if places is None:
            has_markup = any(not isinstance(child, (nodes.Text, nodes.inline)) for child in node)
            if json.pop("only_shown", False) or has_markup or "testnodetype" in node:
                return
            # It is a :: block, or else comes from some other extension, which tells no lines.
            json |= {"language": node.get("language", ""), "plain": "language" not in node}
            first = (json.get("source", ""), json.get("line", 0))
            places = consecutive(first, text.count("\n") + 1) if json["plain"] else []
        if self.highlight is not None:
            json["highlight"] = "" if self.highlight == "default" else self.highlight
        json["lines"] = self.lines(text, places)

    def add_fault(self, message: nodes.system_message, json: Json) -> None:
        if message.get("source") and message.get("line"):
            json |= {"source": str(message["source"]), "line": message["line"]}
        quoted = "\n".join(block.astext() for block in message.findall(nodes.literal_block))
        first = (json.get("source", ""), json.get("line", 0))
        json["lines"] = self.lines(quoted, consecutive(first, quoted.count("\n") + 1))
        words = message[0].astext() if message.children else ""
        if unknown := UNKNOWN_DIRECTIVE.match(words):
            json["unknown_directive"] = unknown[1].lower()
        elif failed := FAILED_DIRECTIVE.match(words):
            json["mistake"] = f"this {failed[1]} has failed, so its article is not run"

    def lines(self, text: str, places: list[Place]) -> list[Json]:
        """A line with no known place is taken to stand where its block does."""
        text = text.rstrip("\n")
        lines: list[Json] = [{"text": line} for line in text.split("\n")] if text else []
        for line, (source, number) in zip(lines, places):
            if source and number > 0:
                line |= {"source": source, "line": number}
                raw = "".join(self.lines_of(source)[number - 1 : number])
                if "\t" in raw:
                    line["raw"] = raw
        return lines

    def lines_of(self, source: str) -> list[str]:
        """Empty for a source that is no file, such as a docstring."""
        if source not in self.files:
            try:
                self.files[source] = Path(source).read_text(self.encoding, "replace").split("\n")
            except (OSError, ValueError):
                self.files[source] = []
        return self.files[source]

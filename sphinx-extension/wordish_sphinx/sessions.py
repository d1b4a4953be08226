"""Shows a session with its prompts, commands and output told apart as wordish-docs read them."""

from __future__ import annotations

import re

from docutils import nodes
from sphinx.writers.html5 import HTML5Translator

from .notes import WRITTEN
from .protocol import Json

#: Pygments' classes, for which every theme has colours.
CLASSES = {"prompt": "gp", "output": "go", "command": "wordish-command"}

#: The classes of what a theme's own markup cannot show.
MARKS = ("wordish-uncompared", "wordish-sample", "wordish-real", "wordish-missing", "wordish-ansi")


class Box(nodes.General, nodes.Element):
    """An HTML element that docutils has no node for."""


def open_box(writer: HTML5Translator, node: Box) -> None:
    writer.body.append(writer.starttag(node, node["tag"], "", **node.get("html", {})))


def close_box(writer: HTML5Translator, node: Box) -> None:
    writer.body.append(f"</{node['tag']}>")


def text_of(json: Json | str) -> str:
    return json if isinstance(json, str) else "".join(map(text_of, json.get("children", [])))


def span(json: Json | str) -> nodes.Node:
    if isinstance(json, str):
        return nodes.Text(json)
    classes = [CLASSES.get(name, name) for name in json.get("classes", [])]
    html = {"style": json["css"]} if "css" in json else {}
    return Box("", *map(span, json["children"]), tag="span", classes=classes, html=html)


def as_html(json: Json, block: nodes.Element) -> Box:
    """In the elements of Sphinx's highlighter, with the numbers and the emphasis of ``block``."""
    rows: list[list[nodes.Node]] = [[]]
    for part in json["children"]:
        if isinstance(part, str):
            first_line, *further = part.split("\n")
            rows[-1].append(span(first_line))
            rows.extend([span(line)] for line in further)
        else:
            rows[-1].append(span(part))
    looks: Json = block.get("highlight_args", {})
    first = looks.get("linenostart", 1)
    pre = Box(tag="pre")
    in_source = 0
    for index, row in enumerate(rows):
        added = any(isinstance(part, Box) and "wordish-real" in part["classes"] for part in row)
        in_source += not added
        if block.get("linenos"):
            number = str(first + index).rjust(len(str(first + len(rows) - 1)))
            row.insert(0, Box("", nodes.Text(number), tag="span", classes=["linenos"]))
        row.append(nodes.Text("\n"))
        emphasized = not added and in_source in looks.get("hl_lines", ())
        pre.extend([Box("", *row, tag="span", classes=["hll"])] if emphasized else row)
    classes = [*block["classes"], "highlight-console", "notranslate"]
    inner = Box("", pre, tag="div", classes=["highlight"])
    return Box("", inner, tag="div", ids=block["ids"], classes=classes)


def of_directive(json: Json, holder: nodes.Element, html: bool) -> list[nodes.Node]:
    """``prompt`` and ``terminal`` keep their own looks, unless those would mislead."""
    stand_in = any(block.get("wordish_stand_in") for block in holder.findall(nodes.literal_block))
    written = holder.attributes.pop(WRITTEN)
    ran = "wordish-session" in json.get("classes", [])
    if "children" not in json or not (stand_in or (ran and differs(json, written))):
        return [holder] if holder["ids"] or holder["classes"] else list(holder.children)
    if not html:
        return [
            nodes.literal_block(text_of(json), text_of(json), language="none", ids=holder["ids"])
        ]
    # sphinx-prompt defines the look of a prompt in the first block of a page that has it.
    raw = "".join(node.astext() for node in holder.findall(nodes.raw))
    styles = "".join(re.findall(r"<style.*?</style>", raw, re.DOTALL))
    return [nodes.raw("", styles, format="html"), as_html(json, holder)]


def differs(json: Json, written: str) -> bool:
    """Whether a command has a mark, or a hint has been left out of it."""
    shown = " ".join(text_of(json).split())
    return is_marked(json) or any(
        " ".join(line.split()) not in shown for line in written.split("\n")
    )


def is_marked(json: Json | str) -> bool:
    return not isinstance(json, str) and (
        any(name in json.get("classes", []) for name in MARKS)
        or any(map(is_marked, json["children"]))
    )

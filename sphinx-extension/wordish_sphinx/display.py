"""Puts the results into a doctree, just before Sphinx writes it."""

from __future__ import annotations

from html import escape

from docutils import nodes
from sphinx.application import Sphinx

from . import sessions
from .outline import SLOT, code_text
from .protocol import Json
from .sessions import Box, text_of
from .verification import answer_of

REPORT_PAGE = "test-report"


def show_results(app: Sphinx, doctree: nodes.document, name: str) -> None:
    pages = answer_of(app).get("pages", {})
    one_page = app.builder.format == "html" and app.builder.name != "singlehtml"
    for node in [node for node in doctree.findall(nodes.Element) if SLOT in node]:
        page, number = node.attributes.pop(SLOT)
        shown = pages.get(page, {}).get("slots", {}).get(str(number))
        # A copy on another page, as in a list of todos, would not be kept up to date.
        if shown is None or (one_page and page != name):
            shown = [{"tag": node.tagname, "original": True}]
        # A hidden block takes its caption with it.
        gone = node.parent if not shown and node.parent.get("literal_block") else node
        parent, index = gone.parent, gone.parent.index(gone)
        made = Converter(app, page, node).all(shown)
        if made != [gone]:
            parent[index : index + 1] = made if shown else [nodes.target(ids=gone["ids"])]
    if name in pages:
        doctree.extend(Converter(app, name).all(pages[name]["end"]))
        if one_page and "counts" in pages[name]:
            add_counts(app, doctree, name, pages[name])


def add_counts(app: Sphinx, doctree: nodes.document, name: str, page: Json) -> None:
    """It is raw HTML, so that it gets into no page description and no excerpt."""
    link = ""
    if has_report(app) and name != REPORT_PAGE:
        address = escape(app.builder.get_relative_uri(name, REPORT_PAGE))
        link = f' <a class="wordish-to-report" href="{address}">Test report</a>'
    text = f'<p class="wordish-counts wordish-{page["verdict"]}">{page["counts"]}{link}</p>'
    section = next((child for child in doctree if isinstance(child, nodes.section)), None)
    line = nodes.raw("", text, format="html", classes=["no-search"])
    (doctree if section is None else section).insert(0 if section is None else 1, line)


def as_raw(html: str) -> list[nodes.Node]:
    classes = ["wordish-result", "no-search"]
    return [nodes.raw("", html, format="html", classes=classes)] if html else []


def has_report(app: Sphinx) -> bool:
    return app.builder.format == "html" and not app.builder.name.startswith("epub")


class Converter:
    """Makes docutils' nodes of those that wordish-docs has put in the place of ``original``."""

    def __init__(self, app: Sphinx, page: str, original: nodes.Element | None = None) -> None:
        self.builder = app.builder
        self.root = app.config.root_doc
        self.html = app.builder.format == "html"
        self.page = page
        self.original = original

    def all(self, given: list[Json | str]) -> list[nodes.Node]:
        return [node for json in given for node in self.convert(json)]

    def convert(self, json: Json | str) -> list[nodes.Node]:
        if isinstance(json, str):
            return [nodes.Text(json)]
        if json.get("original") and self.original is not None:
            return self.code(json, self.original)
        if self.html and json.get("in_html"):
            return []
        tag, children = json["tag"], self.all(json["children"])
        if tag == "reference":
            return [self.link(json["page"], json["anchor"], children)]
        classes = json.get("classes", [])
        ids = [self.anchor(self.page, name) for name in json.get("ids", [])] if self.html else []
        if self.html and tag == "container":
            return [self.box(json, children, ids)]
        if tag == "literal_block":
            return self.code(json, nodes.literal_block(language="none"))
        if not self.html and "wordish-system" in classes:
            return []  # The head of its column says it.
        node = getattr(nodes, tag.replace("caption", "paragraph"))(classes=list(classes), ids=ids)
        node.attributes.update({name: json[name] for name in ("cols", "colwidth") if name in json})
        node.extend(children)
        if self.html and tag == "table":
            node["classes"].append("colwidths-auto")
            return [Box("", node, tag="div", classes=["wordish-table", "no-search"])]
        if self.html and tag == "paragraph" and classes:
            node["classes"].append("no-search")
        return [node]

    def box(self, json: Json, children: list[nodes.Node], ids: list[str]) -> Box:
        attributes = {}
        if "status" in json:
            attributes["data-wordish-status"] = json["status"]
            if json.get("partial"):
                attributes["data-wordish-partial"] = ""
            bar = json["html_above"].replace(f'href="#{json["ids"][0]}"', f'href="#{ids[0]}"')
            children = [*as_raw(bar), *children, *as_raw(json["html_below"])]
        classes = list(json.get("classes", []))
        return Box("", *children, tag="div", classes=classes, ids=ids, html=attributes)

    def code(self, json: Json, block: nodes.Element) -> list[nodes.Node]:
        """The block as it was run: without its hints, with its tabs, and with marks."""
        if isinstance(block, nodes.container):
            return sessions.of_directive(json, block, self.html)
        if "children" not in json:
            return [block]
        classes = json.get("classes", [])
        is_output = "wordish-output" in classes
        if is_output:
            block["classes"].append("wordish-output")
        if self.html and ("wordish-session" in classes or (is_output and sessions.is_marked(json))):
            return [sessions.as_html(json, block)]
        # An output block of the page keeps its text.
        if not (is_output and block.children) and text_of(json) != code_text(block).rstrip("\n"):
            block.rawsource = text_of(json)
            block[:] = [nodes.Text(block.rawsource)]
        if "language" in json and "language" in block:
            block["language"] = json["language"] or block["language"]
        # Pygments would warn of commands that its lexer cannot follow.
        block["force"] = True
        return [block]

    def anchor(self, page: str, name: str) -> str:
        return f"{nodes.make_id(page)}-{name}" if self.builder.name == "singlehtml" else name

    def link(self, page: str, name: str, label: list[nodes.Node]) -> nodes.Node:
        if not self.html:
            return nodes.inline("", "", *label)
        if self.builder.name == "singlehtml":
            suffix = getattr(self.builder, "link_suffix", "")
            address = self.root + suffix if self.original is None else ""
        else:
            address = "" if page == self.page else self.builder.get_relative_uri(self.page, page)
        address += "#" + self.anchor(page, name)
        return nodes.reference("", "", *label, internal=True, refuri=address)

"""MyST drops what follows a fence's language, has an include of its own, and has no hooks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from . import includes
from .notes import NOTES, consecutive, note, note_last_line, patch

Original = Callable[..., Any]


def adapt(app: Sphinx) -> None:
    if "myst_parser" not in app.extensions and "myst_nb" not in app.extensions:
        return
    base = import_module("myst_parser.mdit_to_docutils.base")
    patch(base.DocutilsRenderer, "render_fence", render_code)
    patch(base.DocutilsRenderer, "render_code_block", render_code)
    patch(base, "parse_directive_text", parse_directive)
    patch(import_module("myst_parser.mocking").MockIncludeDirective, "run", run_include)


def render_code(original: Original, renderer: Any, token: Any) -> None:
    parent, before = renderer.current_node, len(renderer.current_node)
    original(renderer, token)
    info = token.info.strip()
    name = info.partition(" ")[0]
    is_directive = name.startswith("{") and name.endswith("}")
    is_fence = token.type == "fence"
    source, line = renderer.document["source"], token.map[0] if token.map else 1
    for node in parent.children[before:]:
        if not is_directive and isinstance(node, nodes.literal_block) and NOTES not in node:
            places = consecutive((str(source), line + is_fence), token.content.count("\n") + 1)
            options = {name: str(value) for name, value in token.attrs.items() if name != "id"}
            note(node, (source, line), fence=info, plain=not is_fence)
            note(node, options=options, places=places)
    if is_fence and token.map:
        note_last_line(parent.children[before:], (str(source), line), token.map[1] - 1)


def parse_directive(original: Original, kind: object, head: str, content: str, **more: Any) -> Any:
    """MyST is a line late if the body starts behind the name, or has options and a blank end."""
    parsed = original(kind, head, content, **more)
    lines, body, start = [head, *content.splitlines()], parsed.body, parsed.body_offset
    if lines[start + 1 : start + 1 + len(body)] != body == lines[start : start + len(body)]:
        parsed.body_offset -= 1
    return parsed


def run_include(original: Original, directive: Any) -> list[nodes.Node]:
    document = directive.document
    place = (document["source"], directive.lineno)
    known = directive.klass.option_spec
    return includes.include(directive, original, known, document, place, counting_from)


@contextmanager
def counting_from(directive: Any, skipped: int) -> Iterator[None]:
    """MyST takes the number of characters before ``:start-after:`` for one of lines."""
    renderer = directive.renderer

    def render(text: str, _line: int, **more: object) -> None:
        del renderer.nested_render_text
        renderer.nested_render_text(text, skipped, **more)

    renderer.nested_render_text = render
    try:
        yield
    finally:
        vars(renderer).pop("nested_render_text", None)

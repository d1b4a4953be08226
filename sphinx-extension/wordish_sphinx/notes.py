"""What the parsers know of a node and the doctree does not: its options and its true lines."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any

from docutils import nodes
from docutils.parsers.rst import directives
from docutils.parsers.rst.states import Body

#: The attribute that holds a node's notes.
NOTES = "wordish_notes"

#: On the container around the nodes of ``prompt`` or ``terminal``: the directive's content.
WRITTEN = "wordish_written"

#: A file, and a line of it that is counted from 1.
Place = tuple[str, int]


def note(node: nodes.Element, place: Place | None = None, **facts: object) -> None:
    where = {} if place is None else {"source": str(place[0]), "line": place[1]}
    node[NOTES] = {**node.get(NOTES, {}), **where, **facts}


def note_last_line(made: Iterable[nodes.Node], start: Place, last: int) -> None:
    """For the blocks among the nodes whose markup starts at a place."""
    for node in made:
        for block in node.findall(nodes.Element):
            notes: dict[str, Any] = block.get(NOTES, {})
            if "places" in notes and (notes.get("source"), notes.get("line")) == start:
                note(block, last_line=last)


def marker(place: Place, **facts: object) -> nodes.comment:
    """An invisible node that only carries notes."""
    node = nodes.comment("")
    note(node, place, **facts)
    return node


def literal_blocks(made: Iterable[nodes.Node]) -> list[nodes.literal_block]:
    """Not those in which a message quotes faulty markup."""
    return [
        block
        for node in made
        if not isinstance(node, nodes.system_message)
        for block in node.findall(nodes.literal_block)
    ]


def place_of(directive: Any) -> Place:
    source, line = directive.state_machine.get_source_and_line(directive.lineno)
    return str(source), line or 1


def content_places(directive: Any) -> list[Place]:
    """Docutils knows the place of each line of content. MyST only knows where the first one is."""
    if isinstance(directive.state, Body):
        return [(str(source), (offset or 0) + 1) for source, offset in directive.content.items]
    source, line = place_of(directive)
    return consecutive((source, line + 1 + directive.content_offset), len(directive.content))


def consecutive(first: Place, count: int) -> list[Place]:
    return [(first[0], first[1] + i) for i in range(count)]


class AnyOption(dict[str, Any]):
    """Accepts any option. wordish-docs judges them, so that a misspelt one stops its article."""

    def __missing__(self, name: str) -> Callable[[str], str]:
        return directives.unchanged

    def __bool__(self) -> bool:
        return True


def take_options(directive: Any, known: Iterable[str]) -> dict[str, str]:
    """Takes from a call the options that its directive does not know."""
    return {k: directive.options.pop(k) or "" for k in list(directive.options) if k not in known}


def patch(owner: object, name: str, wrapper: Callable[..., Any]) -> None:
    """Has a method or a function called through a wrapper, which gets the original first.

    One process may build several times, so an earlier wrapper of ours is replaced.
    """
    current = getattr(owner, name)
    original = getattr(current, "wordish_original", current)

    @wraps(original)
    def patched(*arguments: object, **keywords: object) -> Any:
        return wrapper(original, *arguments, **keywords)

    vars(patched)["wordish_original"] = original
    setattr(owner, name, patched)


def note_first_lines() -> None:
    """Docutils gives a comment and a doctest block the line at which it stopped reading them."""

    def comment(original: Callable[..., Any], state: Any, match: object) -> Any:
        place = state.state_machine.get_source_and_line()
        made, blank_finish = original(state, match)
        for node in made:
            note(node, place)
        return made, blank_finish

    def doctest(original: Callable[..., Any], state: Any, *arguments: object) -> Any:
        place = state.state_machine.get_source_and_line()
        result = original(state, *arguments)
        note(state.parent[-1], place)
        return result

    patch(Body, "comment", comment)
    patch(Body, "doctest", doctest)

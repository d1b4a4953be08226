"""Adds our directives, and has those that make code blocks take our options."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from docutils.parsers.rst.directives.body import ParsedLiteral
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.docutils import SphinxDirective

from . import includes, protocol
from .notes import (
    WRITTEN,
    AnyOption,
    content_places,
    literal_blocks,
    marker,
    note,
    note_first_lines,
    note_last_line,
    place_of,
    take_options,
)

Run = Callable[[Any], Any]


class Marker(SphinxDirective):
    """The directives ``article`` and ``test_report``."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec: ClassVar[Any] = AnyOption()

    def run(self) -> list[nodes.Node]:
        node = marker(
            place_of(self),
            tag=self.name.lower().replace("-", "_"),
            argument=" ".join("".join(self.arguments).split()),
            options=take_options(self, ()),
        )
        return [node, *self.parse_content_to_nodes()]


class NamedContainer(SphinxDirective):
    """Stands in for a directive that the settings name and no extension has added."""

    has_content = True
    option_spec: ClassVar[Any] = AnyOption()
    optional_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[nodes.Node]:
        box = nodes.admonition(classes=["admonition-" + nodes.make_id(self.name)])
        title = nodes.title("", self.name.replace("-", " ").replace("_", " ").capitalize())
        for argument in self.arguments:
            title.extend([nodes.Text(": "), *self.parse_inline(argument)[0]])
        box.extend([title, *self.parse_content_to_nodes()])
        self.options.setdefault("name", self.options.get("label"))
        if self.options["name"]:
            self.add_name(box)
        return [box]


class PlainSession(SphinxDirective):
    """The same for ``prompt`` and ``terminal``. wordish-docs adds the prompts."""

    has_content = True
    optional_arguments = 3

    def run(self) -> list[nodes.Node]:
        if self.name.lower() == "prompt":
            self.assert_has_content()
        text = "\n".join(self.content)
        return [nodes.literal_block(text, text, language="none", wordish_stand_in=True)]


class PlainTerminal(PlainSession):
    optional_arguments = 0


def run_code(directive: Any, run: Run, known: dict[str, Any]) -> list[nodes.Node]:
    options = take_options(directive, known)
    language = "".join(directive.arguments[:1]).partition(" ")[0]
    made: list[nodes.Node] = list(run(directive))
    for block in literal_blocks(made):
        places = content_places(directive)
        note(block, place_of(directive), language=language, options=options, places=places)
    if made and isinstance(made[0], nodes.system_message):
        made.append(includes.mistake(place_of(directive), directive.name))
    return made


def run_session(directive: Any, run: Run, known: dict[str, Any]) -> list[nodes.Node]:
    """``prompt`` and ``terminal`` make no literal block, so a container stands for their nodes."""
    options = {
        name: "" if value is None else str(value) for name, value in directive.options.items()
    }
    take_options(directive, known)
    holder = nodes.container("", *run(directive))
    holder[WRITTEN] = "\n".join(directive.content)
    note(
        holder,
        place_of(directive),
        tag="literal_block",
        directive=directive.name.lower(),
        arguments=list(directive.arguments),
        options=options,
        places=content_places(directive),
    )
    return [holder]


def run_only_shown(directive: Any, run: Run, known: dict[str, Any]) -> list[nodes.Node]:
    """Without markup in it, a parsed literal looks like a ``::`` block."""
    made: list[nodes.Node] = list(run(directive))
    for block in literal_blocks(made):
        note(block, only_shown=True)
    return made


WRAPPERS = {
    "code-block": run_code,
    "sourcecode": run_code,
    "code": run_code,
    "code-tab": run_code,
    "prompt": run_session,
    "terminal": run_session,
    "include": includes.run_include,
    "literalinclude": includes.run_literal_include,
    "parsed-literal": run_only_shown,
}


def wrapped(base: Any, wrapper: Callable[[Any, Run, dict[str, Any]], list[nodes.Node]]) -> Any:
    """A subclass of whichever class Sphinx or another extension has for a directive."""
    known = base.option_spec or {}

    def run(self: Any) -> list[nodes.Node]:
        made = wrapper(self, base.run, known)
        place = place_of(self)
        # In Markdown this falls short, and the fence's own last line then takes its place.
        note_last_line(made, place, place[1] + self.block_text.rstrip().count("\n"))
        return made

    options = base.option_spec if wrapper is run_only_shown else AnyOption(known)
    return type(base.__name__, (base,), {"option_spec": options, "run": run, "wordish_base": base})


def adapt_directives(app: Sphinx) -> None:
    note_first_lines()
    for name in ("article", "test_report", "test-report"):
        app.add_directive(name, Marker, override=True)
    registered: dict[str, Any] = vars(directives)["_directives"]
    registered.setdefault("parsed-literal", ParsedLiteral)
    stand_ins = {"prompt": PlainSession, "terminal": PlainTerminal}
    missing = [name for name in protocol.basics(app).get("directives", []) if not exists(name)]
    for name in missing:
        app.add_directive(name, stand_ins.get(name, NamedContainer))
    vars(app)["wordish_stand_ins"] = missing
    for name, wrapper in WRAPPERS.items():
        if name in registered:
            base = vars(registered[name]).get("wordish_base", registered[name])
            app.add_directive(name, wrapped(base, wrapper), override=True)


def exists(name: str) -> bool:
    tables = (vars(directives)["_directives"], vars(directives)["_directive_registry"])
    return ":" in name or any(name in table for table in tables)


def pages_to_read_again(app: Sphinx, env: BuildEnvironment, *changes: object) -> list[str]:
    """All of them if the stand-ins have changed, since Sphinx does not watch wordish.toml."""
    before = vars(env).get("wordish_stand_ins", [])
    vars(env)["wordish_stand_ins"] = vars(app)["wordish_stand_ins"]
    return [] if before == vars(app)["wordish_stand_ins"] else list(env.all_docs)

"""Has wordish-docs verify the shell blocks of a Sphinx build, and shows the results.

While Sphinx reads a page, the nodes that matter are noted as XML, each in a slot. When all is read,
``wordish-docs sphinx`` runs the articles and fills the slots. While Sphinx writes, each node is
replaced by what its slot holds. Results are never stored, so every build runs the articles.

It is one file, however long, so that a project can copy it beside its conf.py.
"""

from __future__ import annotations

import json
import posixpath
import re
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote
from xml.etree import ElementTree as Xml

from docutils import nodes
from docutils.parsers.rst import Directive, DirectiveError, directives
from docutils.parsers.rst.directives.body import ParsedLiteral
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.directives.code import CodeBlock, LiteralInclude
from sphinx.directives.other import Include
from sphinx.directives.patches import Code
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.nodes import make_refnode
from sphinx.util.typing import ExtensionMetadata
from sphinx.writers.html5 import HTML5Translator

logger = logging.getLogger(__name__)

# Reading: the directives, and what is noted of a page.


class AnyOption(dict[str, Any]):
    """Accepts any option. wordish-docs judges them, so that a misspelt one stops its article."""

    def __missing__(self, name: str) -> Callable[[str], str]:
        return directives.unchanged

    def __bool__(self) -> bool:
        return True


def marker(place: tuple[Any, Any], **attributes: Any) -> nodes.comment:
    """An invisible node at a file and line."""
    node = nodes.comment("", **attributes)
    node.source, node.line = place
    return node


class Marker(SphinxDirective):
    """The directives ``article`` and ``test_report``."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec = AnyOption()

    def run(self) -> list[nodes.Node]:
        node = marker(
            self.get_source_info(),
            wordish_node=self.name.lower().replace("-", "_"),
            wordish_name=" ".join("".join(self.arguments).split()),
            wordish_options=dict(self.options),
        )
        return [node, *self.parse_content_to_nodes()]


def run_with_options(
    directive: Any, run: Callable[[Any], Any], known: Container[str], place: tuple[Any, Any]
) -> list[nodes.Node]:
    """Runs a directive, and puts the options that it does not know on its literal block."""
    given = list(directive.options)
    options = {name: directive.options.pop(name) for name in given if name not in known}
    stop = marker(place, wordish_blocking=True)
    try:
        made: list[nodes.Node] = list(run(directive))
    except DirectiveError as error:
        logger.error("%s", error.msg, location=stop, type="wordish")
        return [stop]
    if made and isinstance(made[0], nodes.system_message):
        return [*made, stop]
    if directive.name.lower() == "include" and "code" not in given and "literal" not in given:
        for name in options:
            logger.error("unknown option :%s:", name, location=stop, type="wordish")
        return [stop, *made] if options else made
    for block in [block for node in made for block in node.findall(nodes.literal_block)]:
        block["wordish_options"] = options
        block["wordish_kind"] = "plain" if "literal" in given else "code"
        block["wordish_place"] = (block["source"], 1) if "source" in block else place
    return made


def with_block_options(base: Any) -> type[Directive]:
    def run(self: Any) -> list[nodes.Node]:
        place = self.state_machine.get_source_and_line(self.lineno)
        return run_with_options(self, base.run, base.option_spec, place)

    return type(base.__name__, (base,), {"option_spec": AnyOption(base.option_spec), "run": run})


class OnlyShown(ParsedLiteral):
    """Without markup in it, a parsed literal looks like a ``::`` block."""

    def run(self) -> list[nodes.Node]:
        made: list[nodes.Node] = list(super().run())  # type: ignore[no-untyped-call]
        assert isinstance(made[0], nodes.Element)
        made[0]["wordish_kind"] = "none"
        return made


def adapt_myst(app: Sphinx) -> None:
    """MyST drops what follows a fence's language, has an include of its own, and no hooks."""
    if "myst_parser" not in app.extensions:
        return
    renderer = import_module("myst_parser.mdit_to_docutils.base").DocutilsRenderer

    def wrap(render: Callable[[Any, Any], None]) -> Callable[[Any, Any], None]:
        def wrapper(self: Any, token: Any) -> None:
            parent, before = self.current_node, len(self.current_node)
            render(self, token)
            if re.match(r"\s*\{\s*[^\W\d][\w:.+-]*\s*\}", token.info):
                return
            for node in parent.children[before:]:
                if isinstance(node, nodes.literal_block) and "wordish_kind" not in node:
                    node["wordish_kind"] = "code" if token.type == "fence" else "plain"
                    node["wordish_fence"] = token.info.strip()
                    node["wordish_options"] = {
                        k: str(v) for k, v in token.attrs.items() if k != "id"
                    }

        return wrapper

    renderer.render_fence = wrap(renderer.render_fence)
    renderer.render_code_block = wrap(renderer.render_code_block)
    mocking: Any = import_module("myst_parser.mocking")
    include = mocking.MockIncludeDirective
    plain_run = getattr(include, "plain_run", include.run)
    include.plain_run = plain_run
    include.run = lambda self: run_with_options(
        self, plain_run, self.klass.option_spec, (self.document["source"], self.lineno)
    )


@dataclass
class Slot:
    """A node as XML, and the ``only`` and ``ifconfig`` conditions around it."""

    xml: Xml.Element
    conditions: list[tuple[str, str]]


@dataclass
class Page:
    slots: list[Slot]
    ids: list[str]


def pages(env: BuildEnvironment) -> dict[str, Page]:
    found: dict[str, Page] = vars(env).setdefault("wordish_pages", {})
    return found


def note_page(app: Sphinx, doctree: nodes.document) -> None:
    name = app.env.docname
    page = pages(app.env)[name] = Page([], [i for i in doctree.ids if i.startswith("block-")])
    source_lines.cache_clear()

    def visit(node: nodes.Element, conditions: list[tuple[str, str]]) -> None:
        if isinstance(node, addnodes.only) or node.tagname == "ifconfig":
            conditions = [*conditions, (node.tagname, node["expr"])]
        elif node.tagname == "todo_node":
            conditions = [*conditions, ("ifconfig", "todo_include_todos")]
        xml = as_xml(node, app.config.source_encoding)
        if xml is not None:
            node["wordish_slot"] = (name, len(page.slots))
            page.slots.append(Slot(xml, conditions))
        if not isinstance(node, (nodes.system_message, nodes.substitution_definition)):
            for child in node.children:
                if isinstance(child, nodes.Element):
                    visit(child, conditions)

    visit(doctree, [])


def as_xml(node: nodes.Element, encoding: str) -> Xml.Element | None:
    """The node, if it could be a block, the rest of a mistyped one, or one of our directives."""
    source, line = node.source, node.line
    extras: dict[str, object] = {}
    text, tag = "", node.tagname
    if "wordish_node" in node:
        text, extras["node"] = node["wordish_name"], node["wordish_node"]
    elif "wordish_blocking" in node:
        tag, extras["blocking"] = "system_message", 1
        text = "this directive has failed, so its article is not run"
    elif isinstance(node, nodes.system_message):
        source, line = node.get("source"), node.get("line")
        extras["unparsed"] = "\n".join(
            quoted.astext() for quoted in node.findall(nodes.literal_block)
        )
    elif isinstance(node, nodes.literal_block):
        numbers = [c for c in node.children if isinstance(c, nodes.inline) and "ln" in c["classes"]]
        text = "".join(child.astext() for child in node.children if child not in numbers)
        source, line = node.get("wordish_place", (source, line))
        tag, extras = "literal_block", code_extras(node)
        extras |= locate(source_lines(str(source), encoding), line or 1, text.splitlines())
    elif isinstance(node, nodes.comment) or (
        tag in ("paragraph", "term") and node.rawsource.startswith("..")
    ):
        text = node.astext()
        if tag == "comment" and line and not str(source).endswith(".md"):
            line = max(1, line - text.count("\n"))  # Docutils names its last line.
    else:
        return None
    extras |= {"source": source or "", "line": line or 1}
    xml = Xml.Element(
        tag, {f"wordish-{k}": quote(str(v), errors="replace") for k, v in extras.items()}
    )
    options: dict[str, str | None] = node.get("wordish_options", {})
    xml.set("wordish-options", " ".join(f"{quote(k)}={quote(v or '')}" for k, v in options.items()))
    xml.set("wordish-lines", str(extras.get("lines", "")))
    xml.set("classes", "fence" if "wordish_fence" in node else "")
    xml.set("original", "1")
    xml.text = text
    return xml


def code_extras(node: nodes.literal_block) -> dict[str, object]:
    classes = [*node["classes"], ""]
    language = node.get("language", classes[classes.index("code") + 1] if "code" in classes else "")
    kind = node.get("wordish_kind", "code" if language else "plain")
    return {"kind": kind, "language": node.get("wordish_fence", language)}


@lru_cache
def source_lines(path: str, encoding: str) -> list[str]:
    try:
        return Path(path).read_text(encoding, errors="replace").split("\n")
    except OSError:
        return []


def locate(source: list[str], near: int, shown: list[str]) -> dict[str, object]:
    """Finds the shown lines in their file, for their true numbers and the tabs that docutils expands."""
    wanted = [" ".join(line.split()) for line in shown]
    starts = range(len(source) - len(shown) + 1)
    for start in (*starts[near - 1 :], *reversed(starts[: near - 1])):
        if all(line in " ".join(source[start + i].split()) for i, line in enumerate(wanted)):
            break
    else:
        return {}
    typed, column = [], 0
    for raw, line in zip(source[start:], shown, strict=False):
        expanded = raw.expandtabs().rstrip()
        if line and "\t" in raw and expanded.endswith(line):
            column = len(expanded) - len(line)
            cut = next(i for i in range(len(raw)) if len(raw[:i].expandtabs()) >= column)
            line = " " * (len(raw[:cut].expandtabs()) - column) + raw[cut:]
        typed.append(line)
    return {"lines": start + 1, "verbatim": "\n".join(typed), "column": column}


def forget_page(app: Sphinx, env: BuildEnvironment, name: str) -> None:
    pages(env).pop(name, None)


def merge_pages(
    app: Sphinx, env: BuildEnvironment, names: Iterable[str], other: BuildEnvironment
) -> None:
    pages(env).update({name: pages(other)[name] for name in names if name in pages(other)})


# Running.


def add_settings(app: Sphinx, config: Config) -> None:
    """Makes each ``wordish_`` name known to Sphinx. wordish-docs knows which of them are right."""
    for name in {given.split(".")[0] for given in (*config._raw_config, *config.overrides)}:
        if name.startswith("wordish_") and name not in config:
            app.add_config_value(name, None, "html")


def reading_order(env: BuildEnvironment) -> list[str]:
    order: dict[str, None] = {}
    pending = [*sorted(pages(env), reverse=True), env.config.root_doc]
    while pending:
        name = pending.pop()
        if name in pages(env) and name not in order:
            order[name] = None
            pending.extend(reversed(env.toctree_includes.get(name, [])))
    return list(order)


def holds(app: Sphinx, kind: str, condition: str) -> bool:
    try:
        if kind == "only":
            return app.tags.eval_condition(condition)
        names = {setting.name: setting.value for setting in app.config}
        return bool(eval(condition, {**names, **vars(app.config), "builder": app.builder.name}))
    except Exception:  # noqa: BLE001 (Sphinx reports it, and what is in doubt must not run.)
        return False


def page_xml(app: Sphinx, name: str) -> str:
    page = pages(app.env)[name]
    root = Xml.Element(
        "document", name=name, source=str(app.env.doc2path(name)), ids=" ".join(page.ids)
    )
    root.set("line", "1")  # Without one, the page would be taken to stand where its XML does.
    Xml.SubElement(root, "title").text = app.env.titles[name].astext()
    for number, slot in enumerate(page.slots):
        if all(holds(app, *condition) for condition in slot.conditions):
            Xml.SubElement(root, "container", name=str(number)).append(slot.xml)
    return re.sub(
        "[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]",
        "\ufffd",
        Xml.tostring(root, "unicode"),
    )


def verify(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Runs the articles, and returns the pages that must be written again to show the results."""
    names = reading_order(env)
    with tempfile.TemporaryDirectory(prefix="wordish-sphinx-") as folder:
        job = Path(folder)
        settings = {
            setting.name: setting.value
            for setting in app.config
            if setting.name.startswith("wordish_")
        }
        plain = json.loads(json.dumps(settings, default=str))
        (job / "conf.py").write_text("".join(f"{k} = {v!r}\n" for k, v in plain.items()), "utf-8")
        for number, name in enumerate(names):
            (job / f"{number}.xml").write_text(page_xml(app, name), "utf-8")
        problem = run_program(app, job)
        if problem is not None:
            problem = re.sub(re.escape(folder) + r"/conf\.py(:\d+)?", "conf.py", problem)
            logger.error("wordish-docs verified nothing: %s", problem)
            app.statuscode = 2
            return names
        relay((job / "report").read_text("utf-8"))
        filled = {
            (name, int(slot.attrib["name"])): slot
            for number, name in enumerate(names)
            for slot in Xml.parse(job / f"{number}.xml").getroot().findall("container")
            if len(slot) == 0 or "wordish-" in slot[0].get("classes", "")
        }
    vars(app)["wordish_filled"] = filled
    return sorted({name for name, _ in filled})


def run_program(app: Sphinx, job: Path) -> str | None:
    """Returns what went wrong, if wordish-docs did not get to its end."""
    beside = Path(__file__).resolve().parent.parent / "bin" / "wordish-docs"
    program = shutil.which(beside) or shutil.which("wordish-docs")
    if program is None:
        return "it is neither beside the extension nor on the PATH"
    # Builders such as linkcheck and gettext have no format, and nothing to show a result in.
    idle = [] if app.builder.format or app.builder.name == "dummy" else ["--no-run"]
    flags = [
        *shlex.split(app.config.sphinx_wordish_flags),
        *idle,
        f"--report=github:{job / 'report'}",
    ]
    command = [program, "sphinx", *flags, str(app.srcdir), str(job)]
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    ) as child:
        try:
            said = child.communicate()[1].decode(errors="replace")
        except KeyboardInterrupt:
            child.terminate()
            child.communicate()  # It runs the articles' cleanup first.
            raise
    if 0 <= child.returncode <= 2 and (job / "report").exists():
        app.statuscode = 2 if child.returncode == 2 else app.statuscode
        return None
    return said.strip() or f"its exit status was {child.returncode}"


def relay(report: str) -> None:
    """Turns a report in the github format into Sphinx's warnings."""
    for line in report.rstrip("\n").split("\n"):
        message = re.fullmatch(r"::\w+(?: file=([^,]*),line=(\d+)(?:,title=([^:]*))?)?::(.*)", line)
        if message is None:
            logger.info("wordish-docs: %s", line)
        else:
            place = f"{unquote(message[1])}:{message[2]}" if message[1] else None
            text = unquote(message[4])
            if message[3]:
                text = unquote(message[3]) + text.removeprefix(str(place))
            logger.warning("%s", text, location=place, type="wordish")


# Writing.


class Box(nodes.General, nodes.Element):
    """An HTML element that docutils has no node for."""


def open_box(writer: HTML5Translator, node: Box) -> None:
    writer.body.append(writer.starttag(node, node["tag"], "", **node.get("html", {})))


def close_box(writer: HTML5Translator, node: Box) -> None:
    writer.body.append(f"</{node['tag']}>\n")


@dataclass
class Converter:
    """Makes nodes of what wordish-docs has put in the place of ``original``."""

    app: Sphinx
    page: str
    original: nodes.Element

    def children(self, xml: Xml.Element) -> Iterator[nodes.Node]:
        has_text = xml.tag in (
            "paragraph",
            "caption",
            "literal_block",
            "literal",
            "inline",
            "strong",
            "emphasis",
        )
        if has_text and xml.text:
            yield nodes.Text(xml.text)
        for child in xml:
            yield self.convert(child)
            if has_text and child.tail:
                yield nodes.Text(child.tail)

    def convert(self, xml: Xml.Element) -> nodes.Node:
        classes = xml.get("classes", "").split()
        html = self.app.builder.format == "html"
        if xml.get("original"):
            return self.code(xml) if "wordish-session" in classes else self.original
        children = list(self.children(xml))
        if xml.tag == "reference":
            return self.link(xml, children[0])
        if html and xml.get("status"):
            anchor = self.anchor(self.page, xml.attrib["ids"])
            status = {"data-wordish-status": xml.get("status")}
            return Box("", *children, tag="div", classes=classes, ids=[anchor], html=status)
        if html and (
            tag := {"container": "details", "caption": "summary", "literal_block": "pre"}.get(
                xml.tag
            )
        ):
            return Box("", *children, tag=tag, classes=classes)
        if xml.tag == "literal_block":
            text = "".join(xml.itertext())
            return nodes.literal_block(text, text, language="none")
        node: nodes.Element = getattr(nodes, xml.tag.replace("caption", "paragraph"))(
            classes=classes
        )
        node.attributes.update(
            {name: int(xml.attrib[name]) for name in ("cols", "colwidth") if name in xml.attrib}
        )
        node.extend(children)
        return node

    def code(self, xml: Xml.Element) -> nodes.Element:
        """The session, without its hints. Only Sphinx's highlighter numbers and emphasises lines."""
        block = self.original
        if (
            self.app.builder.format != "html"
            or block.get("linenos")
            or block.attributes.get("highlight_args", {}).get("hl_lines")
        ):
            block.rawsource = "".join(xml.itertext())
            block[:] = [nodes.Text(block.rawsource)]
            block["force"] = True
            return block
        for part in xml:
            part.set(
                "classes",
                {"prompt": "gp", "output": "go"}.get(part.attrib["classes"], "wordish-command"),
            )
        inner = Box("", Box("", *self.children(xml), tag="pre"), tag="div", classes=["highlight"])
        return Box(
            "",
            inner,
            tag="div",
            ids=block["ids"],
            classes=[*block["classes"], "highlight-console", "notranslate"],
        )

    def anchor(self, page: str, name: str) -> str:
        return f"{nodes.make_id(page)}-{name}" if self.app.builder.name == "singlehtml" else name

    def link(self, xml: Xml.Element, label: nodes.Node) -> nodes.Node:
        path, _, name = xml.get("refuri", "#" + xml.get("refid", "")).partition("#")
        page = posixpath.join(posixpath.dirname(self.page), unquote(path).removesuffix(".html"))
        page = posixpath.normpath(page) if path else self.page
        if self.app.builder.format != "html":
            return label
        origin = page if self.app.builder.name == "singlehtml" else self.page
        return make_refnode(self.app.builder, origin, page, self.anchor(page, name), label)


def show_results(app: Sphinx, doctree: nodes.document, name: str) -> None:
    filled: dict[object, Xml.Element] = vars(app).get("wordish_filled", {})
    for node in list(doctree.findall(nodes.Element)):
        slot = filled.get(node.attributes.get("wordish_slot"))
        if slot is None:
            continue
        # A hidden block takes its caption with it.
        gone = node.parent if len(slot) == 0 and node.parent.get("literal_block") else node
        parent, index = gone.parent, gone.parent.index(gone)
        made = list(Converter(app, node["wordish_slot"][0], node).children(slot))
        parent[index : index + 1] = made or [nodes.target(ids=gone["ids"])]


STYLE = """\
[data-wordish-status], .wordish-status { --wordish: #586170; }
[data-wordish-status="passed"], .wordish-passed { --wordish: #146c35; }
[data-wordish-status="unchecked"], .wordish-unchecked { --wordish: #1c5aa8; }
[data-wordish-status="untested"], .wordish-untested { --wordish: #855400; }
[data-wordish-status="failed"], [data-wordish-status="aborted"],
.wordish-failed, .wordish-aborted { --wordish: #b81f28; }
.wordish-block { margin: 1em 0; padding-inline-start: 0.6em; border-inline-start: 3px solid var(--wordish); }
.wordish-block > p.wordish-badge, .wordish-status {
  display: inline-block; margin: 0; padding: 0 0.7em; border-radius: 1em; background: var(--wordish);
  color: #fff; font: 600 0.8rem/1.7 system-ui, sans-serif; white-space: nowrap;
}
.wordish-block > p.wordish-note { display: inline; margin: 0 0.5em; font-size: 0.85rem; }
.wordish-block > div[class*="highlight"], .wordish-block .highlight, .wordish-block .highlight pre { margin-block: 0.2rem 0; }
.wordish-block .highlight .gp { user-select: none; }
.wordish-failure { margin-top: 0.4em; }
.wordish-failure > summary { cursor: pointer; font-weight: 600; }
.wordish-failure > pre { overflow-x: auto; padding: 0.5em; }
.wordish-diff .removed { background: #b81f2826; }
.wordish-diff .added { background: #1c5aa826; }
.wordish-diff strong { text-decoration: underline; }
"""


def add_style(app: Sphinx) -> None:
    if app.builder.format == "html":
        app.add_css_file("wordish.css")
        (app.outdir / "_static").mkdir(parents=True, exist_ok=True)
        (app.outdir / "_static" / "wordish.css").write_text(STYLE, "utf-8")


def setup(app: Sphinx) -> ExtensionMetadata:
    app.require_sphinx((7, 4))
    # A name that starts with wordish_ would be refused by wordish-docs' own build.
    app.add_config_value("sphinx_wordish_flags", "", "html")
    app.add_node(Box, html=(open_box, close_box))
    for name in ("article", "test_report", "test-report"):
        app.add_directive(name, Marker)
    bases = {
        "code-block": CodeBlock,
        "sourcecode": CodeBlock,
        "code": Code,
        "literalinclude": LiteralInclude,
        "include": Include,
    }
    for name, base in bases.items():
        app.add_directive(name, with_block_options(base), override=True)
    app.add_directive("parsed-literal", OnlyShown, override=True)
    app.connect("config-inited", add_settings)
    app.connect("builder-inited", adapt_myst)
    app.connect("builder-inited", add_style)
    app.connect("doctree-read", note_page)
    app.connect("env-purge-doc", forget_page)
    app.connect("env-merge-info", merge_pages)
    app.connect("env-updated", verify)
    app.connect("doctree-resolved", show_results)
    return {"env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}

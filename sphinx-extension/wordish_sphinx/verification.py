"""Asks for the results of the whole manual, and tells Sphinx what was said."""

from __future__ import annotations

import os

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from . import freshness, protocol
from .outline import outlines
from .protocol import Json

logger = logging.getLogger(__name__)


def verify(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Runs the articles, and returns the pages that must be written again to show the results."""
    listed = {env.config.root_doc}.union(*env.toctree_includes.values())
    pages = [
        {
            **as_built(app, outlines(env)[name]),
            "title": env.titles[name].astext(),
            "unlisted": name not in listed,
        }
        for name in reading_order(env)
    ]
    # Builders such as linkcheck and gettext have no format, and nothing to show a result in.
    shows = bool(app.builder.format)
    try:
        answer = protocol.ask(app, {"run": shows or app.builder.name == "dummy", "pages": pages})
    except protocol.NoAnswer as problem:
        text = f"wordish-docs verified nothing: {problem}"
        message = {"level": "error", "text": text, "code": ""}
        answer = {"exit": 2, "summary": [], "messages": [message], "pages": {}}
    vars(app)["wordish_answer"] = answer if shows else {**answer, "pages": {}}
    return freshness.have_rewritten(app, answer["pages"]) if shows else []


def answer_of(app: Sphinx) -> Json:
    answer: Json = vars(app).get("wordish_answer", {})
    return answer


def reading_order(env: BuildEnvironment) -> list[str]:
    order: dict[str, None] = {}
    pending = [*sorted(outlines(env), reverse=True), env.config.root_doc]
    while pending:
        name = pending.pop()
        if name in outlines(env) and name not in order:
            order[name] = None
            pending.extend(reversed(env.toctree_includes.get(name, [])))
    return list(order)


def as_built(app: Sphinx, node: Json) -> Json:
    """The outline without what ``only``, ``ifconfig`` and ``todo`` leave out of this build."""
    if "children" not in node:
        return node
    children = [
        child if isinstance(child, str) else as_built(app, child)
        for child in node["children"]
        if isinstance(child, str) or "condition" not in child or holds(app, *child["condition"])
    ]
    return {**node, "children": children}


def holds(app: Sphinx, kind: str, condition: str) -> bool:
    try:
        if kind == "only":
            return app.tags.eval_condition(condition)
        names = {setting.name: setting.value for setting in app.config}
        return bool(eval(condition, {**names, **vars(app.config), "builder": app.builder.name}))
    except Exception:  # noqa: BLE001 (Sphinx reports it, and what is in doubt must not run.)
        return False


def tell(app: Sphinx, exception: Exception | None) -> None:
    """This waits until the pages are written, since with -W Sphinx 7 stops at a warning."""
    answer = vars(app).pop("wordish_answer", None)
    if answer is None or exception is not None:
        return
    app.statuscode = max(app.statuscode, answer["exit"])
    for number, line in enumerate(answer["summary"]):
        logger.info("%s%s", "  " if number else "wordish-docs: ", line)
    for message in answer["messages"]:
        place = None
        if "source" in message:
            place = f"{os.path.abspath(message['source'])}:{message['line'] or ''}"
        if message["level"] == "note":
            logger.info("%s: NOTE: %s", (place or "wordish-docs").rstrip(":"), message["text"])
        else:
            say = logger.error if message["level"] == "error" else logger.warning
            subtype = message["code"].partition("wordish.")[2] or None
            say("%s", message["text"], location=place, type="wordish", subtype=subtype)

"""Calls ``wordish-docs sphinx``. PROTOCOL.rst describes the request and the answer."""

from __future__ import annotations

import json
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from . import settings

VERSION = 2

Json = dict[str, Any]


class NoAnswer(Exception):
    """wordish-docs did not get to its end."""


def basics(app: Sphinx) -> Json:
    """What is needed before the pages are read. It is asked for once."""
    if "wordish_basics" not in vars(app):
        try:
            vars(app)["wordish_basics"] = ask(app, {})
        except NoAnswer:
            # Asking for the results will fail in the same way, and tell why.
            vars(app)["wordish_basics"] = {}
    answer: Json = vars(app)["wordish_basics"]
    return answer


def ask(app: Sphinx, question: Json) -> Json:
    request = {
        "protocol": VERSION,
        "source": str(app.srcdir),
        "conf_folder": str(app.confdir),
        "settings": settings.of_conf_py(app),
        "defines": settings.of_command_line(app.config),
        **question,
    }
    with tempfile.TemporaryDirectory(prefix="wordish-sphinx-") as folder:
        request_file, answer_file = Path(folder, "request.json"), Path(folder, "answer.json")
        request_file.write_text(json.dumps(request), "ascii")
        run([find_program(), "sphinx", *flags(app), str(request_file), str(answer_file)])
        if not answer_file.exists():
            raise NoAnswer("sphinx_wordish_flags holds a flag that only prints a text")
        answer: Json = json.loads(answer_file.read_bytes())
    return answer


def flags(app: Sphinx) -> list[str]:
    given = app.config.sphinx_wordish_flags
    try:
        return shlex.split(given) if isinstance(given, str) else [str(flag) for flag in given]
    except (ValueError, TypeError) as error:
        raise NoAnswer(f"cannot split sphinx_wordish_flags into words: {error}") from error


def find_program() -> str:
    beside = Path(__file__).resolve().parents[2] / "bin" / "wordish-docs"
    program = shutil.which(str(beside)) or shutil.which("wordish-docs")
    if program is None:
        raise NoAnswer("it is neither beside the extension nor on the PATH")
    return program


def run(command: list[str]) -> None:
    """Standard output is left alone, for the report that a flag may ask for."""
    try:
        child = subprocess.Popen(command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE)
    except OSError as error:
        raise NoAnswer(f"it cannot be started: {error}") from error
    with child:
        try:
            said = child.communicate()[1].decode(errors="replace")
        except KeyboardInterrupt:
            child.terminate()
            child.communicate()  # It runs the articles' cleanup first.
            raise
    if child.returncode != 0:
        raise NoAnswer(said.strip() or f"its exit status was {child.returncode}")

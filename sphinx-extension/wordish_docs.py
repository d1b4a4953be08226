"""Has wordish-docs verify the shell blocks of a Sphinx build, and shows the results.

This file only finds the package ``wordish_sphinx``, which does the work. A project may copy it
beside its conf.py: the copy uses the package of the wordish-docs that is installed, and so
never falls behind the program.
"""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING

import sphinx
from sphinx.errors import ExtensionError

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.util.typing import ExtensionMetadata


def candidates() -> Iterator[Path]:
    """Where the package may be: beside this file, in the wheel, or with the program on the PATH."""
    yield Path(__file__).resolve().parent
    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files("wordish-docs") or []:
            if file.match("wordish_sphinx/__init__.py"):
                yield Path(file.locate()).resolve().parents[1]
    program = shutil.which("wordish-docs")
    if program is not None:
        prefix = Path(program).resolve().parents[1]
        yield prefix / "sphinx-extension"
        yield prefix / "share" / "wordish-docs" / "sphinx-extension"


def find_folder() -> Path:
    for folder in candidates():
        if (folder / "wordish_sphinx" / "__init__.py").is_file():
            return folder
    raise ExtensionError(
        "wordish_docs cannot find its package wordish_sphinx. Put the bin folder of wordish-docs"
        " on the PATH, or its sphinx-extension folder on sys.path."
    )


def setup(app: Sphinx) -> ExtensionMetadata:
    if sphinx.version_info < (7, 4):
        raise ExtensionError(
            f"wordish_docs needs Sphinx 7.4 or newer, and this is {sphinx.__version__}. Without the"
            ' extension, "wordish-docs check" verifies the same pages.'
        )
    sys.path.append(str(find_folder()))
    # Compiled files would stay behind in an installation when it is removed.
    usual, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        import wordish_sphinx
    finally:
        sys.dont_write_bytecode = usual
    return wordish_sphinx.setup(app)

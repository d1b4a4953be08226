"""Holds a wheel to its RECORD, and its platform tag to what readelf says of its files."""

from __future__ import annotations

import base64
import csv
import hashlib
import re
import subprocess
import sys
import tempfile
from email.parser import BytesHeaderParser
from pathlib import Path
from zipfile import ZipFile


def check_record(wheel: ZipFile, info: str) -> None:
    wanted = []
    for name in wheel.namelist():
        data = wheel.read(name)
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
        is_record = name == f"{info}/RECORD"
        wanted.append([name, "", ""] if is_record else [name, f"sha256={digest}", str(len(data))])
    rows = csv.reader(wheel.read(f"{info}/RECORD").decode().splitlines())
    assert sorted(rows) == sorted(wanted), "RECORD does not describe the files"


def check_licences(wheel: ZipFile, info: str) -> None:
    metadata = BytesHeaderParser().parsebytes(wheel.read(f"{info}/METADATA"))
    named = metadata.get_all("License-File", [])
    assert {"LICENSE", "licenses/LGPL-3.0.txt", "runtime/legal/java.base/LICENSE"} <= set(named)
    for name in named:
        assert wheel.read(f"{info}/licenses/{name}"), f"{name} is empty"


def readelf(wheel: ZipFile) -> str:
    with tempfile.TemporaryDirectory() as folder:
        names = [name for name in wheel.namelist() if wheel.read(name).startswith(b"\x7fELF")]
        files = [wheel.extract(name, folder) for name in names]
        return subprocess.check_output(["readelf", "--dynamic", "-V", *files], text=True)


def check_linux_tag(wheel: ZipFile, platform: str) -> None:
    said = readelf(wheel)
    needed = set(re.findall(r"\(NEEDED\).*\[(.*)\]", said))
    needed -= {Path(name).name for name in wheel.namelist()}
    foreign = {name for name in needed if not re.match(r"lib(c|m|dl|rt|pthread)\.so|ld-", name)}
    glibc = max(17, *(int(minor) for minor in re.findall(r"GLIBC_2\.(\d+)", said)))
    wanted = "linux_" if foreign else f"manylinux_2_{glibc}_"
    assert platform.startswith(wanted), f"wanted {wanted}, since it also needs {foreign}"
    assert not any("X11" in name or "asound" in name for name in foreign), foreign


def main(path: Path) -> None:
    name, version, tag = path.stem.split("-", 2)
    info = f"{name}-{version}.dist-info"
    with ZipFile(path) as wheel:
        check_record(wheel, info)
        check_licences(wheel, info)
        assert BytesHeaderParser().parsebytes(wheel.read(f"{info}/WHEEL"))["Tag"] == tag
        if sys.platform == "linux":
            check_linux_tag(wheel, tag.split("-")[-1])


main(Path(sys.argv[1]))

"""The inputs and results, back out of a package."""

from __future__ import annotations

import contextlib
import os
import posixpath
import re
from pathlib import Path, PureWindowsPath

from calcreport.audit.package.read import Package
from calcreport.audit.package.write import RESULTS, unused_name
from calcreport.errors import CalcreportError

_DEEPEST = 16
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\\]|(^|/)\.(git|hg|svn|ssh)(/|$)", re.IGNORECASE)


def _climbs(name: str) -> int:
    return posixpath.normpath(name).split("/").count("..")


def _places(package: Package) -> dict[str, bytes]:
    """Each file by its path below the folder, the project file first.

    A project that names `../loads.csv` is put one folder down, so that the name still leads to the file.
    """
    manifest = package.manifest
    for each in (manifest.project, *manifest.files):
        parts = each.name.split("/")
        odd = os.name == "nt" and any(":" in part or PureWindowsPath(part).is_reserved() for part in parts)
        nested = each is manifest.project and len(parts) > 1
        nameless = parts[-1].strip(". ") == "" or _climbs(each.name) > _DEEPEST
        if odd or nested or nameless or PureWindowsPath(each.name).anchor or _UNSAFE.search(each.name):
            raise CalcreportError(
                f"{package.name}: holds a file with the unsafe name {each.name!r}; nothing was written"
            )
    taken = {part.lower() for each in manifest.files for part in each.name.split("/")}
    home = f"{unused_name('project', taken)}/" * max((_climbs(each.name) for each in manifest.files), default=0)
    places = {
        posixpath.normpath(home + each.name): package.attachments[each.attachment]
        for each in (manifest.project, *manifest.files)
    }
    results = unused_name(RESULTS, {name.split("/")[0].lower() for name in places})
    return places | {results: package.attachments[manifest.results.attachment]}


def extract(package: Package, folder: Path) -> list[Path]:
    """All of the files, or none."""
    package.require_attachments()
    files = {folder / name: data for name, data in _places(package).items()}
    for path in files:
        if os.path.lexists(path):
            raise CalcreportError(f"{path}: is there already, and nothing is overwritten; choose an empty folder")
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
            raise CalcreportError(f"{path}: a link leads from there to outside {folder}; choose an empty folder")
    made: list[Path] = []
    try:
        for path, data in files.items():
            for parent in reversed(path.parents):
                if not parent.is_dir():
                    parent.mkdir()
                    made.append(parent)
            with path.open("xb") as file:
                made.append(path)
                file.write(data)
    except OSError as error:
        for each in reversed(made):
            with contextlib.suppress(OSError):
                each.rmdir() if each.is_dir() else each.unlink()
        raise CalcreportError(f"{path}: cannot be written: {error.strerror}; choose another folder") from None
    return list(files)

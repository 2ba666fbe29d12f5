"""Reading a file that is named on the command line: a package, a seal, a key or a certificate."""

from __future__ import annotations

from pathlib import Path

from calcreport.errors import CalcreportError
from calcreport.inputs.files.folder import MB


def read_named(path: Path, limit: int = 10 * MB) -> bytes:
    too_large = CalcreportError(f"{path}: is larger than the limit of {limit // MB} MB, so it was not read")
    try:
        if path.is_dir():
            raise CalcreportError(f"{path}: is a folder; name a file")
        if path.stat().st_size > limit:
            raise too_large
        with path.open("rb") as file:
            data = file.read(limit + 1)  # a pipe or a device does not tell its size
    except OSError as error:
        raise CalcreportError(f"{path}: cannot be read: {error.strerror}; check the path") from None
    if len(data) > limit:
        raise too_large
    return data

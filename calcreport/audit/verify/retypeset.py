"""Typesetting a stranger's record. A template or an SVG image can be made to run for ever, so a record that has one
is typeset in a process of its own, with limits on its time and memory."""

from __future__ import annotations

import contextlib
import gc
import pickle
import subprocess
import sys
from pathlib import Path

from calcreport.audit.package.write import pack
from calcreport.errors import CalcreportError
from calcreport.report.pdf.seal import BLANK
from calcreport.sheet.record import Record

SECONDS = 20  # of the processor's time, and more for each calc
SECONDS_A_CALC = 6
MEMORY = 3 * 2**30
_PATIENCE = 4  # times as long by the clock, for a busy machine or a system that cannot limit the processor's time
_LONG_LIST_OF_CHANGES = 100_000  # characters
_REFUSED = 2


def _may_not_end(record: Record) -> bool:
    drawings = any(name.lower().endswith(".svg") for name, _ in record.inputs.files)
    return drawings or bool(record.look.templates) or len(repr(record.changes)) > _LONG_LIST_OF_CHANGES


def retypeset(record: Record, sealed: bool) -> bytes:
    """Raises CalcreportError if it cannot be done."""
    if not _may_not_end(record):
        return pack(record, BLANK if sealed else None)
    seconds = SECONDS + SECONDS_A_CALC * len(record.calcs)
    # -P keeps the current folder, where the stranger's files may have been extracted, off the import path.
    start = f"import sys; sys.path.append(sys.argv[1]); from {__name__} import _serve; _serve()"
    command = [sys.executable, "-P", "-c", start, str(Path(__file__).parents[__name__.count(".")])]
    job = pickle.dumps((record, sealed, seconds, gc.get_threshold()))
    with contextlib.suppress(subprocess.TimeoutExpired):
        done = subprocess.run(command, input=job, capture_output=True, timeout=_PATIENCE * seconds)
        if done.returncode == 0:
            return done.stdout
        if done.returncode == _REFUSED:
            raise CalcreportError(done.stdout.decode(errors="replace"))
    raise CalcreportError(f"its templates or images failed, or took over {seconds} s or {MEMORY // 2**30} GB.")


def _serve() -> None:
    record, sealed, seconds, threshold = pickle.load(sys.stdin.buffer)  # from our own parent; only bytes go back
    gc.set_threshold(*threshold)
    with contextlib.suppress(ImportError, ValueError, OSError):  # not every system has these limits
        import resource

        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    try:
        sys.stdout.buffer.write(pack(record, BLANK if sealed else None))
    except CalcreportError as error:
        sys.stdout.buffer.write(str(error).encode())
        sys.exit(_REFUSED)
    gc.freeze()  # so that nothing is collected at exit

"""The attached results against those calculated again."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from calcreport.audit.package.stored_results import Amount, CalcOutcome, Outcome
from calcreport.audit.verify.findings import Verification
from calcreport.sheet.text import counted
from calcreport.tolerance import TOLERANCE

# Far below the four figures that are printed, and above what a processor or a release of NumPy does to a solver.
_BETWEEN_MACHINES = 1e-6  # how far the same calculation may differ on another one


def _same(stored: Any, fresh: Any) -> bool:
    if type(stored) in (int, float) and isinstance(fresh, float):
        return abs(stored) < 1e308 and math.isclose(stored, fresh, rel_tol=_BETWEEN_MACHINES, abs_tol=TOLERANCE)
    return bool(stored == fresh)


def _shown(value: Any) -> str:
    text = f"{value:.7g}" if isinstance(value, float) else "nothing" if value is None else str(value)
    return text if len(text) <= 80 else f"{text[:79]}…"


def _mismatch(where: str, stored: Any, fresh: Any) -> Iterator[str]:
    if not _same(stored, fresh):
        yield f"{where}: the attached results have {_shown(stored)}, but the inputs give {_shown(fresh)}."


def differences(stored: Any, fresh: Any, where: str = "") -> Iterator[str]:
    """Every value, for results that this version wrote."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in fresh | stored:
            yield from differences(stored.get(key), fresh.get(key), f"{where}.{key}".lstrip("."))
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for number, (old, new) in enumerate(zip(stored, fresh, strict=True), 1):
            label = new.get("id", number) if isinstance(new, dict) else number
            yield from differences(old, new, f"{where}[{label}]")
    else:
        yield from _mismatch(where, stored, fresh)


def compare_across_versions(stored: Outcome, fresh: Outcome, found: Verification) -> None:
    """Only what a format promises to keep."""
    mismatches = [
        *_mismatch("The verdict", stored.status, fresh.status),
        *_mismatch("The fingerprint", stored.fingerprint, fresh.fingerprint),
        *_mismatch("The revision", stored.revision, fresh.revision),
        *_mismatch("The calcs", *(", ".join(calc.id for calc in each.calcs) for each in (stored, fresh))),
        *_mismatch("The calcs left out", *(", ".join(each.left_out) for each in (stored, fresh))),
    ]
    now, checks = {calc.id: calc for calc in fresh.calcs}, 0
    for calc in stored.calcs:
        if calc.id in now:
            mismatches += _calc(calc, now[calc.id], found)
            checks += len({check.id for check in calc.checks} & {check.id for check in now[calc.id].checks})
    found.conclude(
        mismatches,
        f"Results: calculated again, {counted(checks, 'check')} gave the same verdict, utilisation, governing load, "
        "demand and capacity, and each calc the same load factor and sizes.",
    )
    found.not_compared.append(
        "Intermediate values, and the wording of titles, warnings and what was not checked: they may differ "
        "between versions."
    )


def _calc(stored: CalcOutcome, fresh: CalcOutcome, found: Verification) -> Iterator[str]:
    def amounts(where: str, old: Amount, new: Amount | None) -> Iterator[str]:
        if new is None or new.unit != old.unit:
            found.not_compared.append(f"{where}: this version does not give it in {old.unit or 'the same terms'}.")
        else:
            yield from _mismatch(where, old.value, new.value)

    old, new = ({check.id: check for check in calc.checks} for calc in (stored, fresh))
    yield from _mismatch(f"{stored.id}, verdict", stored.status, fresh.status)
    worst = max((new.get(id, check).utilisation for id, check in old.items()), default=None)
    yield from _mismatch(f"{stored.id}, utilisation", stored.utilisation, worst)
    for id, check in old.items():
        if id not in new:
            found.not_compared.append(f"{stored.id} {id}: this version does not make that check.")
            continue
        for key in ("status", "utilisation", "load", "accepted"):
            yield from _mismatch(f"{stored.id} {id}, {key}", getattr(check, key), getattr(new[id], key))
        yield from amounts(f"{stored.id} {id}, demand", check.demand, new[id].demand)
        yield from amounts(f"{stored.id} {id}, capacity", check.capacity, new[id].capacity)
    for id, check in new.items():
        if id not in old:
            text = f"{stored.id} {id}: this version makes a check that the package lacks, and it"
            if check.status == "fail":
                yield f"{text} fails."
            else:
                found.notes.append(f"{text} passes.")
    if old.keys() == new.keys():
        yield from _mismatch(f"{stored.id}, load factor", stored.load_factor, fresh.load_factor)
    else:
        found.not_compared.append(f"{stored.id}, load factor: it follows from the checks, which are not the same.")
    for name, size in stored.sized.items():
        yield from amounts(f"{stored.id}, chosen {name}", size, fresh.sized.get(name))

"""The cases that ship with the program, run on this installation.

`cases/NAME.yaml` is a project, and `cases/NAME.csv` holds its known answers. Any other file there is a load table.
"""

from __future__ import annotations

import csv
import hashlib
import io
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from calcreport.errors import CalcreportError
from calcreport.inputs.calc import Calc
from calcreport.inputs.files.folder import Files
from calcreport.project.calc_types import CALC_TYPES
from calcreport.project.read_project import read_project
from calcreport.project.run_project import run_project
from calcreport.report.json_results import results
from calcreport.sheet.text import sym
from calcreport.units.printing import unit_text


@dataclass(frozen=True)
class Answer:
    """`result` is a check's id, for its utilisation, or a dotted path into the calc's JSON."""

    calc: str
    result: str
    expected: float
    tolerance: float  # per cent
    kind: str  # "published" or "derived"
    source: str
    found: float | None = None
    unit: str = ""
    fault: str = ""

    @property
    def label(self) -> str:
        name = self.result.removesuffix(".value")
        if name.startswith("values."):
            name = sym(name.removeprefix("values."))
        else:
            name = name.replace("sized.", "chosen ").replace("load_factor", "load factor")
        return f"{name}, {self.unit}" if self.unit else name

    @property
    def difference(self) -> float | None:
        """Per cent of the expected answer; against an answer of 0, per cent of 1."""
        return None if self.found is None else 100 * (self.found - self.expected) / (abs(self.expected) or 1)

    @property
    def agrees(self) -> bool:
        return self.difference is not None and abs(self.difference) <= self.tolerance and not self.fault


@dataclass(frozen=True)
class Case:
    id: str
    title: str
    type: str
    method: str
    answers: tuple[Answer, ...]


@dataclass(frozen=True)
class Topic:
    name: str
    title: str
    cases: tuple[Case, ...]
    fault: str = ""  # why its project could not be calculated

    @property
    def answers(self) -> list[Answer]:
        return [answer for case in self.cases for answer in case.answers]


@dataclass(frozen=True)
class Validation:
    topics: tuple[Topic, ...]
    uncovered: tuple[str, ...]  # types and methods that have no case
    digest: str  # SHA-256 of the cases and their answers

    @property
    def answers(self) -> list[Answer]:
        return [answer for topic in self.topics for answer in topic.answers]

    @property
    def ok(self) -> bool:
        return bool(self.answers) and all(answer.agrees for answer in self.answers)


def case_files() -> dict[str, bytes]:
    folder = files(__package__).joinpath("cases")
    return {each.name: each.read_bytes() for each in sorted(folder.iterdir(), key=lambda e: e.name) if each.is_file()}


def topic_names(shipped: dict[str, bytes]) -> list[str]:
    return [name.removesuffix(".yaml") for name in shipped if name.endswith(".yaml")]


def _answer(row: dict[str, str], calc: dict[str, Any] | None, fault: str) -> Answer:
    known = row["calc"], row["result"], float(row["expected"]), float(row["tolerance_pct"]), row["kind"], row["source"]
    if calc is None:
        return Answer(*known, fault=fault or "there is no such calc")
    if check := next((each for each in calc["checks"] if each["id"] == row["result"]), None):
        wrong = check["status"] != ("pass" if known[2] <= 1 else "fail")
        return Answer(*known, check["utilisation"], fault=f"the verdict is {check['status']}" if wrong else "")
    value: Any = calc
    unit = ""
    for key in row["result"].split("."):
        unit = value.get("unit", "") if isinstance(value, dict) else ""
        value = value.get(key) if isinstance(value, dict) else None
    if not isinstance(value, int | float):
        return Answer(*known, fault="there is no such result")
    return Answer(*known, float(value), unit_text(unit))


def _method(calc: Calc | None) -> str:
    chosen = (getattr(calc, key, None) for key in ("method", "model"))
    fatigue = getattr(getattr(calc, "fatigue", None), "method", None)
    methods = [each for each in chosen if isinstance(each, str)]
    if fatigue:
        methods.append(f"fatigue by {fatigue}")
    return ", ".join(methods)


def run_topic(name: str, shipped: dict[str, bytes]) -> Topic:
    rows: dict[str, list[dict[str, str]]] = {}
    for row in csv.DictReader(io.StringIO(shipped.get(f"{name}.csv", b"").decode("utf-8-sig"), newline="")):
        rows.setdefault(row["calc"], []).append(row)
    title, models, calcs, fault = name, {}, {}, ""
    try:
        project = read_project(f"{name}.yaml", shipped[f"{name}.yaml"], Files(shipped))
        title, models = project.front.project.title, {calc.id: calc for calc in project.calcs}
        calcs = {calc["id"]: calc for calc in results(run_project(project))["calcs"]}
    except CalcreportError as error:
        fault = str(error)
    cases = []
    for id, known in rows.items():
        model = models.get(id)
        answers = tuple(_answer(row, calcs.get(id), fault and "it could not be calculated") for row in known)
        cases.append(Case(id, model.title if model else "", model.type if model else "", _method(model), answers))
    return Topic(name, title, tuple(cases), fault)


def _uncovered(topics: tuple[Topic, ...]) -> Iterator[str]:
    covered = {(case.type, part) for topic in topics for case in topic.cases for part in ("", *case.method.split(", "))}
    for type, methods in CALC_TYPES.items():
        yield from (f"{type} {method}".strip() for method in methods if (type, method) not in covered)


def validate() -> Validation:
    shipped = case_files()
    topics = tuple(run_topic(name, shipped) for name in topic_names(shipped))
    digest = hashlib.sha256(
        b"".join(hashlib.sha256(data.replace(b"\r\n", b"\n")).digest() for data in shipped.values())
    )
    return Validation(topics, tuple(_uncovered(topics)), digest.hexdigest())

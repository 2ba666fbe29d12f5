"""Programs and shell scripts that were written against a release keep working."""

import inspect
import json
import shutil
import subprocess
import sys

import pytest

import calcreport
from calcreport.cli import main
from calcreport.sheet.record import Record
from tests.released import interface


def calls_still_fit(then, now):
    """Of two argument lists as `interface` writes them: whether each call of the first means the same now."""
    if not (then and now):
        return not then
    old, new = (inspect.signature(eval(f"lambda {text[1:-1]}: None")).parameters for text in (then, now))
    placed = [name for name, each in old.items() if each.kind < each.KEYWORD_ONLY]
    required = [{name for name, each in side.items() if each.default is each.empty} for side in (old, new)]
    kinds_stay = all(
        name in new and new[name].kind in (each.kind, each.POSITIONAL_OR_KEYWORD) for name, each in old.items()
    )
    return kinds_stay and list(new)[: len(placed)] == placed and required[1] <= required[0]


@pytest.mark.parametrize(
    ("now", "fits"),
    [
        ("(a, b=..., *, c=...)", True),
        ("(a=..., b=..., c=..., d=...)", True),
        ("(a, *, c=...)", False),
        ("(a, b, *, c=...)", False),
        ("(a, d=..., b=..., *, c=...)", False),
        ("(a, *, b=..., c=...)", False),
        ("(a, b=..., *, c=..., d)", False),
        ("", False),
    ],
)
def test_what_breaks_a_call(now, fits):
    assert calls_still_fit("(a, b=..., *, c=...)", now) == fits


def python_names(lines):
    parts = (line.partition("(") for line in lines if not line.startswith("$"))
    return {name: bracket + rest for name, bracket, rest in parts}


def test_every_python_name_stays_with_its_arguments(release):
    then, now = python_names((release / "interface.txt").read_text().splitlines()), python_names(interface.listing())
    assert "calcreport.project.fields:Force" in then
    assert [name for name in then if name not in now or not calls_still_fit(then[name], now[name])] == []


def test_every_command_stays_with_its_flags(release):
    lines = (release / "interface.txt").read_text().splitlines()
    commands = {command: flags for _, command, *flags in (line.split() for line in lines if line.startswith("$"))}
    assert "--json" in commands["check"]
    assert [
        (name, flag) for name, flags in commands.items() for flag in flags if flag not in interface.flags_of(name)
    ] == []


def test_exit_codes_stay(release, tmp_path):
    passing = release / "projects/new-fillet.yaml"
    failing, faulty = tmp_path / "failing.yaml", tmp_path / "faulty.yaml"
    failing.write_text(passing.read_text().replace("-25 kN", "-250 kN"))
    faulty.write_text(passing.read_text().replace("-25 kN", "-25 mm"))
    assert [main(["check", str(path)]) for path in (passing, failing, faulty)] == [0, 1, 2]
    assert [main(["diff", str(passing), str(path)]) for path in (passing, failing, faulty)] == [0, 1, 2]


def test_a_record_is_a_record_and_shows_itself_in_a_notebook(release, tmp_path):
    project = calcreport.load(release / "projects/new-fillet.yaml")
    calculated, built = calcreport.calculate(project), calcreport.build(project, tmp_path / "a.html", against=project)
    assert calculated == calcreport.calculate(project)
    for record in (calculated, built):
        assert isinstance(record, Record)
        assert "Bracket to column" in record._repr_html_()


@pytest.mark.slow
def test_the_programs_in_its_manual_run(release, tmp_path):
    shutil.copytree(release / "projects", tmp_path / "projects")
    programs = json.loads((release / "programs.json").read_text("utf-8"))
    assert programs
    for page, program in programs.items():
        done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, f"{page}: {done.stderr}"

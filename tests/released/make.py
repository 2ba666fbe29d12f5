"""Keep what a release made, in a folder named after its version: `python -m tests.released.make`.

Run it once, on the commit that is released. The folder stands for users' archives and programs, so it is never changed.
"""

import json
import re
import shutil
import tempfile
from pathlib import Path

import calcreport
from tests.audit import samples
from tests.helpers import ROOT, run
from tests.released import interface

REVISION_B = "  - {rev: B, date: 2026-04-01, status: final, prepared: AB, checked: CD}\n"
BRACKET = """\
  - id: W1
    title: Three-sided weld in torsion
    type: fillet
    method: allowable
    electrode: E70
    welds: {size: auto, pattern: C, b: 56 mm, d: 190 mm}
    loads: [{name: service, Fy: -25 kN, at: {x: -100 mm}}]
"""


def keep_projects(release):
    """The examples and the starters, each with what `check --json` printed."""
    shutil.copytree(ROOT / "projects", release / "projects", ignore=shutil.ignore_patterns("*.png"))
    for starter in (ROOT / "calcreport/starters").glob("*.yaml"):
        shutil.copy(starter, release / "projects" / f"new-{starter.name}")
    for project in sorted(release.glob("projects/*.yaml")):
        project.with_suffix(".json").write_text(run("check", project, "--json").stdout, "utf-8")


def keep_programs(release):
    """The Python in the manual, a page to a program."""
    pages = {page.stem: page.read_text("utf-8") for page in sorted(ROOT.glob("docs/*.md"))}
    blocks = {
        name: re.findall(r"^```python\n(?!# fragment)(.*?)^```", text, re.M | re.S) for name, text in pages.items()
    }
    programs = {name: "\n".join(found) for name, found in blocks.items() if found}
    (release / "programs.json").write_text(json.dumps(programs, indent=1) + "\n", "utf-8")


def keep_signed_package(release, folder):
    """It has a load table, a failure that is accepted, a list of changes, a seal and a signature."""
    (folder / "seal.svg").write_text(samples.SEAL)
    text = samples.PROJECT.replace("engineer:", f"{REVISION_B}engineer:") + BRACKET
    pdf = samples.build(folder, text, seal=folder / "seal.svg", against=samples.write_project(folder / "A"))
    key = samples.write_key(folder / "key.p12", samples.certificate("Sample Engineer"), None)
    calcreport.sign(pdf, key, output=release / "signed.pdf")


def keep_firms_package(release, folder):
    """It carries a copy of every template of the release, as a firm's own."""
    unused = shutil.ignore_patterns("__*", "*.js", "errors.*", "validation.*")
    shutil.copytree(ROOT / "templates", folder / "house", ignore=unused)
    text = samples.PROJECT.replace("units: US", "units: US, templates: house") + BRACKET
    shutil.copy(samples.build(folder, text), release / "firm.pdf")


if __name__ == "__main__":
    release = Path(__file__).with_name(calcreport.__version__)
    release.mkdir()
    keep_projects(release)
    keep_programs(release)
    (release / "interface.txt").write_text("".join(f"{line}\n" for line in interface.listing()), "utf-8")
    for keep in (keep_signed_package, keep_firms_package):
        with tempfile.TemporaryDirectory() as name:
            keep(release, Path(name))

"""A wheel made from a git URL holds all that a build needs."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.helpers import ROOT

pytestmark = pytest.mark.slow


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_installed_from_git_it_builds_in_any_folder(tmp_path):
    source, site, elsewhere = (tmp_path / name for name in ("source", "site", "elsewhere"))
    for name in ("calcreport", "templates"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    git = [
        "git",
        "-C",
        source,
        "-c",
        "user.name=AB",
        "-c",
        "user.email=ab@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Source"]):
        subprocess.run([*git, *command], check=True)
    pip, offline = [sys.executable, "-m", "pip", "--quiet"], ["--no-deps", "--no-index"]
    subprocess.run(
        [*pip, "wheel", *offline, "--no-build-isolation", "-w", tmp_path, f"git+{source.as_uri()}"], check=True
    )
    subprocess.run([*pip, "install", *offline, "--no-compile", "--target", site, *tmp_path.glob("*.whl")], check=True)

    def listing(folder):
        return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}

    expected = listing(source / "calcreport") | {f"templates/{name}" for name in listing(source / "templates")}
    assert listing(site / "calcreport") == expected

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output([sys.executable, *arguments], cwd=elsewhere, env=environment, text=True)

    elsewhere.mkdir()
    assert python("-c", "import calcreport.templates as t; print(t.__file__)").startswith(str(site))
    (elsewhere / "job.yaml").write_text(python("-m", "calcreport", "new", "butt"))
    python("-m", "calcreport", "build", "job.yaml")
    assert (elsewhere / "output/job.pdf").read_bytes().startswith(b"%PDF")

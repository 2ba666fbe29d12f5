"""Set-up for the other scripts: a virtual environment, and the system's packages where they can be installed."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PANGO = {"apt-get": "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0", "dnf": "pango", "brew": "pango"}


def environment(name: str, extras: str = "") -> Path:
    """The folder of programs of an environment that holds this checkout and its dependencies."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"calcreport needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    folder = ROOT / name
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    stamp, wanted = (
        folder / "installed",
        hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest(),
    )
    if not stamp.exists() or stamp.read_text() != wanted:
        print(f"Setting up {name}", flush=True)
        try:
            import ensurepip  # noqa: F401
        except ImportError:  # Debian ships it apart from Python
            install({"apt-get": f"python3.{sys.version_info.minor}-venv"})
        venv.create(folder, clear=True, symlinks=os.name != "nt", with_pip=True)
        pip = [programs / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.run([*pip, "--editable", f".{extras}"], cwd=ROOT).returncode:
            sys.exit("The dependencies could not be installed; see pip's message above.")
        stamp.write_text(wanted)
    if subprocess.run([programs / "python", "-c", "import weasyprint"], capture_output=True).returncode:
        install(PANGO)  # if this cannot be done, calcreport itself names the command
    return programs


def install(packages: dict[str, str]) -> None:
    """Install system packages, named for each package manager, if this user is allowed to."""
    manager = next((name for name in packages if shutil.which(name)), None)
    if manager is None:
        return
    command = [manager]
    if manager != "brew" and os.geteuid() != 0:
        if not shutil.which("sudo"):
            return
        command = ["sudo", manager] if sys.stdin.isatty() else ["sudo", "-n", manager]
    print(f"Installing {packages[manager]} with {' '.join(command)}", flush=True)
    options = {"apt-get": ["-y", "-qq", "--no-install-recommends"], "dnf": ["-y", "-q"], "brew": []}[manager]
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    if manager == "apt-get":
        subprocess.run([*command, "update", "-qq"], env=quiet)
    subprocess.run([*command, "install", *options, *packages[manager].split()], env=quiet, stdout=subprocess.DEVNULL)

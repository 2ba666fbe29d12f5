"""`new`, `schema` and `preview`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from calcreport.cli.packages import add_project
from calcreport.errors import CalcreportError

_STARTERS = Path(__file__).parent.parent / "starters"


def _types() -> list[str]:
    return sorted(path.stem for path in _STARTERS.glob("*.yaml"))


def add_commands(commands: Any) -> None:
    new = commands.add_parser(
        "new",
        help="print a commented project to start from",
        description="Print a commented project that builds as it is. Keep it with: calcreport new fillet > job.yaml",
    )
    new.add_argument("type", nargs="?", default="", metavar="TYPE", help=f"one of {', '.join(_types())}")
    new.set_defaults(run=_new)

    preview = commands.add_parser(
        "preview",
        help="show the package in a browser, and refresh it on every save",
        description="Serve the package to this machine only. Input errors show in the page. Stop it with Ctrl+C.",
    )
    add_project(preview)
    preview.add_argument("--port", type=int, default=0, help="the port; by default any free one")
    preview.add_argument("--no-browser", action="store_true", help="only print the address")
    preview.set_defaults(run=_preview)

    schema = commands.add_parser(
        "schema",
        help="print the JSON Schema of a project file, for editors",
        description="Save it with `calcreport schema > calcreport.schema.json`, and start a project file with the "
        "line `# yaml-language-server: $schema=calcreport.schema.json` for completion and hover help.",
    )
    schema.set_defaults(run=_schema)


def _new(arguments: argparse.Namespace) -> int:
    name = arguments.type
    if name not in _types():
        from calcreport.inputs.spelling import respell
        from calcreport.inputs.suggestions import suggest_choice

        if (name := respell(name, _types())) not in _types():
            fault = f"unknown type '{name}'" if name else "name a type, as in `calcreport new fillet`"
            raise CalcreportError(f"{fault}; {suggest_choice(name, _types())}")
    print((_STARTERS / f"{name}.yaml").read_text("utf-8"), end="")
    return 0


def _schema(arguments: argparse.Namespace) -> int:
    import json

    from calcreport.project.schema import project_schema

    print(json.dumps(project_schema(), indent=1))
    return 0


def _preview(arguments: argparse.Namespace) -> int:
    import sys
    import webbrowser

    from calcreport.cli.preview import PreviewServer

    with PreviewServer(arguments.file, arguments.allow, arguments.port) as server:
        print(f"Previewing {arguments.file} at {server.url} (Ctrl+C stops it)", flush=True)
        if not arguments.no_browser and sys.stdout.isatty():
            webbrowser.open(server.url)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            print()
    return 0

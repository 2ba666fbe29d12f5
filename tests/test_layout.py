"""The house rules of docs/architecture.md that ruff and import-linter cannot see."""

import ast
import re
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
SOURCE = ROOT / "calcreport"
MODULES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(SOURCE.rglob("*.py"))}
FOLDERS = sorted({path.parent for path in MODULES})


def where(path, node):
    return f"{path.relative_to(ROOT)}:{node.lineno}"


def test_every_folder_says_what_belongs_in_it():
    assert [folder for folder in FOLDERS if not ast.get_docstring(MODULES[folder / "__init__.py"])] == []


def test_no_folder_holds_more_than_fifteen_modules():
    assert [folder for folder in FOLDERS if len(list(folder.glob("[!_]*.py"))) > 15] == []


def test_every_folder_ships_as_a_package():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    assert set(listed) == {"calcreport.templates", *(".".join(each.relative_to(ROOT).parts) for each in FOLDERS)}


def test_the_tests_mirror_the_folders():
    tests = ROOT / "tests"
    folders = {path.parent.relative_to(tests) for path in tests.rglob("test_*.py")}
    assert {folder for folder in folders if not (SOURCE / folder).is_dir()} == {Path("released")}


def test_no_tolerance_is_typed_where_it_is_used():
    """A comparison calls tolerance.py. A solver's own precision is a named constant, at the top of its module."""
    typed = [
        where(path, node)
        for path, module in MODULES.items()
        for statement in module.body
        if not isinstance(statement, ast.Assign | ast.AnnAssign)
        for node in ast.walk(statement)
        if isinstance(node, ast.Constant) and isinstance(node.value, float) and 1e-16 <= node.value <= 1e-6
    ]
    assert typed == []


def test_no_text_or_list_is_multiplied_by_a_condition():
    def is_condition(node):
        negated = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        called = isinstance(node, ast.Call) and ast.unparse(node.func) in ("bool", "any", "all", "isinstance")
        return negated or called or isinstance(node, ast.Compare | ast.BoolOp | ast.Attribute)

    def is_text_or_list(node):
        text = isinstance(node, ast.Constant) and isinstance(node.value, str)
        return text or isinstance(node, ast.JoinedStr | ast.List | ast.Tuple)

    multiplied = [
        where(path, node)
        for path, module in MODULES.items()
        for node in ast.walk(module)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
        if is_text_or_list(node.left) and is_condition(node.right)
    ]
    assert multiplied == []


def test_the_architecture_page_names_only_files_that_exist():
    named = re.findall(r"`([\w/]+(?:\.py|/))`", (ROOT / "docs/architecture.md").read_text(encoding="utf-8"))
    tops = (SOURCE, ROOT / "tests", ROOT / "scripts", ROOT / "docs", ROOT / "templates", ROOT / "projects")
    paths = [f"/{path.relative_to(ROOT).as_posix()}" for top in tops for path in (top, *top.rglob("*"))]
    assert len(named) > 20
    assert [name for name in named if not any(path.endswith(f"/{name.rstrip('/')}") for path in paths)] == []

"""What users' programs may rely on, a line each: a command with its flags, or a Python name with its arguments."""

import contextlib
import dataclasses
import inspect
import io
import re
from importlib import import_module

from pydantic import BaseModel

from calcreport.cli import main

MODULES = (
    "calcreport",
    "calcreport.errors",
    "calcreport.project.fields",
    "calcreport.project.loads",
    "calcreport.sheet",
    "calcreport.sheet.figures",
    "calcreport.sheet.record",
    "calcreport.sheet.sizing",
)


def listing():
    for command in re.findall(r"^    ([a-z]+)", _help(), re.M):
        yield " ".join(["$", command, *flags_of(command)])
    for name in MODULES:
        module = import_module(name)
        for each in module.__all__:
            value = getattr(module, each)
            yield f"{name}:{each}{arguments_of(value)}"
            for member, held in members_of(value).items():
                yield f"{name}:{each}.{member}{arguments_of(held)}"


def flags_of(command):
    return sorted(
        set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", " ".join(re.findall(r"^  -.*?(?=  |$)", _help(command), re.M))))
    )


def arguments_of(value):
    """Such as `(a, b=..., *, c=...)`; nothing for what is not a function or a dataclass."""
    if not (inspect.isfunction(value) or dataclasses.is_dataclass(value)):
        return ""
    plain = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else ...)
        for each in inspect.signature(value).parameters.values()
    ]
    return str(inspect.Signature(plain)).replace("Ellipsis", "...")


def members_of(value):
    """Of a class: the fields, methods and properties that this program gives it."""
    if not inspect.isclass(value):
        return {}
    own = [each for each in reversed(value.__mro__) if each.__module__.startswith("calcreport")]
    members = {name: held for each in own for name, held in vars(each).items()}
    members |= {name: None for each in own for name in inspect.get_annotations(each)}
    inherited = dir(BaseModel) if issubclass(value, BaseModel) else ()
    return {
        name: held
        for name, held in sorted(members.items())
        if (not name.startswith("_") or (name == "__init__" and not dataclasses.is_dataclass(value)))
        and name not in inherited
    }


def _help(*command):
    with contextlib.redirect_stdout(io.StringIO()) as printed, contextlib.suppress(SystemExit):
        main([*command, "--help"])
    return printed.getvalue()

"""Pydantic's errors, reworded as what is wrong and how to put it right."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calcreport.errors import FieldError, KeyPath
from calcreport.inputs.expected_keys import Expected, fields_of
from calcreport.inputs.links import UnavailableError
from calcreport.inputs.model import ForbiddenKeyError, UnknownKey, each_of
from calcreport.inputs.suggestions import suggest_choice, suggest_key
from calcreport.inputs.yaml_document import MAX_PROBLEMS

__all__ = ["Finding", "explain", "findings"]

# What pydantic puts in a path that the user did not write: the members of a union, and the mark of a bad key.
_MEMBER = re.compile(r"<.*>|\[key\]|(function-\w+|literal|tuple|list|dict|union|nullable|constrained)[\[-].*")
_LIMITS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}


class Finding(NamedTuple):
    path: KeyPath
    message: str
    cause: Literal["unknown", "forbidden", "missing", "unavailable", "value"] = "value"


def explain(error: ValidationError) -> Iterator[tuple[KeyPath, str]]:
    return ((each.path, each.message) for each in findings(error))


def findings(error: ValidationError, expected: Expected | None = None) -> list[Finding]:
    """With what the model has `expected`, a missing key is described and a misplaced one is traced."""
    found: list[Finding] = []
    misspelt: set[KeyPath] = set()
    for detail in error.errors(include_url=False)[:MAX_PROBLEMS]:
        path = tuple(part for part in detail["loc"] if not (isinstance(part, str) and _MEMBER.fullmatch(part)))
        cause, value = detail.get("ctx", {}).get("error"), detail["input"]
        if isinstance(cause, FieldError):
            found += field_findings(cause, path)
        elif cause:
            found.append(Finding(path, str(cause), "unavailable" if isinstance(cause, UnavailableError) else "value"))
        elif isinstance(value, UnknownKey):
            path = (*path[:-1], str(detail["loc"][-1]))
            suggestion = suggest_key(path, value.known, expected)
            misspelt.update((*path[:-1], key) for key in suggestion.keys)
            found.append(Finding(path, f"unknown key; {suggestion.remedy}", "unknown"))
        elif detail["type"] == "missing":
            about = expected.describe(path) if expected and isinstance(path[-1], str) else ""
            message = f"is missing; add it. {about}".removesuffix(".") if about else "is missing; add it"
            found.append(Finding(path, message, "missing"))
        else:
            found.append(Finding(path, _message(detail, expected and expected.at(path))))
    inside = {each.path[:end] for each in found for end in range(len(each.path))}
    # A list whose only item is faulty is not also empty, and a misspelt key is not also missing.
    return [
        each
        for each in found
        if not (each.cause == "missing" and each.path in misspelt)
        and not (each.message == _EMPTY and each.path in inside)
    ]


def field_findings(error: FieldError, above: KeyPath = ()) -> list[Finding]:
    return [
        Finding((*above, *each.path), str(each), "forbidden" if isinstance(each, ForbiddenKeyError) else "value")
        for each in each_of(error)
    ]


def _as_mapping(value: object, expected: Expected | None) -> str:
    keys = list(expected.fields) if expected else []
    if isinstance(value, str) and "table" in keys and value.lower().endswith((".csv", ".tsv", ".txt", ".xlsx")):
        return f"a file of loads needs its key; write {{table: {value[-80:]}}}"
    own = (
        [key for key, _ in fields_of(expected.models[0]) if key not in _LABELS] if expected and expected.models else []
    )
    example = ", ".join(f"{key}: ..." for key in own[:3]) or "key: value"
    remedy = ", without a dash or [ ]" if isinstance(value, list) else ""
    return f"must be a mapping, such as {{{example}}}{remedy}"


_LABELS = ("name", "action", "source", "description", "assumptions", "references", "figures")
_EMPTY = "is empty; fill it in, or remove it if it is optional"


def _message(detail: ErrorDetails, expected: Expected | None) -> str:
    kind, value, context = detail["type"], detail["input"], detail.get("ctx", {})
    shown = f"'{value[:80]}'" if isinstance(value, str) else "this"
    if kind == "literal_error":
        choices = re.split(", | or ", context["expected"].replace("'", ""))
        fault = "is empty" if value == "" else f"{shown} is not a choice here"
        return f"{fault}; {suggest_choice(value if isinstance(value, str) else '', choices)}"
    if value == "" or kind == "string_too_short" or (kind == "too_short" and not context["actual_length"]):
        return _EMPTY
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        if isinstance(value, str) and re.match(r"\w+:\S", value):
            return f"{shown} needs a space after its colon"
        return _as_mapping(value, expected)
    if kind in ("tuple_type", "list_type"):
        return "must be a list: start each item with a dash, or write [first, second]"
    if kind == "string_type":
        return "must be text; put it in quotes if it holds a colon or brackets"
    if kind == "string_too_long":
        return f"is longer than {context['max_length']} characters; shorten it"
    if kind == "too_short":
        return f"needs at least {context['min_length']} items; add more"
    if kind == "too_long":
        split = isinstance(value, list) and any(isinstance(item, str) and item.isdigit() for item in value[:-1])
        remedy = "if a comma splits a number, put that number in quotes" if split else "remove the rest"
        return f"has more than {context['max_length']} items; {remedy}"
    if kind.startswith("bool"):
        return f"{shown} must be true or false"
    if kind.startswith("int"):
        return f"{shown} must be a whole number, such as 4"
    if kind.startswith(("float", "finite")):
        return f"{shown} must be a number, such as 1.5"
    for name, words in _LIMITS.items():
        if name in context:
            return f"{shown} must be {words} {context[name]:g}"
    if kind == "choice":
        return detail["msg"]
    return f"{shown} does not fit here; `calcreport new TYPE` shows what each key takes"

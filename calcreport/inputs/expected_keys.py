"""What the models expect at each place in a file, so that they are handed keys and choices in one spelling."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from calcreport.errors import KeyPath
from calcreport.inputs.deferred import Deferred
from calcreport.inputs.spelling import respell


class Expected:
    """The union of some annotations. A list is taken as its items, as one item may stand for a list."""

    def __init__(self, *annotations: Any) -> None:
        self.models: list[type[BaseModel]] = []
        self.choices: list[str] = []
        self.many = False
        self._mappings: list[tuple[Any, ...]] = []
        self._below: dict[str, Expected] = {}
        for annotation in annotations:
            self._add(annotation)

    def _add(self, annotation: Any) -> None:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Literal:
            self.choices += [each for each in arguments if isinstance(each, str) and each not in self.choices]
        elif origin is Annotated:
            self._add(arguments[1].load() if isinstance(arguments[1], Deferred) else arguments[0])
        elif origin in (dict, Mapping):
            self._mappings.append(arguments)
        elif isinstance(annotation, TypeVar):
            self._add(annotation.__bound__)
        elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
            self.models.append(annotation)
        else:
            self.many |= origin in (tuple, list, Sequence)
            for argument in arguments:
                self._add(argument)

    @cached_property
    def fields(self) -> dict[str, list[FieldInfo]]:
        found: dict[str, list[FieldInfo]] = {}
        for model in self.models:
            for key, info in fields_of(model):
                found.setdefault(key, []).append(info)
        return found

    @cached_property
    def named(self) -> tuple[Expected, Expected] | None:
        """For a mapping whose keys are the user's own names: what is expected of those and of their values."""
        if not self._mappings:
            return None
        return Expected(*(key for key, _ in self._mappings)), Expected(*(value for _, value in self._mappings))

    def below(self, key: str) -> Expected | None:
        if key in self.fields and key not in self._below:
            self._below[key] = Expected(*(info.annotation for info in self.fields[key]))
        return self._below.get(key) or (self.named and self.named[1])

    def at(self, path: KeyPath) -> Expected | None:
        expected: Expected | None = self
        for key in path:
            if isinstance(key, str):
                expected = expected and expected.below(key)
        return expected

    def describe(self, path: KeyPath) -> str:
        """The description of the key at `path`, if it has just one."""
        *above, last = [part for part in path if isinstance(part, str)] or [""]
        expected = self.at(tuple(above))
        found = {info.description or "" for info in expected.fields.get(last, ())} if expected else set()
        return found.pop() if len(found) == 1 else ""

    def respelt(self, value: Any, path: KeyPath, fault: Callable[[KeyPath, str], None]) -> Any:
        """A copy of `value` in the models' own spelling, without the optional lists that were left empty."""
        if isinstance(value, str):
            return respell(value, self.choices) if self.choices and value not in self.choices else value
        if isinstance(value, list):
            return [self.respelt(item, (*path, index), fault) for index, item in enumerate(value)]
        if not isinstance(value, dict):
            return value
        found, typed = {}, dict[str, str]()
        for key, item in value.items():
            name = key if key in self.fields else respell(key, self.named[0].choices if self.named else self.fields)
            if typed.setdefault(name, key) != key:
                fault((*path, key), f"is given twice, also as {typed[name]}; keep one")
            elif item != "" or not any(info.default in ((), {}) for info in self.fields.get(name, ())):
                inner = self.below(name)
                found[name] = inner.respelt(item, (*path, name), fault) if inner and item is not None else item
        return found


def fields_of(model: type[BaseModel]) -> Iterator[tuple[str, FieldInfo]]:
    """The keys that a user may write, with their fields."""
    return ((info.alias or name, info) for name, info in model.model_fields.items() if not info.exclude)


@cache
def expected_by(*models: type[BaseModel]) -> Expected:
    return Expected(*models)


def without_nulls(value: Any) -> Any:
    """`key: null` leaves the key out."""
    if isinstance(value, dict):
        return {key: without_nulls(item) for key, item in value.items() if item is not None}
    if isinstance(value, list):
        return ["" if item is None else without_nulls(item) for item in value]
    return value

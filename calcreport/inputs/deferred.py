"""A key whose models are made only when a project uses it, as making them is much of the start-up time."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema


class Deferred:
    """Stands in `Annotated[Any, Deferred(load)]` for the annotation that `load` returns."""

    def __init__(self, load: Callable[[], Any]) -> None:
        self.load = load

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.load())

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self._adapter.validate_python(value, context=info.context)
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(self._adapter.core_schema)

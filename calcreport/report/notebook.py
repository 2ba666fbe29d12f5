"""The record as the Python functions return it."""

from __future__ import annotations

from dataclasses import dataclass

from calcreport.sheet.record import Record


@dataclass(frozen=True)
class DisplayedRecord(Record):
    """A record that a notebook displays as its sheets."""

    def _repr_html_(self) -> str:
        from calcreport.report.html.page import render_for_notebook  # `check` does not wait for Jinja and the fonts

        return render_for_notebook(self)

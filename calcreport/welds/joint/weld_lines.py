"""The `welds` key of a fillet calc."""

from __future__ import annotations

import math
from itertools import combinations
from typing import Literal, Self

from pydantic import Field, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import Angle, Gap, Position, Size, SizeOrAuto, forbid, require
from calcreport.inputs.model import Model
from calcreport.mechanics.paths import Arc, Path, Segment, runs_over
from calcreport.tolerance import at_most, exceeds, negligible, same_amount
from calcreport.units import scale
from calcreport.welds.joint.patterns import PATTERNS, PatternName

MAX_LINES = 500
_LINE_OR_ARC = "give from and to for a straight line, or centre and radius for an arc"


class WeldLine(Model):
    """A straight line, or an arc."""

    from_: tuple[Position, Position] | None = Field(None, alias="from", description="Where a line starts: [x, y].")
    to: tuple[Position, Position] | None = Field(None, description="Where it ends: [x, y].")
    centre: tuple[Position, Position] | None = Field(None, description="The centre of an arc: [x, y].")
    radius: Size | None = Field(None, description="The arc's radius.")
    start: Angle | None = Field(None, description="Where the arc starts, from the x axis; a full ring if left out.")
    end: Angle | None = Field(None, description="Where it ends, going anticlockwise.")
    size: Size | None = Field(None, description="This line's own leg.")
    throat: Size | None = Field(None, description="This line's own throat, in place of a leg.")
    side: Literal["left", "right"] | None = Field(
        None, description="The side that the fillet's toe lies on, looking along the line; left is inside an arc."
    )

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if self.size:
            forbid(self, "a line has a size or a throat, not both", "throat")
        if self.from_ or self.to:
            if not (self.from_ and self.to):
                raise FieldError("to" if self.from_ else "from", "is missing; a straight line has from and to")
            forbid(self, "belongs to an arc, but this line has from and to", "centre", "radius", "start", "end")
        else:
            require(self, _LINE_OR_ARC, "centre", "radius")
            if self.start or self.end:
                require(self, "an arc has both angles, and a full ring neither", "start", "end")
            if self.start and self.end and exceeds(abs(self.end.si - self.start.si), math.tau):
                raise FieldError("end", "is more than 360° from start; a ring is welded once")
        if negligible(self.path.length, scale("m")):
            raise FieldError("to" if self.to else "end", "is where the line starts, so it has no length; move one end")
        return self

    @property
    def path(self) -> Path:
        if self.from_ and self.to:
            return Segment((self.from_[0].si, self.from_[1].si), (self.to[0].si, self.to[1].si))
        if not (self.centre and self.radius):
            raise FieldError("centre", f"is missing; {_LINE_OR_ARC}")
        start, end = (self.start.si, self.end.si) if self.start and self.end else (0, math.tau)
        sweep = math.tau if same_amount(abs(end - start), math.tau) else (end - start) % math.tau
        return Arc((self.centre[0].si, self.centre[1].si), self.radius.si, start, start + sweep)


class Intermittent(Model):
    length: Size = Field(description="The effective length of each piece.")
    pitch: Size = Field(description="From the centre of one piece to the centre of the next.")
    arrangement: Literal["chain", "staggered"] = Field("chain", description="Staggered needs two parallel lines.")

    @model_validator(mode="after")
    def _has_gaps(self) -> Self:
        if at_most(self.pitch.si, self.length.si):
            raise FieldError("pitch", "must be more than length, since it runs from centre to centre")
        return self


class Welds(Model):
    size: SizeOrAuto | None = Field(None, description="The leg, or auto for the smallest standard one that passes.")
    throat: SizeOrAuto | None = Field(None, description="The throat, in place of the leg; or auto.")
    pattern: PatternName | None = Field(None, description="A named pattern, with its origin at its lower left.")
    b: Size | None = Field(None, description="The pattern's width, along x.")
    d: Size | None = Field(None, description="The pattern's depth, along y.")
    r: Size | None = Field(None, description="The radius of a circle, which is centred on the origin.")
    tw: Gap | None = Field(None, description="The distance between the two web welds of a T or I; 0 if left out.")
    lines: tuple[WeldLine, ...] = Field(
        (), max_length=MAX_LINES, description="Any lines and arcs, in place of a pattern."
    )
    intermittent: Intermittent | None = Field(None, description="Welds each straight line in pieces, centred on it.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.size:
            forbid(self, "give the leg as size, or the throat, not both", "throat")
        own = bool(self.lines) and all(line.size or line.throat for line in self.lines)
        if not (self.size or self.throat or own):
            raise FieldError("size", "is missing; give the leg as size, or give throat")
        if own and "auto" in (self.size, self.throat):
            raise FieldError("size" if self.size else "throat", "has nothing to choose: every line has its own size")
        if self.pattern is None:
            if not self.lines:
                raise FieldError("pattern", f"is missing; give lines, or one of {', '.join(PATTERNS)}")
            forbid(self, "belongs to a pattern, but these welds are given as lines", "b", "d", "r", "tw")
            return self
        keys = PATTERNS[self.pattern].keys
        reason = f"the pattern {self.pattern} takes {' and '.join(keys)}"
        require(self, reason, *(key for key in keys if key != "tw"))
        forbid(self, reason, *(key for key in ("b", "d", "r", "tw", "lines") if key not in keys))
        if self.tw and self.b and self.tw.si >= self.b.si:
            raise FieldError("tw", "must be less than b, the width of the flange")
        return self

    @property
    def paths(self) -> list[Path]:
        if self.pattern is None:
            return [line.path for line in self.lines]
        pattern = PATTERNS[self.pattern]
        return pattern.paths(*(getattr(getattr(self, key), "si", 0.0) for key in pattern.keys))

    def doubled(self) -> list[tuple[int, int]]:
        """Lines that run over one another without being marked as the two faces of one plate."""
        lines = [(number, line.path, line) for number, line in enumerate(self.lines, 1)]
        return [
            (first, second)
            for (first, one, a), (second, other, b) in combinations(lines, 2)
            if runs_over(one, other) and not (a.side and b.side and _opposite(a, b))
        ]


def _opposite(one: WeldLine, other: WeldLine) -> bool:
    first, second = one.path, other.path
    turned = (
        isinstance(first, Segment) and isinstance(second, Segment) and math.cos(first.direction - second.direction) < 0
    )
    return (one.side != other.side) != turned

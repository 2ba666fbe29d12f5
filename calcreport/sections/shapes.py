"""The shapes of an attachment's section.

A shape lies with its depth (a rectangle's width) along one axis and its breadth along another. `write` binds its area
`A_s`, and for each of those two directions the modulus and shear area for a load that way: `S_1` and `A_v1` along the
depth, `S_2` and `A_v2` across it. `S_t` is the modulus in torsion. Each is such that stress = action / property.
"""

from __future__ import annotations

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import Area, Size, quantity
from calcreport.inputs.model import Model
from calcreport.sheet import Sheet
from calcreport.tolerance import at_most
from calcreport.units import Quantity

Modulus = Annotated[Quantity, quantity("length^3", "50e3 mm^3", "positive")]

_PROPERTIES = {
    "A_s": ("Area", "area"),
    "z_c": ("Centroid, across the depth", "length"),
    "y_c": ("Centroid, along the depth", "length"),
    "d_i": ("Inside depth", "length"),
    "b_i": ("Inside breadth", "length"),
    "I_1": ("Second moment, along the depth", "length^4"),
    "I_2": ("Second moment, across the depth", "length^4"),
    "I_12": ("Product moment", "length^4"),
    "S_1": ("Modulus, along the depth", "length^3"),
    "S_2": ("Modulus, across the depth", "length^3"),
    "A_v1": ("Shear area, along the depth", "area"),
    "A_v2": ("Shear area, across the depth", "area"),
    "A_m": ("Area inside the wall’s mid-line", "area"),
    "p_m": ("Length of that line", "length"),
    "S_t": ("Modulus in torsion", "length^3"),
}


class Shape(Model):
    # key: (symbol, words)
    DIMENSIONS: ClassVar[dict[str, tuple[str, str]]] = {}
    # Pairs of a size and the room that it must fit in: (key, times, key).
    FITS: ClassVar[tuple[tuple[str, int, str], ...]] = ()
    FORMULAS: ClassVar[tuple[str, ...]] = ()

    shape: str

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for small, times, large in self.FITS:
            if times * getattr(self, small).si >= getattr(self, large).si:
                room = f"half of {large}" if times == 2 else large
                raise FieldError(small, f"must be less than {room}")
        return self

    @property
    def thicknesses(self) -> list[Quantity]:
        """Of its walls, the thinnest first."""
        found = (getattr(self, key, None) for key in ("thickness", "web", "flange"))
        return sorted(filter(None, found), key=lambda each: each.si)

    @property
    def depth_si(self) -> float | None:
        keys = [key for key, (symbol, _) in self.DIMENSIONS.items() if symbol == "d_s"]
        return float(getattr(self, keys[0]).si) if keys else None

    def formulas(self) -> tuple[str, ...]:
        return self.FORMULAS

    def write(self, sheet: Sheet, lie: str = "") -> None:
        sheet.describe("Attachment: section", self.shape[0].upper() + self.shape[1:] + lie)
        self.give(sheet)
        with sheet.if_used():
            for formula in self.formulas():
                caption, kind = _PROPERTIES[formula.partition(" ")[0]]
                sheet.let(formula, caption, kind)

    def give(self, sheet: Sheet) -> None:
        for key, (symbol, words) in self.DIMENSIONS.items():
            if getattr(self, key) and symbol not in sheet:
                sheet.given(symbol, getattr(self, key), f"Attachment: {words}")


class Rectangle(Shape):
    DIMENSIONS: ClassVar = {"width": ("d_s", "width, the section’s depth"), "thickness": ("t_a", "thickness")}
    FORMULAS = (
        "A_s = d_s * t_a",
        "S_1 = t_a * d_s**2 / 6",
        "S_2 = d_s * t_a**2 / 6",
        "A_v1 = 2 * A_s / 3",
        "A_v2 = 2 * A_s / 3",
        "S_t = A_s**2 / (3 * max(d_s, t_a) + 1.8 * min(d_s, t_a))",
    )

    shape: Literal["rectangle"] = Field(description="A flat bar or plate.")
    width: Size = Field(description="Standing, it lies along y unless width_along says x.")
    thickness: Size = Field(description="Its thickness.")


class Round(Shape):
    DIMENSIONS: ClassVar = {"diameter": ("d_s", "diameter")}
    FORMULAS = ("A_s = pi * d_s**2 / 4", "S_1 = pi * d_s**3 / 32", "A_v1 = 3 * A_s / 4", "S_t = pi * d_s**3 / 16")

    shape: Literal["round"] = Field(description="A solid bar.")
    diameter: Size = Field(description="Its diameter.")

    @property
    def thicknesses(self) -> list[Quantity]:
        return [self.diameter]


class Tube(Shape):
    DIMENSIONS: ClassVar = {"diameter": ("d_s", "outside diameter"), "thickness": ("t_a", "wall thickness")}
    FITS = (("thickness", 2, "diameter"),)
    FORMULAS = (
        "d_i = d_s - 2 * t_a",
        "A_s = pi * t_a * (d_s - t_a)",
        "S_1 = pi * (d_s**4 - d_i**4) / (32 * d_s)",
        "A_v1 = 3 * A_s * (d_s**2 + d_i**2) / (4 * (d_s**2 + d_s * d_i + d_i**2))",
        "S_t = 2 * S_1",
    )

    shape: Literal["tube"] = Field(description="A round tube.")
    diameter: Size = Field(description="The outside diameter.")
    thickness: Size = Field(description="The wall's thickness.")


class Box(Shape):
    DIMENSIONS: ClassVar = {
        "depth": ("d_s", "depth"),
        "width": ("b_s", "width"),
        "thickness": ("t_a", "wall thickness"),
    }
    FITS = (("thickness", 2, "depth"), ("thickness", 2, "width"))
    FORMULAS = (
        "d_i = d_s - 2 * t_a",
        "b_i = b_s - 2 * t_a",
        "A_s = b_s * d_s - b_i * d_i",
        "I_1 = (b_s * d_s**3 - b_i * d_i**3) / 12",
        "I_2 = (d_s * b_s**3 - d_i * b_i**3) / 12",
        "S_1 = 2 * I_1 / d_s",
        "S_2 = 2 * I_2 / b_s",
        "A_v1 = 16 * I_1 * t_a / (b_s * d_s**2 - b_i * d_i**2)",
        "A_v2 = 16 * I_2 * t_a / (d_s * b_s**2 - d_i * b_i**2)",
    )

    shape: Literal["box"] = Field(description="A rectangular tube with square corners.")
    depth: Size = Field(description="Outside; standing, it lies along y.")
    width: Size = Field(description="Outside, across the depth.")
    thickness: Size = Field(description="The wall's thickness.")

    def formulas(self) -> tuple[str, ...]:
        if at_most(self.thickness.si, min(self.depth.si, self.width.si) / 10):
            return *self.FORMULAS, "S_t = 2 * t_a * (b_s - t_a) * (d_s - t_a)"
        # Bredt's formula gives the wall's mean stress, by which a thick box would be stronger than a solid bar.
        return (
            *self.FORMULAS,
            "A_m = (b_s - t_a) * (d_s - t_a)",
            "p_m = 2 * (b_s + d_s - 2 * t_a)",
            "S_t = (4 * A_m**2 * t_a / p_m + p_m * t_a**3 / 3) / (t_a + 2 * A_m / p_m)",
        )


class _Flanged(Shape):
    DIMENSIONS: ClassVar = {
        "depth": ("d_s", "depth"),
        "width": ("b_s", "flange width"),
        "web": ("t_web", "web thickness"),
        "flange": ("t_f", "flange thickness"),
    }
    FITS = (("flange", 2, "depth"), ("web", 1, "width"), ("flange", 1, "width"), ("web", 1, "depth"))
    FORMULAS: ClassVar[tuple[str, ...]] = (
        "d_i = d_s - 2 * t_f",
        "A_s = 2 * b_s * t_f + d_i * t_web",
        "I_1 = (b_s * d_s**3 - (b_s - t_web) * d_i**3) / 12",
        "S_1 = 2 * I_1 / d_s",
        "A_v1 = 8 * I_1 * t_web / (b_s * d_s**2 - (b_s - t_web) * d_i**2)",
        "A_v2 = 4 * b_s * t_f / 3",
        "S_t = (2 * (b_s - 0.63 * t_f) * t_f**3 + max(d_i - 0.63 * t_web, 0) * t_web**3) / (3 * max(t_f, t_web))",
    )

    depth: Size = Field(description="Overall; standing, it lies along y.")
    width: Size = Field(description="Of a flange.")
    web: Size = Field(description="The web's thickness.")
    flange: Size = Field(description="A flange's thickness.")


class ISection(_Flanged):
    FORMULAS = (*_Flanged.FORMULAS, "I_2 = (2 * t_f * b_s**3 + d_i * t_web**3) / 12", "S_2 = 2 * I_2 / b_s")

    shape: Literal["I"] = Field(description="An I without root radii.")


class Channel(_Flanged):
    FORMULAS = (
        *_Flanged.FORMULAS,
        "z_c = (2 * t_f * b_s**2 + d_i * t_web**2) / (2 * A_s)",
        "I_2 = (2 * t_f * b_s**3 + d_i * t_web**3) / 3 - A_s * z_c**2",
        "S_2 = I_2 / (b_s - z_c)",
    )

    shape: Literal["channel"] = Field(description="A channel without root radii; lapped, its web lies on the support.")


class AngleSection(Shape):
    DIMENSIONS: ClassVar = {
        "depth": ("d_s", "leg along the depth"),
        "width": ("b_s", "other leg"),
        "thickness": ("t_a", "thickness"),
    }
    FITS = (("thickness", 1, "depth"), ("thickness", 1, "width"))
    # Nothing is taken to stop it bending sideways. Its stress then peaks at the heel or at a corner of a toe.
    FORMULAS = (
        "A_s = t_a * (d_s + b_s - t_a)",
        "y_c = t_a * (d_s**2 + (b_s - t_a) * t_a) / (2 * A_s)",
        "z_c = t_a * (b_s**2 + (d_s - t_a) * t_a) / (2 * A_s)",
        "I_1 = t_a * (d_s**3 + (b_s - t_a) * t_a**2) / 3 - A_s * y_c**2",
        "I_2 = t_a * (b_s**3 + (d_s - t_a) * t_a**2) / 3 - A_s * z_c**2",
        "I_12 = t_a**2 * (d_s**2 + b_s**2 - t_a**2) / 4 - A_s * y_c * z_c",
        "S_1 = (I_1 - I_12**2 / I_2) / max(y_c - z_c * I_12 / I_2, d_s - y_c - (t_a - z_c) * I_12 / I_2,"
        " t_a - y_c - (b_s - z_c) * I_12 / I_2)",
        "S_2 = (I_2 - I_12**2 / I_1) / max(z_c - y_c * I_12 / I_1, b_s - z_c - (t_a - y_c) * I_12 / I_1,"
        " t_a - z_c - (d_s - y_c) * I_12 / I_1)",
        "A_v1 = 2 * d_s * t_a / 3",
        "A_v2 = 2 * b_s * t_a / 3",
        "S_t = (d_s + b_s - 1.63 * t_a) * t_a**2 / 3",
    )

    shape: Literal["angle"] = Field(description="An angle without a root radius.")
    depth: Size = Field(description="The leg that lies on the support; standing, the leg along y.")
    width: Size = Field(description="The other leg.")
    thickness: Size = Field(description="Of both legs.")


class Strip(Model):
    width: Size = Field(description="Along the section's depth.")
    thickness: Size = Field(description="Its thickness.")


class Strips(Shape):
    """Each strip is centred on one mid-plane."""

    shape: Literal["strips"] = Field(description="Rectangles side by side.")
    strips: tuple[Strip, ...] = Field(
        min_length=1, max_length=8, description="In order; in balanced-fillets, from weld 2."
    )

    @property
    def thicknesses(self) -> list[Quantity]:
        return sorted((strip.thickness for strip in self.strips), key=lambda each: each.si)

    @property
    def depth_si(self) -> float:
        return sum(strip.width.si for strip in self.strips)

    def give(self, sheet: Sheet) -> None:
        for number, strip in enumerate(self.strips, 1):
            sheet.given(f"w_{number}", strip.width, f"Attachment: width of strip {number}")
            sheet.given(f"t_{number}", strip.thickness, f"Attachment: thickness of strip {number}")

    def formulas(self) -> tuple[str, ...]:
        numbers = range(1, len(self.strips) + 1)

        def total(term: str) -> str:
            centres = {n: " + ".join([*(f"w_{before}" for before in range(1, n)), f"w_{n} / 2"]) for n in numbers}
            return " + ".join(term.format(w=f"w_{n}", t=f"t_{n}", y=centres[n]) for n in numbers)

        by_thickness = sorted(numbers, key=lambda n: self.strips[n - 1].thickness.si)
        thin, thick, depth = f"t_{by_thickness[0]}", f"t_{by_thickness[-1]}", total("{w}")
        return (
            f"A_s = {total('{w} * {t}')}",
            f"y_c = ({total('{w} * {t} * ({y})')}) / A_s",
            f"I_1 = {total('{w} * {t} * ({w}**2 / 12 + ({y} - y_c)**2)')}",
            f"S_1 = I_1 / max(y_c, {depth} - y_c)",
            f"S_2 = ({total('{w} * {t}**3')}) / (6 * {thick})",
            f"A_v1 = 2 * ({depth}) * {thin} / 3",
            f"A_v2 = 2 * ({total('{w} * {t}**3')}) / (3 * {thick}**2)",
            f"S_t = ({total('{w}**3 * {t}**3 / (3.6 * ({w}**2 + {t}**2))')}) / {thick}",
        )


class Properties(Shape):
    DIMENSIONS: ClassVar = {
        "area": ("A_s", "area"),
        "modulus": ("S_1", "modulus for bending along the depth"),
        "modulus_across": ("S_2", "modulus for bending across the depth"),
        "shear_area": ("A_v1", "shear area along the depth"),
        "shear_area_across": ("A_v2", "shear area across the depth"),
        "torsion_modulus": ("S_t", "modulus in torsion"),
        "centroid": ("y_c", "centroid, from weld 2"),
        "thickness": ("t_a", "thickness"),
    }

    shape: Literal["properties"] = Field("properties", description="Any section, by its properties.")
    area: Area = Field(description="The section's area.")
    modulus: Modulus | None = Field(None, description="Least elastic modulus for bending along the depth.")
    modulus_across: Modulus | None = Field(None, description="The same, across the depth.")
    shear_area: Area | None = Field(None, description="Force along the depth over the peak shear that it causes.")
    shear_area_across: Area | None = Field(None, description="The same, across the depth.")
    torsion_modulus: Modulus | None = Field(None, description="Torque over the peak shear that it causes.")
    centroid: Size | None = Field(None, description="For balanced-fillets: the centroid's distance from weld 2.")
    thickness: Size | None = Field(None, description="The thickness at the welds.")


_SHAPES = ("rectangle", "round", "tube", "box", "I", "channel", "angle", "strips", "properties")


def _shape_of(data: Any) -> str | None:
    if isinstance(data, dict):
        name = data.get("shape", "properties" if "area" in data else "")
    else:
        name = getattr(data, "shape", "")
    return next((f"<{shape}>" for shape in _SHAPES if shape.casefold() == str(name).casefold()), None)


Section = Annotated[
    Annotated[Rectangle, Tag("<rectangle>")]
    | Annotated[Round, Tag("<round>")]
    | Annotated[Tube, Tag("<tube>")]
    | Annotated[Box, Tag("<box>")]
    | Annotated[ISection, Tag("<I>")]
    | Annotated[Channel, Tag("<channel>")]
    | Annotated[AngleSection, Tag("<angle>")]
    | Annotated[Strips, Tag("<strips>")]
    | Annotated[Properties, Tag("<properties>")],
    Discriminator(
        _shape_of, custom_error_type="choice", custom_error_message=f"needs `shape` to be one of {', '.join(_SHAPES)}"
    ),
]

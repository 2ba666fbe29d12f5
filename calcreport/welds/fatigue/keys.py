"""The `fatigue` key of a welded calc. The methods are imported only when a project has that key."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Tag

from calcreport.inputs.deferred import Deferred
from calcreport.inputs.fields import by_key
from calcreport.loads.load import SpatialLoad
from calcreport.welds.elastic.butt_stress import ButtLoad


def _by_method(load: Any) -> Any:
    from calcreport.welds.fatigue.aisc360.appendix_3 import AiscFatigue
    from calcreport.welds.fatigue.en1993.part_1_9 import EurocodeFatigue
    from calcreport.welds.fatigue.stress_life.method import StressLife

    return Annotated[
        Annotated[StressLife[load], Tag("<stress-life>")]
        | Annotated[AiscFatigue[load], Tag("<aisc360>")]
        | Annotated[EurocodeFatigue[load], Tag("<en1993>")],
        by_key("method", {method: f"<{method}>" for method in ("stress-life", "aisc360", "en1993")}),
    ]


if TYPE_CHECKING:
    from calcreport.welds.fatigue.cycles import Fatigue

    FilletFatigue = Fatigue[SpatialLoad]
    ButtFatigue = Fatigue[ButtLoad]
else:
    FilletFatigue = Annotated[Any, Deferred(partial(_by_method, SpatialLoad))]
    ButtFatigue = Annotated[Any, Deferred(partial(_by_method, ButtLoad))]

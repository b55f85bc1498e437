"""What the machines' welding procedures have in common. The heats are shop practice, and from no standard."""

from collections.abc import Iterable

from assemblies.model import Instance
from calcs.standards.materials import material
from parts.part import Part

MAG = "MAG (135)"
MAG_OR_STICK = f"{MAG}; manual metal arc (111), with a basic electrode, where a torch cannot reach"
WIRE = "ISO 14341-A G 46 4 M21 4Si1"

_COLD = "None above 15 °C"
_WARM, _WARM_OVER = "100 °C", 25.0
_HOT, _HOT_OVER = "150 °C", 50.0


def preheat(pieces: Iterable[Instance], thickest: float | None = None) -> str:
    """By the thickest piece in any joint; without it, the rule is given for the welder to apply to each joint.

    Quenched plate cracks when it is welded cold, however thin it is.
    """
    if thickest is None:
        rule = f"{_COLD}; {_WARM} where a piece is over {_WARM_OVER:g} thick, {_HOT} over {_HOT_OVER:g}"
    else:
        rule = _HOT if thickest > _HOT_OVER else _WARM if thickest > _WARM_OVER else _COLD
    parts = (item for item, _ in pieces if isinstance(item, Part))
    quenched = dict.fromkeys(
        f"[[{part.role}]]" for part in parts if material(part.material).family == "high-strength plate"
    )
    return f"{rule}; {_HOT} on {', '.join(quenched)}" if quenched and rule != _HOT else rule

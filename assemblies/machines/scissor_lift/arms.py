"""The inner frames and outer arms. X runs along the arm from an end pin, and the pins lie along Y."""

import math
from collections.abc import Iterator
from functools import lru_cache

from assemblies.machines.placing import centred
from assemblies.machines.scissor_lift.welding import fillets, girth, welding
from assemblies.model import Instance, Measure, Seam, View, Weldment
from calcs.elements.joints import Weld, WeldKind
from calcs.machines.scissor_lift.details import BOSS_WELD, TUBE_ROOT_FACE
from calcs.machines.scissor_lift.geometry import Layout
from parts.features import Stage
from parts.machines.common import ORANGE
from parts.machines.scissor_lift import stack
from parts.part import Part
from parts.placement import MINUS_X, MINUS_Z, ORIGIN, X, Y, Z, at
from parts.treatments import Paint

_VIEWS = (View(MINUS_Z, Y, ORIGIN), View(Y))


def boss_seam(layout: Layout, boss: Part, arm: Part, count: int, x: float, y: float, z: float = 0.0) -> Seam:
    """`x`, `y` and `z` are the centre of one of them."""
    radius, half = layout.sizes.boss_diameter / 2, layout.arm.width / 2
    points = ((x + radius, y - half, z), (x - radius, y - half, z), (x + radius, y + half, z))
    return fillets(BOSS_WELD, math.tau * radius, 2 * count, (boss, arm), *points, all_round=True)


def _arms(layout: Layout, sides: tuple[float, ...], *, for_cylinder: bool) -> tuple[list[Instance], list[Seam]]:
    length, overhang = layout.sizes.arm_length, stack.arm_overhang(layout)
    arm, cap = stack.arm(layout, for_cylinder=for_cylinder), stack.arm_cap(layout)
    bosses: dict[Part, tuple[float, ...]] = {stack.boss(layout, for_cylinder=False): (length / 2, 0.0, length)}
    if for_cylinder:
        bosses[stack.boss(layout, for_cylinder=True)] = (layout.station_inset,)
    children = [centred(boss, (x, y, 0), Y) for boss, places in bosses.items() for x in places for y in sides]
    children += [centred(arm, (length / 2, y, 0), X) for y in sides]
    for x, way in ((-overhang, MINUS_X), (length + overhang, X)):
        children += [Instance(cap, at(x, y, z_axis=way, x_axis=Z)) for y in sides]
    seams = [boss_seam(layout, boss, arm, len(xs) * len(sides), xs[0], sides[0]) for boss, xs in bosses.items()]
    edges = ((length + overhang, sides[0] + way * layout.arm.width / 2, 0.0) for way in (-1, 1))
    seams.append(
        fillets(stack.arm_cap_ledge(layout), girth(layout.arm), 2 * len(sides), (cap, arm), *edges, all_round=True)
    )
    return children, seams


def _centres(layout: Layout, y: float, *, for_cylinder: bool) -> Iterator[Measure]:
    length = layout.sizes.arm_length
    for x in (*([layout.station_inset] if for_cylinder else []), length / 2, length):
        yield Measure((0, y, 0), (x, y, 0), X, limits=(0.2, -0.2), stage=Stage.AFTER_WELDING)


def _weldment(
    role: str, name: str, children: list[Instance], seams: list[Seam], measures: list[Measure], boring: str, *notes: str
) -> Weldment:
    return Weldment(
        role=role,
        name=name,
        children=tuple(children),
        views=_VIEWS,
        measures=tuple(measures),
        notes=notes,
        machining_notes=(
            boring,
            "Keep the bores parallel within 0.1 per 100, and on the arm's centre line within 0.5.",
        ),
        seams=tuple(seams),
        welding=welding(children, "B", "All welds visual; the bosses' welds magnetic particle"),
        coating=Paint(ORANGE, masked="the bores and the bosses' faces"),
    )


@lru_cache(maxsize=8)
def outer_arm(layout: Layout) -> Weldment:
    measures = list(_centres(layout, -layout.boss_length / 2, for_cylinder=False))
    boring = "Bore the two arms of a stage together."
    return _weldment("outer_arm", "Outer arm", *_arms(layout, (0.0,), for_cylinder=False), measures, boring)


@lru_cache(maxsize=16)
def inner_frame(layout: Layout, *, for_cylinder: bool, is_open: bool) -> Weldment:
    """An open one has no centre tube, so that the cylinder can pass."""
    half, length, tube = layout.sizes.inner_spacing / 2, layout.sizes.arm_length, stack.cross_tube(layout)
    children, seams = _arms(layout, (-half, half), for_cylinder=for_cylinder)
    places = (0.0, length) if is_open else (0.0, length / 2, length)
    children += [centred(tube, (x, 0, 0), Y) for x in places]
    outside, depth = layout.cross_tube.outside, layout.tube_weld
    butt = Weld(
        WeldKind.BEVEL,
        depth,
        round(math.pi * outside),
        2 * len(places),
        all_round=True,
        groove_angle=45,
        root_face=TUBE_ROOT_FACE,
    )
    points = tuple((length - outside / 2, way * layout.inner_gap / 2, 0.0) for way in (1, -1))
    face = half + layout.boss_length / 2
    edge = length + layout.sizes.boss_diameter / 2
    measures = [Measure((edge, -face, 0), (edge, face, 0), Y, "over the bosses", (0.0, -1.0))]
    measures += _centres(layout, -face, for_cylinder=for_cylinder)
    role = "open_frame" if is_open else "cylinder_frame" if for_cylinder else "inner_frame"
    name = "Open inner frame" if is_open else "Cylinder frame" if for_cylinder else "Inner frame"
    seams.append(Seam(butt, (tube.role, "joint_boss"), points))
    boring = "Line-bore each pair of bosses in one setting."
    order = "Weld the bosses in first, then the cross tubes on mandrels."
    return _weldment(role, name, children, seams, measures, boring, order)

"""Checks of the saddle, the bolster, the table, and what holds them."""

import math

from calcs.core.check import CheckKind, Checks, Component
from calcs.core.term import larger, named, smaller
from calcs.elements.areas import disc_area, ring_area
from calcs.elements.beam import (
    bending_stress,
    lever_moment,
    overhang_slope,
    ring_load_moment,
)
from calcs.elements.bolted_joint import BoltedJoint, pried_load
from calcs.elements.cross_sections import (
    annulus_area,
    bored_modulus,
    rectangle_modulus,
)
from calcs.elements.plate import flange_stress, patch_stress, punched_slab_stress
from calcs.machines.frame_press import details, loads
from calcs.machines.frame_press.checks.guides import GREATEST_TILT, guide_tilt
from calcs.machines.frame_press.geometry import (
    Layout,
)
from calcs.machines.frame_press.guide_statics import worst_response
from calcs.machines.frame_press.steel import (
    FORCE_KEYS,
    OFF_CENTRE_KEYS,
    PULL_KEYS,
    enduring,
    member,
    misuse,
    on_one_prop,
)
from calcs.machines.frame_press.tool_holes import tool_thread
from calcs.standards.constants import GRAVITY, STEEL_MODULUS, STEEL_WEIGHT
from calcs.standards.fasteners import cap_screw
from calcs.standards.fatigue_details import SECTION_AT_A_HOLE
from calcs.standards.threads import metric

_GREATEST_SAG = named("θa", 0.5, "mm/m", "About the tilt that the clearance of a guide bush allows")
_THINNEST_TABLE = 50.0


def _over_a_seat_screw(press: Layout) -> float:
    """Return the least thickness of a plate that a seat screw is sunk into."""
    return 2 * press.sizes.seat_screw_diameter + 2


def saddle(press: Layout) -> Checks:
    """Check the saddle as a bored beam between the diaphragms. The cylinder's head is given no share of the bending."""
    flange = press.ram.flange
    thickness = press.sizes.saddle_thickness
    plate = member(press, "saddle")
    modulus = bored_modulus(width=press.sizes.beam_spacing, bore=flange.support_hole, thickness=thickness)
    moment = ring_load_moment(load=loads.force(press), span=press.diaphragm_spacing, ring=press.load_ring)
    bending = bending_stress(moment=moment, modulus=modulus)
    yield plate.stress("saddle.bending", "Saddle: bending", bending)
    bore = enduring(press, "saddle", at=SECTION_AT_A_HOLE)
    yield bore.stress("saddle.fatigue", "Saddle: fatigue at its bore", loads.swing(press, bending))
    area = ring_area(flange.outside, flange.support_hole) - flange.circle.count * disc_area(flange.hole)
    yield plate.direct(
        "saddle.bearing",
        "Saddle: bearing of the cylinder's flange",
        force=loads.force(press),
        area=named("A", area, "mm²", "Area under the flange, less holes"),
    )
    needed = max(press.flange_fixing.drilled_depth + 3, _over_a_seat_screw(press))
    yield plate.fit("saddle.screws", "Saddle: thickness for its screws", needed=needed, available=thickness)


def saddle_holes(press: Layout) -> Checks:
    flange = press.ram.flange
    x, y = press.seat_points[0]
    to_screws = min(math.dist(seat, other) for seat in press.seat_points for other in press.flange_circle.points)
    to_hole = math.hypot(x, y) - flange.support_hole / 2
    yield Component("saddle", remedies=PULL_KEYS).fit(
        "saddle.holes",
        "Saddle: metal round the seat screws' heads",
        needed=cap_screw(press.sizes.seat_screw_diameter).counterbore_diameter / 2 + 3,
        available=min(to_screws - flange.screw.major / 2, to_hole, press.saddle_length / 2 - x, y),
    )


def _seat_joint(press: Layout, pull: float) -> BoltedJoint:
    """Return the screws of the saddle or those of the bolster, which a stuck tool pulls off centre, if they carry more.

    Nothing pries them: a diaphragm is a thin plate on edge, which turns with the slab that it carries.
    """
    x, y = press.seat_points[0]
    weight = named("Gs", press.saddle_pull - press.sizes.cylinder_pull, "N", "Weight of the saddle and the barrel")
    return BoltedJoint(
        id="seat_screws",
        name="Saddle and bolster screws",
        screws=Component("saddle_screw", "bolster_screw", remedies=PULL_KEYS),
        thread=metric(press.sizes.seat_screw_diameter),
        load=larger((pull + weight) / 4, pull * loads.corner_share(press, length=2 * x, width=2 * y)),
        clamped=max(min(press.saddle_fixing.grip, press.bolster_fixing.grip), 0.0),
        cycles=press.duty.cycles,
    )


def seat_screws(press: Layout) -> Checks:
    """Check the seat screws for the greatest pull, and for fatigue under the pull that frees a tool in each stroke."""
    stalled = _seat_joint(press, loads.pull(press))
    in_use = _seat_joint(press, named("Fr", press.return_pull, "N", "Return force, and the moving weight"))
    yield from (check for check in stalled.checks() if not check.endurance)
    yield from (check for check in in_use.checks() if check.endurance)


def _bolster_bending(press: Layout) -> float:
    """Return the stress under work that is as small as the rod. Off centre, it loads one edge more."""
    work = named("d", press.sizes.cylinder.rod_diameter, "mm", "Diameter of the work, as the rod's")
    span = named("s", press.diaphragm_spacing, "mm", "Between the diaphragms")
    width = named("b", press.bolster_width, "mm", "Width of the bolster")
    central = patch_stress(load=loads.force(press), span=span, patch=work, thickness=press.sizes.bolster_thickness)
    return central * (1 + loads.eccentricity(press) / width)


def bolster(press: Layout) -> Checks:
    plate = member(press, "bolster")
    bending = _bolster_bending(press)
    yield plate.stress("bolster.bending", "Bolster: bending", bending)
    face = enduring(press, "bolster", at=details.plain_face(press, "bolster"))
    yield face.stress("bolster.fatigue", "Bolster: fatigue of its underside", loads.swing(press, bending))
    yield misuse(press, "bolster", "bolster.misuse", "Bolster: bending", _bolster_bending)
    title = "Bolster: thickness for its screws"
    yield plate.fit("bolster.screws", title, needed=_over_a_seat_screw(press), available=press.sizes.bolster_thickness)


def _table_bending(press: Layout) -> float:
    """Return the stress under the rod. The work is a square as wide as the table, and each sleeve holds its end."""
    rod = press.sizes.cylinder.rod_diameter
    width = max(press.table_width, rod)
    thickness = press.sizes.table_thickness
    central = punched_slab_stress(load=loads.force(press), width=width, punch=rod, thickness=thickness)
    modulus = rectangle_modulus(width=width, depth=thickness)
    return central + bending_stress(moment=loads.sleeve_moment(press), modulus=modulus)


def _at_sleeve(press: Layout) -> float:
    """Return the greater of the table's bending beside a sleeve, and the pressure of the sleeve in its bore."""
    thickness = press.sizes.table_thickness
    bore = press.sizes.sleeve_diameter
    moment = loads.sleeve_moment(press)
    net = min(press.table_width - bore, bore)
    section = named("bn", net, "mm", "The lesser of the bore and the width beside it")
    return bending_stress(moment=moment, modulus=rectangle_modulus(width=section, depth=thickness))


def table_twist(press: Layout) -> float:
    """Return the table's tilt against its sleeves, in mm/m. A slab bends more easily than it twists."""
    width = named("b", max(press.table_width, 1.0), "mm", "Width of the table")
    thickness = named("t", press.sizes.table_thickness, "mm", "Thickness of the table")
    arm = named("a", press.duty.span / 2, "mm", "From the ram to a sleeve")
    modulus = named("E", STEEL_MODULUS, "MPa", "Young's modulus")
    slope = loads.work_moment(press) / 2 * arm / (modulus * width * thickness**3 / 12)
    return named("θt", 1000 * slope, "mm/m", "Tilt as the table bends")


def table(press: Layout) -> Checks:
    width = max(press.table_width, press.sizes.cylinder.rod_diameter)
    thickness = press.sizes.table_thickness
    plate = member(press, "table")
    bending = _table_bending(press)
    at_sleeve = _at_sleeve(press)
    yield plate.stress("table.bending", "Table: bending", bending)
    yield plate.stress("table.socket", "Table: bending and bearing at a sleeve", at_sleeve)
    holes = enduring(press, "table", at=SECTION_AT_A_HOLE)
    title = "Table: fatigue at the coupling's holes or a sleeve's bore"
    yield holes.stress("table.fatigue", title, loads.swing(press, larger(bending, at_sleeve)))
    net = rectangle_modulus(width=width - 2 * tool_thread(press).major, depth=thickness)
    at_tools = bending_stress(moment=loads.sleeve_moment(press), modulus=net)
    yield plate.stress("table.tool_holes", "Table: bending at the holes for tools", at_tools)
    yield holes.stress("table.tool_holes.fatigue", "Table: fatigue at those holes", loads.swing(press, at_tools))
    yield misuse(
        press, "table", "table.misuse", "Table", lambda stalled: larger(_table_bending(stalled), _at_sleeve(stalled))
    )
    yield on_one_prop(press, "table", "table.one_prop", "Table: at a sleeve", _at_sleeve)
    yield plate.check(
        "table.tilt",
        "Table: its tilt as it bends, with the work off centre",
        demand=table_twist(press),
        limit=GREATEST_TILT,
        source="Beam theory",
        remedies=OFF_CENTRE_KEYS,
        kind=CheckKind.STIFFNESS,
    )
    sleeve = STEEL_WEIGHT * ring_area(press.sizes.sleeve_diameter, press.sizes.guide_rod_diameter) * press.sleeve_length
    slope = overhang_slope(
        line_load=named("q", STEEL_WEIGHT * width * thickness, "N/mm", "Weight of the table per length"),
        tip_load=named("P", sleeve, "N", "Weight of a sleeve"),
        length=named("a", (press.duty.span - press.sizes.cylinder.rod_diameter) / 2, "mm", "Overhang of the table"),
        inertia=width * thickness**3 / 12,
    )
    title = "Table: its own weight tilts the sleeves"
    yield plate.check(
        "table.sag", title, demand=1000 * slope, limit=_GREATEST_SAG, remedies=("span",), kind=CheckKind.STIFFNESS
    )
    needed = max(_THINNEST_TABLE, press.coupling.engaged + 2)
    yield plate.fit("table.screws", "Table: thickness for its screws and guides", needed=needed, available=thickness)


def coupling_play(press: Layout) -> Checks:
    """Check that the table's tilt never binds the split ring, which would then lever on its screws."""
    stalled = press.misused
    of_rod = 1000 * (worst_response(press).rod_slope + worst_response(press).lean) * loads.work_moment(stalled).real
    tilt = guide_tilt(stalled) + table_twist(stalled) + named("θr", of_rod, "mm/m", "Slopes of the rod and the frame")
    play = named("c", press.coupling_play, "mm", "Gap on each side of the split ring's lip")
    diameter = named("d", press.sizes.cylinder.rod_diameter, "mm", "Diameter of the rod")
    yield Component("split_ring", "coupling_screw", remedies=OFF_CENTRE_KEYS).check(
        "coupling.play",
        "Coupling: it does not bind, stalled at twice the eccentricity",
        demand=tilt,
        limit=named("θc", 2000 * play / diameter, "mm/m", "Tilt at which the coupling binds"),
        source="Beam theory",
        kind=CheckKind.STIFFNESS,
    )


def _ring_lever(press: Layout) -> float:
    lever = 1.5 * press.sizes.coupling_screw_diameter + (press.sizes.cylinder.groove_depth or 0.0) / 2
    return named("e", lever, "mm", "From the groove to the screws")


def coupling_screws(press: Layout) -> Checks:
    """Check the coupling's screws. The ring pivots on its rim, so each carries more than twice its share."""
    circle = press.coupling_circle
    screw = press.sizes.coupling_screw_diameter
    share = loads.pull(press) / named("n", circle.count, "", "Number of screws")
    joint = BoltedJoint(
        id="coupling_screws",
        name="Coupling screws",
        screws=Component("coupling_screw", remedies=PULL_KEYS),
        thread=metric(screw),
        load=pried_load(load=share, to_load=_ring_lever(press), to_edge=(press.ring_outside - circle.diameter) / 2),
        clamped=press.coupling.grip,
        cycles=press.duty.cycles,
    )
    yield from joint.checks()
    pitch = circle.diameter * math.sin(math.pi / circle.count)
    title = "Coupling screws: room between the heads"
    yield joint.screws.fit("coupling_screws.pitch", title, needed=1.75 * screw, available=pitch)


def split_ring(press: Layout) -> Checks:
    circle = press.coupling_circle
    screw = press.sizes.coupling_screw_diameter
    thickness = press.sizes.split_ring_thickness
    ring = member(press, "split_ring", remedies=PULL_KEYS)
    girth = math.pi * circle.diameter - circle.count * cap_screw(screw).clearance_hole
    modulus = rectangle_modulus(
        width=named("c", girth, "mm", "Girth of the screws' circle, less holes"), depth=thickness
    )
    bending = bending_stress(moment=lever_moment(load=loads.pull(press), lever=_ring_lever(press)), modulus=modulus)
    yield ring.stress("split_ring.bending", "Split ring: bending", bending)
    holes = enduring(press, "split_ring", at=SECTION_AT_A_HOLE, remedies=PULL_KEYS)
    yield holes.stress("split_ring.fatigue", "Split ring: fatigue at its holes", bending)
    title = "Split ring: no thinner than its lip"
    yield ring.fit("split_ring.thickness", title, needed=press.lip_thickness, available=thickness)


def ring_lip(press: Layout) -> Checks:
    area = annulus_area(outside=press.sizes.cylinder.rod_diameter, inside=press.lip_bore)
    face = member(press, "split_ring", safety=1.5, remedies=PULL_KEYS)
    yield face.direct("split_ring.bearing", "Split ring: bearing of its lip", force=loads.pull(press), area=area)
    lever = named("e", (press.ring_bore - press.lip_bore) / 4, "mm", "Half of the lip's reach")
    bending = flange_stress(force=loads.pull(press), lever=lever, root=press.ring_bore, thickness=press.lip_thickness)
    yield member(press, "split_ring", remedies=PULL_KEYS).stress(
        "split_ring.lip", "Split ring: bending of its lip", bending
    )
    corner = enduring(press, "split_ring", at=details.lip_corner(press), remedies=PULL_KEYS)
    yield corner.stress("split_ring.lip_fatigue", "Split ring: fatigue of its lip", bending)


def travel(press: Layout) -> Checks:
    sizes = press.sizes
    stuck_tool = named("R", press.duty.return_force or 0.0, "N", "Return force")
    weight = named("G", GRAVITY * press.moving_mass, "N", "Moving weight, with the tool")
    of_the_pump = named("Fw", press.working_pressure * press.annulus, "N", "Working pressure on the annulus")
    yield Component("cylinder", remedies=(*PULL_KEYS, "pressure")).check(
        "return",
        "The cylinder's pull frees the tool and lifts the table",
        demand=stuck_tool + weight,
        limit=named("Fa", smaller(loads.pull(press), of_the_pump), "N", "Pull that the press can give"),
        source="Statics",
        kind=CheckKind.FUNCTION,
    )
    yield Component("split_ring", remedies=FORCE_KEYS).fit(
        "coupling.room",
        "Coupling: clear of the gland when raised",
        needed=press.coupled_length,
        available=sizes.cylinder.closed_length,
    )

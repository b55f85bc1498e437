"""The checks of what holds the lid's cylinder, and of its swing."""

import math

from calcs.core.check import Check, Checks, fit
from calcs.machines.baler import loads
from calcs.machines.baler.checks_body import body_steel
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.linkage import LIFT_MARGIN
from calcs.machines.baler.strength import BUTT_FACTOR, LID_KEYS, bent, bush, hub, loaded, screws
from calcs.machines.baler.working import bar, halved, levered, over_bar, rectangle, stated, tee, worked
from calcs.standards.steel import from_plate

_SWING_KEYS = ("lid_force", "chamber_length", "lid_opening", "pressure")
_CLEAR = 25.0
_LEAST_LEVER = 0.5  # of the shut lid's


def linkage_length(baler: Layout) -> Checks:
    title, needed = "The open lid is well short of dead centre", _LEAST_LEVER * baler.lever(0)
    yield fit("saddle.lever", title, "saddle", needed, baler.lever(baler.duty.lid_opening), _SWING_KEYS)
    needed, title = baler.lid_drive.interface.least_closed_length, "The closed cylinder fits behind the open lid"
    ahead = baler.eye(baler.duty.lid_opening)[0] > baler.trunnion[0]
    yield fit("saddle.reach", title, "saddle", needed, baler.lid_closed_length * ahead, _SWING_KEYS)


def _headroom(baler: Layout, opening: float) -> float:
    """The least height of the lid's cylinder, and of the saddles' eyes, over what is under them."""
    lid, first = baler.lid_drive.interface, baler.ram1_drive.interface
    (x, z), (along, up), back = baler.trunnion, baler.heading(opening), baler.rear - baler.sizes.bulkhead_thickness
    obstacles = (
        (-math.inf, back, (baler.duty.bale_height + first.diameter) / 2),
        (back, baler.rear, baler.bulkhead_top),
        (baler.rear, baler.roof_end, baler.wall_top),
    )
    rear, front = min(each.start for each in lid.envelope), max(each.end for each in lid.envelope)
    reach, radius, block = baler.reach(opening), baler.pivot.radius, baler.journals.length / 2
    stretches = (
        (rear - lid.mounting_level, front - lid.mounting_level, baler.lid_drive.sizes.head_outside / 2),
        (-block, block, baler.journals.side / 2),
        (0.0, reach + radius, radius),
    )
    found = [math.inf]
    for start, end, half in stretches:
        left, right = (x + station * along + half * up for station in (start, end))
        for low, high, level in obstacles:
            ends = (max(left, low - half), min(right, high + half))
            if ends[0] <= ends[1] and along > 0:
                found += [z + (each - x) * up / along - half / along - level for each in ends]
    return min(found)


def linkage_height(baler: Layout) -> Checks:
    least = min(_headroom(baler, opening) for opening in baler.openings)
    yield fit(
        "pedestal.headroom", "The lid's cylinder swings clear of the body", "pedestal", _CLEAR, least, _SWING_KEYS
    )
    above = baler.trunnion[1] - baler.bearing.reach - baler.wall_top
    yield fit("pedestal.seat", "The bearings stand above the walls", "pedestal", _CLEAR, above, _SWING_KEYS)


def lid_opens(baler: Layout) -> Checks:
    moved, hanging = baler.lid_drive, baler.lid_hanging_pull
    setting, annulus = min(moved.pull_setting, baler.relief), moved.interface.annulus_area
    rule = LIFT_MARGIN * hanging, setting * annulus, "N", f"{LIFT_MARGIN:g}·{{G}}", "{p}·{Aa}"
    title, values = "The lid's cylinder lifts twice its weight", {"G": hanging, "p": setting, "Aa": annulus}
    yield Check("saddle.lift", title, ("saddle",), *rule, values, "Statics", ("lid_force", "chamber_length"))


def bearing_screws(baler: Layout) -> Checks:
    """The push goes straight into the seat. The pull, and the tilt's sideways part, are on the screws."""
    bearing, push, pull = baler.bearing, baler.duty.lid_force, baler.lid_pull
    tilt = max(abs(baler.heading(opening)[1]) for opening in baler.openings)
    values = {"Fp": pull, "Fl": push, "uz": tilt, "e": bearing.half, "ls": 2 * bearing.screw_offset}
    each = pull / 4 + push / 2 * tilt * bearing.half / values["ls"]
    load = worked("P", each, "{Fp}/4 + {Fl}/2·{uz}·{e}/{ls}", **values)
    steel = from_plate(baler.sizes.body_material, bearing.width)
    yield from screws("bearing_screw", "Bearing screws", baler.sizes.bearing_screw_diameter, load, steel, LID_KEYS)


def bearings(baler: Layout) -> Checks:
    bearing, load = baler.bearing, halved("P", loads.lid_force(baler))
    steel = from_plate(baler.sizes.body_material, bearing.width)
    yield hub("bearing.ring", "Trunnion's bearings", steel, load, 2 * bearing.half, bearing.bush_outside, bearing.width)
    width = max(bearing.width - baler.journals.root_radius, 1.0)
    yield bush("journal_bush", "Journals' bushes", load, baler.journals.journal_diameter, width)


def pedestals(baler: Layout) -> Checks:
    thickness, load = baler.sizes.pedestal_thickness, halved("P", loads.lid_force(baler))
    steel, height = body_steel(baler, thickness), baler.trunnion[1] - baler.duty.bale_height - baler.skin
    for name, title, lever, depth, weld in (
        ("neck", "Pedestal: under its seat", baler.bearing.reach, baler.pedestal_neck, 1.0),
        ("weld", "Pedestal: base weld", height, baler.pedestal_toe - baler.rear, BUTT_FACTOR),
    ):
        section = levered(load, stated("e", lever)), bar(thickness, depth)
        shear = over_bar("τ", load, thickness, depth)
        yield bent(f"pedestal.{name}", title, steel, *section, shear=shear, weld=weld, remedies=LID_KEYS)
    needed = 2 * baler.sizes.bearing_screw_diameter
    yield fit("pedestal.screws", "The pedestal holds the bearing's screws", "pedestal", needed, thickness, LID_KEYS)


def pedestal_room(baler: Layout) -> Checks:
    """The bearings stand above the walls, and may overhang them."""
    thickness, keys = baler.sizes.pedestal_thickness, ("lid_force", "chamber_width", "pressure")
    outside, title = 2 * baler.bearing.centre + thickness, "The pedestals stand between the walls"
    yield fit("pedestal.room", title, "pedestal", outside, baler.duty.chamber_width, keys)
    yield fit(
        "pedestal.width", "The pedestals clear the trunnion", "pedestal", thickness, baler.bearing.width, LID_KEYS
    )


def cross_beam(baler: Layout) -> Checks:
    """The pedestals' couple lifts it, and presses on bulkhead 1."""
    sizes, force, roof = baler.sizes, baler.duty.lid_force, baler.duty.bale_height + baler.skin
    thickness, depth, wall = sizes.cross_beam_thickness, max(baler.wall_top - roof, 1.0), sizes.wall_thickness
    height, base = baler.trunnion[1] - roof, baler.pedestal_toe - baler.rear
    lift = worked("P", force / 2 * height / base, "{Fl}/2·{zt}/{lp}", Fl=force, zt=height, lp=base)
    moment = levered(lift, stated("e", baler.inside_width / 2 - baler.bearing.centre))
    steel, section = body_steel(baler, thickness), tee((thickness + 4 * wall, wall), (thickness, depth))
    yield bent("cross_beam.bending", "Cross beam: bending", steel, moment, section, remedies=LID_KEYS, also=("roof",))
    title, area = "Cross beam: its ends", rectangle(thickness, depth)
    yield loaded("cross_beam.weld", title, steel, lift, area, weld=BUTT_FACTOR, remedies=LID_KEYS)

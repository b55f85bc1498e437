"""The checks of the welded body."""

import math
from itertools import pairwise

from calcs.check import Check
from calcs.elements.ribbed_plates import (
    bar_modulus,
    bar_torsion,
    end_patch_moment,
    neck_shear,
    panel_stress,
    patch_moment,
    stacked,
)
from calcs.elements.round_plates import flange_stress
from calcs.machines.baler.chamber import DOOR_LAP, LIP_LAP, LOCK_LAP, LOCK_MARGIN, PLAY
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.strength import BUTT_FACTOR, bent, loaded, plate, stressed
from calcs.machines.cylinder.judging import Checks, fit
from calcs.machines.cylinder.steel import Steel

_LID = ("lid_force",)
_BULKHEAD_STRIP = 300.0


def _steel(baler: Layout, *thicknesses: float) -> Steel:
    return plate(baler.sizes.body_material, max(thicknesses))


def panel(check_id: str, title: str, steel: Steel, pressure: float, sides: tuple[float, float], wall: float) -> Check:
    short, long = sorted(sides)
    formula = "0.75·{q}·{a}² / ({t}²·(1 + 1.61·({a}/{c})³))"
    values = {"q": pressure, "a": short, "c": long, "t": wall}
    demand = panel_stress(pressure, short, long, wall)
    return stressed(check_id, title, steel, demand, formula, values, "Roark: plate on four supported edges")


def panels(baler: Layout) -> Checks:
    sizes, width, wall = baler.sizes, baler.inside_width, baler.sizes.wall_thickness
    steel, high = _steel(baler, wall), baler.channel_pressure
    yield panel("floor.channel_panel", "Floor under the bale", steel, high, (sizes.rib_pitch, width), wall)
    yield panel("floor.panel", "Floor and walls", steel, baler.slug_pressure / 2, (sizes.frame_pitch, width), wall)
    bay = max(sizes.rib_pitch, baler.lock_gap, LOCK_MARGIN + sizes.liner_thickness)
    yield panel("end_wall.panel", "End wall", steel, high, (bay, baler.wall_top), wall)


def _tee(
    baler: Layout, role: str, title: str, pitch: float, depth: float, moment: float, shear: float, part: str = ""
) -> Checks:
    """A rib with its share of the wall."""
    flange, web = (pitch, baler.sizes.wall_thickness), (baler.sizes.rib_thickness, depth)
    steel, section = _steel(baler, flange[1], web[0]), stacked(flange, web)
    yield bent(f"{role}.{part}bending", f"{title}: bending", steel, moment, section.modulus)
    values = {"V": shear, "S": pitch * flange[1] * (section.centroid - flange[1] / 2), "I": section.inertia}
    yield stressed(
        f"{role}.{part}weld",
        f"{title}: its weld to the plate",
        steel,
        neck_shear(shear, flange, web),
        "{V}·{S} / ({I}·{t})",
        {**values, "t": web[0]},
        weld=BUTT_FACTOR,
    )


def floor_ribs(baler: Layout) -> Checks:
    """They span the walls, under ram 1's pressure all along or under the bale at the door's end."""
    pitch, width, bale = baler.sizes.rib_pitch, baler.duty.chamber_width, baler.longest_bale
    span, slug, load = (
        width + 2 * baler.skin,
        baler.slug_pressure * pitch * width,
        baler.channel_pressure * pitch * bale,
    )
    moment = max(patch_moment(slug, span, width), end_patch_moment(load, span, bale, baler.skin))
    shear = max(slug / 2, load * (1 - (baler.skin + bale / 2) / span))
    yield from _tee(baler, "floor_rib", "Floor rib", pitch, baler.sizes.rib_depth, moment, shear)


def _end_span(baler: Layout) -> float:
    """From the floor to the top beam, which is level with the hinge."""
    return baler.hinge[1] + baler.skin - baler.sizes.wall_thickness / 2


def _top_share(baler: Layout) -> float:
    return 1 - (baler.hinge[1] - baler.duty.bale_height / 2) / _end_span(baler)


def end_ribs(baler: Layout) -> Checks:
    pitch, height, span = baler.sizes.rib_pitch, baler.duty.bale_height, _end_span(baler)
    load = baler.channel_pressure * pitch * height
    moment = end_patch_moment(load, span, height, span - baler.hinge[1])
    yield from _tee(baler, "end_rib", "End rib", pitch, baler.sizes.end_depth, moment, load * (1 - _top_share(baler)))


def frames(baler: Layout) -> Checks:
    pitch, width, height = baler.sizes.frame_pitch, baler.duty.chamber_width, baler.duty.bale_height
    line = baler.slug_pressure / 2 * pitch
    under = patch_moment(line * width, width + 2 * baler.skin, width)
    yield from _tee(baler, "frame", "U frame under the floor", pitch, baler.sizes.frame_depth, under, line * width / 2)
    root = line * height * (height / 2 + baler.skin)
    yield from _tee(baler, "frame", "U frame's leg", pitch, baler.frame_leg, root, line * height, "leg_")


def portal(baler: Layout) -> Checks:
    """Half of each slide's load comes to it; the upper slide's bends it open."""
    sizes, force = baler.sizes, baler.duty.force
    thickness, depth = sizes.portal_thickness, sizes.portal_depth
    lever = baler.duty.bale_height / 2 + baler.slide_reach - sizes.slide_thickness / 2 + baler.skin + depth / 2
    steel, modulus, direct = _steel(baler, thickness), bar_modulus(thickness, depth), force / 2 / (thickness * depth)
    yield bent("portal.bending", "Portal, under ram 2's reaction", steel, force / 4 * lever, modulus, direct=direct)
    lowest = max(sizes.rib_depth, sizes.frame_depth, (baler.bulkhead_side - baler.duty.bale_height) / 2 - baler.skin)
    yield fit("portal.foot", "The portal reaches below all else", "portal", lowest, depth)


def _lock_moment(baler: Layout) -> float:
    return baler.uplift * (LOCK_LAP / 2 + PLAY + baler.skin + baler.sizes.end_depth / 2)


def top_beam(baler: Layout) -> Checks:
    """Its share of ram 1's push, and the push of both locks' cheeks as they are pried."""
    sizes, span = baler.sizes, baler.inside_width + baler.sizes.wall_thickness
    thickness, depth = sizes.top_beam_thickness, sizes.top_beam_depth
    spread, pry = _top_share(baler) * baler.duty.force, _lock_moment(baler) / _end_span(baler)
    moment = patch_moment(spread, span, baler.duty.chamber_width) + pry * (baler.lock_centres[0] + baler.skin)
    steel = _steel(baler, thickness)
    yield bent("top_beam.bending", "Top beam: bending", steel, moment, bar_modulus(thickness, depth))
    yield loaded("top_beam.weld", "Top beam: end welds", steel, spread / 2 + pry, thickness * depth, weld=BUTT_FACTOR)


def lock_reactions(baler: Layout) -> tuple[float, float, float]:
    """The bolt's overhang, and its loads on the keeper and on the sill. Each bears 10 from its end."""
    overhang = LOCK_LAP / 2 + PLAY + baler.skin + 10
    held = max(baler.lock_tail - baler.lock_stroke - baler.end_face - 20, 1.0)
    return overhang, baler.uplift * (1 + overhang / held), baler.uplift * overhang / held


def cheeks(baler: Layout) -> Checks:
    thickness, depth = baler.sizes.cheek_thickness, baler.sizes.end_depth
    steel, modulus, area = _steel(baler, thickness), 2 * bar_modulus(thickness, depth), 2 * thickness * depth
    yield bent("cheek.bending", "Lock cheeks", steel, _lock_moment(baler), modulus, direct=baler.uplift / area)
    title, load = "Lock cheeks: welds to the keeper's front half", lock_reactions(baler)[1]
    yield loaded("cheek.weld", title, steel, load, area / 2, weld=BUTT_FACTOR)


def keeper(baler: Layout) -> Checks:
    sizes, (_, above, below) = baler.sizes, lock_reactions(baler)
    thickness, half = sizes.keeper_thickness, sizes.end_depth / 2
    steel, moment = _steel(baler, thickness), patch_moment(above, baler.lock_gap + 20, sizes.lock_side)
    yield bent("keeper.bending", "Keeper: its front half", steel, moment, bar_modulus(half, thickness))
    yield loaded("keeper.shear", "Keeper: shear beside the bolt", steel, 3**0.5 * above, 2 * half * thickness)
    yield loaded("sill.weld", "Sill: welds of its rear half", steel, below, 2 * half * thickness, weld=BUTT_FACTOR)


def slides(baler: Layout) -> Checks:
    """Each takes half of ram 2's force, and carries it across the window to the portal and the end wall."""
    sizes, load, width = baler.sizes, baler.duty.force / 2, baler.duty.bale_width
    thickness = sizes.slide_thickness
    depth = baler.lip_face + thickness - baler.duty.chamber_width - baler.skin
    steel, length, arm = _steel(baler, thickness + LIP_LAP + 5), width + 2 * thickness, (LIP_LAP + PLAY) / 2
    modulus, direct = bar_modulus(length, thickness), load / (length * thickness)
    yield bent("slide.lip", "Slide: its lip", steel, load * arm, modulus, shear=direct)
    twist = load * (arm + thickness / 2)
    yield bent("slide.weld", "Slide: root weld", steel, twist, modulus, direct=direct, weld=BUTT_FACTOR)
    moment = patch_moment(load, width + 2 * baler.skin + sizes.portal_thickness / 2, width)
    torsion = bar_torsion(twist / 2, depth, thickness)
    yield bent("slide.span", "Slide: across the window", steel, moment, bar_modulus(thickness, depth), shear=torsion)


def ties(baler: Layout) -> Checks:
    """What holds each ram's reaction in tension. A bulkhead's hole may cut into the plates that butt on it."""
    sizes, duty, wall = baler.sizes, baler.duty, baler.sizes.wall_thickness
    steel, radius = _steel(baler, wall), baler.ram_drives[1].flange.support_hole / 2
    sides = [side + 2 * sizes.liner_thickness + wall for side in (duty.bale_width, duty.bale_height)]
    lost = sum(2 * math.sqrt(max(radius**2 - (side / 2) ** 2, 0)) for side in sides)
    area = 2 * (sum(sides) - lost) * wall
    remedies = ("force", "pressure", "bale_width", "bale_height")
    title = "Ram 2's housing: welds to its bulkhead"
    yield loaded("housing_side.weld", title, steel, duty.force, area, weld=BUTT_FACTOR, remedies=remedies)
    lintel = (baler.wall_top - duty.bale_height - sizes.liner_thickness) * wall
    yield loaded("side_wall.lintel", "Side walls over the windows", steel, _top_share(baler) * duty.force, 2 * lintel)


def bulkheads(baler: Layout) -> Checks:
    sizes, duty, thickness = baler.sizes, baler.duty, baler.sizes.bulkhead_thickness
    steel, flange = _steel(baler, thickness), baler.ram_drives[1].flange
    span = duty.bale_height + baler.skin + sizes.liner_thickness
    strip = min(_BULKHEAD_STRIP, (duty.chamber_width + 2 * baler.skin - flange.support_hole) / 2)
    moment = duty.force / 4 * max(span / 4, (flange.circle.diameter - span) / 2)
    yield bent("bulkhead1.bending", "Bulkhead 1, beside its hole", steel, moment, bar_modulus(strip, thickness))
    root = min(span, duty.bale_width + baler.skin + sizes.liner_thickness)
    # The screws lie off the housing's walls by up to this, and only half of the rim is counted on.
    lever = max(abs(flange.circle.diameter - root), abs(flange.circle.diameter - max(span, root) * 2**0.5) / 2) / 2
    demand = flange_stress(duty.force, lever, root / 2, thickness)
    values = {"F": duty.force, "e": lever, "c": root / 2, "t": thickness}
    yield stressed("bulkhead2.bending", "Bulkhead 2", steel, demand, "6·{F}·{e} / (π·{c}·{t}²)", values)
    seat = max(each.seat for each in baler.ram_drives)
    yield fit("bulkhead1.seat", "The bulkheads hold the screws and hide the glands", "bulkhead1", seat, thickness)


def pedestals(baler: Layout) -> Checks:
    thickness, load, height = baler.sizes.pedestal_thickness, baler.duty.lid_force / 2, baler.trunnion[1]
    steel, neck, base = _steel(baler, thickness), baler.pedestal_neck, baler.pedestal_toe - baler.rear
    yield bent(
        "pedestal.neck",
        "Pedestal: under its seat",
        steel,
        load * baler.bearing.reach,
        bar_modulus(thickness, neck),
        shear=load / (thickness * neck),
        remedies=_LID,
    )
    yield bent(
        "pedestal.weld",
        "Pedestal: base weld",
        steel,
        load * (height - baler.duty.bale_height - baler.skin),
        bar_modulus(thickness, base),
        shear=load / (thickness * base),
        weld=BUTT_FACTOR,
        remedies=_LID,
    )
    needed = 2 * baler.sizes.bearing_screw_diameter
    yield fit("pedestal.screws", "The pedestal holds the bearing's screws", "pedestal", needed, thickness, _LID)


def cross_beam(baler: Layout) -> Checks:
    """The pedestals' couple lifts it, and presses on bulkhead 1."""
    sizes, roof = baler.sizes, baler.duty.bale_height + baler.skin
    thickness, depth = sizes.cross_beam_thickness, max(baler.wall_top - roof, 1.0)
    push = baler.duty.lid_force / 2
    lift = push * (baler.trunnion[1] - roof) / (baler.pedestal_toe - baler.rear)
    section = stacked((thickness + 4 * sizes.wall_thickness, sizes.wall_thickness), (thickness, depth))
    moment, steel = lift * (baler.inside_width / 2 - baler.bearing.centre), _steel(baler, thickness)
    yield bent("cross_beam.bending", "Cross beam: bending", steel, moment, section.modulus, remedies=_LID)
    yield loaded("cross_beam.weld", "Cross beam: ends", steel, lift, thickness * depth, weld=BUTT_FACTOR, remedies=_LID)


def room(baler: Layout) -> Checks:
    sizes, duty = baler.sizes, baler.duty
    wide, long = ("chamber_width", "force"), ("chamber_length", "bale_width")
    ribs = len(baler.end_rib_stations)
    needed = ribs * sizes.rib_thickness + (ribs + 1) * 30
    yield fit(
        "end_rib.room", "Room to weld the end ribs between the locks", "end_rib", needed, baler.between_locks, wide
    )
    for role, stations, end in (
        ("floor_rib", baler.floor_rib_stations, baler.portal_face - sizes.rib_thickness),
        ("frame", baler.frame_stations, baler.portal_face - sizes.portal_thickness),
    ):
        every = sorted((*stations, end))
        pitch = min(after - before for before, after in pairwise(every))
        title = f"Room to weld each {role.replace('_', ' ')}"
        yield fit(f"{role}.room", title, role, sizes.rib_thickness + 40, pitch, long)
    before = baler.portal_face - sizes.portal_thickness
    yield fit("portal.room", "The portal stands clear of the hinge", "portal", 100, before, long)
    outside = 2 * baler.bearing.centre + max(baler.bearing.width, sizes.pedestal_thickness)
    yield fit("pedestal.room", "The pedestals stand between the walls", "pedestal", outside, duty.chamber_width, wide)
    needed, shank = sizes.pedestal_thickness, baler.bearing.width
    yield fit("pedestal.width", "The pedestals clear the trunnion", "pedestal", needed, shank, _LID)
    start, end = baler.hatch
    yield fit("roof.hatch", "The hatch admits a hand and a key", "roof", 150, end - start, ("chamber_length",))
    upper, lower = baler.wall_top - duty.bale_height / 2, duty.bale_height / 2 + baler.skin + sizes.rib_depth
    yield fit("slide.room", "The slides land on the wall and apron", "slide", baler.slide_reach, min(upper, lower))
    yield fit("slide.lap", "The door clears the portal", "slide", DOOR_LAP / 2 + 5, baler.skin)
    under = baler.lock_level - baler.lock_drive.flange.outside / 2 - 10 - baler.hinge[1]
    yield fit("top_beam.room", "The top beam clears the locks", "top_beam", sizes.top_beam_thickness / 2 + 5, under)

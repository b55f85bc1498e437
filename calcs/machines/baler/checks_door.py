"""The checks of the door, its slides and its cylinder's plate."""

import math

from calcs.core.check import Check, Checks, fit
from calcs.elements.ribbed_plates import bar_torsion
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import DOOR_LAP, LIP_LAP, PLAY
from calcs.machines.baler.checks_body import body_steel
from calcs.machines.baler.checks_rams import socket
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.strength import (
    BALE_FRICTION,
    BUTT_FACTOR,
    LOAD_KEYS,
    RESIDUAL_SHARE,
    SLIDE_FRICTION,
    bent,
    door_resistance,
    screws,
)
from calcs.machines.baler.working import bar, halved, levered, middle_patch, over_bar, stated, worked
from calcs.standards.steel import from_plate

_ROOM_KEYS = ("pressure", "force", "bale_height")
_LOWER = ("lower_slide",)


def door(baler: Layout) -> Checks:
    duty, thickness = baler.duty, baler.sizes.door_thickness
    steel = from_plate(baler.sizes.door_material, thickness)
    moment = middle_patch(loads.ram_force(baler), duty.bale_height + 2 * DOOR_LAP - LIP_LAP, duty.bale_height)
    yield bent("door.bending", "Door, between the lips", steel, moment, bar(duty.bale_width, thickness))
    yield from socket("door", "Door", steel, baler.door_drive, thickness)


def slides(baler: Layout) -> Checks:
    """Each takes half of ram 2's force, and carries it across the window to the portal and the end wall."""
    sizes, load, width = baler.sizes, halved("P", loads.ram_force(baler)), baler.duty.bale_width
    thickness, depth = sizes.slide_thickness, baler.slide_width
    steel, length, arm = body_steel(baler, thickness + LIP_LAP + 5), width + 2 * thickness, LIP_LAP / 2 + PLAY
    along, lip = bar(length, thickness), levered(load, stated("e", arm))
    yield bent(
        "slide.lip", "Slide: its lip", steel, lip, along, shear=over_bar("τ", load, length, thickness), also=_LOWER
    )
    lever, direct = stated("e", arm + thickness / 2), over_bar("σn", load, length, thickness)
    twist = levered(load, lever)
    yield bent("slide.weld", "Slide: root weld", steel, twist, along, direct=direct, weld=BUTT_FACTOR, also=_LOWER)
    moment = middle_patch(load, width + 2 * baler.end_skin + sizes.portal_thickness / 2, width)
    formula = "{P}·{e}/2·(3 + 1.8·{b}/{h})/({h}·{b}²)"
    torsion = worked("τ", bar_torsion(twist.value / 2, depth, thickness), formula, lever)
    yield bent(
        "slide.span", "Slide: across the window", steel, moment, bar(thickness, depth), shear=torsion, also=_LOWER
    )


def slide_room(baler: Layout) -> Checks:
    half = baler.duty.bale_height / 2
    wall = min(baler.wall_top - half, half + baler.skin + baler.sizes.rib_depth)
    yield fit("slide.room", "The slides land on the wall and apron", "slide", baler.slide_reach, wall, LOAD_KEYS)
    yield fit("slide.lap", "The door clears the portal", "slide", DOOR_LAP / 2 + 5, baler.end_skin, ())


def door_screws(baler: Layout) -> Checks:
    push, sizes = baler.door_drive.interface.thrust, baler.sizes
    load, steel = worked("P", push / 4, "{Fd}/4", Fd=push), body_steel(baler, sizes.door_plate_thickness)
    yield from screws("door_screw", "Door plate's screws", sizes.door_screw_diameter, load, steel, ("force",))


def door_screw_room(baler: Layout) -> Checks:
    major, ((near, _), (far, _), *_) = baler.sizes.door_screw_diameter, baler.door_screw_points
    needed, level = baler.door_drive.flange.outside / 2 + major, baler.door_screw_level
    yield fit("door_screw.flange", "The door plate's screws clear the flange", "door_screw", needed, level, _ROOM_KEYS)
    room, title = min(far - near, baler.sizes.slide_thickness), "The door plate's screws fit the slides' ends"
    yield fit("door_screw.room", title, "door_screw", 1.6 * major, room, _ROOM_KEYS)


def door_plate(baler: Layout) -> Checks:
    """Each half of the flange's screws acts at their circle's centroid."""
    moved, thickness = baler.door_drive, baler.sizes.door_plate_thickness
    values = {"Fd": moved.interface.thrust, "zs": baler.door_screw_level, "Dc": moved.flange.circle.diameter}
    bending = values["Fd"] / 2 * abs(values["zs"] - values["Dc"] / math.pi)
    moment = worked("M", bending, "{Fd}/2·|{zs} − {Dc}/π|", **values)
    steel, modulus = body_steel(baler, thickness), bar(baler.door_plate_width - moved.flange.support_hole, thickness)
    yield bent("door_plate.bending", "Door cylinder's plate, beside its hole", steel, moment, modulus)
    title = "The door cylinder's plate holds its screws and hides its gland"
    yield fit("door_plate.seat", title, "door_plate", moved.seat, thickness, LOAD_KEYS)


def door_opens(baler: Layout) -> Checks:
    moved, force = baler.door_drive, baler.duty.force
    setting, annulus = min(moved.pull_setting, baler.relief), moved.interface.annulus_area
    formula = f"{RESIDUAL_SHARE:g}·{{F}}·({BALE_FRICTION:g} + {SLIDE_FRICTION:g})"
    rule = door_resistance(force), setting * annulus, "N", formula, "{p}·{Aa}"
    title, values = "The door opens against the bale's spring", {"F": force, "p": setting, "Aa": annulus}
    yield Check("door.opening", title, ("door",), *rule, values, "Friction; an estimate", ("pressure",))


def ejection(baler: Layout) -> Checks:
    title = "Ram 2 pushes the bale beyond the slides"
    yield fit("ram2.ejection", title, "ram2", baler.ejecting_stroke, baler.sizes.ram2_stroke, ("chamber_width",))

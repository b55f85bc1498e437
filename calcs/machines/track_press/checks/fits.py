"""The room that each size must leave for the others. Sizing and checking share these least values."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcs.core.check import Check, Checks, Component
from calcs.machines.track_press.geometry import (
    BLOCK_FILLET,
    CLEARANCE,
    CRANK_ARM_WIDTH,
    NOSE_LENGTH,
    SQUARE_LENGTH,
    Layout,
)

SCREW_CLEARANCE = 0.4  # on the diameter, in the cylinder's centre hole

_OVERTRAVEL = 5.0  # of the pusher's tip, into the anvil
_LINK_CLEARANCE = 3.0
_LEAST_FOOT = 30.0
_KNUCKLE_ROOM = 25.0


@dataclass(frozen=True)
class Room:
    """`least` gives the smallest value of the size `size_id` that leaves room."""

    size_id: str
    title: str
    parts: tuple[str, ...]
    least: Callable[[Layout], float]

    def check(self, press: Layout) -> Check:
        size = getattr(press.sizes, self.size_id)
        return Component(*self.parts).fit(
            f"{self.size_id}_fit", self.title, needed=max(self.least(press), 0), available=size
        )


def _throat(press: Layout) -> float:
    """The blocks must end where the corner radii begin, and the links must clear the floor and the radii."""
    sizes, radius = press.sizes, press.sizes.c_corner_radius
    reach = max(radius - min(sizes.crosshead_thickness, sizes.anvil_thickness + NOSE_LENGTH), 0)
    rise = radius - math.sqrt(radius**2 - reach**2)
    return max(sizes.block_height / 2 + radius, press.duty.link_height / 2 + _LINK_CLEARANCE + rise)


def _c_plate_gap(press: Layout) -> float:
    pin_exit = press.anvil_bore + 2 * BLOCK_FILLET
    return max(press.cylinder.ram + CLEARANCE, press.sizes.coupling_diameter + CLEARANCE, pin_exit)


def _c_plate_depth(press: Layout) -> float:
    sizes = press.sizes
    above_floor = max(sizes.flange_height / 2 + _LEAST_FOOT, press.crank_sweep + _KNUCKLE_ROOM)
    joining_plate = press.joining_plate_inset + sizes.joining_plate_thickness + sizes.weld_leg
    return max(above_floor - sizes.throat, joining_plate, 2 * press.eye.collar)


def _tie_rod_spacing(press: Layout) -> float:
    rod, between = press.sizes.tie_rod_diameter, max(press.cylinder.outside, press.sizes.coupling_diameter)
    return max(press.body_width + rod + 2 * CLEARANCE, between + 2 * rod + CLEARANCE)


def _block_height(press: Layout) -> float:
    sizes = press.sizes
    return max(sizes.anvil_nose_diameter + 10, 1.5 * sizes.tie_rod_diameter, press.eye_hole_depth)


def _flange_height(press: Layout) -> float:
    tapped = press.flange_bore + 2 * (press.eye_hole_depth + 3)
    return max(tapped, press.flange_seat + 20, 2 * press.sizes.tie_rod_diameter)


def _pusher_length(press: Layout) -> float:
    """The ram must bottom before the coupling meets the crosshead, and the front nuts must clear the C's arms."""
    sizes = press.sizes
    frame = sizes.c_plate_depth + max(sizes.tie_rod_diameter, press.nut.height) + press.overhang
    behind_crosshead = max(press.travel + CLEARANCE, frame - press.coupling_length - sizes.insert_length)
    return press.pusher_socket + sizes.crosshead_thickness + behind_crosshead


def _tie_rod_length(press: Layout) -> float:
    return -press.sizes.jaw - press.flange_rear + max(1.2 * press.sizes.tie_rod_diameter, press.nut.height)


def _screw_length(press: Layout) -> float:
    """At the end of its travel the crank must still be behind the cylinder and the rods."""
    rearmost = min(press.cylinder_base, press.rod_rear)
    return press.screw_front - rearmost + press.travel + CLEARANCE + SQUARE_LENGTH


def _coupling_diameter(press: Layout) -> float:
    return max(press.sizes.screw_diameter, press.sizes.pusher_diameter) + 20


_ROOMS = (
    Room("jaw", "Jaw takes the pin's length", ("body",), lambda press: press.duty.pin_length + 5),
    Room(
        "screw_advance",
        "Pusher's travel clears the pin from the far link",
        ("screw", "cylinder"),
        lambda press: press.sizes.jaw + _OVERTRAVEL - press.cylinder.stroke,
    ),
    Room("screw_length", "Crank clears the cylinder and rods at full travel", ("screw", "crank"), _screw_length),
    Room(
        "insert_length",
        "Insert holds the coupling clear of the flange",
        ("insert", "coupling"),
        lambda press: max(press.overhang - CLEARANCE / 2, 20),
    ),
    Room("coupling_diameter", "Coupling's wall holds the set screws", ("coupling",), _coupling_diameter),
    Room("coupling_web", "Coupling's web parts its sockets", ("coupling",), lambda _: 10),
    Room("pusher_length", "Pusher is long enough for the travel and the frame", ("pusher",), _pusher_length),
    Room(
        "crank_radius",
        "Crank's handle clears its hub",
        ("crank",),
        lambda press: press.hub_diameter / 2 + CRANK_ARM_WIDTH,
    ),
    Room("tie_rod_spacing", "Rods and nuts clear the C plates and the cylinder", ("tie_rod",), _tie_rod_spacing),
    Room("tie_rod_length", "Rods reach through the rear nuts", ("tie_rod",), _tie_rod_length),
    Room(
        "flange_thickness",
        "Flange covers the collar thread and seats its lifting eye",
        ("flange",),
        lambda press: max(press.cylinder.collar_length, press.eye.collar),
    ),
    Room("flange_height", "Flange holds the cylinder, the nuts and its tapped holes", ("flange",), _flange_height),
    Room("c_plate_thickness", "C plate seats its lifting eye", ("c_plate",), lambda press: press.eye.collar),
    Room("c_plate_depth", "C holds the flange and the crank above the floor", ("c_plate",), _c_plate_depth),
    Room("c_plate_gap", "Ram, coupling and pin pass between the C plates", ("c_plate",), _c_plate_gap),
    Room("throat", "Links and blocks clear the window's floor and radii", ("c_plate",), _throat),
    Room("block_height", "Blocks hold the nose and the rods", ("crosshead", "anvil"), _block_height),
    Room(
        "joining_plate_thickness",
        "Joining plate is as thick as its fillets",
        ("joining_plate",),
        lambda press: press.sizes.weld_leg,
    ),
)
ROOMS = {room.size_id: room for room in _ROOMS}


def window_floor(press: Layout) -> float:
    """The straight length between the corner radii."""
    return press.window - 2 * press.sizes.c_corner_radius


def fits(press: Layout) -> Checks:
    bounds = (
        ("screw_diameter", "Screw passes through the cylinder", "screw", press.cylinder.centre_hole - SCREW_CLEARANCE),
        ("pusher_diameter", "Pusher follows the pin through the links", "pusher", press.duty.pin_diameter - 0.5),
        ("anvil_nose_diameter", "Nose lies within the anvil's width", "anvil", press.body_width - 10),
        ("joining_plate_length", "Joining plate lies along the straight back", "joining_plate", window_floor(press)),
    )
    for size_id, title, role, most in bounds:
        yield Component(role).fit(f"{size_id}_fit", title, needed=getattr(press.sizes, size_id), available=most)
    yield from (room.check(press) for room in _ROOMS)

"""The push train and its crank. Each runs along +Z in the direction of the push, with its set screws on +X."""

import math

from calcs.machines.track_press.geometry import (
    BUTT_CHAMFER,
    CRANK_ARM_WIDTH,
    MILD_STEEL,
    SET_SCREW,
    SQUARE_LENGTH,
    Layout,
)
from calcs.standards.fasteners import set_screw_lengths
from calcs.standards.tables import round_up
from calcs.standards.threads import metric, relief
from parts.features import (
    Bottom,
    Chamfer,
    Characteristic,
    Face,
    Flats,
    GeometricTolerance,
    Groove,
    Holes,
    Pocket,
    Radius,
    Recess,
    RecessKind,
    Step,
)
from parts.forms import Plate, Turned
from parts.machining import tapped, thread_chamfer, thread_relief, threaded
from parts.outline import polygon, rectangle
from parts.part import BLACKENED, BRIGHT, PAINT_ORANGE, Part
from parts.placement import MINUS_X, MINUS_Z
from parts.treatments import TemperedStock

ARM_THICKNESS = 12.0
HANDLE_DIAMETER = 25.0
HANDLE_LENGTH = 100.0

_LONGEST_SET_SCREW = 20.0
_DEEPEST_TAPPING = 25.0
_SQUARE_PLAY = 0.2
_SQUARE_TO_A = GeometricTolerance(Characteristic.PERPENDICULARITY, 0.05, ("A",))
_TRUE_TO_A = GeometricTolerance(Characteristic.RUN_OUT, 0.1, ("A",))
_STRAIGHT = GeometricTolerance(Characteristic.STRAIGHTNESS, 0.2, diametral=True)


def set_screw_length(press: Layout) -> float:
    """One length for all three, which stands proud of none."""
    coupling = press.sizes.coupling_diameter - max(press.screw_nose_diameter, press.pusher_groove_diameter)
    room = min(coupling / 2, (press.hub_diameter - press.square) / 2, _LONGEST_SET_SCREW)
    lengths = set_screw_lengths(SET_SCREW)
    return max((length for length in lengths if length <= room), default=lengths[0])


def set_screw_levels(press: Layout) -> tuple[float, float]:
    """In the coupling: over the screw's nose, in the thread's undercut; and over the pusher's groove."""
    undercut = relief(press.screw_thread, inside=True).width
    return round(press.screw_socket - undercut / 2), press.coupling_length - press.pusher_socket / 2


def _set_screw_hole(outside: float, seat: float, level: float) -> Holes:
    """`seat` is the diameter that the screw bears on. A thick wall is counterbored, so that a plain tap reaches."""
    thread, reach = metric(SET_SCREW), max((outside - seat) / 2, 1)
    spare = round(reach - _DEEPEST_TAPPING)
    recess = Recess(RecessKind.COUNTERBORE, SET_SCREW + 2, spare) if spare >= 3 else None
    entry = (outside / 2, 0, level)
    return Holes(thread.minor, reach + 1, (entry,), MINUS_X, Bottom.BREAKS_IN, thread, recess=recess)


def _screw_chamfer(press: Layout) -> Chamfer:
    """Just short of the root, where the plain nose begins."""
    thread = press.screw_thread
    return Chamfer(max(math.floor(thread.major - thread.root - 0.5) / 2, 0.5))


def spigot_length(press: Layout) -> float:
    return round(0.4 * press.cylinder.ram_thread.major)


def insert(press: Layout) -> Part:
    cylinder, head, spigot = press.cylinder, press.sizes.insert_length, spigot_length(press)
    outside = (
        threaded(cylinder.ram_thread, spigot, start=thread_chamfer(cylinder.ram_thread), control=_TRUE_TO_A),
        Step(cylinder.ram, head, end=Chamfer(2)),
    )
    inside = (
        Step(cylinder.centre_hole, spigot, limits=(0.5, 0.0)),
        tapped(press.screw_thread, head, end=_screw_chamfer(press), datum="A", roughness=1.6),
    )
    features = (
        thread_relief(cylinder.ram_thread, spigot, thread_is_above=False),
        Face(spigot, MINUS_Z, roughness=1.6, control=_SQUARE_TO_A),
        Holes(8, 8, ((cylinder.ram / 2, 0, spigot + head / 2),), MINUS_X, Bottom.DRILLED, note="For a pin spanner"),
    )
    notes = (
        "Measure the ram's thread and its depth on [[cylinder]] first: the shoulder must seat, not the spigot.",
        "[[screw]] must run through by hand.",
    )
    form = Turned(outside, inside, features, measured_from=spigot)
    return Part(
        "insert",
        "Insert",
        form,
        press.sizes.insert_material,
        notes=notes,
        heat_treatment=TemperedStock(),
        colour=BLACKENED,
    )


def _square_corner(press: Layout) -> float:
    """The radius that the cutter leaves in the hub; the screw's square is turned down to clear it."""
    return math.floor(press.square / 8)


def screw(press: Layout) -> Part:
    thread, chamfer, nose = press.screw_thread, _screw_chamfer(press), press.screw_nose_length
    tail = SQUARE_LENGTH + 5  # so that the cutter that mills the square clears the thread
    full = max(press.sizes.screw_length - tail - nose, 1)
    over_corners = math.floor(math.hypot(press.square, press.square - 2 * _square_corner(press)))
    steps = (
        Step(over_corners, tail),
        threaded(thread, full, start=chamfer, end=chamfer, datum="A", roughness=1.6, control=_STRAIGHT),
        Step(press.screw_nose_diameter, nose, end=Chamfer(BUTT_CHAMFER)),
    )
    length = tail + full + nose
    features = (
        Flats(0, SQUARE_LENGTH, press.square, 4, fit="h11"),
        Face(length, roughness=1.6, control=_SQUARE_TO_A),
    )
    notes = (
        f"Must pass freely through the Ø{press.cylinder.centre_hole:g} hole of [[cylinder]]: measure it first.",
        "Centre holes to Ø5 allowed.",
    )
    form = Turned(steps, features=features, measured_from=length)
    return Part(
        "screw", "Screw", form, press.sizes.screw_material, notes=notes, heat_treatment=TemperedStock(), colour=BRIGHT
    )


def coupling(press: Layout) -> Part:
    sizes, thread, outside = press.sizes, press.screw_thread, press.sizes.coupling_diameter
    socket = Step(
        sizes.pusher_diameter, press.pusher_socket, Radius(0.4), Chamfer(1), fit="H9", roughness=1.6, datum="A"
    )
    inside = (
        tapped(thread, press.screw_socket, start=_screw_chamfer(press), control=_TRUE_TO_A),
        Step(0, sizes.coupling_web),
        socket,
    )
    over_nose, over_groove = set_screw_levels(press)
    features = (
        thread_relief(thread, press.screw_socket, thread_is_above=False, inside=True),
        Face(press.screw_socket, MINUS_Z, roughness=1.6, control=_SQUARE_TO_A),
        Face(press.screw_socket + sizes.coupling_web, roughness=1.6, control=_SQUARE_TO_A),
        _set_screw_hole(outside, press.screw_nose_diameter, over_nose),
        _set_screw_hole(outside, press.pusher_groove_diameter, over_groove),
    )
    notes = (
        "Both faces of the web flat to the centre, with no drill point: they carry the whole force.",
        "[[screw]] must run in by hand until its nose meets the web.",
    )
    form = Turned((Step(outside, press.coupling_length, Chamfer(1), Chamfer(1)),), inside, features)
    return Part(
        "coupling",
        "Coupling",
        form,
        sizes.coupling_material,
        notes=notes,
        heat_treatment=TemperedStock(),
        colour=BLACKENED,
    )


def pusher(press: Layout) -> Part:
    sizes, width = press.sizes, SET_SCREW + 2
    ends = Chamfer(BUTT_CHAMFER), Chamfer(sizes.pusher_chamfer)
    bar = Step(sizes.pusher_diameter, sizes.pusher_length, *ends, fit="e9", roughness=1.6, datum="A", control=_STRAIGHT)
    floor = max(press.pusher_groove_diameter, sizes.pusher_diameter / 2)
    features = (
        Groove((press.pusher_socket - width) / 2, width, floor, radius=0.5, note="For [[set_screw]]"),
        Face(0, MINUS_Z, roughness=1.6, control=_SQUARE_TO_A),
        Face(sizes.pusher_length, control=_SQUARE_TO_A),
    )
    notes = ("Do not harden the tip: a chip would fly. Centre holes to Ø5 allowed.",)
    return Part(
        "pusher",
        "Pusher",
        Turned((bar,), features=features),
        sizes.pusher_material,
        notes=notes,
        heat_treatment=TemperedStock(),
        colour=BRIGHT,
    )


def crank_hub(press: Layout) -> Part:
    across, diameter = press.square + _SQUARE_PLAY, press.hub_diameter
    square = Pocket(rectangle(across, across, radius=_square_corner(press)), limits=(0.2, 0.0))
    hub = Step(diameter, SQUARE_LENGTH, Chamfer(1), Chamfer(1))
    form = Turned((hub,), features=(square, _set_screw_hole(diameter, press.square, SQUARE_LENGTH / 2)))
    return Part("crank_hub", "Crank hub", form, MILD_STEEL, colour=PAINT_ORANGE)


def saddle(press: Layout) -> tuple[float, float]:
    """Where the arm's hollow end leaves the hub, a little inside the arm's edge so that its tips are blunt."""
    radius = press.hub_diameter / 2
    along = min(round_up(math.sqrt(radius**2 - (CRANK_ARM_WIDTH / 2 - 2) ** 2), 0.5), radius)
    return along, math.sqrt(radius**2 - along**2)


def crank_arm(press: Layout) -> Part:
    """Along +X from the hub's axis."""
    radius, half, end = press.hub_diameter / 2, CRANK_ARM_WIDTH / 2, press.crank_sweep
    along, across = saddle(press)
    hollow = [(along, across), (radius**2 / along, 0, radius), (along, -across)]
    outline = polygon([(along, -half), (end, -half, half), (end, half, half), (along, half), *hollow])
    return Part("crank_arm", "Crank arm", Plate(outline, ARM_THICKNESS), MILD_STEEL, colour=PAINT_ORANGE)


def crank_handle() -> Part:
    form = Turned((Step(HANDLE_DIAMETER, HANDLE_LENGTH, end=Radius(5)),))
    return Part("crank_handle", "Crank handle", form, MILD_STEEL, colour=PAINT_ORANGE)

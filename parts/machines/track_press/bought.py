"""The cylinder, pump, hoses and lifting eyes. Catalogue sizes are true; ports and controls are placed by estimate."""

from functools import lru_cache

from calcs.hydraulics.plumbing import bar
from calcs.machines.track_press.geometry import Layout
from calcs.standards.eye_bolts import EyeBolt
from calcs.standards.hollow_cylinders import COUPLER_MODEL, HOSE_BORE, HOSE_LENGTH, HOSE_MODEL, MAKER
from calcs.standards.materials import STEEL_DENSITY
from parts.features import Boss, Chamfer, Radius, Step
from parts.forms import Block, Turned
from parts.machines.track_press.train import spigot_length
from parts.machining import tapped, threaded
from parts.outline import rectangle
from parts.part import BRIGHT, PAINT_ORANGE, Bought, Charge, EnvelopeSolid
from parts.placement import MINUS_X, MINUS_Y, Vec3, X, Y, Z, at
from parts.volume import volume

_BASE_THICKNESS = 40.0
_PORT_INSET = 50.0  # from the base, and from the collar or the front face
_COUPLER = (Step(22, 18), Step(32, 30, Chamfer(2), Chamfer(2)), Step(24, 12))
_COUPLER_LENGTH = sum(step.length for step in _COUPLER)
_COUPLER_SINK = 3.0  # into the round body, so that its root meets metal all round
_GAUGE_DIAMETER = 100.0
GAUGE_RANGE = 1000  # bar


def port_tips(press: Layout) -> tuple[Vec3, Vec3]:
    """The advance and the retract coupler, in the cylinder's frame."""
    line = press.cylinder
    height = line.outside / 2 - _COUPLER_SINK + _COUPLER_LENGTH
    return (height, 0, _PORT_INSET), (height, 0, line.closed_height - line.collar_length - _PORT_INSET)


def cylinder(press: Layout, extension: float) -> Bought:
    """From its base along +Z, with the ports on +X."""
    line, collar = press.cylinder, press.cylinder.collar_thread
    barrel = Step(line.outside, line.closed_height - line.collar_length, start=Chamfer(2))
    ram_length, tapping = line.closed_height - _BASE_THICKNESS, spigot_length(press) + 2
    body = Turned(
        (barrel, threaded(collar, line.collar_length)) if collar else (barrel,),
        (Step(line.centre_hole, _BASE_THICKNESS), Step(line.ram, ram_length)),
        tuple(Boss((x - _COUPLER_LENGTH, y, z), X, _COUPLER) for x, y, z in port_tips(press)),
    )
    ram = Turned(
        (Step(line.ram, ram_length),),
        (Step(line.centre_hole, ram_length - tapping), tapped(line.ram_thread, tapping, end=Chamfer(1))),
    )
    rating = f"{line.area * line.rated_pressure / 1000:.0f} kN at {10 * line.rated_pressure:g} bar"
    source = "MADE TO ORDER, sizes to be agreed" if line.made_to_order else f"{MAKER} {line.model}"
    return Bought(
        "cylinder",
        "Hollow cylinder",
        f"{source}: double-acting, {rating}, stroke {line.stroke:g}, centre hole Ø{line.centre_hole:g}",
        (Charge(f"hollow cylinder {line.model}"),),
        line.mass,
        (EnvelopeSolid(body), EnvelopeSolid(ram, at(z=_BASE_THICKNESS + extension))),
        threads=(line.ram_thread, collar) if collar else (line.ram_thread,),
        sectioned=True,
        colour=PAINT_ORANGE,
    )


def _box(x: tuple[float, float], width: float, z: tuple[float, float], radius: float = 6) -> EnvelopeSolid:
    outline = rectangle(x[1] - x[0], width, centre=(sum(x) / 2, 0), radius=radius)
    return EnvelopeSolid(Block(outline, z[1] - z[0]), at(z=z[0]))


@lru_cache(maxsize=16)  # a sweep's variants share a few pumps and eyes
def _pump_envelope(length: float, width: float, height: float) -> tuple[EnvelopeSolid, ...]:
    """The tank, the pump's head and the valve in a row along +X, with the lever back over the tank."""
    foot, deck, lever = 10.0, round(0.5 * height), height - 16
    valve_end = length - _COUPLER_LENGTH
    head, valve = valve_end - 190, valve_end - 90
    gauge_level = height - _GAUGE_DIAMETER / 2
    stem = Boss((2 - _GAUGE_DIAMETER / 2, 0, 15), MINUS_X, (Step(16, gauge_level - _GAUGE_DIAMETER / 2 - deck + 2),))
    gauge = Turned((Step(_GAUGE_DIAMETER, 30, Chamfer(3), Chamfer(3)),), features=(stem,))
    handle = Turned((Step(22, head + 30 - 120), Step(32, 120, end=Radius(10))))
    selector = Turned((Step(30, 10), Step(10, 10), Step(20, width / 2 - 65, end=Radius(6))))
    return (
        _box((20, 70), width, (0, foot)),
        _box((head + 20, valve + 20), width, (0, foot)),
        _box((10, head), round(0.75 * width), (foot, deck), radius=25),
        _box((head, valve), 110, (foot, deck + 10)),
        _box((valve, valve_end), 90, (foot, deck)),
        _box((head + 30, head + 80), 40, (deck + 10, height)),
        EnvelopeSolid(Turned((Step(36, 15, end=Chamfer(2)),)), at(90, 0, deck)),
        EnvelopeSolid(handle, at(head + 30, 0, lever, z_axis=MINUS_X)),
        EnvelopeSolid(gauge, at(valve + 45, 15, gauge_level, z_axis=MINUS_Y, x_axis=Z)),
        EnvelopeSolid(selector, at(valve + 45, 45, deck / 2, z_axis=Y)),
        *(EnvelopeSolid(Turned(_COUPLER), at(valve_end, y, deck / 2, z_axis=X)) for y in (-22, 22)),
    )


def pump(press: Layout) -> Bought:
    """It stands on z = 0, from the lever's end at x = 0 to its couplers."""
    line = press.pump
    return Bought(
        "pump",
        "Hand pump with gauge",
        f"{MAKER} {line.model}: two-speed, 4-way valve, {10 * line.rated_pressure:g} bar, relief valve set to "
        f"{bar(press.sizes.working_pressure)}; Ø{_GAUGE_DIAMETER:g} gauge to {GAUGE_RANGE} bar, with adaptor",
        (Charge(f"hand pump {line.model}"), Charge("gauge 1000 bar with adaptor")),
        line.mass,
        _pump_envelope(line.length, line.width, line.height),
        free_standing=True,
        colour=PAINT_ORANGE,
    )


def hose() -> Bought:
    designation = (
        f"{MAKER} {HOSE_MODEL}: bore {HOSE_BORE:g}, {HOSE_LENGTH / 1000:g} m, 3/8 NPTF male ends, 700 bar working; "
        f"with half coupler {COUPLER_MODEL}"
    )
    charges = (Charge("hose 700 bar, 1.8 m"), Charge("half coupler 700 bar"))
    return Bought("hose", "Hose with coupler", designation, charges, 1.0)


@lru_cache(maxsize=16)
def lifting_eye(eye: EyeBolt) -> Bought:
    """It seats on z = 0, with its ring in the XZ plane."""
    stock, centre = (eye.outside - eye.inside) / 2, max(eye.height, eye.outside) - eye.outside / 2
    edge, root = Radius(0.4 * stock), eye.inside / 2 + 2
    stem = Boss((root, 0, stock / 2), X, (Step(eye.collar, centre - root), threaded(eye.thread, eye.shank)))
    form = Turned((Step(eye.outside, stock, edge, edge),), (Step(eye.inside, stock, edge, edge),), (stem,))
    mass = volume(form) * STEEL_DENSITY
    return Bought(
        "lifting_eye",
        "Lifting eye",
        f"DIN 580 {eye.thread.designation}, C15E, marked for {eye.inclined_load:g} kg at 45°",
        (Charge("lifting eye, each"), Charge("lifting eye, by mass", mass)),
        mass,
        (EnvelopeSolid(form, at(0, -stock / 2, centre, z_axis=Y, x_axis=(0, 0, -1))),),
        "Steel",
        (eye.thread,),
        colour=BRIGHT,
    )

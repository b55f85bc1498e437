"""Checks of the hydraulics and of the push train: ram, insert, screw, coupling, pusher and crank."""

from calcs.core.check import Check, Checks, Component, Remedies
from calcs.core.term import named
from calcs.elements.areas import disc_area
from calcs.elements.column import Column, round_gyration
from calcs.elements.cross_sections import annulus_area, round_area
from calcs.elements.power_screw import flank_friction, lead_tangent, pivot_torque, raising_torque
from calcs.machines.track_press import loads
from calcs.machines.track_press.geometry import BUTT_CHAMFER, MODULUS, Layout
from calcs.machines.track_press.steel import LOAD_KEYS, in_shear, member, safety, stripping, yield_of
from calcs.standards.hollow_cylinders import HOSE_BORE, HOSE_LENGTH

OIL_RESERVE = 1.2
# The design value for a fixed and a pinned end: the ram holds one, the guide and then the link's bore the other.
_END_FIXITY = 0.8
_SNUG_LOAD = named("W", 4460.0, "N", "Push when the crank has brought the pusher up to the pin")
_THREAD_FRICTION = 0.12
_TIP_FRICTION = 0.25
_PIN_KEYS = ("pin_diameter", *LOAD_KEYS)


def _hand_force(press: Layout) -> float:
    return named("Qh", press.duty.hand_force, "N", "Greatest effort by hand")


def _cylinder_area(press: Layout) -> float:
    return named("A", press.cylinder.area, "mm²", "Area of the cylinder")


def oil_in_use(press: Layout) -> float:
    """Return the oil in the extended cylinder and both hoses."""
    stroke = named("s", press.cylinder.stroke, "mm", "Stroke of the cylinder")
    hose = named("Vh", disc_area(HOSE_BORE) * HOSE_LENGTH, "mm³", "Volume of a hose")
    return named("V", (_cylinder_area(press) * stroke + 2 * hose) / 1000, "cm³", "Oil in the cylinder and hoses")


def hydraulics(press: Layout) -> Checks:
    pump = press.pump
    pressure = named("p", loads.push(press) / _cylinder_area(press), "MPa", "Working pressure")
    rating = min(press.cylinder.rated_pressure, pump.rated_pressure)
    yield Component("cylinder", "pump", remedies=("force",)).check(
        "pressure",
        "Working pressure",
        demand=pressure,
        limit=named("pr", rating, "MPa", "Rating of cylinder or pump, the lower"),
        source="Catalogue rating",
    )
    effort = named("Q", pump.effort, "N", "Effort at the pump's rating")
    yield Component("pump", remedies=("hand_force", "force")).check(
        "pump_effort",
        "Effort on the pump's lever",
        demand=effort * pressure / named("pr", pump.rated_pressure, "MPa", "Rating of the pump"),
        limit=_hand_force(press),
        source="Catalogue effort, in proportion to pressure",
    )
    yield Component("pump", remedies=("force",)).check(
        "oil_volume",
        "Oil for a full stroke and the hoses",
        demand=OIL_RESERVE * oil_in_use(press),
        limit=named("Vu", pump.usable_oil, "cm³", "Usable oil of the pump"),
        source="Catalogue usable oil",
    )


def _buckling(press: Layout, role: str, *, diameter: float, remedies: Remedies) -> Check:
    """Check the screw and the pusher as one column, all of it at this part's diameter."""
    column = Column(
        component=Component(role, remedies=remedies),
        area=round_area(diameter=diameter),
        gyration=round_gyration(diameter=diameter),
        length=named("L", press.column_length, "mm", "From the insert to the pusher's tip"),
        length_factor=_END_FIXITY,
        strength=yield_of(press, role),
        modulus=MODULUS,
    )
    return column.buckling(f"{role}_buckling", f"Buckling of the {role}", load=loads.push(press), safety=safety(press))


def screw_buckling(press: Layout) -> Checks:
    root = named("d", press.screw_thread.root, "mm", "Root diameter of the screw")
    yield _buckling(press, "screw", diameter=root, remedies=(*LOAD_KEYS, "pin_length"))


def pusher_buckling(press: Layout) -> Checks:
    yield _buckling(press, "pusher", diameter=press.sizes.pusher_diameter, remedies=_PIN_KEYS)


def screw_thread(press: Layout) -> Checks:
    yield stripping(
        "screw_thread",
        "Screw's thread in the insert",
        parts=in_shear(press, "screw", "insert"),
        load=loads.push(press),
        diameter=press.screw_thread.root,
        length=press.sizes.insert_length,
    )


def _butt_area(diameter: float) -> float:
    return round_area(
        diameter=named("d", diameter - 2 * BUTT_CHAMFER, "mm", "Diameter of the face, within its chamfer")
    )


def screw_seats(press: Layout) -> Checks:
    push = loads.push(press)
    shoulder = annulus_area(outside=press.cylinder.ram, inside=press.cylinder.ram_thread.major)
    yield member(press, "insert").direct("insert_shoulder", "Insert's shoulder on the ram", force=push, area=shoulder)
    nose = _butt_area(press.screw_nose_diameter)
    title = "Screw's nose on the coupling's web"
    yield member(press, "screw", "coupling").direct("screw_seat", title, force=push, area=nose)


def pusher_seats(press: Layout) -> Checks:
    sizes = press.sizes
    push = loads.push(press)
    end = member(press, "pusher", "coupling", remedies=_PIN_KEYS)
    title = "Pusher's end on the coupling's web"
    yield end.direct("pusher_seat", title, force=push, area=_butt_area(sizes.pusher_diameter))
    least = min(sizes.pusher_diameter - 2 * sizes.pusher_chamfer, press.pusher_groove_diameter)
    area = round_area(diameter=named("d", least, "mm", "Tip or groove, the smaller"))
    pusher = member(press, "pusher", remedies=_PIN_KEYS)
    yield pusher.direct("pusher_crushing", "Pusher's tip and groove", force=push, area=area)


def crank_effort(press: Layout) -> Checks:
    thread = press.screw_thread
    mean_radius = (thread.major + thread.root) / 4
    in_thread = raising_torque(
        load=_SNUG_LOAD,
        mean_radius=mean_radius,
        lead=lead_tangent(pitch=thread.pitch, mean_radius=mean_radius),
        friction=flank_friction(friction=_THREAD_FRICTION, thread_angle=thread.flank_angle),
    )
    at_tip = pivot_torque(load=_SNUG_LOAD, diameter=press.sizes.pusher_diameter, friction=_TIP_FRICTION)
    yield Component("crank", remedies=("hand_force",)).check(
        "crank_effort",
        "Effort on the crank",
        demand=(in_thread + at_tip) / named("R", press.sizes.crank_radius, "mm", "Radius of the crank"),
        limit=_hand_force(press),
    )

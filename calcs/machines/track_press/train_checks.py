"""Checks of the hydraulics and of the push train: ram, insert, screw, coupling, pusher and crank."""

from calcs.core.check import Check
from calcs.elements.areas import disc_area, ring_area
from calcs.elements.columns import critical_stress, is_slender, round_slenderness
from calcs.elements.power_screws import flank_friction, pivot_torque, raising_torque
from calcs.machines.track_press.layout import BUTT_CHAMFER, MODULUS, Layout
from calcs.machines.track_press.strength import LOAD_KEYS, bearing_check, thread_check, yield_of
from calcs.standards.hollow_cylinders import HOSE_BORE, HOSE_LENGTH

# The design value for a fixed and a pinned end: the ram holds one, the guide and then the link's bore the other.
_END_FIXITY = 0.8
OIL_RESERVE = 1.2
_SNUG_LOAD = 4460.0  # N on the pin when the crank has brought the pusher up to it
_THREAD_FRICTION = 0.12
_TIP_FRICTION = 0.25
_CRANK_STEPS = (
    "{T_thread} = {W} × {rm} × ({p} / (2 × π × {rm}) + {μ}) / (1 − {μ} × {p} / (2 × π × {rm}))",
    f"{{T_tip}} = {_TIP_FRICTION} × {{W}} × {{d}} / 3",
)
_PIN_KEYS = ("pin_diameter", *LOAD_KEYS)


def pressure(press: Layout) -> Check:
    force, area = press.duty.force, press.cylinder.area
    rated = min(press.cylinder.rated_pressure, press.pump.rated_pressure)
    values = {"F": force, "A": area, "p_rated": rated}
    return Check(
        "pressure", "Working pressure", ("cylinder", "pump"), force / area, rated, "MPa",
        "{F} / {A}", "{p_rated}", values, "Catalogue rating", ("force",),
    )  # fmt: skip


def pump_effort(press: Layout) -> Check:
    pump, working, hand = press.pump, press.duty.force / press.cylinder.area, press.duty.hand_force
    values = {"Q": pump.effort, "p": working, "p_rated": pump.rated_pressure, "Q_hand": hand}
    return Check(
        "pump_effort", "Effort on the pump's lever", ("pump",), pump.effort * working / pump.rated_pressure, hand, "N",
        "{Q} × {p} / {p_rated}", "{Q_hand}", values, "Catalogue effort, in proportion to pressure",
        ("hand_force", "force"),
    )  # fmt: skip


def oil_in_use(press: Layout) -> float:
    """In the extended cylinder and both hoses, in cm³."""
    return (press.cylinder.area * press.cylinder.stroke + 2 * disc_area(HOSE_BORE) * HOSE_LENGTH) / 1000


def oil_volume(press: Layout) -> Check:
    used, usable = oil_in_use(press), press.pump.usable_oil
    values = {"V": used, "V_usable": usable, "A": press.cylinder.area, "s": press.cylinder.stroke}
    values |= {"dh": HOSE_BORE, "Lh": HOSE_LENGTH}
    return Check(
        "oil_volume", "Oil for a full stroke and the hoses", ("pump",), OIL_RESERVE * used, usable, "cm³",
        f"{OIL_RESERVE} × {{V}}", "{V_usable}", values, "Catalogue usable oil", ("force",),
        ("{V} = ({A} × {s} + 2 × π/4 × {dh}² × {Lh}) / 1000",),
    )  # fmt: skip


def _buckling(press: Layout, role: str, diameter: float, remedies: tuple[str, ...]) -> Check:
    """The whole column is taken at this part's diameter."""
    duty, strength = press.duty, yield_of(press, role)
    slenderness = round_slenderness(_END_FIXITY * press.column_length, diameter)
    capacity = critical_stress(slenderness, strength, MODULUS) * disc_area(diameter) / duty.safety_factor
    slender = is_slender(slenderness, strength, MODULUS)
    critical = "π² × {E} / {λ}²" if slender else "({fy} − ({fy} × {λ} / (2 × π))² / {E})"
    values = {"F": duty.force, "n": duty.safety_factor, "fy": strength, "E": MODULUS}
    values |= {"K": _END_FIXITY, "L": press.column_length, "d": diameter, "λ": slenderness}
    reference = "Euler's column" if slender else "Johnson's parabola"
    return Check(
        f"{role}_buckling", f"Buckling of the {role}", (role,), duty.force, capacity, "N",
        "{F}", critical + " × π/4 × {d}² / {n}", values, reference, remedies, ("{λ} = 4 × {K} × {L} / {d}",),
    )  # fmt: skip


def screw_buckling(press: Layout) -> Check:
    return _buckling(press, "screw", press.screw_thread.root, (*LOAD_KEYS, "pin_length"))


def pusher_buckling(press: Layout) -> Check:
    return _buckling(press, "pusher", press.sizes.pusher_diameter, _PIN_KEYS)


def screw_thread(press: Layout) -> Check:
    root, length = press.screw_thread.root, press.sizes.insert_length
    title = "Screw's thread in the insert"
    return thread_check(press, "screw_thread", title, ("screw", "insert"), 1, root, length)


def insert_shoulder(press: Layout) -> Check:
    ram, thread = press.cylinder.ram, press.cylinder.ram_thread.major
    title, area = "Insert's shoulder on the ram", ring_area(ram, thread)
    return bearing_check(
        press, "insert_shoulder", title, ("insert",), area, "π/4 × ({D}² − {d}²)", {"D": ram, "d": thread}
    )


def _disc_bearing(
    press: Layout, check_id: str, title: str, roles: tuple[str, ...], diameter: float, remedies: tuple[str, ...]
) -> Check:
    diameter = max(diameter, 0)
    return bearing_check(press, check_id, title, roles, disc_area(diameter), "π/4 × {d}²", {"d": diameter}, remedies)


def screw_seat(press: Layout) -> Check:
    title, face = "Screw's nose on the coupling's web", press.screw_nose_diameter - 2 * BUTT_CHAMFER
    return _disc_bearing(press, "screw_seat", title, ("screw", "coupling"), face, LOAD_KEYS)


def pusher_seat(press: Layout) -> Check:
    title, face = "Pusher's end on the coupling's web", press.sizes.pusher_diameter - 2 * BUTT_CHAMFER
    return _disc_bearing(press, "pusher_seat", title, ("pusher", "coupling"), face, _PIN_KEYS)


def pusher_crushing(press: Layout) -> Check:
    least = min(press.sizes.pusher_diameter - 2 * press.sizes.pusher_chamfer, press.pusher_groove_diameter)
    return _disc_bearing(press, "pusher_crushing", "Pusher's tip and groove", ("pusher",), least, _PIN_KEYS)


def crank_effort(press: Layout) -> Check:
    thread, radius, hand = press.screw_thread, press.sizes.crank_radius, press.duty.hand_force
    friction = flank_friction(_THREAD_FRICTION, thread.flank_angle)
    mean_radius = (thread.major + thread.root) / 4
    in_thread = raising_torque(_SNUG_LOAD, mean_radius, thread.pitch, friction)
    at_tip = pivot_torque(_SNUG_LOAD, press.sizes.pusher_diameter, _TIP_FRICTION)
    values = {"T_thread": in_thread, "T_tip": at_tip, "R": radius, "Q_hand": hand, "W": _SNUG_LOAD}
    values |= {"rm": mean_radius, "p": thread.pitch, "μ": friction, "d": press.sizes.pusher_diameter}
    return Check(
        "crank_effort", "Effort on the crank", ("crank",), (in_thread + at_tip) / radius, hand, "N",
        "({T_thread} + {T_tip}) / {R}", "{Q_hand}", values, f"Power screw, snug on the pin at {_SNUG_LOAD:g} N",
        ("hand_force",), _CRANK_STEPS,
    )  # fmt: skip


CHECKS = (
    pressure,
    pump_effort,
    oil_volume,
    screw_buckling,
    pusher_buckling,
    screw_thread,
    insert_shoulder,
    screw_seat,
    pusher_seat,
    pusher_crushing,
    crank_effort,
)

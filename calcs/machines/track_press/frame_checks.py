"""Checks of the load's way back: anvil, C plates, crosshead, tie rods, nuts and flange."""

from calcs.core.check import Check
from calcs.elements.areas import covered_disc_area, disc_area, stress
from calcs.elements.curved_beams import eccentric_stress, inner_corner_stress, neutral_radius
from calcs.elements.fillets import fillet_shear
from calcs.elements.yokes import bore_peak, bored_modulus, edge_hole_loss, ring_load_moment, two_point_moment
from calcs.machines.track_press.layout import NUT_CLASS, Layout
from calcs.machines.track_press.strength import LOAD_KEYS, bearing_check, stress_check, thread_check, yield_of
from calcs.standards.fasteners import nut_proof_stress

ROD_SHARE = 0.6  # of the force on one of the two rods, for uneven sharing
FILLER_YIELD = 400.0  # E7018

_COLLAR_YIELD = 355.0  # assumed: the catalogue gives no steel
LINK_BEARING = 200.0  # MPa that the nose may put on a link
_YOKE = "Beam on two supports, at its bore"
# The blocks bend, and so twist the arms that they bear on. Finite elements add up to this to the corner's stress.
TWIST = 1.15
_RING, _HALF = "{Dm} = ({bore} + {D}) / 2", "{P} = {F} / 2"


def collar_thread(press: Layout) -> tuple[Check, ...]:
    thread = press.cylinder.collar_thread
    if thread is None:
        return ()
    # Up to a turn is lost in bringing the ports to the top.
    engaged = min(press.cylinder.collar_length, press.sizes.flange_thickness) - thread.pitch
    strength = min(_COLLAR_YIELD, yield_of(press, "flange"))
    title, roles = "Cylinder's collar thread", ("cylinder", "flange")
    return (thread_check(press, "collar_thread", title, roles, 1, thread.minor, engaged, strength),)


def flange_bending(press: Layout) -> Check:
    sizes, bore, thickness = press.sizes, press.flange_bore, max(press.flange_net_thickness, 0)
    ring = (bore + press.cylinder.outside) / 2
    moment = ring_load_moment(press.duty.force, sizes.tie_rod_spacing, ring)
    holes = 2 * edge_hole_loss(press.eye.thread.major, press.eye_hole_depth, sizes.flange_thickness)
    demand = stress(moment, bored_modulus(sizes.flange_height - holes, bore, thickness))
    formula = "3 × {F} × |{s}/2 − {Dm}/π| / (({B} − {bore} − {holes}) × {T}²)"
    values = {"s": sizes.tie_rod_spacing, "Dm": ring, "B": sizes.flange_height}
    values |= {"bore": bore, "holes": holes, "T": thickness, "D": press.cylinder.outside}
    values |= {"l": press.eye_hole_depth, "de": press.eye.thread.major, "T0": sizes.flange_thickness}
    names, steps = ("flange_bending", "Bending of the flange"), (_RING, "{holes} = 2 × {l} × ({de} / {T0})³")
    return stress_check(press, *names, ("flange",), demand, formula, values, _YOKE, steps=steps)


def _bore_edge(press: Layout, bending: Check, width: float, rise: float = 1.0) -> Check:
    """A bore draws the bending stress to its edge. `rise` is fitted to finite elements."""
    (role,), bore = bending.parts, bending.values["bore"]
    peak, times = bore_peak(bending.demand, width, bore, rise), f"{rise:g} × " * (rise != 1)
    return stress_check(
        press, f"{role}_bore", f"Edge of the {role}'s bore", bending.parts, peak,
        f"{{σ}} × (1 + {times}(1 − min({{bore}} / {{B}}, 1)))", {"σ": bending.demand, "bore": bore, "B": width},
        f"The stress of {bending.id}, by a factor fitted to finite elements",
    )  # fmt: skip


def flange_bore(press: Layout) -> Check:
    return _bore_edge(press, flange_bending(press), press.sizes.flange_height)


def tie_rod_tension(press: Layout) -> Check:
    root = press.rod_thread.root
    demand = stress(ROD_SHARE * press.duty.force, disc_area(root))
    formula, title = f"{ROD_SHARE} × {{F}} / (π/4 × {{d3}}²)", "Tie rod at the thread's root"
    return stress_check(press, "tie_rod_tension", title, ("tie_rod",), demand, formula, {"d3": root}, "Direct stress")


def tie_rod_thread(press: Layout) -> Check:
    length = press.sizes.crosshead_thickness
    title, roles = "Tie rod's thread in the crosshead", ("tie_rod", "crosshead")
    return thread_check(press, "tie_rod_thread", title, roles, ROD_SHARE, press.rod_thread.root, length)


def nut_proof(press: Layout) -> Check:
    duty, area = press.duty, press.rod_thread.stress_area
    proof = nut_proof_stress(NUT_CLASS, press.sizes.tie_rod_diameter)
    values = {"F": duty.force, "As": area, "Sp": proof, "n": duty.safety_factor}
    return Check(
        "nut_proof", "Tie rod's nut", ("nut",), stress(ROD_SHARE * duty.force, area), proof / duty.safety_factor, "MPa",
        f"{ROD_SHARE} × {{F}} / {{As}}", "{Sp} / {n}", values, "Proof stress of ISO 898-2", LOAD_KEYS,
    )  # fmt: skip


def crosshead_bending(press: Layout) -> Check:
    sizes, bore = press.sizes, press.guide_bore
    centres = sizes.c_plate_gap + sizes.c_plate_thickness
    moment = two_point_moment(press.duty.force, sizes.tie_rod_spacing, centres)
    demand = stress(moment, bored_modulus(sizes.block_height, bore, sizes.crosshead_thickness))
    formula, title = "1.5 × {F} × |{s} − {c}| / (({H} − {bore}) × {T}²)", "Bending of the crosshead"
    values = {"s": sizes.tie_rod_spacing, "c": centres, "H": sizes.block_height}
    values |= {"bore": bore, "T": sizes.crosshead_thickness}
    return stress_check(press, "crosshead_bending", title, ("crosshead",), demand, formula, values, _YOKE)


def crosshead_bore(press: Layout) -> Check:
    return _bore_edge(press, crosshead_bending(press), press.sizes.block_height, rise=1.2)


def crosshead_overrun(press: Layout) -> Check:
    """A screw advanced too far lets the coupling press on the crosshead. That slip must not bend it for good."""
    sizes, force, bore = press.sizes, press.duty.force, press.guide_bore
    ring, strength = (bore + sizes.coupling_diameter) / 2, yield_of(press, "crosshead")
    moment = ring_load_moment(force, sizes.tie_rod_spacing, ring)
    demand = stress(moment, bored_modulus(sizes.block_height, bore, sizes.crosshead_thickness))
    values = {"F": force, "s": sizes.tie_rod_spacing, "Dm": ring, "H": sizes.block_height}
    values |= {"bore": bore, "T": sizes.crosshead_thickness, "fy": strength, "D": sizes.coupling_diameter}
    return Check(
        "crosshead_overrun", "Crosshead, if the coupling is run into it", ("crosshead",), demand, strength, "MPa",
        "3 × {F} × |{s}/2 − {Dm}/π| / (({H} − {bore}) × {T}²)", "{fy}", values, _YOKE, ("force",), (_RING,),
    )  # fmt: skip


def anvil_bending(press: Layout) -> Check:
    sizes, bore = press.sizes, press.anvil_bore
    centres, ring = sizes.c_plate_gap + sizes.c_plate_thickness, (bore + sizes.anvil_nose_diameter) / 2
    moment = ring_load_moment(press.duty.force, centres, ring)
    demand = stress(moment, bored_modulus(sizes.block_height, bore, sizes.anvil_thickness))
    formula = "3 × {F} × |{c}/2 − {Dm}/π| / (({H} − {bore}) × {T}²)"
    values = {"c": centres, "Dm": ring, "H": sizes.block_height, "bore": bore, "T": sizes.anvil_thickness}
    values |= {"D": sizes.anvil_nose_diameter}
    names = "anvil_bending", "Bending of the anvil"
    return stress_check(press, *names, ("anvil",), demand, formula, values, _YOKE, steps=(_RING,))


def anvil_bore(press: Layout) -> Check:
    return _bore_edge(press, anvil_bending(press), press.sizes.block_height)


def _block_shear(press: Layout, role: str, thickness: float) -> Check:
    height = press.sizes.block_height
    demand = stress(1.5 * press.duty.force / 2, height * thickness)
    return stress_check(
        press, f"{role}_shear", f"Shear of the {role} beside a C plate", (role,), demand,
        "1.5 × {F}/2 / ({H} × {T})", {"H": height, "T": thickness}, "Peak shear in a rectangle", shear=True,
    )  # fmt: skip


def crosshead_shear(press: Layout) -> Check:
    return _block_shear(press, "crosshead", press.sizes.crosshead_thickness)


def anvil_shear(press: Layout) -> Check:
    return _block_shear(press, "anvil", press.sizes.anvil_thickness)


def anvil_bearing(press: Layout) -> Check:
    """A link that is lower than the nose is wide bears on only a strip of it."""
    duty, nose, bore = press.duty, press.sizes.anvil_nose_diameter, press.anvil_bore
    strength = yield_of(press, "anvil")
    area = covered_disc_area(nose, duty.link_height) - covered_disc_area(bore, duty.link_height)
    values = {"F": duty.force, "A": area, "fy": strength, "n": duty.safety_factor}
    return Check(
        "anvil_bearing", "Anvil's nose on the link", ("anvil",), stress(duty.force, area),
        min(LINK_BEARING, strength / duty.safety_factor), "MPa",
        "{F} / {A}", f"min({LINK_BEARING:g}, {{fy}} / {{n}})", values, "Direct stress", ("force", "link_height"),
    )  # fmt: skip


def block_seating(press: Layout) -> Check:
    thickness, height = press.sizes.c_plate_thickness, press.sizes.block_height
    title, roles = "Blocks on the C's arms", ("c_plate", "crosshead", "anvil")
    values = {"t": thickness, "H": height}
    return bearing_check(press, "block_seating", title, roles, 2 * thickness * height, "2 × {t} × {H}", values)


def _c_section(press: Layout) -> dict[str, float]:
    sizes = press.sizes
    return {"P": press.duty.force / 2, "a": sizes.throat, "t": sizes.c_plate_thickness, "h": sizes.c_plate_depth}


def c_plate_back(press: Layout) -> Check:
    section = _c_section(press)
    formula = "{P} / ({t} × {h}) + 6 × {P} × ({a} + {h}/2) / ({t} × {h}²)"
    demand, reference = eccentric_stress(*section.values()), "Tension with bending"
    names = "c_plate_back", "Back of a C plate"
    return stress_check(press, *names, ("c_plate",), demand, formula, section, reference, steps=(_HALF,))


def c_plate_corner(press: Layout) -> Check:
    section = _c_section(press) | {"r": press.sizes.c_corner_radius}
    demand = TWIST * inner_corner_stress(*section.values())
    formula = "{P} / ({t} × {h}) × (1 + ({a} + {h}/2) × ({rn} − {r}) / (({r} + {h}/2 − {rn}) × {r}))"
    values = section | {"rn": neutral_radius(section["r"], section["h"])}
    names, steps = ("c_plate_corner", "Inner corner of a C plate"), (_HALF, "{rn} = {h} / ln(1 + {h}/{r})")
    formula, reference = f"{TWIST} × {formula}", f"Winkler's curved beam; {TWIST} for twist, from finite elements"
    return stress_check(press, *names, ("c_plate",), demand, formula, values, reference, steps=steps)


def joining_weld(press: Layout) -> Check:
    duty, weld = press.duty, press.joining_weld
    strength = min(FILLER_YIELD, yield_of(press, "c_plate"))
    values = {"F": duty.force, "z": weld.size, "l": weld.length, "fy": strength, "n": duty.safety_factor}
    return Check(
        "joining_weld", "Joining plate's four fillets", ("joining_plate", "c_plate"),
        fillet_shear(duty.force, weld.size, 4 * weld.length), 0.5 * strength / duty.safety_factor, "MPa",
        "{F} / (4 × 0.7 × {z} × {l})", "0.5 × {fy} / {n}", values,
        "Shear on the throat, against the weaker of filler and plate", LOAD_KEYS,
    )  # fmt: skip


CHECKS = (
    flange_bending,
    flange_bore,
    tie_rod_tension,
    tie_rod_thread,
    nut_proof,
    crosshead_bending,
    crosshead_bore,
    crosshead_overrun,
    crosshead_shear,
    anvil_bending,
    anvil_bore,
    anvil_shear,
    anvil_bearing,
    block_seating,
    c_plate_back,
    c_plate_corner,
    joining_weld,
)

"""Checks of the load's way back: anvil, C plates, crosshead, tie rods, nuts and flange."""

from typing import Annotated

from calcs.core.check import Check, Checks
from calcs.core.formula import formula
from calcs.core.symbols import Diameter, Length, Stress, Thickness, Width
from calcs.core.term import Symbol, named, smaller
from calcs.elements.areas import covered_disc_area
from calcs.elements.beam import Beam, bending_stress, rectangle_peak_shear, ring_load_moment, two_point_moment
from calcs.elements.cross_sections import bored_modulus, rectangle_area, round_area
from calcs.elements.curved_beam import eccentric_stress, inner_corner_stress
from calcs.elements.member import Member, steel_member
from calcs.elements.weld_group import WeldGroup
from calcs.machines.track_press import loads
from calcs.machines.track_press.geometry import NUT_CLASS, Layout
from calcs.machines.track_press.steel import LOAD_KEYS, in_shear, member, safety, stripping, yield_of
from calcs.standards.fasteners import nut_proof_stress

FILLER_YIELD = 400.0  # E7018
LINK_BEARING = 200.0  # MPa that the nose may put on a link
# The blocks bend, and so twist the arms that they bear on. Finite elements add up to this to the corner's stress.
TWIST = 1.15
_COLLAR_YIELD = 355.0  # assumed: the catalogue gives no steel


@formula(source="A factor fitted to finite elements")
def bore_peak(
    *, nominal: Stress, width: Width, bore: Diameter, rise: float
) -> Annotated[float, Symbol("σp", "MPa", "Stress at the bore's edge")]:
    """Return the stress that a bore draws to its edge, from the bending stress of the net section.

    >>> bore_peak(nominal=100, width=200, bore=50, rise=1)
    175.0
    """
    return nominal * (1 + rise * (1 - min(bore / width, 1)))


@formula(source="")
def edge_hole_loss(
    *, diameter: Diameter, depth: Length, thickness: Thickness
) -> Annotated[float, Symbol("bh", "mm", "Width lost to a tapped hole")]:
    """Return the width that a hole into the edge, on the neutral plane, takes from a section in bending.

    >>> edge_hole_loss(diameter=10, depth=16, thickness=20)
    2.0
    """
    return depth * (diameter / thickness) ** 3


def _yoke(press: Layout, role: str, *, bending: float, width: float, bore: float, rise: float = 1.0) -> Checks:
    """Check a bored block over its net section, and at the edge of its bore."""
    block = member(press, role)
    yield block.stress(f"{role}_bending", f"Bending of the {role}", bending)
    peak = bore_peak(nominal=bending, width=width, bore=named("d", bore, "mm", "Diameter of the bore"), rise=rise)
    yield block.stress(f"{role}_bore", f"Edge of the {role}'s bore", peak)


def _block_shear(press: Layout, role: str, *, thickness: float) -> Check:
    area = rectangle_area(width=press.sizes.block_height, depth=thickness)
    shear = rectangle_peak_shear(force=loads.on_c_plate(press), area=area)
    return in_shear(press, role).stress(f"{role}_shear", f"Shear of the {role} beside a C plate", shear)


def _rod_spacing(press: Layout) -> float:
    return named("s", press.sizes.tie_rod_spacing, "mm", "Between the tie rods")


def _plate_spacing(press: Layout) -> float:
    return named("c", press.sizes.c_plate_gap + press.sizes.c_plate_thickness, "mm", "Between the C plates' middles")


def collar_thread(press: Layout) -> Checks:
    if thread := press.cylinder.collar_thread:
        yield stripping(
            "collar_thread",
            "Cylinder's collar thread",
            parts=in_shear(press, "cylinder", "flange", strength=min(_COLLAR_YIELD, yield_of(press, "flange"))),
            load=loads.push(press),
            diameter=thread.minor,
            # Up to a turn is lost in bringing the ports to the top.
            length=min(press.cylinder.collar_length, press.sizes.flange_thickness) - thread.pitch,
        )


def flange(press: Layout) -> Checks:
    bore = press.flange_bore
    height = named("B", press.sizes.flange_height, "mm", "Height of the flange")
    hole = edge_hole_loss(
        diameter=named("de", press.eye.thread.major, "mm", "Thread of a lifting eye"),
        depth=named("le", press.eye_hole_depth, "mm", "Depth of its hole"),
        thickness=named("T", press.sizes.flange_thickness, "mm", "Thickness without any recess"),
    )
    bending = bending_stress(
        moment=ring_load_moment(
            load=loads.push(press), span=_rod_spacing(press), ring=(bore + press.cylinder.outside) / 2
        ),
        modulus=bored_modulus(width=height - 2 * hole, bore=bore, thickness=max(press.flange_net_thickness, 0)),
    )
    return _yoke(press, "flange", bending=bending, width=height, bore=bore)


def tie_rod_tension(press: Layout) -> Checks:
    root = round_area(diameter=named("d3", press.rod_thread.root, "mm", "Root diameter of the thread"))
    title = "Tie rod at the thread's root"
    yield member(press, "tie_rod").direct("tie_rod_tension", title, force=loads.on_tie_rod(press), area=root)


def tie_rod_thread(press: Layout) -> Checks:
    yield stripping(
        "tie_rod_thread",
        "Tie rod's thread in the crosshead",
        parts=in_shear(press, "tie_rod", "crosshead"),
        load=loads.on_tie_rod(press),
        diameter=press.rod_thread.root,
        length=press.sizes.crosshead_thickness,
    )


def nut_proof(press: Layout) -> Checks:
    proof = named("Sp", nut_proof_stress(NUT_CLASS, press.sizes.tie_rod_diameter), "MPa", "Proof stress, by ISO 898-2")
    nut = Member("nut", allowable=named("σa", proof / safety(press), "MPa", "Allowable stress"), remedies=LOAD_KEYS)
    area = named("As", press.rod_thread.stress_area, "mm²", "Stress area of the thread")
    yield nut.direct("nut_proof", "Tie rod's nut", force=loads.on_tie_rod(press), area=area)


def crosshead(press: Layout) -> Checks:
    """Check the crosshead. A screw advanced too far lets the coupling press on it, which must not bend it for good."""
    sizes = press.sizes
    bore = press.guide_bore
    push = loads.push(press)
    span = _rod_spacing(press)
    modulus = bored_modulus(width=sizes.block_height, bore=bore, thickness=sizes.crosshead_thickness)
    moment = two_point_moment(load=push, span=span, inner_span=_plate_spacing(press))
    bending = bending_stress(moment=moment, modulus=modulus)
    yield from _yoke(press, "crosshead", bending=bending, width=sizes.block_height, bore=bore, rise=1.2)
    at_yield = steel_member("crosshead", strength=yield_of(press, "crosshead"), safety=1, remedies=("force",))
    yield Beam(member=at_yield, modulus=modulus).bending(
        "crosshead_overrun",
        "Crosshead, if the coupling is run into it",
        moment=ring_load_moment(load=push, span=span, ring=(bore + sizes.coupling_diameter) / 2),
    )
    yield _block_shear(press, "crosshead", thickness=sizes.crosshead_thickness)


def anvil(press: Layout) -> Checks:
    sizes = press.sizes
    bore = press.anvil_bore
    ring = (bore + sizes.anvil_nose_diameter) / 2
    bending = bending_stress(
        moment=ring_load_moment(load=loads.push(press), span=_plate_spacing(press), ring=ring),
        modulus=bored_modulus(width=sizes.block_height, bore=bore, thickness=sizes.anvil_thickness),
    )
    yield from _yoke(press, "anvil", bending=bending, width=sizes.block_height, bore=bore)
    yield _block_shear(press, "anvil", thickness=sizes.anvil_thickness)


def anvil_bearing(press: Layout) -> Checks:
    """Check the nose on the link. A link that is lower than the nose is wide bears on only a strip of it."""
    link = press.duty.link_height
    area = covered_disc_area(press.sizes.anvil_nose_diameter, width=link) - covered_disc_area(
        press.anvil_bore, width=link
    )
    allowable = named("pa", smaller(LINK_BEARING, member(press, "anvil").allowable), "MPa", "Allowable pressure")
    yield Member("anvil", allowable=allowable, remedies=("force", "link_height")).direct(
        "anvil_bearing",
        "Anvil's nose on the link",
        force=loads.push(press),
        area=named("A", area, "mm²", "Area of the nose that the link covers, less the bore"),
    )


def block_seating(press: Layout) -> Checks:
    area = rectangle_area(width=press.sizes.c_plate_thickness, depth=press.sizes.block_height)
    blocks = member(press, "c_plate", "crosshead", "anvil")
    yield blocks.direct("block_seating", "Blocks on the C's arms", force=loads.on_c_plate(press), area=area)


def c_plate(press: Layout) -> Checks:
    sizes = press.sizes
    plate = member(press, "c_plate")
    section = {"throat": sizes.throat, "thickness": sizes.c_plate_thickness, "depth": sizes.c_plate_depth}
    load = loads.on_c_plate(press)
    yield plate.stress("c_plate_back", "Back of a C plate", eccentric_stress(load=load, **section))
    corner = TWIST * inner_corner_stress(load=load, inner_radius=sizes.c_corner_radius, **section)
    source = f"Winkler's curved beam; {TWIST} for twist, from finite elements"
    yield plate.stress("c_plate_corner", "Inner corner of a C plate", corner, source=source)


def joining_weld(press: Layout) -> Checks:
    """Check the joining plate's fillets against the weaker of filler and plate."""
    weld = press.joining_weld
    strength = min(FILLER_YIELD, yield_of(press, "c_plate"))
    welds = WeldGroup(member=member(press, "joining_plate", "c_plate", share=0.5, strength=strength), leg=weld.size)
    yield welds.shear("joining_weld", "Joining plate's four fillets", force=loads.push(press), length=4 * weld.length)

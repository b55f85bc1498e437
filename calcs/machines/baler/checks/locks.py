"""Checks of the bolts that lock the lid, and of what guides them."""

from calcs.core.check import Checks, Component
from calcs.core.term import named
from calcs.elements.beam import Beam, lever_moment, patch_moment
from calcs.elements.cross_sections import rectangle_area, rectangle_modulus
from calcs.elements.member import direct_stress, mean_shear_stress
from calcs.elements.weld_group import WeldGroup
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import FILLET, LOCK_LAP, PLAY
from calcs.machines.baler.checks.rams import socket
from calcs.machines.baler.geometry import Layout
from calcs.machines.baler.steel import FILLET_FACTOR, LOAD_KEYS, body_steel, member, weld
from calcs.standards.steel import from_plate

_BEARING_INSET = 10.0  # the bolt bears this far from each end of its guide


def _overhang(baler: Layout) -> float:
    overhang = LOCK_LAP / 2 + PLAY + baler.end_skin + _BEARING_INSET
    return named("eo", overhang, "mm", "From the middle of the bolt's lap to the keeper")


def _guided_length(baler: Layout) -> float:
    return baler.lock_tail - baler.lock_stroke - baler.end_face


def _on_sill(baler: Layout) -> float:
    held = named("lg", max(_guided_length(baler) - 2 * _BEARING_INSET, 1.0), "mm", "Guided length of the bolt")
    return named("Ps", loads.uplift(baler) * _overhang(baler) / held, "N", "Load on the sill")


def _on_keeper(baler: Layout) -> float:
    return named("Pk", loads.uplift(baler) + _on_sill(baler), "N", "Load on the keeper")


def lock_bolt(baler: Layout) -> Checks:
    side = baler.sizes.lock_side
    uplift = loads.uplift(baler)
    bolt = member("lock_bolt", steel=from_plate(baler.sizes.lock_material, side))
    yield Beam(member=bolt, modulus=rectangle_modulus(width=side, depth=side)).bending(
        "lock_bolt.bending",
        "Lock bolt",
        moment=lever_moment(load=uplift, lever=_overhang(baler)),
        shear=mean_shear_stress(force=uplift, area=rectangle_area(width=side, depth=side)),
    )
    yield from socket("lock_bolt", "Lock bolt", part=bolt, drive=baler.lock_drive, room=side)


def lock_guide(baler: Layout) -> Checks:
    bolt = Component("lock_bolt", remedies=LOAD_KEYS)
    title = "The shot lock bolt is held over 3 overhangs"
    yield bolt.fit("lock_bolt.guide", title, needed=3 * _overhang(baler), available=_guided_length(baler))


def cheeks(baler: Layout) -> Checks:
    steel = body_steel(baler, baler.sizes.cheek_thickness)
    section = {"width": baler.sizes.cheek_thickness, "depth": baler.sizes.end_depth}
    area = rectangle_area(**section)
    yield Beam(member=member("cheek", steel=steel), modulus=rectangle_modulus(**section)).bending(
        "cheek.bending",
        "Lock cheeks",
        moment=named("M", loads.lock_moment(baler) / 2, "N·mm", "Moment on one cheek"),
        direct=direct_stress(force=loads.half_of(loads.uplift(baler)), area=area),
    )
    title = "Lock cheeks: welds to the keeper's front half"
    yield weld("cheek", steel=steel).direct("cheek.weld", title, force=_on_keeper(baler), area=area)


def keeper(baler: Layout) -> Checks:
    sizes = baler.sizes
    steel = body_steel(baler, sizes.keeper_thickness)
    load = _on_keeper(baler)
    bar = member("keeper", steel=steel)
    beam = Beam(member=bar, modulus=rectangle_modulus(width=sizes.end_depth / 2, depth=sizes.keeper_thickness))
    moment = patch_moment(load=load, span=baler.lock_gap + 20, patch=sizes.lock_side)
    yield beam.bending("keeper.bending", "Keeper: its front half", moment=moment)
    both_sides = rectangle_area(width=sizes.end_depth, depth=sizes.keeper_thickness)
    yield bar.shear("keeper.shear", "Keeper: shear on both sides of the bolt", force=load, area=both_sides)
    title = "Sill: welds of its rear half"
    yield weld("sill", steel=steel).direct("sill.weld", title, force=_on_sill(baler), area=both_sides)


def lock_plate(baler: Layout) -> Checks:
    """Check the plate that holds a lock's cylinder. Only its fillets to the two cheeks are counted on."""
    lock = baler.lock_drive
    half = baler.lock_plate_height / 2
    joint = weld("lock_plate", steel=body_steel(baler, lock.seat), factor=FILLET_FACTOR, remedies=("pressure",))
    yield WeldGroup(member=joint, leg=FILLET).shear(
        "lock_plate.weld",
        "Lock cylinder's plate: its welds",
        force=named("F", lock.interface.thrust, "N", "Thrust of the lock's cylinder"),
        length=2 * (half + min(half, baler.sizes.lock_side / 2)),
    )

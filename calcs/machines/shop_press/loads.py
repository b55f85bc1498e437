"""The loads on each part, and the energy that the loaded press holds."""

from calcs.core.term import named
from calcs.elements.areas import disc_area, over_section
from calcs.elements.beam import central_deflection_with_shear
from calcs.elements.stored_energy import OIL_IN_A_HOSE, oil_energy, thrown_energy
from calcs.machines.shop_press.geometry import SIDE_PLAY, Layout
from calcs.standards.constants import STEEL_MODULUS
from calcs.standards.hollow_cylinders import HOSE_BORE
from calcs.standards.materials import STEEL_DENSITY

FRAGMENT = 1.0  # kg; an estimate of the heaviest piece that broken work throws


def force(press: Layout) -> float:
    return named("F", press.duty.force, "N", "Greatest push")


def off_axis(press: Layout) -> float:
    return named("e", press.duty.eccentricity, "mm", "Distance of the work from the ram's axis")


def on_a_beam(press: Layout) -> float:
    """Return the load on one plate of the bed or the crown, with the work towards it."""
    centres = named("S", press.beam_centres, "mm", "Between the front and rear plates")
    return named("Fb", force(press) * (0.5 + off_axis(press) / centres), "N", "Load on one plate")


def on_an_upright(press: Layout) -> float:
    centres = named("L", press.pin_centres, "mm", "Between the pins")
    return named("Fu", on_a_beam(press) * (0.5 + off_axis(press) / centres), "N", "Load on one upright")


def pin_lever(press: Layout) -> float:
    """Return the distance from the middle of a beam's plate to the middle of the upright beside it."""
    return (press.sizes.beam_thickness + press.sizes.upright_thickness) / 2 + SIDE_PLAY


def beam_sag(press: Layout) -> float:
    area = 2 * press.sizes.beam_thickness * press.sizes.beam_depth
    inertia = area * press.sizes.beam_depth**2 / 12
    return central_deflection_with_shear(
        load=press.duty.force, span=press.pin_centres, inertia=inertia, shear_area=area / 1.2
    )


def oil_volume(press: Layout) -> float:
    return press.ram.area * press.stroke + disc_area(HOSE_BORE) * press.hose_length


def fragment_energy(press: Layout) -> float:
    """Return the energy, in N·mm, that a piece of broken work can get. The pins and the work give as much again."""
    sizes = press.sizes
    stretched = press.crown_pin_level - press.pin_levels[0]
    stretch = over_section(
        press.duty.force * stretched, STEEL_MODULUS * 4 * sizes.upright_width * sizes.upright_thickness
    )
    spring = named("δ", 2 * (2 * float(beam_sag(press)) + stretch), "mm", "Spring of the loaded press")
    return thrown_energy(
        in_steel=force(press) * spring / 2,
        in_oil=oil_energy(pressure=press.pressure, volume=oil_volume(press), bulk_modulus=OIL_IN_A_HOSE),
        thrown_mass=FRAGMENT,
        train_mass=disc_area(press.ram.plunger) * press.stroke * STEEL_DENSITY,
    )

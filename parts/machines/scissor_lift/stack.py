"""The arms, bosses, pins, spacers and dados."""

from collections.abc import Mapping

from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import DADO_PLAY, DADO_SEAT, DADO_THICKNESS, FLOAT, TubeSize
from calcs.machines.scissor_lift.geometry import Layout
from calcs.standards.fasteners import cap_screw, screw_length
from calcs.standards.materials import material
from calcs.standards.threads import metric
from parts.features import Bottom, Chamfer, ChamferPurpose, Feature, Holes, Span, Stage, Step
from parts.forms import Block, Member, Plate, Turned
from parts.machining import blind_tapped
from parts.outline import circle, polygon, rectangle
from parts.part import BRIGHT, BRONZE, PAINT_BLUE, PAINT_ORANGE, Colour, Part, Supply
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, Y, Z
from parts.treatments import Uncoated, ZincPlating

ARM_CAP = 4.0
CAP_SCREW_LENGTH = 25.0
_WHITE: Colour = (0.93, 0.93, 0.88)
_ZINC = ZincPlating(thickness_um=12)
_EDGE, _LEAD_IN = Chamfer(0.5), Chamfer(3, 15)


def arm_overhang(layout: Layout) -> float:
    """Of the section beyond an end pin."""
    return layout.arm.height / 2 - ARM_CAP


def holed_member(
    layout: Layout, role: str, name: str, length: float, bosses: Mapping[str, tuple[float, ...]], colour: Colour
) -> Part:
    """A length of the arms' section, with holes at the levels of each role of boss."""
    arm, diameter = layout.arm, layout.sizes.boss_diameter

    def holes(boss: str) -> Holes:
        points = tuple((0.0, -arm.width / 2, round(level, 2)) for level in bosses[boss])
        return Holes(diameter, arm.width, points, Y, limits=(0.5, 0.2), position_tolerance=0.3, note=f"for [[{boss}]]")

    form = Member(arm, round(length, 2), features=tuple(map(holes, bosses)))
    return Part(role, name, form, layout.sizes.arm_material, colour=colour)


def arm(layout: Layout, *, for_cylinder: bool) -> Part:
    length, first = layout.sizes.arm_length, arm_overhang(layout)
    bosses: dict[str, tuple[float, ...]] = {"joint_boss": (first, first + length / 2, first + length)}
    if for_cylinder:
        bosses["cylinder_boss"] = (first + layout.station_inset,)
    names = ("cylinder_arm", "Cylinder arm") if for_cylinder else ("arm", "Arm")
    return holed_member(layout, *names, length + 2 * first, bosses, PAINT_ORANGE)


def arm_cap_ledge(layout: Layout) -> float:
    """Of the wall, left bare for the weld."""
    return min(3.0, layout.arm.wall - 1)


def arm_cap(layout: Layout) -> Part:
    section, ledge = layout.arm, arm_cap_ledge(layout)
    outline = rectangle(section.height - 2 * ledge, section.width - 2 * ledge, radius=section.outer_radius - ledge)
    return Part("arm_cap", "Arm cap", Plate(outline, ARM_CAP), "S235", colour=PAINT_ORANGE)


def boss(layout: Layout, *, for_cylinder: bool) -> Part:
    sizes, length = layout.sizes, layout.boss_length
    bore, fit = (sizes.cylinder_pin_diameter, "H8") if for_cylinder else (layout.bush_outside, "H7")
    seat = Step(bore, length, stage=Stage.AFTER_WELDING, allowance=1.5, fit=fit, roughness=1.6)
    form = Turned((Step(sizes.boss_diameter, length, _EDGE, _EDGE, fit="h11"),), (seat,))
    names = ("cylinder_boss", "Cylinder boss") if for_cylinder else ("joint_boss", "Joint boss")
    return Part(*names, form, sizes.boss_material, Supply.TUBE, colour=PAINT_ORANGE)


def _tube(tube: TubeSize, length: float, end: Chamfer | None = None, *features: Feature) -> Turned:
    length = round(length, 2)
    outside, inside = Step(tube.outside, length, end, end, stage=Stage.CUT), Step(tube.bore, length, stage=Stage.CUT)
    return Turned((outside,), (inside,), features)


def cross_tube(layout: Layout) -> Part:
    bevel = Chamfer(layout.tube_weld, purpose=ChamferPurpose.WELD_PREPARATION, stage=Stage.MACHINED)
    form = _tube(layout.cross_tube, layout.inner_gap, bevel)
    return Part("cross_tube", "Cross tube", form, layout.sizes.boss_material, Supply.TUBE, colour=PAINT_ORANGE)


def _pin(role: str, name: str, diameter: float, length: float, grade: str, *features: Feature) -> Part:
    form = Turned((Step(diameter, round(length, 2), _LEAD_IN, _LEAD_IN, fit="f7", roughness=0.8),), features=features)
    return Part(role, name, form, grade, notes=("Centre holes allowed.",), colour=BRIGHT)


def joint_pin(layout: Layout, *, is_short: bool) -> Part:
    centres = layout.boss_pitch if is_short else layout.outer_spacing
    length, half = round(centres + layout.boss_length + 2 * FLOAT, 2), layout.cap_screw_pitch / 2
    holes = (
        blind_tapped(
            metric(details.CAP_SCREW), 2.5 * details.CAP_SCREW, ((half, 0, level), (-half, 0, level)), direction
        )
        for level, direction in ((0.0, Z), (length, MINUS_Z))
    )
    names = ("short_pin", "Short pin") if is_short else ("joint_pin", "Joint pin")
    return _pin(*names, layout.sizes.joint_pin_diameter, length, layout.sizes.joint_pin_material, *holes)


def pin_cap(layout: Layout) -> Part:
    half, thickness = layout.cap_screw_pitch / 2, details.CAP_THICKNESS
    holes = Holes(cap_screw(details.CAP_SCREW).clearance_hole, thickness, ((half, 0, 0), (-half, 0, 0)), Z)
    form = Plate(circle(layout.sizes.joint_pin_diameter + 20), thickness, (holes,))
    return Part("pin_cap", "Pin cap", form, "S235", coating=_ZINC)


def end_pin(layout: Layout) -> Part:
    length = layout.dado_spacing - DADO_THICKNESS + 2 * (DADO_SEAT - FLOAT)
    return _pin("end_pin", "End pin", layout.sizes.joint_pin_diameter, length, layout.sizes.joint_pin_material)


def _cross_holes(diameter: float, *levels: float) -> Holes:
    points = tuple((diameter / 2, 0.0, round(level, 2)) for level in levels)
    return Holes(cap_screw(details.CROSS_BOLT).clearance_hole, diameter, points, MINUS_X, position_tolerance=0.2)


def cylinder_pin(layout: Layout) -> Part:
    """It ends inside its bosses, because the outer arms sweep past."""
    sizes, offset = layout.sizes, layout.cross_bolt_offset
    length = sizes.inner_spacing + layout.boss_length - 4 * FLOAT
    holes = _cross_holes(sizes.cylinder_pin_diameter, length / 2 - offset, length / 2 + offset)
    return _pin("cylinder_pin", "Cylinder pin", sizes.cylinder_pin_diameter, length, sizes.cylinder_pin_material, holes)


def _spacer(role: str, name: str, form: Turned) -> Part:
    note = "Face both ends square; length +0/−0.3."
    return Part(role, name, form, "E355", Supply.TUBE, notes=(note,), coating=_ZINC)


def cylinder_spacer(layout: Layout) -> Part:
    """z = 0 lies against the boss."""
    tube = details.spacer_tube(layout.sizes.cylinder_pin_diameter)
    form = _tube(tube, layout.cylinder_spacer_length, None, _cross_holes(tube.outside, details.CROSS_BOLT_INSET))
    return _spacer("cylinder_spacer", "Cylinder spacer", form)


def end_spacer(layout: Layout, *, for_inner: bool) -> Part:
    """From a boss to its dado."""
    spacing = layout.sizes.inner_spacing if for_inner else layout.outer_spacing
    length = (layout.dado_spacing - DADO_THICKNESS - spacing - layout.boss_length) / 2 - FLOAT
    names = ("inner_spacer", "Inner frame spacer") if for_inner else ("outer_spacer", "Outer arm spacer")
    return _spacer(*names, _tube(details.spacer_tube(layout.sizes.joint_pin_diameter), length))


def middle_spacer(layout: Layout) -> Part:
    """Between the outer arms on an end pin."""
    length = layout.outer_spacing - layout.boss_length - 2 * FLOAT
    return _spacer(
        "middle_spacer", "Middle spacer", _tube(details.spacer_tube(layout.sizes.joint_pin_diameter), length)
    )


def dado_bolt_length(layout: Layout) -> float:
    major = layout.sizes.dado_bolt_diameter
    return screw_length(major, layout.rail.web + min(1.5 * major, DADO_THICKNESS - 6))


def dado_bolt_points(layout: Layout) -> tuple[tuple[float, float], ...]:
    """Along the rail, and up, from the pin."""
    along, up = layout.dado_bolt_offsets
    return tuple((i * along, j * up) for i in (-1, 1) for j in (-1, 1))


def _dado(layout: Layout, thickness: float, fit: str, *features: Feature) -> Block:
    """Its height lies along X, and its face towards the web at +Y."""
    half, edge, length = layout.dado_height / 2, layout.dado_chamfer, layout.dado_length
    side = [(half, 0.0), (half, thickness - edge), (half - edge, thickness)]
    outline = polygon([*side, *((-x, y) for x, y in reversed(side))])
    seat = Holes(layout.sizes.joint_pin_diameter, DADO_SEAT, ((0, 0, length / 2),), Y, Bottom.FLAT, fit=fit)
    return Block(outline, length, (seat, *features, Span(0, 4, (0.0, -0.3))))


def fixed_dado(layout: Layout) -> Part:
    thread, depth = metric(layout.sizes.dado_bolt_diameter), dado_bolt_length(layout) - layout.rail.web + 2
    points = tuple((up, DADO_THICKNESS, layout.dado_length / 2 + along) for along, up in dado_bolt_points(layout))
    holes = blind_tapped(thread, float(round(depth)), points, MINUS_Y)
    if holes.depth + thread.minor / 2 > DADO_THICKNESS - 2:
        holes = Holes(thread.minor, DADO_THICKNESS, points, MINUS_Y, thread=thread)
    form, note = _dado(layout, DADO_THICKNESS, "H9", holes), "Try it in its rail first: rolled channels vary."
    return Part("fixed_dado", "Fixed dado", form, layout.sizes.fixed_dado_material, notes=(note,), colour=PAINT_BLUE)


def sliding_dado(layout: Layout) -> Part:
    note = "Rolled channels vary: fit it to its rail with 0.5 to 1.5 of play in height, over the whole travel."
    form, grade = _dado(layout, DADO_THICKNESS - DADO_PLAY, "D11"), layout.sizes.sliding_dado_material
    colour = _WHITE if material(grade).family == "plastic" else BRONZE
    return Part("sliding_dado", "Sliding dado", form, grade, notes=(note,), coating=Uncoated(), colour=colour)

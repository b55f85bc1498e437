"""The girder, which is both the bed and the crown, and the side frame."""

from itertools import product

from assemblies.machines.placing import BOTH_WAYS
from assemblies.machines.welding import MAG_OR_STICK, WIRE, preheat
from assemblies.model import Instance, Measure, Seam, View, Welding, Weldment
from calcs.elements.joints import Weld, WeldKind
from calcs.machines.frame_press.geometry import BASE_THICKNESS, LIGHT_FILLET, Layout
from parts.features import Stage
from parts.machines.frame_press import girder as girder_pieces
from parts.machines.frame_press import side_frame as frame_pieces
from parts.machines.frame_press.common import PAINT
from parts.machines.frame_press.side_frame import LOWER_TIE_DEPTH
from parts.placement import MINUS_X, MINUS_Y, MINUS_Z, ORIGIN, X, Y, Z, at
from parts.treatments import StressRelief

_LATER = Stage.AFTER_WELDING
_CLOSE = (0.1, -0.1)


def _welding(children: list[Instance], thickest: float, inspection: str) -> Welding:
    return Welding(
        process=MAG_OR_STICK,
        filler=WIRE,
        preheat=preheat(children, thickest),
        quality_level="B",
        inspection=inspection,
        stress_relief=StressRelief(before="machining"),
    )


def _light(length: float, runs: int, *, both_sides: bool = False, all_round: bool = False) -> Weld:
    return Weld(WeldKind.FILLET, LIGHT_FILLET, length, runs, both_sides, all_round)


def _girder_seams(press: Layout) -> tuple[Seam, ...]:
    beam, half = press.beam, press.sizes.beam_spacing / 2
    end, inner, web = press.beam_length / 2, beam.inside_height / 2, half - beam.web / 2
    face, outstand = press.diaphragm_gap / 2, (beam.width - beam.web) / 2 - beam.root_radius
    stiffener = (press.diaphragm_spacing + press.sizes.stiffener_thickness) / 2
    butt = Weld(
        WeldKind.BEVEL, beam.flange, beam.width, runs=8, full_penetration=True, groove_angle=45, root_face=1, root_gap=2
    )
    corners = list(product(BOTH_WAYS, BOTH_WAYS))
    return (
        Seam(press.web_weld, ("diaphragm", "beam"), tuple((i * face, j * web, 0) for i, j in corners)),
        Seam(press.web_weld, ("end_plate", "beam"), tuple((i * end, j * web, 0) for i, j in corners)),
        Seam(
            _light(outstand, 8, both_sides=True),
            ("diaphragm", "beam"),
            tuple((i * face, half - beam.width / 2, j * inner) for i, j in corners),
        ),
        Seam(
            _light(beam.web_flat + 2 * outstand, 4, both_sides=True),
            ("stiffener", "beam"),
            tuple((i * stiffener, -half - beam.web / 2 - girder_pieces.stiffener_width(press), 0) for i in BOTH_WAYS),
        ),
        Seam(
            butt,
            ("beam", "end_plate"),
            tuple((i * end, -half - beam.width / 2, j * beam.height / 2) for i, j in corners),
        ),
    )


def girder(press: Layout) -> Weldment:
    """About its centre, with its seat towards +Z."""
    sizes, half, end = press.sizes, press.sizes.beam_spacing / 2, press.beam_length / 2
    beam, diaphragm = girder_pieces.beam(press), girder_pieces.diaphragm(press)
    stiffener, end_plate = girder_pieces.stiffener(press), girder_pieces.end_plate(press)
    middle, web = press.diaphragm_spacing / 2, half + press.beam.web / 2
    children = [
        *(Instance(beam, at(-end, j * half, z_axis=X, x_axis=Z)) for j in BOTH_WAYS),
        *(Instance(diaphragm, at(i * middle - sizes.diaphragm_thickness / 2, z_axis=X, x_axis=Y)) for i in BOTH_WAYS),
    ]
    for i, j in product(BOTH_WAYS, BOTH_WAYS):
        start = i * middle - j * sizes.stiffener_thickness / 2
        children.append(Instance(stiffener, at(start, j * web, z_axis=(j, 0, 0), x_axis=(0, j, 0))))
        children.append(Instance(end_plate, at(i * end, j * half, z_axis=(i, 0, 0), x_axis=(0, i, 0))))
    x, y, z = press.opening / 2, -half - press.end_width / 2, press.girder_depth / 2
    return Weldment(
        role="girder",
        name="Girder (bed and crown)",
        children=tuple(children),
        views=(View(Y), View(MINUS_Z, Y, ORIGIN), View(MINUS_X)),
        measures=(
            Measure((-x, y, -z), (x, y, -z), X, limits=_CLOSE, stage=_LATER),
            Measure((x, y, -z), (x, y, z), Z, limits=_CLOSE, stage=_LATER),
        ),
        notes=(
            "Weld [[diaphragm]] and [[stiffener]] first, then [[end_plate]]. Leave the sniped corners open.",
            "The short welds of [[diaphragm]] are to the flanges, the long ones to the webs.",
            "The longer tongues of both [[diaphragm]] face the same way: they are the seat.",
        ),
        machining_notes=(
            "Mill both girders to one length within 0.1, with the faces of [[end_plate]] square to the seat.",
        ),
        seams=_girder_seams(press),
        welding=_welding(
            children,
            max(sizes.diaphragm_thickness, sizes.end_plate_thickness, press.beam.flange),
            "All welds visual and magnetic particle; butt welds ultrasonic",
        ),
        coating=PAINT,
    )


def _frame_seams(press: Layout) -> tuple[Seam, ...]:
    post, half, length = press.post, press.sizes.beam_spacing / 2, press.sizes.block_length
    lower, upper = press.bearing_levels
    flange, lap = post.height / 2, frame_pieces.lower_tie_length(press) / 2 - half + post.width / 2
    beside_blocks = product(
        (half + press.block_width / 2, -half - press.block_width / 2), (upper + length, lower - length)
    )
    return (
        Seam(press.block_weld, ("block", "post"), tuple((-flange, y, z) for y, z in beside_blocks)),
        Seam(
            _light(post.web_flat, 2, both_sides=True),
            ("guide_tie", "post"),
            tuple((0, j * (half - post.web / 2), press.crown_seat) for j in BOTH_WAYS),
        ),
        Seam(
            _light(2 * (lap + LOWER_TIE_DEPTH), 2, all_round=True),
            ("lower_tie", "post"),
            tuple((flange, j * (half + post.width / 2), press.bed_seat) for j in BOTH_WAYS),
        ),
        Seam(
            _light(2 * post.height + 4 * post.width, 2, all_round=True),
            ("post", "base_plate"),
            tuple((-flange, j * (half + post.width / 2), BASE_THICKNESS) for j in BOTH_WAYS),
        ),
    )


def side_frame(press: Layout) -> Weldment:
    """The right-hand one, about the floor between its posts."""
    half, flange, length = press.sizes.beam_spacing / 2, press.post.height / 2, press.sizes.block_length
    post, block, base = frame_pieces.post(press), frame_pieces.block(press), frame_pieces.base_plate(press)
    lower, upper = press.bearing_levels
    children = []
    for y in (half, -half):
        children += [
            Instance(post, at(0, y, BASE_THICKNESS)),
            Instance(base, at(0, y)),
            Instance(block, at(-flange, y, lower - length / 2, z_axis=MINUS_X, x_axis=Y)),
            Instance(block, at(-flange, y, upper + length / 2, z_axis=MINUS_X, x_axis=MINUS_Y)),
        ]
    children += [
        Instance(frame_pieces.guide_tie(press), at(z=press.crown_seat - press.tie_thickness)),
        Instance(frame_pieces.lower_tie(press), at(flange, 0, press.bed_seat - LOWER_TIE_DEPTH / 2, z_axis=X)),
    ]
    x, y = -flange - press.sizes.end_plate_thickness, half + press.block_width / 2
    return Weldment(
        role="side_frame",
        name="Side frame",
        children=tuple(children),
        views=(View(X, Y), View(MINUS_Z, Y, (0, 0, press.crown_seat + 1)), View(Y, MINUS_X)),
        measures=(
            Measure((x, y, lower), (x, y, upper), Z, limits=_CLOSE, stage=_LATER),
            Measure((-flange, half, press.crown_seat), (0, 0, press.crown_seat), X, limits=(0.3, -0.3), stage=_LATER),
            Measure((x, y, 0), (x, y, lower), Z, limits=(1.0, -1.0), stage=_LATER),
        ),
        notes=(
            "Weld [[block]] on three sides. The side that faces the other block bears, and has no weld.",
            "Grind the ends of the blocks' welds smooth into the flange. No undercut or arc strike on [[post]].",
        ),
        machining_notes=(
            "Mill the bearing sides of all four [[block]] in one setting, square to the posts; do not cut the flange.",
            f"Dress the flange flat within 0.2 over {press.girder_depth:g} from each block, and leave it bare there.",
        ),
        seams=_frame_seams(press),
        welding=_welding(
            children,
            max(press.tie_thickness, press.sizes.end_plate_thickness, press.post.flange, BASE_THICKNESS),
            "All welds visual; those of the shear blocks and ties magnetic particle",
        ),
        coating=PAINT,
    )

"""What the report says of a frame press."""

from calcs.core.fatigue import PARTIAL_FACTOR
from calcs.core.report import (
    Axis,
    Curve,
    Link,
    Note,
    Plot,
    ReportContent,
    chapters,
    kilonewtons,
    link,
    notes,
    sample_points,
    sampled_curve,
)
from calcs.elements.beam import central_moment
from calcs.elements.member import von_mises
from calcs.hydraulics.plumbing import bar
from calcs.hydraulics.report import unit_report
from calcs.machines.cylinder.report import nested_report
from calcs.machines.frame_press.checks.frame import beam_strength, web_stresses
from calcs.machines.frame_press.duty import Duty
from calcs.machines.frame_press.geometry import Layout, layout_of
from calcs.machines.frame_press.power import demand
from calcs.machines.frame_press.ram import ROLE
from calcs.machines.frame_press.sizes import Sizes

_CHAPTERS = {
    "Crown and bed": "beam.* stiffener.* diaphragm.* web_weld.* spacing.* span bed_height frame.*",
    "Posts and their joints": "post.* block* end_plate.* end_screws.*",
    "Saddle, bolster and table": "saddle.* seat_screws.* bolster.* table.*",
    "Coupling and guides": "coupling* split_ring.* return guide.*",
}
_ALONG = Axis("From the left post", "mm")


def report(duty: Duty, sizes: Sizes) -> ReportContent:
    press = layout_of(duty, sizes)
    own = ReportContent(
        assumptions=_assumptions(press),
        load_path=_load_path(press),
        chapters=chapters(_CHAPTERS),
        unchecked=_unchecked(press),
        plots=(_moment_plot(press), _shear_plot(press), _web_plot(press)),
    )
    return own.including(
        nested_report(press.ram.duty, press.ram.sizes, ROLE, "Cylinder"), unit_report(demand(press), sizes)
    )


def _assumptions(press: Layout) -> tuple[Note, ...]:
    duty = press.duty
    return (
        *notes(
            "Loads",
            f"The force of {kilonewtons(duty.force)} is the pressure of {bar(press.working_pressure)} on the "
            "piston, without friction. The pump cuts off there, whatever the cylinder is rated for.",
            f"It is central, and rises from zero {duty.cycles} times. The four posts share it equally.",
            "The work is as small as the rod for the bolster, and as wide as the table for the table.",
            f"The rod side's relief valve keeps the pull to {kilonewtons(press.sizes.cylinder_pull)}.",
        ),
        *notes(
            "Frame",
            "Each beam is pinned at the posts' centres and loaded at one point. The bed is the crown turned over.",
            "The shear blocks carry the force into the posts. Their offset's whole moment is put on the post, and "
            "again on the end screws.",
        ),
        *notes(
            "Limits",
            "Stresses are held to half the yield, unless a check shows another factor.",
            f"At a weld they are also held to the fatigue lines of EN 1993-1-9, over {PARTIAL_FACTOR:g}. The detail "
            "categories were not compared with that standard's text.",
        ),
    )


def _load_path(press: Layout) -> tuple[Link, ...]:
    whole, half, quarter = (kilonewtons(press.duty.force / ways) for ways in (1, 2, 4))
    pull = kilonewtons(press.sizes.cylinder_pull)
    return (
        link("cylinder table", f"The rod pushes the table on to the work with {whole}."),
        link("saddle", "The cylinder's flange bears up on the saddle, which spans the crown's two diaphragms."),
        link("diaphragm", f"Each diaphragm carries {half}, and is welded to the webs of both beams."),
        link("beam", f"Each beam carries {half} along the span, in bending and shear."),
        link("end_plate block", f"Each end plate bears on a shear block with {quarter}."),
        link("post end_screw", f"Each post is stretched by {quarter}, and bent by the offset of its blocks."),
        link("girder bolster", "The bed returns the force through the same parts to the bolster, under the work."),
        link("split_ring coupling_screw", f"On the way up, the rod pulls the table by its split ring, with {pull}."),
        link("base_plate", "The floor carries only weight."),
    )


def _unchecked(press: Layout) -> tuple[Note, ...]:
    return (
        *notes(
            "Loads",
            "Off-centre and side loads. The guides only steady the table.",
            "The shock of blanking, or of work that snaps.",
            f"A failure of the pump's cut-off, which would leave the main relief to hold {bar(demand(press).relief)}.",
        ),
        *notes(
            "Frame",
            "Prying at the end screws. The posts do not need those screws to carry the force.",
            "Fatigue of the saddle, the bolster and the table.",
            "Tool fixings, which are not drawn, and the holes or slots that they need.",
            "Sway, lifting the press, the floor and its anchors.",
        ),
        *notes(
            "Safety",
            "The light curtain, the guards, the prop and the emergency stop are listed, but not designed.",
            "Conformity to ISO 16092, or to any other safety standard.",
        ),
    )


def _moment_plot(press: Layout) -> Plot:
    span = press.duty.span
    peak = float(central_moment(load=press.duty.force / 2, span=span))
    curve = Curve("Moment", x=(0, span / 2, span), y=(0, peak, 0), check="beam.web_axis", figure="M")
    level = "Limit of beam.bending", next(beam_strength(press)).capacity * press.beam.modulus
    caption = "One of the two beams, with its load at one point. The real load enters at two, and bends it less."
    return Plot(
        "Moment in a crown beam", _ALONG, Axis("Moment", "kN·m", 1e6), (curve,), levels=(level,), caption=caption
    )


def _shear_plot(press: Layout) -> Plot:
    span = press.duty.span
    shear = press.reaction
    places = (0, 0, span / 2, span / 2, span, span)
    shears = (0, shear, shear, -shear, -shear, 0)
    curve = Curve("Shear", x=places, y=shears, check="beam.web_axis", figure="V")
    return Plot(
        "Shear in a crown beam", _ALONG, Axis("Shear", "kN", 1e3), (curve,), caption="The bed's is the reverse."
    )


def _web_plot(press: Layout) -> Plot:
    in_the_web = (each for each in beam_strength(press) if each.id in ("beam.web_axis", "beam.web_toe"))
    worst = max(in_the_web, key=lambda each: each.demand)

    def combined(fibre: float) -> float:
        bending, shear = web_stresses(press, fibre=fibre)
        return von_mises(normal=bending, shear=shear)

    fibres = sample_points(0, press.beam.web_flat / 2)
    curves = (
        sampled_curve("Von Mises", fibres, combined, check=worst.id),
        sampled_curve("Shear", fibres, lambda fibre: web_stresses(press, fibre=fibre)[1]),
        sampled_curve("Bending", fibres, lambda fibre: web_stresses(press, fibre=fibre)[0]),
    )
    axes = (Axis("From the axis", "mm"), Axis("Stress", "MPa"))
    caption = "At mid-span, as far as the root's toe."
    return Plot("Stress in a beam's web", *axes, curves, levels=(("Limit", worst.capacity),), caption=caption)

"""Features that follow from a standard, so that part definitions do not repeat its figures."""

from typing import Any

from calcs.standards.ports import Port
from calcs.standards.tables import round_up
from calcs.standards.threads import Thread, relief, runout
from parts.features import Bottom, Chamfer, Groove, Holes, Pilot, Recess, RecessKind, Step
from parts.placement import Vec3


def thread_chamfer(thread: Thread) -> Chamfer:
    """Return the chamfer that takes a thread's first turn down to its root."""
    return Chamfer(round_up((thread.major - thread.root) / 2, 0.5))


def threaded(thread: Thread, length: float, **more: Any) -> Step:
    """Return a step with an external thread."""
    return Step(thread.major, length, thread=thread, **more)


def tapped(thread: Thread, length: float, **more: Any) -> Step:
    """Return a step with an internal thread."""
    return Step(thread.minor, length, thread=thread, **more)


def thread_relief(thread: Thread, shoulder: float, *, thread_is_above: bool, inside: bool = False) -> Groove:
    """Return the undercut between a thread and the shoulder, or the bottom of the bore, at level `shoulder`."""
    undercut = relief(thread, inside)
    start = shoulder if thread_is_above else shoulder - undercut.width
    note = f"Thread relief DIN 76-{'C' if inside else 'A'}; its 30° flank is not drawn"
    return Groove(
        start=start, width=undercut.width, floor=undercut.diameter, inside=inside, radius=undercut.radius, note=note
    )


def tapped_through(thread: Thread, *, depth: float, points: tuple[Vec3, ...], direction: Vec3, **more: Any) -> Holes:
    """Return holes that are tapped right through `depth` of metal."""
    return Holes(diameter=thread.minor, depth=depth, points=points, direction=direction, thread=thread, **more)


def blind_tapped(thread: Thread, thread_depth: float, points: tuple[Vec3, ...], direction: Vec3, **more: Any) -> Holes:
    """Return blind tapped holes, drilled deep enough for the tap to run out."""
    depth = round_up(thread_depth + runout(thread), 1)
    return Holes(
        diameter=thread.minor,
        depth=depth,
        points=points,
        direction=direction,
        bottom=Bottom.DRILLED,
        thread=thread,
        thread_depth=thread_depth,
        **more,
    )


def port_hole(port: Port, point: Vec3, direction: Vec3, *, spot_face_depth: float, reach: float, **more: Any) -> Holes:
    """Return a hydraulic port whose oilway breaks in at the depth `reach`.

    On a round surface the spot face must be deep enough to clean up.
    """
    drilled = spot_face_depth + port.drill_depth
    return Holes(
        diameter=port.thread.minor,
        depth=min(drilled, reach),
        points=(point,),
        direction=direction,
        bottom=Bottom.BREAKS_IN,
        thread=port.thread,
        thread_depth=spot_face_depth + port.depth,
        recess=Recess(RecessKind.SPOT_FACE, diameter=port.spot_face, depth=spot_face_depth),
        pilot=Pilot(diameter=port.flow_bore, depth=reach) if reach > drilled else None,
        **more,
    )

"""Features that follow from a standard, so that part definitions do not repeat its figures."""

from typing import Any

from calcs.standards.ports import Port
from calcs.standards.tables import round_up
from calcs.standards.threads import Thread, relief, runout
from parts.features import Bottom, Chamfer, Groove, Holes, Pilot, Recess, RecessKind, Step
from parts.placement import Vec3


def thread_chamfer(thread: Thread) -> Chamfer:
    """Takes the first turn down to the root."""
    return Chamfer(round_up((thread.major - thread.root) / 2, 0.5))


def threaded(thread: Thread, length: float, **more: Any) -> Step:
    return Step(thread.major, length, thread=thread, **more)


def tapped(thread: Thread, length: float, **more: Any) -> Step:
    return Step(thread.minor, length, thread=thread, **more)


def thread_relief(thread: Thread, shoulder: float, *, thread_is_above: bool, inside: bool = False) -> Groove:
    """The undercut between a thread and the shoulder, or the bottom of the bore, at level `shoulder`."""
    undercut = relief(thread, inside)
    start = shoulder if thread_is_above else shoulder - undercut.width
    note = f"Thread relief DIN 76-{'C' if inside else 'A'}; its 30° flank is not drawn"
    return Groove(start, undercut.width, undercut.diameter, inside, radius=undercut.radius, note=note)


def blind_tapped(thread: Thread, thread_depth: float, points: tuple[Vec3, ...], direction: Vec3, **more: Any) -> Holes:
    """Drilled deep enough for the tap to run out."""
    depth = round_up(thread_depth + runout(thread), 1)
    return Holes(thread.minor, depth, points, direction, Bottom.DRILLED, thread, thread_depth, **more)


def port_hole(port: Port, point: Vec3, direction: Vec3, *, spot_face_depth: float, reach: float, **more: Any) -> Holes:
    """A port whose oilway breaks in at `reach`. On a round surface the spot face must be deep enough to clean up."""
    drilled = spot_face_depth + port.drill_depth
    return Holes(
        port.thread.minor,
        min(drilled, reach),
        (point,),
        direction,
        Bottom.BREAKS_IN,
        port.thread,
        spot_face_depth + port.depth,
        Recess(RecessKind.SPOT_FACE, port.spot_face, spot_face_depth),
        Pilot(port.flow_bore, reach) if reach > drilled else None,
        **more,
    )

"""The search for a baler that passes. Sizes only grow, each for the checks that it decides, until none has to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from calcs.core.check import failing
from calcs.core.parameter import parameters_of
from calcs.core.sizer import CheckGroup, Choice, Fallback, Imposed, Rule, Sizer, Step, When, steps_from
from calcs.hydraulics.demand import VANE
from calcs.hydraulics.sizing import size_pump, size_unit
from calcs.machines import cylinder
from calcs.machines.baler.checks import body, door, lid, linkage, locks, rams
from calcs.machines.baler.cycle import cycle_time, demand, needed_flow
from calcs.machines.baler.drives import THINNEST_ROD, Actuator, DriveKind, cylinder_duty
from calcs.machines.baler.duty import Duty, settle
from calcs.machines.baler.geometry import Layout
from calcs.machines.baler.sizes import Sizes
from calcs.standards.catalogue import StockCatalogue
from calcs.standards.steel import ALLOY, STRUCTURAL
from calcs.standards.tables import next_size, round_up

Steps: TypeAlias = tuple[Step[Layout], ...]

_MOST_PASSES = 10
_SHEET_SHEAR = 3 * 294.0  # N for each mm of 3 mm sheet that is cut
_STEELS = {f"{part}_material": STRUCTURAL for part in ("body", "lid", "ram", "door")}
_STEELS |= {"pin_material": "34CrNiMo6", "lock_material": "34CrNiMo6", "split_ring_material": ALLOY}
_UNCHOSEN: dict[str, Any] = dict.fromkeys(parameters_of(Sizes), 1.0)
# Where the search starts.
_THINNEST = {
    **dict.fromkeys(("wall_thickness", "bulkhead_thickness", "pedestal_thickness", "cross_beam_thickness"), 25.0),
    **dict.fromkeys(("saddle_thickness", "stop_thickness", "cheek_thickness", "keeper_thickness"), 30.0),
    **dict.fromkeys(("lid_web_thickness", "ram_web_thickness", "liner_thickness", "coupling_screw_diameter"), 12.0),
    **dict.fromkeys(("door_thickness", "slide_thickness", "lock_side", "hinge_pin_diameter", "nose_thickness"), 50.0),
    **dict.fromkeys(("rib_depth", "frame_depth", "portal_depth", "top_beam_depth", "end_depth"), 150.0),
    **dict.fromkeys(("ram_spine_thickness", "split_ring_thickness", "door_plate_thickness"), 20.0),
    "hub_outside": 100.0,
    **dict.fromkeys(("bearing_screw_diameter", "door_screw_diameter"), 16.0),
}


def _grown(
    size_id: str,
    larger: Callable[[float, Layout, StockCatalogue], Sequence[float]],
    decided_by: Sequence[CheckGroup[Layout]],
) -> Choice[Layout]:
    """Declare a size that stays as it is if it passes, or if none of the `larger` ones does."""

    def among(baler: Layout, stock: StockCatalogue) -> list[float]:
        present = getattr(baler.sizes, size_id)
        return [present, *larger(present, baler, stock)]

    return Choice(size_id, among=among, decided_by=decided_by, if_none_passes=Fallback.UNCHANGED)


def _in_steps(size_id: str, *decided_by: CheckGroup[Layout], step: float, most: int = 60) -> Choice[Layout]:
    return _grown(size_id, lambda present, *_: steps_from(present + 1e-3, step=step, count=most), decided_by)


def _from_stock(size_id: str, *decided_by: CheckGroup[Layout], series: str, most: int = 60) -> Choice[Layout]:
    """Declare a size that grows through one series of the catalogue, by at `most` so many of its sizes."""
    return _grown(
        size_id, lambda now, _, stock: [each for each in getattr(stock, series) if each > now][:most], decided_by
    )


_plate = partial(_from_stock, series="plates")
_screw = partial(_from_stock, series="cap_screws")
_rod = partial(_from_stock, series="chrome_bars", most=2)


def _next_plate(stock: StockCatalogue, least: float) -> float:
    return next_size(stock.plates, least) or least


def _stoutest_cheek(baler: Layout, stock: StockCatalogue) -> float:
    """A thicker cheek would crowd out the end ribs."""
    return _next_plate(stock, baler.sizes.lock_side / 2)


def _slim_cheeks(present: float, baler: Layout, stock: StockCatalogue) -> list[float]:
    return [plate for plate in stock.plates if present < plate <= _stoutest_cheek(baler, stock)]


def _thinner_ram_rods(baler: Layout, stock: StockCatalogue) -> list[float]:
    """Return the thickest rod that gives the coupling room on ram 2, if the present one does not."""
    present = baler.sizes.ram_rod_diameter
    thickest = present - (baler.ring_outside - baler.ram2_back)
    rods = [rod for rod in stock.chrome_bars if THINNEST_ROD * baler.sizes.ram_bore <= rod <= thickest]
    return rods[-1:] if thickest < present else []


def _cylinders(*actuators: Actuator) -> CheckGroup[Layout]:
    return lambda baler: (check for actuator in actuators for check in baler.drives[actuator].checks)


@dataclass(frozen=True)
class _Pump:
    """The pump's displacement and flow, which size the cylinders' ports."""

    def apply(self, sizer: Sizer[Any, Layout]) -> bool:
        sizer.set(**size_pump(VANE, needed_flow(sizer.layout), sizer.imposed))
        return True


_CHAMBER: Steps = (  # what sets the hinge's place, and so the lid's stroke
    _plate("wall_thickness", body.panels, rams.ram_faces),
    _in_steps("hinge_pin_diameter", lid.hinge_pin, step=5),
    _in_steps("hub_outside", lid.hubs, step=10),
    _plate("end_liner_thickness", lid.swing),
    _in_steps("door_thickness", door.door, step=5),
    _in_steps("slide_thickness", door.slides, step=5),
    _screw("door_screw_diameter", door.door_screws),
    _in_steps("slide_thickness", door.door_screw_room, step=5, most=20),
    _in_steps("ram2_stroke", door.ejection, step=10),
)
_STOUT_CHEEKS: Steps = (
    Rule("cheek_thickness", lambda baler, stock: max(_stoutest_cheek(baler, stock), baler.sizes.cheek_thickness)),
    _in_steps("end_depth", locks.cheeks, step=10),
    _plate("cheek_thickness", locks.cheeks),
)
_BODY: Steps = (
    _plate("wall_thickness", lid.lid_face),
    _plate("wall_thickness", body.housing, most=6),
    _in_steps("rib_depth", body.floor_ribs, body.aprons, step=10),
    _in_steps("frame_depth", body.frames, step=10),
    _in_steps("portal_depth", body.portal, step=10),
    _in_steps("lock_side", locks.lock_bolt, lid.nose_seat, step=5),
    _in_steps("end_depth", body.end_ribs, locks.lock_guide, step=10),
    _grown("cheek_thickness", _slim_cheeks, decided_by=[locks.cheeks]),
    When(lambda baler: failing(locks.cheeks(baler)), then=_STOUT_CHEEKS),
    _plate("keeper_thickness", locks.keeper),
    _plate("top_beam_thickness", body.end_rib_bearing),
    _in_steps("top_beam_depth", body.top_beam, step=10),
    _plate("wall_thickness", body.lintels, most=6),
    _plate("bulkhead_thickness", body.bulkheads),
    _plate("door_plate_thickness", door.door_plate),
)
_RAMS: Steps = (
    _screw("coupling_screw_diameter", rams.coupling_screws),
    Choice(
        "ram_rod_diameter",
        among=_thinner_ram_rods,
        decided_by=[_cylinders(Actuator.RAM1, Actuator.RAM2)],
        if_none_passes=Fallback.UNCHANGED,
    ),
    _in_steps("split_ring_thickness", rams.split_ring, step=5),
    When(lambda baler: failing(rams.ring_lip(baler)), then=[Rule("split_ring_material", "34CrNiMo6")]),
    _plate("ram_spine_thickness", rams.ram_spine),
    _plate("ram_web_thickness", rams.ram_webs),
)
_LID: Steps = (
    _plate("saddle_thickness", lid.saddles),
    _in_steps("lid_pin_diameter", lid.eye_pin, step=5, most=10),
    _screw("bearing_screw_diameter", linkage.bearing_screws),
    _in_steps("trunnion_height", linkage.linkage_height, step=40, most=15),
    _in_steps("trunnion_setback", linkage.linkage_length, step=40, most=30),
    _plate("lid_web_thickness", lid.lid_box),
    _plate("nose_thickness", lid.nose),
    _plate("stop_thickness", lid.stop),
    _plate("pedestal_thickness", linkage.pedestals),
    _plate("cross_beam_thickness", linkage.cross_beam),
)
_CYLINDERS: Steps = (
    _from_stock("door_bore", door.door_opens, series="bores", most=3),
    _rod("ram_rod_diameter", _cylinders(Actuator.RAM1, Actuator.RAM2)),
    _rod("lid_rod_diameter", _cylinders(Actuator.LID)),
    _rod("door_rod_diameter", _cylinders(Actuator.DOOR)),
    _rod("lock_rod_diameter", _cylinders(Actuator.LOCKS)),
)


def _start(duty: Duty, imposed: Imposed, stock: StockCatalogue) -> Sizer[Sizes, Layout]:
    """Start from proportions, and from each cylinder as it would be on its own."""
    sizer = Sizer(Sizes(**_UNCHOSEN), lay_out=partial(Layout, duty), imposed=imposed, stock=stock)
    scale = (duty.force / 1e6) ** 0.5
    reach = duty.chamber_length + (duty.chamber_height - duty.bale_height) / 2
    sizer.set(
        **_STEELS,
        **_THINNEST,
        end_liner_thickness=imposed.get("liner_thickness", _THINNEST["liner_thickness"]),
        rib_pitch=round_up(0.41 * duty.bale_height, 10),
        frame_pitch=round_up(0.73 * duty.bale_height, 10),
        rib_thickness=_next_plate(stock, 25 * scale),
        portal_thickness=_next_plate(stock, 75 * scale),
        top_beam_thickness=_next_plate(stock, 45 * scale),
        trunnion_setback=round_up(0.73 * reach, 10),
        trunnion_height=round_up(0.32 * reach, 10),
        ram2_stroke=round_up(duty.chamber_width + 150, 10),
    )
    longest = max(duty.chamber_width + 250, sizer.layout.ram1_stroke)
    strokes = {
        DriveKind.RAM: longest,
        DriveKind.LID: 0.6 * reach,
        DriveKind.DOOR: sizer.layout.door_stroke,
        DriveKind.LOCK: 60.0,
    }
    for kind, stroke in strokes.items():
        own = {name: imposed[f"{kind}_{name}"] for name in ("bore", "rod_diameter") if f"{kind}_{name}" in imposed}
        chosen = cylinder.size(cylinder_duty(duty, kind, stroke=stroke, speed=25.0), own, stock)
        sizer.set(**{f"{kind}_bore": chosen.bore, f"{kind}_rod_diameter": chosen.rod_diameter})
        if chosen.pin_diameter:
            sizer.set(lid_pin_diameter=chosen.pin_diameter)
    return sizer


def size(duty: Duty, imposed: Imposed, stock: StockCatalogue) -> Sizes:
    sizer = _start(settle(duty), imposed, stock)
    for _ in range(_MOST_PASSES):
        before = sizer.sizes
        sizer.run(_Pump(), *_CHAMBER, _Pump(), *_BODY, *_RAMS, *_LID)
        if sizer.sizes == before:  # checking the cylinders is slow, so it waits until the rest has settled
            sizer.run(*_CYLINDERS)
            if sizer.sizes == before:
                break
    sizer.set(**vars(size_unit(demand(sizer.layout), imposed, stock)))
    baler = sizer.layout
    nose_force = duty.lid_force * baler.lever(baler.cutting_angle) / baler.lid_length
    sizer.set(
        relief_pressure=baler.relief,
        face_pressure=round(duty.face_pressure, 2),
        bale_length=float(round(duty.bale_length(duty.bale_density))),
        cycle_time=round(cycle_time(baler, baler.sizes.pump_flow), 1),
        cut_length=float(round(nose_force / _SHEET_SHEAR)),
        knife_height=baler.top,
        lid_stroke=baler.lid_stroke,
    )
    return sizer.sizes

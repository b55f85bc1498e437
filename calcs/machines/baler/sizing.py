"""The search for a baler that passes. Sizes only grow, each for the checks that it decides, until none has to."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, TypeAlias

from calcs.core.check import Checks
from calcs.core.draft import Draft, steps_from
from calcs.core.method import Imposed
from calcs.core.parameter import parameters_of
from calcs.hydraulics.demand import VANE
from calcs.hydraulics.sizing import size_pump, size_unit
from calcs.machines import cylinder
from calcs.machines.baler import checks_body as body
from calcs.machines.baler import checks_door as door
from calcs.machines.baler import checks_lid as lid
from calcs.machines.baler import checks_linkage as linkage
from calcs.machines.baler import checks_rams as rams
from calcs.machines.baler.cycle import cycle_time, demand, needed_flow
from calcs.machines.baler.drives import THINNEST_ROD, asked
from calcs.machines.baler.duty import Duty, settle
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.sizes import Sizes
from calcs.standards.cylinders import bores
from calcs.standards.fasteners import cap_screw_sizes
from calcs.standards.steel import ALLOY, STRUCTURAL
from calcs.standards.stock import chrome_bars, plate_thicknesses
from calcs.standards.tables import next_size, round_up

Judge: TypeAlias = Callable[[Layout], Checks]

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


class _Draft(Draft[Sizes, Layout]):
    def adopt(self, sizes: Sizes) -> None:
        """A layout that has not changed is kept, with its cylinders."""
        if vars(sizes) != vars(self.sizes):
            super().adopt(sizes)

    def grow(self, size_id: str, series: Sequence[float] | float, *judges: Judge, most: int = 60) -> None:
        """To the first of a series, or of so many steps, that passes. If none does, it stays as it is."""
        before, present = self.layout, getattr(self.sizes, size_id)
        if size_id in self.imposed or self.passes(*judges):
            return
        if isinstance(series, Sequence):
            larger: Iterable[float] = [each for each in series if each > present][:most]
        else:
            larger = steps_from(present + 1e-3, series, most)
        if not self.first(size_id, larger, lambda: self.passes(*judges)):
            self.restore(before)

    def restore(self, layout: Layout) -> None:
        self.sizes, self.layout = layout.sizes, layout


def _plate(least: float) -> float:
    return next_size(plate_thicknesses(), least) or least


def _start(draft: _Draft) -> None:
    """Proportions, and each cylinder as it would be on its own."""
    duty, imposed = draft.layout.duty, draft.imposed
    scale, reach = (duty.force / 1e6) ** 0.5, duty.chamber_length + (duty.chamber_height - duty.bale_height) / 2
    draft.set(
        **_STEELS,
        **_THINNEST,
        end_liner_thickness=imposed.get("liner_thickness", _THINNEST["liner_thickness"]),
        rib_pitch=round_up(0.41 * duty.bale_height, 10),
        frame_pitch=round_up(0.73 * duty.bale_height, 10),
        rib_thickness=_plate(25 * scale),
        portal_thickness=_plate(75 * scale),
        top_beam_thickness=_plate(45 * scale),
        trunnion_setback=round_up(0.73 * reach, 10),
        trunnion_height=round_up(0.32 * reach, 10),
        ram2_stroke=round_up(duty.chamber_width + 150, 10),
    )
    longest = max(duty.chamber_width + 250, draft.layout.ram1_stroke)
    strokes = {"ram": longest, "lid": 0.6 * reach, "door": draft.layout.door_stroke, "lock": 60.0}
    for kind, stroke in strokes.items():
        own = {name: imposed[f"{kind}_{name}"] for name in ("bore", "rod_diameter") if f"{kind}_{name}" in imposed}
        chosen = cylinder.size(asked(duty, kind, stroke, 25.0), own)
        draft.set(**{f"{kind}_bore": chosen.bore, f"{kind}_rod_diameter": chosen.rod_diameter})
        if chosen.pin_diameter:
            draft.set(lid_pin_diameter=chosen.pin_diameter)


def _sound(*names: str) -> Judge:
    return lambda baler: (check for name in names for check in baler.drives[name].checks)


def _pump(draft: _Draft) -> None:
    """Its flow sizes the cylinders' ports."""
    draft.set(**size_pump(VANE, needed_flow(draft.layout), draft.imposed))


def _chamber(draft: _Draft) -> None:
    """What sets the hinge's place, and so the lid's stroke."""
    plates = plate_thicknesses()
    draft.grow("wall_thickness", plates, body.panels, rams.ram_faces)
    draft.grow("hinge_pin_diameter", 5, lid.hinge_pin)
    draft.grow("hub_outside", 10, lid.hubs)
    draft.grow("end_liner_thickness", plates, lid.swing)
    draft.grow("door_thickness", 5, door.door)
    draft.grow("slide_thickness", 5, door.slides)
    draft.grow("door_screw_diameter", cap_screw_sizes(), door.door_screws)
    draft.grow("slide_thickness", 5, door.door_screw_room, most=20)
    draft.grow("ram2_stroke", 10, door.ejection)


def _body(draft: _Draft) -> None:
    plates = plate_thicknesses()
    draft.grow("wall_thickness", plates, lid.lid_face)
    draft.grow("wall_thickness", plates, body.housing, most=6)
    draft.grow("rib_depth", 10, body.floor_ribs, body.aprons)
    draft.grow("frame_depth", 10, body.frames)
    draft.grow("portal_depth", 10, body.portal)
    draft.grow("lock_side", 5, lid.lock_bolt, lid.nose_seat)
    draft.grow("end_depth", 10, body.end_ribs, lid.lock_guide)
    # Thicker cheeks would crowd out the end ribs.
    stoutest = _plate(draft.sizes.lock_side / 2)
    draft.grow("cheek_thickness", [each for each in plates if each <= stoutest], lid.cheeks)
    if not draft.passes(lid.cheeks):
        draft.set(cheek_thickness=max(stoutest, draft.sizes.cheek_thickness))
        draft.grow("end_depth", 10, lid.cheeks)
        draft.grow("cheek_thickness", plates, lid.cheeks)
    draft.grow("keeper_thickness", plates, lid.keeper)
    draft.grow("top_beam_thickness", plates, body.end_rib_bearing)
    draft.grow("top_beam_depth", 10, body.top_beam)
    draft.grow("wall_thickness", plates, body.lintels, most=6)
    draft.grow("bulkhead_thickness", plates, body.bulkheads)
    draft.grow("door_plate_thickness", plates, door.door_plate)


def _thin_the_rams_rods(draft: _Draft) -> None:
    """Where the coupling has no room on ram 2, and a thinner rod that gives it room is sound."""
    before, sizes = draft.layout, draft.sizes
    thickest = sizes.ram_rod_diameter - (before.ring_outside - before.ram2_back)
    rods = [rod for rod in chrome_bars() if THINNEST_ROD * sizes.ram_bore <= rod <= thickest]
    if thickest < sizes.ram_rod_diameter and rods:
        draft.set(ram_rod_diameter=rods[-1])
        if not draft.passes(_sound("Ram 1", "Ram 2")):
            draft.restore(before)


def _rams(draft: _Draft) -> None:
    draft.grow("coupling_screw_diameter", cap_screw_sizes(), rams.coupling_screws)
    _thin_the_rams_rods(draft)
    draft.grow("split_ring_thickness", 5, rams.split_ring)
    if not draft.passes(rams.ring_lip):
        draft.set(split_ring_material="34CrNiMo6")
    draft.grow("ram_spine_thickness", plate_thicknesses(), rams.ram_spine)
    draft.grow("ram_web_thickness", plate_thicknesses(), rams.ram_webs)


def _lid(draft: _Draft) -> None:
    plates = plate_thicknesses()
    draft.grow("saddle_thickness", plates, lid.saddles)
    draft.grow("lid_pin_diameter", 5, lid.eye_pin, most=10)
    draft.grow("bearing_screw_diameter", cap_screw_sizes(), linkage.bearing_screws)
    draft.grow("trunnion_height", 40, linkage.linkage_height, most=15)
    draft.grow("trunnion_setback", 40, linkage.linkage_length, most=30)
    draft.grow("lid_web_thickness", plates, lid.lid_box)
    draft.grow("nose_thickness", plates, lid.nose)
    draft.grow("stop_thickness", plates, lid.stop)
    draft.grow("pedestal_thickness", plates, linkage.pedestals)
    draft.grow("cross_beam_thickness", plates, linkage.cross_beam)


def _cylinders(draft: _Draft) -> None:
    draft.grow("door_bore", bores(), door.door_opens, most=3)
    for kind, names in (("ram", ("Ram 1", "Ram 2")), ("lid", ("Lid",)), ("door", ("Door",)), ("lock", ("Locks",))):
        draft.grow(f"{kind}_rod_diameter", chrome_bars(), _sound(*names), most=2)


def size(duty: Duty, imposed: Imposed) -> Sizes:
    draft = _Draft(imposed, Sizes(**_UNCHOSEN), partial(Layout, settle(duty)))
    _start(draft)
    for _ in range(_MOST_PASSES):
        before = draft.sizes
        for step in (_pump, _chamber, _pump, _body, _rams, _lid):
            step(draft)
        if draft.sizes == before:  # judging the cylinders is dear, so it waits until the rest has settled
            _cylinders(draft)
            if draft.sizes == before:
                break
    draft.set(**vars(size_unit(demand(draft.layout), imposed)))
    baler = draft.layout
    nose_force = duty.lid_force * baler.lever(baler.cutting_angle) / baler.lid_length
    draft.set(
        relief_pressure=baler.relief,
        face_pressure=round(duty.face_pressure, 2),
        bale_length=float(round(duty.bale_length(duty.bale_density))),
        cycle_time=round(cycle_time(baler, baler.sizes.pump_flow), 1),
        cut_length=float(round(nose_force / _SHEET_SHEAR)),
        knife_height=baler.top,
        lid_stroke=baler.lid_stroke,
    )
    return draft.sizes

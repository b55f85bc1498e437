"""Every check of a baler, in the order that its report gives them; its warnings; and the cures that a refusal tries."""

import math
from collections.abc import Iterator, Sequence

from calcs.core.check import Check, Checks, fit, judged, ranked
from calcs.core.method import Trials
from calcs.core.parameter import Value, parameters_of
from calcs.hydraulics.checks import unit_checks
from calcs.machines.baler import checks_body as body
from calcs.machines.baler import checks_door as door
from calcs.machines.baler import checks_lid as lid
from calcs.machines.baler import checks_linkage as linkage
from calcs.machines.baler import checks_rams as rams
from calcs.machines.baler.cycle import cycle_time, demand, moves, swept_oil
from calcs.machines.baler.duty import Duty
from calcs.machines.baler.layout import Layout, layout_of
from calcs.machines.baler.sizes import Sizes
from calcs.standards.materials import material
from calcs.standards.steel import Steel, certificates_needed, from_bar, from_plate

_USUAL_FACE_PRESSURE = (5.9, 19.6)
_MOST_KEYS_TRIED = 2
_SHARES_TRIED = (0.1, 0.25, 0.5, 1.0)  # of the way to the end of a key's range
_EASIER_WHEN_RAISED = ("pressure", "chamber_length", "chamber_width", "bale_width", "bale_height")
_FOLLOWS_FROM = {"pump_flow": "cycle.time", "load_holding_1": "saddle.lift", "saddle.lift": "saddle.lever"}
_RATE = "bales_per_hour"
_SLOT = "bale.slot"


def rate(baler: Layout) -> Checks:
    duty, flow = baler.duty, baler.sizes.pump_flow
    time, oil = cycle_time(baler, flow), sum(swept_oil(baler.movers[each.mover], each.travel) for each in moves(baler))
    waiting = time - duty.loading_time - 60 * oil / flow  # for throttles, and while ram 2 is unloaded
    values = {"tl": duty.loading_time, "Vo": oil, "Q": flow, "tw": waiting, "n": duty.bales_per_hour}
    rule = time, duty.cycle_time, "s", "{tl} + 60·{Vo}/{Q} + {tw}", "3600 / {n}"
    keys = (_RATE, "loading_time", "pressure")
    yield Check("cycle.time", "The cycle keeps up the rate", ("unit.pump",), *rule, values, "Continuity", keys)


def bale(baler: Layout) -> Checks:
    """The bale presses sideways on ram 1, which yields at its relief setting; and it must bridge the door's slot."""
    duty, length = baler.duty, baler.duty.bale_length(baler.duty.bale_density)
    values = {"k": duty.lateral_ratio, "F": duty.force, "ln": length, "bb": duty.bale_width}
    yield Check(
        id="bale.side_push",
        title="Ram 1 holds the side of the bale",
        parts=("ram1",),
        demand=duty.lateral_ratio * duty.force * length / duty.bale_width,
        capacity=duty.force,
        unit="N",
        formula="{k}·{F}·{ln} / {bb}",
        limit="{F}",
        values=values,
        reference="Statics",
        remedies=("bale_mass", "bale_width"),
    )
    slot = baler.lip_face - duty.chamber_width - baler.skin
    yield fit(_SLOT, "The bale is long enough to cross the door's slot", "slide", slot, length, ("bale_mass",))


def weldable(baler: Layout) -> Checks:
    for role, name in (("body", "body"), ("lid", "lid"), ("ram1", "ram")):
        if not material(getattr(baler.sizes, f"{name}_material")).weldable:
            yield fit(f"{role}.weldable", f"The {name}'s steel can be welded", role, 1, 0, (), "")


_JUDGES = (
    *(body.panels, body.floor_ribs, body.aprons, body.end_ribs, body.end_rib_bearing, body.frames, body.portal),
    *(body.top_beam, body.lintels, body.housing, body.bulkheads, body.room, weldable),
    *(lid.lid_face, lid.lid_box, lid.nose, lid.nose_seat, lid.saddles, lid.stop, lid.hinge_pin, lid.hubs),
    *(lid.eye_pin, lid.swing, lid.stop_room),
    *(linkage.bearings, linkage.bearing_screws, linkage.pedestals, linkage.pedestal_room, linkage.cross_beam),
    *(linkage.linkage_length, linkage.linkage_height, linkage.lid_opens),
    *(lid.lock_bolt, lid.lock_guide, lid.cheeks, lid.keeper, lid.lock_plate),
    *(door.door, door.slides, door.slide_room, door.door_opens, door.ejection),
    *(door.door_screws, door.door_screw_room, door.door_plate),
    *(rams.ram_faces, rams.ram_spine, rams.ram_webs, rams.ram_couple, rams.ram_room),
    *(rams.coupling_screws, rams.split_ring, rams.ring_lip, rams.ring_room),
    *(rate, bale),
)


def checks(duty: Duty, sizes: Sizes) -> tuple[Check, ...]:
    baler = layout_of(duty, sizes)
    return (
        *judged(baler, _JUDGES),
        *(check for each in baler.drives.values() for check in each.checks),
        *unit_checks(demand(baler), sizes),
    )


def _steels(baler: Layout) -> dict[str, dict[str, Steel]]:
    sizes = baler.sizes
    own = {
        "hinge pin": from_bar(sizes.pin_material, sizes.hinge_pin_diameter),
        "eye pin": from_bar(sizes.pin_material, sizes.lid_pin_diameter),
        "lock bolts": from_plate(sizes.lock_material, sizes.lock_side),
        "split rings": from_plate(sizes.split_ring_material, sizes.split_ring_thickness),
        "door": from_plate(sizes.door_material, sizes.door_thickness),
    }
    cylinders = {f"the {baler.movers[name].kind} cylinder's": each.steels for name, each in baler.drives.items()}
    return {"the": own, **cylinders}


def warnings(duty: Duty, sizes: Sizes) -> tuple[str, ...]:
    baler, (low, high) = layout_of(duty, sizes), _USUAL_FACE_PRESSURE
    found = ["It crushes and shears. Guards and interlocks are listed, but neither designed nor checked."]
    if not low <= duty.face_pressure <= high:
        found.append(f"Ram 2 presses at {duty.face_pressure:.1f} MPa; balers usually work at {low:g} to {high:g} MPa.")
    if baler.top > duty.chamber_height + 10:
        found.append(f"The hinge makes the chamber deeper than it need be: load over knives {baler.top:g} mm up.")
    return (*found, *certificates_needed(_steels(baler)))


def causes(failed: list[Check]) -> list[Check]:
    ids = {check.id for check in failed}
    return [check for check in failed if _FOLLOWS_FROM.get(check.id) not in ids]


def _eased(duty: Duty, failed: Sequence[Check], name: str, share: float) -> dict[str, Value]:
    """One key, moved the way that eases a design. The rate starts from what the nearest miss keeps up."""
    key, present = parameters_of(Duty)[name], getattr(duty, name)
    by_id = {check.id: check for check in failed}
    if name == "bale_mass" and _SLOT in by_id:
        return {name: min(float(math.ceil(present * by_id[_SLOT].utilisation * (0.9 + share))), key.high or math.inf)}
    start, end = present, (key.high if name in _EASIER_WHEN_RAISED else key.low) or 0.0
    if name == _RATE and (cycle := next((check for check in failed if check.id == "cycle.time"), None)):
        start, share = max(math.floor(3600 / cycle.demand), end), share * (share > _SHARES_TRIED[0])
    grain = key.display[1] / (10 if (key.high or 0) <= 3 else 1)
    value = round((start + share * (end - start)) / grain) * grain
    return {} if math.isclose(value, present) else {name: value}


def trials(duty: Duty, failed: Sequence[Check]) -> Iterator[Trials]:
    """Steps of the keys that bear on every failure, and of each failure's likeliest key together."""
    worst_first = [check for check in ranked(failed) if check.remedies]
    open_keys = [[name for name in check.remedies if _eased(duty, failed, name, 1)] for check in worst_first]
    common = [name for names in open_keys[:1] for name in names if all(name in others for others in open_keys)]
    together = list(dict.fromkeys(names[0] for names in open_keys if names))
    choices = [[name] for name in common[:_MOST_KEYS_TRIED]]
    if together and all([name] not in choices for name in together):
        choices.append(together)
    for names in choices:
        steps = ([_eased(duty, failed, name, share) for name in names] for share in _SHARES_TRIED)
        yield [{name: value for change in changes for name, value in change.items()} for changes in steps]

"""The checks of the rams, and of their couplings to the rods."""

import math

from calcs.core.check import Checks, fit
from calcs.elements.areas import ring_area
from calcs.elements.ribbed_plates import ring_plate_stress
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import WEAR_STRIP
from calcs.machines.baler.drives import RAM_PULL, Drive
from calcs.machines.baler.layout import RING_PLAY, Layout, Ram
from calcs.machines.baler.strength import BUTT_FACTOR, LOAD_KEYS, bent, loaded, panel, plate, screws, stressed
from calcs.machines.baler.working import Worked, bar, levered, over_bar, rectangle, stated, worked
from calcs.machines.cylinder.details import engaged_length
from calcs.standards.steel import Steel, from_plate

_ROOM_KEYS = ("force", "bale_width", "bale_height")


def socket(role: str, what: str, steel: Steel, moved: Drive, room: float) -> Checks:
    """The tapped hole that a rod is screwed into. Its shoulder pushes."""
    thread, pull = moved.end_thread, stated("Fp", moved.interface.pull)
    engaged = engaged_length(thread, moved.end_length)
    area = worked("A", 0.75 * math.pi * thread.major * engaged, "0.75·π·{d}·{l}", d=thread.major, l=engaged)
    yield loaded(f"{role}.thread", f"{what}: the rod's thread in it", steel, pull, area, "shear")
    needed = max(1.4 * thread.major, moved.sizes.rod_diameter)
    yield fit(f"{role}.socket", f"{what}: room for the rod", role, needed, room, LOAD_KEYS)


def _face_pressure(baler: Layout) -> Worked:
    duty = baler.duty
    return worked("q", duty.face_pressure, "{F}/({bb}·{hb})", F=duty.force, bb=duty.bale_width, hb=duty.bale_height)


def _box_depth(baler: Layout) -> float:
    return max(baler.ram1.height - 2 * baler.sizes.liner_thickness, 1.0)


def _inner(piece: str, *rams: Ram) -> tuple[str, ...]:
    return tuple(f"{ram.role}_inner_{piece}" for ram in rams if ram.bays > 1)


def ram_faces(baler: Layout) -> Checks:
    sizes, wall = baler.sizes, baler.sizes.wall_thickness
    steel, sides = plate(sizes.ram_material, wall), (sizes.rib_pitch, baler.duty.bale_height)
    yield panel("ram2_face.panel", "Rams' faces", steel, _face_pressure(baler), sides, wall, "ram1_face")


def ram_spine(baler: Layout) -> Checks:
    """The rod's push spreads through the rear plate at 1 in 2.5."""
    sizes, title = baler.sizes, "Rams' spines, behind the rods"
    spread = min(sizes.ram_rod_diameter + 5 * baler.ram_rear_thickness, _box_depth(baler))
    steel, area = plate(sizes.ram_material, sizes.ram_spine_thickness), rectangle(sizes.ram_spine_thickness, spread)
    yield loaded("ram1_spine.bearing", title, steel, loads.ram_force(baler), area, also=("ram2_spine", "ram2_back"))


def ram_webs(baler: Layout) -> Checks:
    """The upper and lower skins spread the push from the spine, to both sides; by a door-end bale, to one."""
    sizes, duty, first, second = baler.sizes, baler.duty, baler.ram1, baler.ram2
    web, pitch, ends = sizes.ram_web_thickness, sizes.rib_pitch, baler.skin + baler.ram_rear_thickness
    steel, others = plate(sizes.ram_material, web), ("ram1_web", *_inner("web", first, second))
    load = worked("P", duty.face_pressure * duty.bale_height * pitch, "{q}·{hb}·{bf}", _face_pressure(baler), bf=pitch)
    title, area = "Rams' webs, behind the faces", rectangle(web, _box_depth(baler))
    yield loaded("ram2_web.bearing", title, steel, load, area, also=others)
    for ram, title, ways in (
        (first, "Ram 1: skins' welds, under the off-centre bale", 2),
        (second, "Ram 2: skins' welds", 4),
    ):
        shear = worked("V", duty.force / ways, f"{{F}}/{ways}", F=duty.force)
        area, others = rectangle(web, ram.length - ends), _inner("skin", ram)
        yield loaded(f"{ram.role}_skin.weld", title, steel, shear, area, weld=BUTT_FACTOR, also=others)


def ram_couple(baler: Layout) -> Checks:
    """The bale by the door turns ram 1, until its face bears on one wall and its tail on the other."""
    duty, bale, length, pressure = baler.duty, baler.longest_bale, baler.ram1.length, loads.channel_pressure(baler)
    push = min(pressure.value * duty.bale_height * bale, duty.force)
    formula, values = (
        "min({q2}·{hb}·{lb}, {F})·({B} − {lb})/(2·{lr})",
        {"lb": bale, "B": duty.chamber_width, "lr": length},
    )
    load = worked("P", push * (duty.chamber_width - bale) / (2 * length), formula, pressure, **values)
    steel, area = (
        plate(baler.sizes.ram_material, baler.ram_rear_thickness),
        rectangle(WEAR_STRIP, baler.ram_rear_thickness),
    )
    yield loaded("ram1_back.bearing", "Ram 1: its tail on the wall", steel, load, area, "bearing")


def _pull(baler: Layout) -> Worked:
    return worked("Fp", RAM_PULL * baler.duty.force, f"{RAM_PULL:g}·{{F}}", F=baler.duty.force)


def _ring_steel(baler: Layout) -> Steel:
    return from_plate(baler.sizes.split_ring_material, baler.sizes.split_ring_thickness)


def coupling_screws(baler: Layout) -> Checks:
    """Each half of the ring is pried about its rim."""
    rim, circle, neck, pull = baler.ring_outside, baler.coupling_circle, baler.groove.neck, _pull(baler)
    each = pull.value / circle.count * (rim - neck) / (rim - circle.diameter)
    values = {"n": circle.count, "D": rim, "dn": neck, "Dc": circle.diameter}
    load = worked("P", each, "{Fp}/{n}·({D} − {dn})/({D} − {Dc})", pull, **values)
    major = baler.sizes.coupling_screw_diameter
    yield from screws("coupling_screw", "Coupling screws", major, load, _ring_steel(baler), ("force",))


def split_ring(baler: Layout) -> Checks:
    sizes, groove, pull = baler.sizes, baler.groove, _pull(baler)
    thickness, loaded_circle = (
        sizes.split_ring_thickness,
        (sizes.ram_rod_diameter + max(groove.neck + RING_PLAY, 0.1)) / 2,
    )
    ring = {"D": baler.ring_outside, "d": baler.ring_bore, "Dc": baler.coupling_circle.diameter, "Dl": loaded_circle}
    yield stressed(
        "split_ring.bending",
        "Split ring",
        _ring_steel(baler),
        ring_plate_stress(pull.value, ring["D"], ring["d"], ring["Dc"], ring["Dl"], thickness),
        "3·{Fp}·(2.6·{D}²·ln({Dc}/{Dl}) + 0.7·({Dc}² − {Dl}²)) / (2·π·{t}²·({D}² − {d}²))",
        pull._replace(values={**pull.values, **ring, "t": thickness}),
        reference="Roark: ring plate, uncut",
    )
    needed = groove.collar + groove.width + 2
    yield fit("split_ring.depth", "The split ring covers the rod's groove", "split_ring", needed, thickness, LOAD_KEYS)


def ring_lip(baler: Layout) -> Checks:
    groove, pull, steel, rod = baler.groove, _pull(baler), _ring_steel(baler), baler.sizes.ram_rod_diameter
    lip = groove.neck + RING_PLAY
    area = worked("A", ring_area(rod, lip), "π·({D}² − {d}²)/4", D=rod, d=lip)
    yield loaded("split_ring.bearing", "Split ring: its lip on the collar", steel, pull, area, "bearing")
    girth, depth = math.pi * baler.ring_bore, max(groove.width - 0.5, 0.1)
    moment, shear = (
        levered(pull, stated("e", (baler.ring_bore - (rod + lip) / 2) / 2)),
        over_bar("τ", pull, girth, depth),
    )
    yield bent("split_ring.lip", "Split ring: its lip", steel, moment, bar(girth, depth), shear=shear)


def ring_room(baler: Layout) -> Checks:
    circle, keys = baler.coupling_circle, (*_ROOM_KEYS, "pressure")
    yield fit("split_ring.room", "The split ring fits ram 2", "split_ring", baler.ring_outside, baler.ram2_back, keys)
    pitch, needed = circle.diameter * math.sin(math.pi / circle.count), 1.6 * baler.sizes.coupling_screw_diameter
    yield fit(
        "coupling_screw.room",
        "The coupling screws' heads clear each other",
        "coupling_screw",
        needed,
        pitch,
        ("force",),
    )


def ram_room(baler: Layout) -> Checks:
    second = baler.ram2
    gaps = min(baler.ram1.outer_gap, second.outer_gap, baler.lid_bays[1])
    yield fit("ram2_web.room", "Room to weld between ram 2's webs", "ram2_web", 35, gaps, _ROOM_KEYS)
    closed = baler.skin + baler.ram_rear_thickness + 100
    yield fit("ram2.length", "Ram 2 has room for its webs", "ram2", closed, second.length, _ROOM_KEYS)

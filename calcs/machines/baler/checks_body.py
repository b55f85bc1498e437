"""The checks of the welded body round the chamber."""

import math
from itertools import pairwise

from calcs.core.check import Checks, fit
from calcs.elements.areas import stress
from calcs.elements.ribbed_plates import bar_modulus, neck_shear
from calcs.elements.round_plates import flange_stress
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import LOCK_MARGIN
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.strength import BUTT_FACTOR, LOAD_KEYS, bent, loaded, panel, plate, stressed
from calcs.machines.baler.working import (
    Worked,
    bar,
    end_patch,
    end_reaction,
    greater,
    halved,
    levered,
    middle_patch,
    over_bar,
    rectangle,
    tee,
    worked,
)
from calcs.standards.steel import Steel

_WALLS = ("side_wall", "door_wall")
_BULKHEAD_STRIP = 300.0
_DEEP_RIB = 1.15  # on the moment in a rib that is deep for its span; finite elements give 1.14


def body_steel(baler: Layout, *thicknesses: float) -> Steel:
    return plate(baler.sizes.body_material, max(thicknesses))


def panels(baler: Layout) -> Checks:
    sizes, width, wall = baler.sizes, baler.inside_width, baler.sizes.wall_thickness
    steel, high, low = body_steel(baler, wall), loads.channel_pressure(baler), loads.chamber_pressure(baler)
    yield panel("floor.channel_panel", "Floor under the bale", steel, high, (sizes.rib_pitch, width), wall)
    yield panel("floor.panel", "Floor and walls", steel, low, (sizes.frame_pitch, width), wall, *_WALLS)
    bay = max(sizes.rib_pitch, baler.lock_gap, LOCK_MARGIN + sizes.liner_thickness)
    yield panel("end_wall.panel", "End wall", steel, high, (bay, baler.wall_top), wall)


def _on_rib(symbol: str, pressure: Worked, pitch: float, length: str, value: float) -> Worked:
    """Its share of a pressure, over a length with that symbol."""
    formula = f"{pressure.name}·{{bf}}·{{{length}}}"
    return worked(symbol, pressure.value * pitch * value, formula, pressure, **{"bf": pitch, length: value})


def _rib(baler: Layout, stem: str, title: str, pitch: float, depth: float, moment: Worked, shear: Worked) -> Checks:
    """A rib with its share of the wall."""
    flange, web = (pitch, baler.sizes.wall_thickness), (baler.sizes.rib_thickness, depth)
    steel, section = body_steel(baler, flange[1], web[0]), tee(flange, web)
    yield bent(f"{stem}bending", f"{title}: bending", steel, moment, section)
    yield stressed(
        f"{stem}weld",
        f"{title}: its weld to the plate",
        steel,
        neck_shear(shear.value, flange, web),
        f"{shear.name}·{{bf}}·{{tf}}·({{yc}} − {{tf}}/2) / ({{I}}·{{b}})",
        shear,
        section._replace(steps=section.steps[:-1]),
        reference="Jourawski",
        weld=BUTT_FACTOR,
    )


def floor_ribs(baler: Layout) -> Checks:
    """They span the walls, under ram 1's pressure all along or under the bale at the door's end."""
    sizes, width, length = baler.sizes, baler.duty.chamber_width, baler.longest_bale
    pitch, span = sizes.rib_pitch, width + 2 * baler.skin
    slug = _on_rib("P1", loads.slug_pressure(baler), pitch, "B", width)
    bale = _on_rib("P2", loads.channel_pressure(baler), pitch, "lb", length)
    moment = greater("M", middle_patch(slug, span, width, "M1"), end_patch(bale, span, length, baler.skin, "M2"))
    shear = greater("V", halved("V1", slug), end_reaction(bale, span, length, baler.skin))
    yield from _rib(baler, "floor_rib.", "Floor rib", pitch, sizes.rib_depth, moment, shear)
    steel, area = body_steel(baler, sizes.rib_thickness), rectangle(sizes.rib_thickness, sizes.rib_depth)
    yield loaded("floor_rib.end_weld", "Floor rib: its weld to the apron", steel, shear, area, weld=BUTT_FACTOR)


def _window(baler: Layout) -> float:
    return baler.duty.bale_width + 2 * baler.sizes.end_liner_thickness


def aprons(baler: Layout) -> Checks:
    """The floor ribs hang on them, across a window. The locks hold up its far end alone, so the window's frame sways.

    The apron is a clamped beam (V·L/12), and shares the sway with the wall above (V·L/8 each).
    """
    wall, depth, load = baler.sizes.wall_thickness, baler.sizes.rib_depth, loads.floor_load(baler)
    steel, span = body_steel(baler, wall), _window(baler)
    moment = worked("M", 5 * load.value * span / 24, "5·{Pb}·{Lw}/24", load, Lw=span)
    yield bent("apron.bending", "Apron, under the door's window", steel, moment, tee((5 * wall, wall), (wall, depth)))
    shear, area = loads.uplift(baler), rectangle(wall, depth + wall)
    yield loaded("apron.shear", "Apron: shear at the end wall", steel, shear, area, "shear")


def _end_span(baler: Layout) -> float:
    """From the floor to the top beam, which is level with the hinge."""
    return baler.hinge[1] + baler.skin - baler.sizes.wall_thickness / 2


def end_ribs(baler: Layout) -> Checks:
    sizes, height, span = baler.sizes, baler.duty.bale_height, _end_span(baler)
    pitch, thickness, offset = sizes.rib_pitch, sizes.rib_thickness, span - baler.hinge[1]
    load = _on_rib("P2", loads.channel_pressure(baler), pitch, "hb", height)
    moment, foot = end_patch(load, span, height, offset), end_reaction(load, span, height, offset)
    moment = worked("Md", _DEEP_RIB * moment.value, f"{_DEEP_RIB:g}·{moment.name}", moment)
    yield from _rib(baler, "end_rib.", "End rib", pitch, sizes.end_depth, moment, foot)
    steel, area = body_steel(baler, thickness), rectangle(thickness, sizes.end_depth)
    yield loaded("end_rib.foot_weld", "End rib: its weld to the floor", steel, foot, area, weld=BUTT_FACTOR)


def end_rib_bearing(baler: Layout) -> Checks:
    sizes, height, span = baler.sizes, baler.duty.bale_height, _end_span(baler)
    load = _on_rib("P2", loads.channel_pressure(baler), sizes.rib_pitch, "hb", height)
    foot = end_reaction(load, span, height, span - baler.hinge[1])
    head = worked("V", load.value - foot.value, "{P2} − {Ve}", foot)
    steel, area = body_steel(baler, sizes.top_beam_thickness), rectangle(sizes.rib_thickness, sizes.top_beam_thickness)
    yield loaded("end_rib.bearing", "End rib: on the top beam", steel, head, area, "bearing", also=("top_beam",))


def frames(baler: Layout) -> Checks:
    pitch, width, height = baler.sizes.frame_pitch, baler.duty.chamber_width, baler.duty.bale_height
    under = _on_rib("P", loads.chamber_pressure(baler), pitch, "B", width)
    moment, depth = middle_patch(under, width + 2 * baler.skin, width), baler.sizes.frame_depth
    yield from _rib(baler, "frame.", "U frame under the floor", pitch, depth, moment, halved("V", under))
    beside = _on_rib("P", loads.chamber_pressure(baler), pitch, "hb", height)
    root = levered(beside, worked("e", height / 2 + baler.skin, "{hb}/2 + {ts}", ts=baler.skin))
    yield from _rib(baler, "frame.leg_", "U frame's leg", pitch, baler.frame_leg, root, beside)
    wall = baler.sizes.wall_thickness
    section = tee((pitch, wall), (baler.sizes.rib_thickness, baler.frame_leg))
    yield stressed(
        "frame.corner_weld",
        "Side wall's weld to the floor, as the leg's flange",
        body_steel(baler, wall),
        stress(root.value * section.values["yc"], section.values["I"]),
        f"{root.name}·{{yc}} / {{I}}",
        root,
        section._replace(steps=section.steps[:-1]),
        reference="Beam theory",
        weld=BUTT_FACTOR,
        also=(*_WALLS, "floor"),
    )


def portal(baler: Layout) -> Checks:
    """Half of ram 2's reaction comes to it on the channel's axis, and bends it open. The floor's help is left out."""
    sizes, height, load = baler.sizes, baler.duty.bale_height, halved("P", loads.ram_force(baler))
    thickness, depth = sizes.portal_thickness, sizes.portal_depth
    lever = worked("e", height / 2 + baler.skin + depth / 2, "{hb}/2 + {ts} + {h}/2", hb=height, ts=baler.skin)
    steel, direct = body_steel(baler, thickness), over_bar("σn", load, thickness, depth)
    title = "Portal, under ram 2's reaction"
    yield bent("portal.bending", title, steel, levered(load, lever), bar(thickness, depth), direct=direct)
    lowest = max(sizes.rib_depth, sizes.frame_depth, (baler.bulkhead_side - height) / 2 - baler.skin)
    yield fit("portal.foot", "The portal reaches below all else", "portal", lowest, depth, LOAD_KEYS)


def _top_beam_loads(baler: Layout) -> tuple[Worked, Worked, Worked]:
    """Its share of ram 1's push; the push of a lock's cheeks as they are pried; and both together, at one end.

    A relief valve lets ram 1 give way before the bale can push on the end wall any harder.
    """
    height, span, force = baler.duty.bale_height, _end_span(baler), baler.duty.force
    level, moment = span - baler.hinge[1] + height / 2, loads.lock_moment(baler)
    spread = worked("Pt", force * level / span, "{F}·{zb}/{Le}", F=force, zb=level, Le=span)
    pry = worked("Pu", moment.value / span, "{Mu}/{Le}", moment, Le=span)
    return spread, pry, worked("V", spread.value + pry.value, "{Pt} + {Pu}", spread, pry)


def top_beam(baler: Layout) -> Checks:
    sizes, width, (spread, pry, at_end) = baler.sizes, baler.duty.chamber_width, _top_beam_loads(baler)
    thickness, depth, span = sizes.top_beam_thickness, sizes.top_beam_depth, baler.inside_width + sizes.wall_thickness
    by_door = end_patch(spread, span, baler.longest_bale, (span - width) / 2, "M2")
    pushed, lock = greater("Mt", middle_patch(spread, span, width, "M1"), by_door), baler.lock_centres[0] + baler.skin
    moment = worked("M", pushed.value + pry.value * lock, "{Mt} + {Pu}·{yl}", pushed, pry, yl=lock)
    steel = body_steel(baler, thickness)
    yield bent("top_beam.bending", "Top beam: bending", steel, moment, bar(thickness, depth))
    yield loaded("top_beam.weld", "Top beam: end welds", steel, at_end, rectangle(thickness, depth), weld=BUTT_FACTOR)


def lintels(baler: Layout) -> Checks:
    """The wall over a window ties the top beam back. Over the door it also sways, and its slide with it."""
    sizes, wall, (*_, tension) = baler.sizes, baler.sizes.wall_thickness, _top_beam_loads(baler)
    steel, depth = body_steel(baler, wall), baler.wall_top - baler.duty.bale_height - sizes.liner_thickness
    yield loaded("side_wall.lintel", "Side walls over the windows", steel, tension, rectangle(wall, depth))
    load, span, (width, thickness) = loads.floor_load(baler), _window(baler), (baler.slide_width, sizes.slide_thickness)
    moment = worked("M", load.value * span / 8, "{Pb}·{Lw}/8", load, Lw=span)
    sides = {"b": wall, "h": depth, "bs": width, "hs": thickness}
    modulus = worked(
        "W", bar_modulus(wall, depth) + bar_modulus(width, thickness), "({b}·{h}² + {bs}·{hs}²)/6", **sides
    )
    direct = worked("σn", tension.value / (wall * depth + width * thickness), "{V}/({b}·{h} + {bs}·{hs})", tension)
    title = "Wall over the door, with its slide"
    yield bent("door_wall.lintel", title, steel, moment, modulus, direct=direct, also=("slide",))


def housing(baler: Layout) -> Checks:
    """It holds ram 2's reaction in tension. The bulkhead's hole may cut into the plates that butt on it."""
    sizes, duty, wall = baler.sizes, baler.duty, baler.sizes.wall_thickness
    steel, radius = body_steel(baler, wall), baler.ram_flange.support_hole / 2
    wide, high = _window(baler) + wall, duty.bale_height + 2 * sizes.liner_thickness + wall
    lost = (2 * math.sqrt(max(radius**2 - (side / 2) ** 2, 0)) for side in (high, wide))
    girth = 2 * sum(max(side - cut, 0.0) for side, cut in zip((wide, high), lost, strict=True))
    remedies, title = ("pressure", "force", "bale_width", "bale_height"), "Ram 2's housing: welds to its bulkhead"
    area, more = worked("A", girth * wall, "{l}·{t}", l=girth, t=wall), ("housing_flat",)
    yield loaded(
        "housing_side.weld", title, steel, loads.ram_force(baler), area, weld=BUTT_FACTOR, remedies=remedies, also=more
    )


def bulkheads(baler: Layout) -> Checks:
    sizes, duty, thickness = baler.sizes, baler.duty, baler.sizes.bulkhead_thickness
    steel, circle = body_steel(baler, thickness), baler.ram_flange.circle.diameter
    span = duty.bale_height + baler.skin + sizes.liner_thickness
    strip = min(_BULKHEAD_STRIP, (duty.chamber_width + 2 * baler.skin - baler.ram_flange.support_hole) / 2)
    lever, formula = max(span / 4, (circle - span) / 2), "{F}/4·max({L}/4, ({Dc} − {L})/2)"
    moment = worked("M", duty.force / 4 * lever, formula, F=duty.force, L=span, Dc=circle)
    yield bent("bulkhead1.bending", "Bulkhead 1, beside its hole", steel, moment, bar(strip, thickness))
    short, long = sorted((span, _window(baler) + sizes.wall_thickness))
    # The screws lie off the housing's walls by up to this, and only half of the rim is counted on.
    offset = max(abs(circle - short), abs(circle - long * 2**0.5) / 2) / 2
    formula, values = "max(|{Dc} − {s1}|, |{Dc} − √2·{s2}|/2)/2", {"Dc": circle, "s1": short, "s2": long}
    yield stressed(
        "bulkhead2.bending",
        "Bulkhead 2",
        steel,
        flange_stress(duty.force, offset, short / 2, thickness),
        "12·{F}·{e} / (π·{s1}·{t}²)",
        worked("e", offset, formula, **values, F=duty.force, t=thickness),
        reference="Sectors as cantilevers",
    )
    title = "The bulkheads hold the screws and hide the glands"
    yield fit("bulkhead1.seat", title, "bulkhead1", baler.ram_seat, thickness, LOAD_KEYS)


def room(baler: Layout) -> Checks:
    sizes = baler.sizes
    wide, long = ("chamber_width", "force", "lateral_ratio"), ("chamber_length", "force")
    ribs = len(baler.end_rib_stations)
    needed, title = ribs * sizes.rib_thickness + (ribs + 1) * 30, "Room to weld the end ribs between the locks"
    yield fit("end_rib.room", title, "end_rib", needed, baler.between_locks, wide)
    for role, stations, end in (
        ("floor_rib", baler.floor_rib_stations, baler.portal_face - sizes.rib_thickness),
        ("frame", baler.frame_stations, baler.portal_face - sizes.portal_thickness),
    ):
        every = sorted((*stations, end))
        pitch = min(after - before for before, after in pairwise(every))
        title = f"Room to weld each {role.replace('_', ' ')}"
        yield fit(f"{role}.room", title, role, sizes.rib_thickness + 40, pitch, ("force", "bale_height"))
    before = baler.portal_face - sizes.portal_thickness
    yield fit("portal.room", "The portal stands clear of the hinge", "portal", 100, before, long)
    start, end = baler.hatch
    yield fit("roof.hatch", "The hatch admits a hand and a key", "roof", 150, end - start, ("chamber_length",))
    needed, title = sizes.top_beam_thickness / 2 + 5, "The top beam clears the locks"
    under = baler.lock_level - baler.lock_drive.flange.outside / 2 - 10 - baler.hinge[1]
    yield fit("top_beam.room", title, "top_beam", needed, under, LOAD_KEYS)

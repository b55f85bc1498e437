"""Checks of the welded body round the chamber."""

import math
from itertools import pairwise

from calcs.core.check import Checks, Component
from calcs.core.term import larger, named
from calcs.elements.beam import Beam, end_patch_moment, end_patch_reaction, fibre_stress, lever_moment, patch_moment
from calcs.elements.built_up_section import BuiltUpSection, ribbed
from calcs.elements.cross_sections import rectangle_area, rectangle_modulus
from calcs.elements.member import direct_stress
from calcs.elements.plate import Plate
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import LOCK_MARGIN
from calcs.machines.baler.geometry import Layout
from calcs.machines.baler.steel import LOAD_KEYS, body_steel, member, weld

_WALLS = ("side_wall", "door_wall")
_BULKHEAD_STRIP = 300.0
_DEEP_RIB = 1.15  # on the moment in a rib that is deep for its span; finite elements give 1.14
_HAND_ROOM = 150.0


def panels(baler: Layout) -> Checks:
    sizes = baler.sizes
    under_the_bale = loads.channel_pressure(baler)
    behind = loads.chamber_pressure(baler)
    end_bay = max(sizes.rib_pitch, baler.lock_gap, LOCK_MARGIN + sizes.liner_thickness)
    for check_id, title, parts, pressure, sides in (
        (
            "floor.channel_panel",
            "Floor under the bale",
            ("floor",),
            under_the_bale,
            (sizes.rib_pitch, baler.inside_width),
        ),
        ("floor.panel", "Floor and walls", ("floor", *_WALLS), behind, (sizes.frame_pitch, baler.inside_width)),
        ("end_wall.panel", "End wall", ("end_wall",), under_the_bale, (end_bay, baler.wall_top)),
    ):
        plate = Plate(
            member=member(*parts, steel=body_steel(baler, sizes.wall_thickness)), thickness=sizes.wall_thickness
        )
        yield plate.panel(check_id, title, pressure=pressure, short=min(sides), long=max(sides))


def _on_rib(pressure: float, *, pitch: float, length: float) -> float:
    """Return a rib's share of a pressure that acts over some of its length."""
    width = named("bf", pitch, "mm", "Width of plate that the web carries")
    return named("P", pressure * width * length, "N", "Load on one rib")


def _rib_section(baler: Layout, *, pitch: float, depth: float) -> BuiltUpSection:
    return ribbed(width=pitch, thickness=baler.sizes.wall_thickness, web=baler.sizes.rib_thickness, web_depth=depth)


def _rib(
    baler: Layout, role: str, stem: str, name: str, *, section: BuiltUpSection, moment: float, shear: float
) -> Checks:
    """Check a rib with its share of the wall, and the weld between them."""
    steel = body_steel(baler, baler.sizes.wall_thickness, baler.sizes.rib_thickness)
    beam = Beam(member=member(role, steel=steel), modulus=section.modulus)
    yield beam.bending(f"{stem}bending", f"{name}: bending", moment=moment)
    title = f"{name}: its weld to the plate"
    yield weld(role, steel=steel).stress(f"{stem}weld", title, section.neck_shear(shear), source="Jourawski")


def floor_ribs(baler: Layout) -> Checks:
    """Check the ribs that span the walls, under ram 1's pressure all along or under the bale at the door's end."""
    sizes = baler.sizes
    width = loads.chamber_width(baler)
    length = loads.longest_bale(baler)
    span = baler.duty.chamber_width + 2 * baler.skin
    slug = _on_rib(loads.slug_pressure(baler), pitch=sizes.rib_pitch, length=width)
    bale = _on_rib(loads.channel_pressure(baler), pitch=sizes.rib_pitch, length=length)
    by_the_door = {"load": bale, "span": span, "patch": length, "offset": baler.skin}
    moment = larger(patch_moment(load=slug, span=span, patch=width), end_patch_moment(**by_the_door))
    shear = named("V", larger(slug / 2, end_patch_reaction(**by_the_door)), "N", "Shear force")
    section = _rib_section(baler, pitch=sizes.rib_pitch, depth=sizes.rib_depth)
    yield from _rib(baler, "floor_rib", "floor_rib.", "Floor rib", section=section, moment=moment, shear=shear)
    end = weld("floor_rib", steel=body_steel(baler, sizes.rib_thickness))
    area = rectangle_area(width=sizes.rib_thickness, depth=sizes.rib_depth)
    yield end.direct("floor_rib.end_weld", "Floor rib: its weld to the apron", force=shear, area=area)


def _window(baler: Layout) -> float:
    return baler.duty.bale_width + 2 * baler.sizes.end_liner_thickness


def _window_moment(baler: Layout) -> float:
    """Return the floor's load by the door times the window's width."""
    return loads.floor_load(baler) * named("Lw", _window(baler), "mm", "Width of the window")


def aprons(baler: Layout) -> Checks:
    """Check an apron, on which the floor ribs hang across a window.

    It is a clamped beam (V·L/12). The locks hold up its far end alone, so the window's frame sways, and it shares
    that with the wall above (V·L/8 each).
    """
    wall = baler.sizes.wall_thickness
    depth = baler.sizes.rib_depth
    apron = member("apron", steel=body_steel(baler, wall))
    beam = Beam(member=apron, modulus=ribbed(width=5 * wall, thickness=wall, web=wall, web_depth=depth).modulus)
    yield beam.bending("apron.bending", "Apron, under the door's window", moment=5 * _window_moment(baler) / 24)
    area = rectangle_area(width=wall, depth=depth + wall)
    yield apron.shear("apron.shear", "Apron: shear at the end wall", force=loads.uplift(baler), area=area)


def _end_span(baler: Layout) -> float:
    """Return the height from the floor to the top beam, which is level with the hinge."""
    return baler.hinge[1] + baler.skin - baler.sizes.wall_thickness / 2


def _end_rib_load(baler: Layout) -> dict[str, float]:
    """Return the load on an end rib and where it lies, as the formulas of a patch near a support take them."""
    height = loads.bale_height(baler)
    load = _on_rib(loads.channel_pressure(baler), pitch=baler.sizes.rib_pitch, length=height)
    return {"load": load, "span": _end_span(baler), "patch": height, "offset": _end_span(baler) - baler.hinge[1]}


def end_ribs(baler: Layout) -> Checks:
    sizes = baler.sizes
    load = _end_rib_load(baler)
    foot = end_patch_reaction(**load)
    moment = named("Md", _DEEP_RIB * end_patch_moment(**load), "N·mm", "Moment, raised for a deep rib")
    section = _rib_section(baler, pitch=sizes.rib_pitch, depth=sizes.end_depth)
    yield from _rib(baler, "end_rib", "end_rib.", "End rib", section=section, moment=moment, shear=foot)
    end = weld("end_rib", steel=body_steel(baler, sizes.rib_thickness))
    area = rectangle_area(width=sizes.rib_thickness, depth=sizes.end_depth)
    yield end.direct("end_rib.foot_weld", "End rib: its weld to the floor", force=foot, area=area)


def end_rib_bearing(baler: Layout) -> Checks:
    sizes = baler.sizes
    load = _end_rib_load(baler)
    yield member("end_rib", "top_beam", steel=body_steel(baler, sizes.top_beam_thickness)).bearing(
        "end_rib.bearing",
        "End rib: on the top beam",
        force=named("V", load["load"] - end_patch_reaction(**load), "N", "Reaction at the top beam"),
        area=rectangle_area(width=sizes.rib_thickness, depth=sizes.top_beam_thickness),
    )


def frames(baler: Layout) -> Checks:
    pitch = baler.sizes.frame_pitch
    pressure = loads.chamber_pressure(baler)
    width = loads.chamber_width(baler)
    under = _on_rib(pressure, pitch=pitch, length=width)
    moment = patch_moment(load=under, span=baler.duty.chamber_width + 2 * baler.skin, patch=width)
    section = _rib_section(baler, pitch=pitch, depth=baler.sizes.frame_depth)
    yield from _rib(
        baler, "frame", "frame.", "U frame under the floor", section=section, moment=moment, shear=under / 2
    )
    beside = _on_rib(pressure, pitch=pitch, length=loads.bale_height(baler))
    at_the_root = lever_moment(load=beside, lever=baler.duty.bale_height / 2 + baler.skin)
    leg = _rib_section(baler, pitch=pitch, depth=baler.frame_leg)
    yield from _rib(baler, "frame", "frame.leg_", "U frame's leg", section=leg, moment=at_the_root, shear=beside)
    yield weld("frame", *_WALLS, "floor", steel=body_steel(baler, baler.sizes.wall_thickness)).stress(
        "frame.corner_weld",
        "Side wall's weld to the floor, as the leg's flange",
        fibre_stress(moment=at_the_root, fibre=leg.centroid, inertia=leg.inertia),
    )


def portal(baler: Layout) -> Checks:
    """Check the portal, which half of ram 2's reaction bends open. The floor's help is left out."""
    sizes = baler.sizes
    height = baler.duty.bale_height
    section = {"width": sizes.portal_thickness, "depth": sizes.portal_depth}
    load = loads.half_of(loads.ram_force(baler))
    frame = member("portal", steel=body_steel(baler, sizes.portal_thickness))
    yield Beam(member=frame, modulus=rectangle_modulus(**section)).bending(
        "portal.bending",
        "Portal, under ram 2's reaction",
        moment=lever_moment(load=load, lever=height / 2 + baler.skin + sizes.portal_depth / 2),
        direct=direct_stress(force=load, area=rectangle_area(**section)),
    )
    lowest = max(sizes.rib_depth, sizes.frame_depth, (baler.bulkhead_side - height) / 2 - baler.skin)
    yield frame.fit("portal.foot", "The portal reaches below all else", needed=lowest, available=sizes.portal_depth)


def _top_beam_loads(baler: Layout) -> tuple[float, float]:
    """Return its share of ram 1's push, and the push of a lock's cheeks as they are pried.

    A relief valve lets ram 1 give way before the bale can push on the end wall any harder.
    """
    span = named("Le", _end_span(baler), "mm", "From the floor to the top beam")
    level = _end_span(baler) - baler.hinge[1] + baler.duty.bale_height / 2
    share = loads.ram_force(baler) * named("zb", level, "mm", "From the floor to the bale's middle") / span
    pry = named("Pu", loads.lock_moment(baler) / span, "N", "Push of a lock's cheeks on the top beam")
    return named("Pt", share, "N", "The top beam's share of ram 1"), pry


def top_beam(baler: Layout) -> Checks:
    sizes = baler.sizes
    width = baler.duty.chamber_width
    span = baler.inside_width + sizes.wall_thickness
    spread, pry = _top_beam_loads(baler)
    by_the_door = end_patch_moment(load=spread, span=span, patch=loads.longest_bale(baler), offset=(span - width) / 2)
    pushed = larger(patch_moment(load=spread, span=span, patch=width), by_the_door)
    pried = pry * named("yl", baler.lock_centres[0] + baler.skin, "mm", "From the side to a lock")
    steel = body_steel(baler, sizes.top_beam_thickness)
    section = {"width": sizes.top_beam_thickness, "depth": sizes.top_beam_depth}
    beam = Beam(member=member("top_beam", steel=steel), modulus=rectangle_modulus(**section))
    yield beam.bending("top_beam.bending", "Top beam: bending", moment=pushed + pried)
    ends = weld("top_beam", steel=steel)
    yield ends.direct("top_beam.weld", "Top beam: end welds", force=spread + pry, area=rectangle_area(**section))


def lintels(baler: Layout) -> Checks:
    """Check the wall over a window, which ties the top beam back. Over the door it also sways, with its slide."""
    sizes = baler.sizes
    spread, pry = _top_beam_loads(baler)
    tension = named("V", spread + pry, "N", "Reaction at the top beam's end")
    steel = body_steel(baler, sizes.wall_thickness)
    wall = {"width": sizes.wall_thickness, "depth": baler.wall_top - baler.duty.bale_height - sizes.liner_thickness}
    title = "Side walls over the windows"
    yield member("side_wall", steel=steel).direct("side_wall.lintel", title, force=tension, area=rectangle_area(**wall))
    slide = {
        "width": named("bs", baler.slide_width, "mm", "Width of the slide"),
        "depth": named("hs", sizes.slide_thickness, "mm", "Thickness of the slide"),
    }
    modulus = named("Wt", rectangle_modulus(**wall) + rectangle_modulus(**slide), "mm³", "Modulus of both")
    area = named("At", rectangle_area(**wall) + rectangle_area(**slide), "mm²", "Area of both")
    yield Beam(member=member("door_wall", "slide", steel=steel), modulus=modulus).bending(
        "door_wall.lintel",
        "Wall over the door, with its slide",
        moment=_window_moment(baler) / 8,
        direct=direct_stress(force=tension, area=area),
    )


def housing(baler: Layout) -> Checks:
    """Check the housing that holds ram 2's reaction. The bulkhead's hole may cut into the plates that butt on it."""
    wall = baler.sizes.wall_thickness
    radius = baler.ram_flange.support_hole / 2
    wide = _window(baler) + wall
    high = baler.duty.bale_height + 2 * baler.sizes.liner_thickness + wall

    def left_of(side: float, *, apart: float) -> float:
        return max(side - 2 * math.sqrt(max(radius**2 - (apart / 2) ** 2, 0)), 0.0)

    girth = named("l", 2 * (left_of(wide, apart=high) + left_of(high, apart=wide)), "mm", "Length of weld")
    remedies = ("pressure", "force", "bale_width", "bale_height")
    yield weld("housing_side", "housing_flat", steel=body_steel(baler, wall), remedies=remedies).direct(
        "housing_side.weld",
        "Ram 2's housing: welds to its bulkhead",
        force=loads.ram_force(baler),
        area=rectangle_area(width=girth, depth=wall),
    )


def bulkheads(baler: Layout) -> Checks:
    sizes = baler.sizes
    thickness = sizes.bulkhead_thickness
    steel = body_steel(baler, thickness)
    force = loads.ram_force(baler)
    circle = named("Dc", baler.ram_flange.circle.diameter, "mm", "Circle of the screws")
    span = baler.duty.bale_height + baler.skin + sizes.liner_thickness
    strip = min(_BULKHEAD_STRIP, (baler.duty.chamber_width + 2 * baler.skin - baler.ram_flange.support_hole) / 2)
    held = named("L", span, "mm", "Span")
    first = member("bulkhead1", steel=steel)
    yield Beam(member=first, modulus=rectangle_modulus(width=strip, depth=thickness)).bending(
        "bulkhead1.bending", "Bulkhead 1, beside its hole", moment=force / 4 * larger(held / 4, (circle - held) / 2)
    )
    sides = (span, _window(baler) + sizes.wall_thickness)
    short = named("s1", min(sides), "mm", "Short side of the housing")
    long = named("s2", max(sides), "mm", "Long side of the housing")
    # The screws lie off the housing's walls by up to this, and only half of the rim is counted on.
    offset = larger(abs(circle - short), abs(circle - math.sqrt(2) * long) / 2) / 2
    second = Plate(member=member("bulkhead2", steel=steel), thickness=thickness)
    yield second.flange("bulkhead2.bending", "Bulkhead 2", force=force, lever=offset, root=short / 2)
    title = "The bulkheads hold the screws and hide the glands"
    yield first.fit("bulkhead1.seat", title, needed=baler.ram_seat, available=thickness)


def room(baler: Layout) -> Checks:
    sizes = baler.sizes
    ribs = len(baler.end_rib_stations)
    yield Component("end_rib", remedies=("chamber_width", "force", "lateral_ratio")).fit(
        "end_rib.room",
        "Room to weld the end ribs between the locks",
        needed=ribs * sizes.rib_thickness + (ribs + 1) * 30,
        available=baler.between_locks,
    )
    behind_the_portal = baler.portal_face - sizes.portal_thickness
    for role, name, stations in (
        ("floor_rib", "floor rib", (*baler.floor_rib_stations, baler.portal_face - sizes.rib_thickness)),
        ("frame", "frame", (*baler.frame_stations, behind_the_portal)),
    ):
        pitch = min(after - before for before, after in pairwise(sorted(stations)))
        rib = Component(role, remedies=("force", "bale_height"))
        yield rib.fit(f"{role}.room", f"Room to weld each {name}", needed=sizes.rib_thickness + 40, available=pitch)
    frame = Component("portal", remedies=("chamber_length", "force"))
    yield frame.fit("portal.room", "The portal stands clear of the hinge", needed=100, available=behind_the_portal)
    start, end = baler.hatch
    roof = Component("roof", remedies=("chamber_length",))
    yield roof.fit("roof.hatch", "The hatch admits a hand and a key", needed=_HAND_ROOM, available=end - start)
    yield Component("top_beam", remedies=LOAD_KEYS).fit(
        "top_beam.room",
        "The top beam clears the locks",
        needed=sizes.top_beam_thickness / 2 + 5,
        available=baler.lock_level - baler.lock_drive.flange.outside / 2 - 10 - baler.hinge[1],
    )

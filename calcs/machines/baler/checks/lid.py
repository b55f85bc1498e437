"""Checks of the lid and its hinge."""

import math

from calcs.core.check import Check, Checks, Component
from calcs.core.term import larger, named, smaller
from calcs.elements.areas import disc_area
from calcs.elements.beam import Beam, lever_moment
from calcs.elements.built_up_section import ribbed
from calcs.elements.cross_sections import rectangle_area, rectangle_modulus
from calcs.elements.member import direct_stress, mean_shear_stress
from calcs.elements.pin_joint import PinJoint, fork_lever
from calcs.elements.plate import Plate
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import COVER, HEEL, LOCK_LAP, PLAY, STOP_WIDTH
from calcs.machines.baler.geometry import Layout
from calcs.machines.baler.steel import BUSH_PRESSURE, LID_KEYS, body_steel, member, plate, weld
from calcs.standards.steel import from_bar, from_tube

_THINNEST_LINER = 10.0  # that holds a countersunk screw


def _pin(baler: Layout, role: str, title: str, *, diameter: float, load: float, lever: float) -> Check:
    pin = member(role, steel=from_bar(baler.sizes.pin_material, diameter), remedies=LID_KEYS)
    return PinJoint(diameter=diameter).bending(
        f"{role}.bending", title, pin=pin, load=load, lever=lever, with_shear=True
    )


def hinge_pin(baler: Layout) -> Checks:
    """Check the hinge's pin and its bushes, each of which is as long as the pin is thick."""
    diameter = baler.sizes.hinge_pin_diameter
    load = loads.half_of(loads.hinge_load(baler))
    lever = named("e", (diameter + baler.boss_length) / 2 + PLAY, "mm", "Between the middles of bush and boss")
    yield _pin(baler, "hinge_pin", "Hinge pin", diameter=diameter, load=load, lever=lever)
    bush = Component("hinge_bush", remedies=LID_KEYS)
    yield PinJoint(diameter=diameter).bearing(
        "hinge_bush.pressure", "Hinge bushes", bush=bush, force=load, width=diameter, allowable=BUSH_PRESSURE
    )


def hubs(baler: Layout) -> Checks:
    sizes = baler.sizes
    load = loads.half_of(loads.hinge_load(baler))
    outside = sizes.hub_outside
    pin = sizes.hinge_pin_diameter
    seat = baler.hinge_bush_outside
    hub = member("hub", steel=from_tube(sizes.lid_material, outside, seat), remedies=LID_KEYS)
    yield PinJoint(diameter=seat).hub("hub.ring", "Lid's hub", hub=hub, force=load, outside=outside, width=pin)
    boss = member("boss", steel=from_tube(sizes.body_material, outside, pin), remedies=LID_KEYS)
    length = baler.boss_length
    yield PinJoint(diameter=pin).hub("boss.ring", "Hinge bosses", hub=boss, force=load, outside=outside, width=length)
    # Little wall is left over a boss, so only the lower half of its weld is counted on.
    wall = named("t", sizes.wall_thickness, "mm", "Thickness of the wall")
    diameter = named("D", outside, "mm", "Outside diameter of a boss")
    joint = weld("boss", steel=body_steel(baler, sizes.wall_thickness), remedies=LID_KEYS)
    yield Beam(member=joint, modulus=disc_area(diameter) * wall).butt_weld(
        "boss.weld",
        "Hinge bosses: welds to the walls",
        moment=lever_moment(load=load, lever=abs(length - baler.skin - sizes.liner_thickness) / 2),
        direct=direct_stress(force=load, area=math.pi * diameter * wall / 2),
    )
    yield hub.fit("hub.wall", "The hub has a wall to weld to", needed=seat + 30, available=outside)


def eye_pin(baler: Layout) -> Checks:
    eye = baler.pivot.width
    lever = fork_lever(eye_width=eye, gap=(baler.saddle_gap - eye) / 2, cheek=baler.sizes.saddle_thickness)
    load = loads.half_of(loads.lid_force(baler))
    yield _pin(baler, "lid_pin", "Pin of the rod's eye", diameter=baler.sizes.lid_pin_diameter, load=load, lever=lever)


def saddles(baler: Layout) -> Checks:
    thickness = baler.sizes.saddle_thickness
    steel = plate(baler.sizes.lid_material, thickness)
    load = loads.half_of(loads.lid_force(baler))
    yield PinJoint(diameter=baler.sizes.lid_pin_diameter).hub(
        "saddle.eye",
        "Saddle: its eye",
        hub=member("saddle", steel=steel, remedies=LID_KEYS),
        force=load,
        outside=2 * baler.pivot.radius,
        width=thickness,
    )
    start, end = baler.saddle_base
    base = {"width": thickness, "depth": end - start}
    yield Beam(member=weld("saddle", steel=steel, remedies=LID_KEYS), modulus=rectangle_modulus(**base)).butt_weld(
        "saddle.base",
        "Saddle: its base",
        moment=lever_moment(load=load, lever=baler.eye()[1] - baler.top),
        shear=mean_shear_stress(force=load, area=rectangle_area(**base)),
    )


def _web_depth(baler: Layout) -> float:
    """Return the depth between the lid's face and its covers."""
    return max(2 * baler.heel - baler.skin - COVER, 1.0)


def _box_modulus(baler: Layout, *, width: float, web: float) -> float:
    wall = baler.sizes.wall_thickness
    return ribbed(width=width, thickness=wall, web=web, web_depth=_web_depth(baler), cover=COVER).modulus


def lid_box(baler: Layout) -> Checks:
    web = baler.sizes.lid_web_thickness
    steel = plate(baler.sizes.lid_material, max(web, baler.sizes.wall_thickness))
    bays, gap = baler.lid_bays
    whole = Beam(
        member=member("lid_web", "lid_face", "lid_cover", "lid_middle_cover", steel=steel, remedies=LID_KEYS),
        modulus=_box_modulus(baler, width=baler.duty.chamber_width, web=2 * bays * web),
    )
    yield whole.bending("lid_web.closing", "Lid: closing", moment=loads.closing_moment(baler))
    # The webs over the bale alone bring its uplift to the nose.
    pitch = named("bf", gap + web, "mm", "Width of plate that the web carries")
    share = named("V", loads.uplift(baler) * smaller(pitch / loads.longest_bale(baler), 1), "N", "Uplift on one web")
    area = rectangle_area(width=web, depth=_web_depth(baler) + COVER)
    yield Beam(member=member("lid_web", steel=steel), modulus=_box_modulus(baler, width=gap + web, web=web)).bending(
        "lid_web.uplift",
        "Lid: webs over the bale",
        moment=lever_moment(load=share, lever=(baler.duty.bale_width - LOCK_LAP) / 2),
        shear=mean_shear_stress(force=share, area=area),
    )
    yield weld("lid_web", steel=steel).direct("lid_web.weld", "Lid: webs' welds to the nose", force=share, area=area)


def nose(baler: Layout) -> Checks:
    """Check the nose, which spans the locks under ram 1's pressure and overhangs one of them under a short bale."""
    thickness = baler.sizes.nose_thickness
    bar = member("nose", steel=plate(baler.sizes.lid_material, thickness))
    width = loads.chamber_width(baler)
    uplift = loads.uplift(baler)
    overhang = named("yl", baler.lock_centres[0], "mm", "From the side to a lock")
    beam = Beam(member=bar, modulus=_box_modulus(baler, width=thickness + 4 * COVER, web=thickness))
    moment = uplift * larger(width / 4 - overhang, overhang / 2)
    yield beam.bending("nose.bending", "Lid's nose, across the locks", moment=moment)
    share = larger(smaller(overhang / loads.longest_bale(baler), 1), 1 - 2 * overhang / width)
    area = rectangle_area(width=thickness, depth=_web_depth(baler) + COVER + baler.sizes.wall_thickness)
    yield bar.shear("nose.shear", "Lid's nose: shear beside a lock", force=uplift * share, area=area)


def nose_seat(baler: Layout) -> Checks:
    thickness = baler.sizes.nose_thickness
    bar = member("nose", steel=plate(baler.sizes.lid_material, thickness))
    seat = rectangle_area(width=baler.sizes.lock_side, depth=min(LOCK_LAP - 2, thickness))
    yield bar.bearing("nose.bearing", "Lid's nose, under a lock", force=loads.uplift(baler), area=seat)


def lid_face(baler: Layout) -> Checks:
    wall = baler.sizes.wall_thickness
    face = Plate(member=member("lid_face", steel=plate(baler.sizes.lid_material, wall)), thickness=wall)
    short, long = sorted((max(baler.sizes.rib_pitch, baler.saddle_gap), baler.lid_length))
    yield face.panel("lid_face.panel", "Lid's face", pressure=loads.channel_pressure(baler), short=short, long=long)
    yield face.member.fit("lid_face.heel", "The lid's face meets its heel", needed=HEEL + 5, available=baler.skin)


def stop(baler: Layout) -> Checks:
    """Check the stop bar, on which the cylinder stalls if the chamber is empty."""
    thickness = baler.sizes.stop_thickness
    lever = named("r", baler.lever(0), "mm", "Cylinder's lever about the hinge")
    reach = named("xp", baler.stop_start + baler.heel + STOP_WIDTH / 2, "mm", "From the hinge to the stop bar")
    load = loads.half_of(loads.lid_force(baler) * lever / reach)
    section = {"width": STOP_WIDTH, "depth": thickness}
    bar = member("stop", steel=plate(baler.sizes.lid_material, thickness), remedies=LID_KEYS)
    yield Beam(member=bar, modulus=rectangle_modulus(**section)).bending(
        "stop.bending",
        "Lid's stop bar",
        moment=lever_moment(load=load, lever=baler.skin),
        shear=mean_shear_stress(force=load, area=rectangle_area(**section)),
    )


def stop_room(baler: Layout) -> Checks:
    yield Component("stop", remedies=("chamber_length", "lid_force")).fit(
        "stop.room",
        "The stop bar lies between the saddles and the locks",
        needed=baler.stop_start + STOP_WIDTH + LOCK_LAP + 20,
        available=baler.duty.chamber_length,
    )


def swing(baler: Layout) -> Checks:
    sizes = baler.sizes
    yield Component("nose_knife", remedies=("chamber_height",)).fit(
        "nose_knife.swing",
        "The lid's nose swings clear of the end wall",
        needed=baler.nose_reach(0) - baler.duty.chamber_length + PLAY,
        available=sizes.end_liner_thickness,
    )
    liner = min(sizes.liner_thickness, sizes.end_liner_thickness)
    title = "The liners hold countersunk screws"
    yield Component("end_liner").fit("end_liner.screws", title, needed=_THINNEST_LINER, available=liner)

"""The checks of the lid, its hinge and its locks."""

import math

from calcs.core.check import Check, Checks, fit
from calcs.elements.areas import disc_area
from calcs.elements.fillets import THROAT_PER_LEG
from calcs.elements.ribbed_plates import bar_modulus
from calcs.machines.baler import loads
from calcs.machines.baler.chamber import COVER, FILLET, HEEL, LOCK_LAP, PLAY, STOP_WIDTH
from calcs.machines.baler.checks_body import body_steel
from calcs.machines.baler.checks_rams import socket
from calcs.machines.baler.layout import Layout
from calcs.machines.baler.strength import (
    BUTT_FACTOR,
    FILLET_FACTOR,
    LID_KEYS,
    LOAD_KEYS,
    bent,
    bush,
    hub,
    loaded,
    panel,
    plate,
)
from calcs.machines.baler.working import (
    Worked,
    bar,
    box_section,
    halved,
    levered,
    middle_patch,
    over_bar,
    over_round_bar,
    rectangle,
    round_bar,
    stated,
    worked,
)
from calcs.standards.steel import from_bar, from_plate, from_tube


def _pin(role: str, title: str, baler: Layout, diameter: float, load: Worked, lever: Worked) -> Check:
    """`load` is on one end."""
    steel, shear = from_bar(baler.sizes.pin_material, diameter), over_round_bar(load, diameter)
    moment = levered(load, lever)
    return bent(f"{role}.bending", title, steel, moment, round_bar(diameter), shear=shear, remedies=LID_KEYS)


def hinge_pin(baler: Layout) -> Checks:
    """Each bush is as long as the pin is thick."""
    pin, load, boss = baler.sizes.hinge_pin_diameter, loads.hinge_load(baler), baler.boss_length
    lever = worked("e", (pin + boss) / 2 + PLAY, f"({{d}} + {{lh}})/2 + {PLAY:g}", lh=boss)
    yield _pin("hinge_pin", "Hinge pin", baler, pin, load, lever)
    yield bush("hinge_bush", "Hinge bushes", load, pin, pin)


def hubs(baler: Layout) -> Checks:
    sizes, load, length = baler.sizes, loads.hinge_load(baler), baler.boss_length
    outside, pin, seat = sizes.hub_outside, sizes.hinge_pin_diameter, baler.hinge_bush_outside
    yield hub("hub.ring", "Lid's hub", from_tube(sizes.lid_material, outside, seat), load, outside, seat, pin)
    yield hub("boss.ring", "Hinge bosses", from_tube(sizes.body_material, outside, pin), load, outside, pin, length)
    # Little wall is left over a boss, so only the lower half of its weld is counted on.
    wall, lever = sizes.wall_thickness, stated("e", abs(length - baler.skin - sizes.liner_thickness) / 2)
    direct = worked("σn", load.value / (math.pi * outside / 2 * wall), "2·{P}/(π·{D}·{t})")
    modulus = worked("W", disc_area(outside) * wall, "π·{D}²·{t}/4", D=outside, t=wall)
    steel, title, moment = body_steel(baler, wall), "Hinge bosses: welds to the walls", levered(load, lever)
    yield bent("boss.weld", title, steel, moment, modulus, direct=direct, weld=BUTT_FACTOR, remedies=LID_KEYS)
    yield fit("hub.wall", "The hub has a wall to weld to", "hub", seat + 30, outside, LID_KEYS)


def eye_pin(baler: Layout) -> Checks:
    gap, thickness, eye = baler.saddle_gap, baler.sizes.saddle_thickness, baler.pivot.width
    lever = worked("e", (gap + thickness) / 2 - eye / 4, "({g} + {t})/2 − {be}/4", g=gap, t=thickness, be=eye)
    load = halved("P", loads.lid_force(baler))
    yield _pin("lid_pin", "Pin of the rod's eye", baler, baler.sizes.lid_pin_diameter, load, lever)


def saddles(baler: Layout) -> Checks:
    sizes, load, (start, end) = baler.sizes, halved("P", loads.lid_force(baler)), baler.saddle_base
    thickness = sizes.saddle_thickness
    steel, base = plate(sizes.lid_material, thickness), end - start
    yield hub("saddle.eye", "Saddle: its eye", steel, load, 2 * baler.pivot.radius, sizes.lid_pin_diameter, thickness)
    moment, shear = levered(load, stated("e", baler.eye()[1] - baler.top)), over_bar("τ", load, thickness, base)
    title, modulus = "Saddle: its base", bar(thickness, base)
    yield bent("saddle.base", title, steel, moment, modulus, shear=shear, weld=BUTT_FACTOR, remedies=LID_KEYS)


def _web_depth(baler: Layout) -> float:
    """Between the face and the covers."""
    return max(2 * baler.heel - baler.skin - COVER, 1.0)


def lid_box(baler: Layout) -> Checks:
    sizes, duty, (count, gap), depth = baler.sizes, baler.duty, baler.lid_bays, _web_depth(baler)
    web, wall = sizes.lid_web_thickness, sizes.wall_thickness
    steel, pitch, lift = plate(sizes.lid_material, max(web, wall)), gap + web, loads.uplift(baler)
    whole, moment = (
        box_section((duty.chamber_width, wall), (2 * count * web, depth), COVER),
        loads.closing_moment(baler),
    )
    covers = ("lid_face", "lid_cover", "lid_middle_cover")
    yield bent("lid_web.closing", "Lid: closing", steel, moment, whole, remedies=LID_KEYS, also=covers)
    # The webs over the bale alone bring its uplift to the nose.
    share = worked("V", lift.value * min(pitch / baler.longest_bale, 1), "{U}·min({bf}/{lb}, 1)", lift, bf=pitch)
    moment = levered(share, worked("e", (duty.bale_width - LOCK_LAP) / 2, f"({{bb}} − {LOCK_LAP:g})/2"))
    shear = worked("τ", share.value / (web * (depth + COVER)), "{V}/({b}·({h} + {tc}))")
    one = box_section((pitch, wall), (web, depth), COVER)
    yield bent("lid_web.uplift", "Lid: webs over the bale", steel, moment, one, shear=shear)
    throat = worked("A", web * (depth + COVER), "{b}·({h} + {tc})", b=web, h=depth, tc=COVER)
    yield loaded("lid_web.weld", "Lid: webs' welds to the nose", steel, share, throat, weld=BUTT_FACTOR)


def nose(baler: Layout) -> Checks:
    """It spans the locks under ram 1's pressure, and overhangs one of them under a short bale."""
    sizes, width, lift, depth = baler.sizes, baler.duty.chamber_width, loads.uplift(baler), _web_depth(baler)
    thickness, overhang = sizes.nose_thickness, baler.lock_centres[0]
    steel = plate(sizes.lid_material, thickness)
    lever = max(width / 4 - overhang, overhang / 2)
    moment = worked("M", lift.value * lever, "{U}·max({B}/4 − {yl}, {yl}/2)", lift, yl=overhang)
    section = box_section((thickness + 4 * COVER, sizes.wall_thickness), (thickness, depth), COVER)
    yield bent("nose.bending", "Lid's nose, across the locks", steel, moment, section)
    share = max(min(overhang / baler.longest_bale, 1), 1 - 2 * overhang / width)
    shear = worked("V", lift.value * share, "{U}·max(min({yl}/{lb}, 1), 1 − 2·{yl}/{B})", lift, yl=overhang)
    area = rectangle(thickness, depth + COVER + sizes.wall_thickness)
    yield loaded("nose.shear", "Lid's nose: shear beside a lock", steel, shear, area, "shear")


def nose_seat(baler: Layout) -> Checks:
    sizes, lift, thickness = baler.sizes, loads.uplift(baler), baler.sizes.nose_thickness
    steel, seat = plate(sizes.lid_material, thickness), rectangle(sizes.lock_side, min(LOCK_LAP - 2, thickness))
    yield loaded("nose.bearing", "Lid's nose, under a lock", steel, lift, seat, "bearing")


def lid_face(baler: Layout) -> Checks:
    sizes, wall = baler.sizes, baler.sizes.wall_thickness
    steel, sides = plate(sizes.lid_material, wall), (max(sizes.rib_pitch, baler.saddle_gap), baler.lid_length)
    yield panel("lid_face.panel", "Lid's face", steel, loads.channel_pressure(baler), sides, wall)
    yield fit("lid_face.heel", "The lid's face meets its heel", "lid_face", HEEL + 5, baler.skin, LOAD_KEYS)


def stop(baler: Layout) -> Checks:
    """With the chamber empty, the cylinder stalls on it."""
    force, lever, reach = baler.duty.lid_force, baler.lever(0), baler.stop_start + baler.heel + STOP_WIDTH / 2
    load = worked("P", force * lever / reach / 2, "{Fl}·{r}/(2·{xp})", Fl=force, r=lever, xp=reach)
    thickness, moment = baler.sizes.stop_thickness, levered(load, stated("ts", baler.skin))
    steel, shear = plate(baler.sizes.lid_material, thickness), over_bar("τ", load, STOP_WIDTH, thickness)
    yield bent(
        "stop.bending", "Lid's stop bar", steel, moment, bar(STOP_WIDTH, thickness), shear=shear, remedies=LID_KEYS
    )


def stop_room(baler: Layout) -> Checks:
    end, keys = baler.stop_start + STOP_WIDTH + LOCK_LAP + 20, ("chamber_length", "lid_force")
    yield fit(
        "stop.room", "The stop bar lies between the saddles and the locks", "stop", end, baler.duty.chamber_length, keys
    )


def swing(baler: Layout) -> Checks:
    bulge, liner = (
        baler.nose_reach(0) - baler.duty.chamber_length + PLAY,
        min(baler.sizes.liner_thickness, baler.sizes.end_liner_thickness),
    )
    title = "The lid's nose swings clear of the end wall"
    yield fit("nose_knife.swing", title, "nose_knife", bulge, baler.sizes.end_liner_thickness, ("chamber_height",))
    yield fit("end_liner.screws", "The liners hold countersunk screws", "end_liner", 10, liner, ())


def _overhang(baler: Layout) -> float:
    """From the middle of the bolt's lap to the keeper. The bolt bears 10 from each end of its guide."""
    return LOCK_LAP / 2 + PLAY + baler.end_skin + 10


def _lock_reactions(baler: Layout) -> tuple[Worked, Worked]:
    """The bolt's loads on the keeper and on the sill."""
    lift, overhang = loads.uplift(baler), _overhang(baler)
    held = max(baler.lock_tail - baler.lock_stroke - baler.end_face - 20, 1.0)
    below = worked("Ps", lift.value * overhang / held, "{U}·{eo}/{lg}", lift, eo=overhang, lg=held)
    return worked("Pk", lift.value + below.value, "{U} + {Ps}", below), below


def lock_bolt(baler: Layout) -> Checks:
    side, lift = baler.sizes.lock_side, loads.uplift(baler)
    steel, moment = from_plate(baler.sizes.lock_material, side), levered(lift, stated("eo", _overhang(baler)))
    yield bent("lock_bolt.bending", "Lock bolt", steel, moment, bar(side, side), shear=over_bar("τ", lift, side, side))
    yield from socket("lock_bolt", "Lock bolt", steel, baler.lock_drive, side)


def lock_guide(baler: Layout) -> Checks:
    held, title = baler.lock_tail - baler.lock_stroke - baler.end_face, "The shot lock bolt is held over 3 overhangs"
    yield fit("lock_bolt.guide", title, "lock_bolt", 3 * _overhang(baler), held, LOAD_KEYS)


def cheeks(baler: Layout) -> Checks:
    thickness, depth, moment = baler.sizes.cheek_thickness, baler.sizes.end_depth, loads.lock_moment(baler)
    modulus = worked("W", 2 * bar_modulus(thickness, depth), "2·{b}·{h}²/6", b=thickness, h=depth)
    steel, direct = (
        body_steel(baler, thickness),
        worked("σn", baler.uplift / (2 * thickness * depth), "{U}/(2·{b}·{h})"),
    )
    yield bent("cheek.bending", "Lock cheeks", steel, moment, modulus, direct=direct)
    title, load = "Lock cheeks: welds to the keeper's front half", _lock_reactions(baler)[0]
    yield loaded("cheek.weld", title, steel, load, rectangle(thickness, depth), weld=BUTT_FACTOR)


def keeper(baler: Layout) -> Checks:
    sizes, (above, below) = baler.sizes, _lock_reactions(baler)
    thickness, depth = sizes.keeper_thickness, sizes.end_depth
    steel, moment = body_steel(baler, thickness), middle_patch(above, baler.lock_gap + 20, sizes.lock_side)
    yield bent("keeper.bending", "Keeper: its front half", steel, moment, bar(depth / 2, thickness))
    both_sides = rectangle(depth, thickness)
    yield loaded("keeper.shear", "Keeper: shear on both sides of the bolt", steel, above, both_sides, "shear")
    yield loaded("sill.weld", "Sill: welds of its rear half", steel, below, both_sides, weld=BUTT_FACTOR)


def lock_plate(baler: Layout) -> Checks:
    """Only its fillets to the two cheeks are counted on."""
    lock, half = baler.lock_drive, baler.lock_plate_height / 2
    length = 2 * (half + min(half, baler.sizes.lock_side / 2))
    throat = worked("A", THROAT_PER_LEG * FILLET * length, "0.7·{z}·{l}", z=FILLET, l=length)
    steel, push = body_steel(baler, lock.seat), stated("P", lock.interface.thrust)
    title, keys = "Lock cylinder's plate: its welds", ("pressure",)
    yield loaded("lock_plate.weld", title, steel, push, throat, weld=FILLET_FACTOR, remedies=keys)

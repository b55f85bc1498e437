"""The quick proofs, held to the kernel's exact answers."""

import random

from assemblies.bounds import BoundedSolid
from parts.features import Bottom, Holes, Radius, Step
from parts.forms import Block, Turned
from parts.outline import rectangle
from parts.placement import MINUS_Z, X, Z, at
from parts.solids import location

HOLES = Holes(11, 12, ((25, 0, 42), (-25, 0, 42)), MINUS_Z, Bottom.THROUGH)
FLANGE = Turned((Step(30, 30), Step(70, 12, start=Radius(1))), (Step(11, 42),), (HOLES,))
BLOCK = Block(rectangle(70, 30, radius=8), 42, (Holes(11, 12, ((25, 0, 42),), MINUS_Z, Bottom.FLAT),))
SCREWS = [Turned((Step(shank, 11), Step(16, 6))) for shank in (8, 10, 11, 11.2)]


def placings():
    chance = random.Random(1)
    hosts = [BoundedSolid(FLANGE), BoundedSolid(BLOCK)]
    screws = list(map(BoundedSolid, SCREWS))
    for _ in range(120):
        x = chance.choice((0, 25, 25, 25, 25.7, 44, 45))
        z = chance.choice((19, 29, 30.9, 31, 31, 32, 32.3, 43, 43.2))
        yield chance.choice(hosts), chance.choice(screws), at(x, 0, z, z_axis=chance.choice((Z, Z, Z, MINUS_Z, X)))


def test_what_is_proved_clear_or_touching_is_so():
    clear = touching = overlapping = 0
    for host, screw, place in placings():
        placed = screw.shape.moved(location(place))
        shared = host.shape.intersect(placed).Volume()
        overlapping += shared > 1e-3
        if host.is_clear_of(screw, place, ()) or screw.is_clear_of(host, place.inverse(), ()):
            clear += 1
            assert shared < 1e-3, place
        if shared < 1e-3 and (host.is_within(screw, place, 1.1) or screw.is_within(host, place.inverse(), 1.1)):
            touching += 1
            assert host.shape.distance(placed) <= 1.1 + 1e-6, place
    assert min(clear, touching, overlapping) > 10

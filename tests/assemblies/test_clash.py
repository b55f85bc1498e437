import math
from dataclasses import replace

import pytest

from assemblies.clash import clash_faults
from assemblies.model import Assembly, Instance, Model
from assemblies.numbering import index_parts
from calcs.standards.threads import metric
from parts.features import Boss, Bottom, Flats, Holes, Radius, Step
from parts.forms import Block, Turned
from parts.hardware import ring, set_screw
from parts.outline import rectangle
from parts.part import Bought, EnvelopeSolid, Part
from parts.placement import MINUS_Z, X, Z, at

M12 = metric(12)
CUBE = Block(rectangle(20, 20), 20)
BASE = Part("base", "Base", CUBE, "C45")
LID = Part("lid", "Lid", CUBE, "C45")
TAPPED_HOLE = Holes(M12.minor, 10, ((0, 0, 20),), MINUS_Z, Bottom.FLAT, M12)
TAPPED = replace(BASE, form=replace(CUBE, features=(TAPPED_HOLE,)))
SCREW = set_screw("screw", "Screw", 12, 30)
BUSH = Part("bush", "Bush", ring(60, 40, 30), "C45")


def group(*children):
    return Assembly(role="machine", name="Machine", children=tuple(Instance(*child) for child in children), views=())


def faults(*poses, between=()):
    model = Model("T", dict(zip(("shut", "open"), poses, strict=False)), between)
    return clash_faults(model, index_parts(model))


def stack(lid_level):
    return group((BASE,), (LID, at(z=lid_level)))


def pin(diameter):
    return Part("pin", "Pin", Turned((Step(diameter, 50),)), "C45")


def test_parts_that_touch_or_nearly_touch_pass():
    assert faults(stack(20), stack(21.05)) == []


def test_an_overlap_names_its_pose_parts_and_volume():
    assert faults(stack(20), stack(19.95)) == ["open: T-P01 Base and T-P02 Lid overlap by 20.0 mm³."]


def test_positions_between_the_poses_may_have_gaps_but_no_overlaps():
    assert faults(stack(20), between=(stack(50), stack(19))) == [
        "position 2 between the poses: T-P01 Base and T-P02 Lid overlap by 400.0 mm³."
    ]


def test_a_gap_leaves_a_part_loose():
    assert faults(stack(21.2)) == ["shut: more than 1.1 mm from the rest of the machine: T-P02 Lid."]


@pytest.mark.parametrize(("diameter", "is_loose"), [(40, False), (38, False), (37, True)])
def test_a_pin_is_held_by_its_bore_and_not_by_a_bounding_box(diameter, is_loose):
    assert bool(faults(group((BUSH,), (pin(diameter),)))) == is_loose


@pytest.mark.parametrize("placement", [at(z=-10), at(z=40, z_axis=MINUS_Z)])
def test_an_oversize_pin_overlaps_either_way_up(placement):
    (fault,) = faults(group((BUSH,), (pin(40.02), placement)))
    assert f"{math.pi * (20.01**2 - 20**2) * 30:.1f} mm³" in fault


@pytest.mark.parametrize("placement", [at(x=0.05), at(x=49), at(x=29, z=15, z_axis=X)])
def test_a_pin_off_the_axis_overlaps(placement):
    assert "overlap" in faults(group((BUSH,), (pin(40), placement)))[0]


def test_a_shoulder_fillet_overlaps_a_sharp_bore():
    shaft = Part("shaft", "Shaft", Turned((Step(60, 10), Step(40, 40, start=Radius(2)))), "C45")
    assert "overlap" in faults(group((shaft,), (BUSH, at(z=10))))[0]


def test_a_boss_overlaps_beyond_its_turned_part():
    nosed = replace(BUSH, form=replace(BUSH.form, features=(Boss((25, 0, 30), (0, 0, 1), (Step(4, 5),)),)))
    (fault,) = faults(group((nosed,), (pin(60), at(z=30))))
    assert f"{math.pi * 2**2 * 5:.1f} mm³" in fault


@pytest.mark.parametrize("is_first", [True, False])
@pytest.mark.parametrize(
    "features",
    [
        {"features": (Flats(0, 50, 36, count=1),)},
        {"features": (Holes(16, 50, ((17, 0, 0),), Z),)},
        {"features": (Boss((-17, 0, 5), (-1, 0, 0), (Step(4, 8),)),), "outside": (Step(38, 50),)},
    ],
)
def test_a_turned_part_that_is_not_round_is_tested_in_each_turn(features, is_first):
    cam = Part("cam", "Cam", replace(Turned((Step(40, 50),)), **features), "C45")
    follower = Part("follower", "Follower", Block(rectangle(2, 2), 10), "C45")

    def turned(x_axis):
        children = [(cam, at(x_axis=x_axis)), (follower, at(x=20.5))]
        return group(*(children if is_first else children[::-1]))

    found = faults(turned((1, 0, 0)), between=(turned((-1, 0, 0)),))
    assert [fault.split(":")[0] for fault in found if "overlap" in fault] == ["position 1 between the poses"]


def test_the_sleeve_of_a_shared_thread_is_allowed():
    assert faults(group((TAPPED,), (SCREW, at(z=12)))) == []


def test_a_screw_that_bottoms_overlaps_by_its_core():
    (fault,) = faults(group((TAPPED,), (SCREW, at(z=9))))
    assert float(fault.split()[-2]) == pytest.approx(math.pi / 4 * M12.minor**2, rel=0.01)


@pytest.mark.parametrize(
    ("screw", "offset"), [(replace(SCREW, threads=()), 0), (replace(SCREW, threads=(metric(12, 1),)), 0), (SCREW, 0.2)]
)
def test_a_plain_pin_another_pitch_or_a_screw_off_centre_gets_no_sleeve(screw, offset):
    assert "overlap" in faults(group((TAPPED,), (screw, at(x=offset, z=12))))[0]


def test_a_bought_item_is_tested_with_the_envelope_of_each_pose():
    def jacked(lift):
        jack = Bought("jack", "Jack", "", (), 1, (EnvelopeSolid(CUBE), EnvelopeSolid(CUBE, at(z=lift))))
        return group((jack,), (LID, at(z=40)))

    assert faults(jacked(20), jacked(22)) == ["open: T-B01 Jack and T-P01 Lid overlap by 800.0 mm³."]


def test_a_free_standing_item_holds_what_touches_it():
    pump = Bought("pump", "Pump", "", (), 1, (EnvelopeSolid(CUBE),), free_standing=True)
    machine = [(BASE, at(z=level)) for level in (0, 20, 40)]
    assert faults(group(*machine, (pump, at(x=500)), (LID, at(x=520)))) == []


def test_a_group_may_stand_apart_only_if_it_says_so():
    machine = [(BASE, at(z=level)) for level in (0, 20, 40)]
    unit = replace(group((LID,)), role="unit")
    assert "from the rest of the machine" in faults(group(*machine, (unit, at(x=500))))[0]
    assert faults(group(*machine, (replace(unit, free_standing=True), at(x=500)))) == []


def test_like_overlaps_are_counted_in_one_fault():
    (fault,) = faults(group((BASE,), (LID, at(z=19)), (LID, at(z=-19))))
    assert fault.endswith("400.0 mm³, in 2 places.")


def test_a_pose_with_other_parts_is_a_fault():
    assert faults(stack(20), group((BASE,), (BUSH, at(z=20)))) == [
        "open: it does not hold the same parts as the first pose: Bush, Lid."
    ]

from dataclasses import replace

import pytest

from assemblies.model import Assembly, Instance, View
from calcs.standards.threads import metric
from drawings.ink import Leader, Text, Tip, plain
from parts.forms import Turned
from parts.hardware import nut, ring
from parts.machining import threaded
from parts.part import Part
from parts.placement import Y, at
from tests.drawings.samples import BRACKET, STAND, Read, drafted


def written(ink):
    return " ".join(item.text for item in plain(ink) if isinstance(item, Text))


def balloons(ink):
    return {written([item]): item.path[0] for item in ink if isinstance(item, Leader) and item.tip is Tip.DOT}


def test_the_welder_gets_symbols_a_cut_list_and_positions():
    welding, _ = drafted(BRACKET).sheets
    assert "z7 Item 2 to 1" in written(welding)
    assert "T-P01 Base S355, plate 20 mm" in written(welding)
    assert 165 in Read(BRACKET).lengths()  # the boss's axis, from the base's end
    assert sorted(balloons(welding)) == ["1", "2"]


def test_what_is_machined_after_welding_is_toleranced_on_its_own_sheet_only():
    welding, machining = map(written, drafted(BRACKET).sheets)
    piece = Read(BRACKET.children[1].item).written
    assert "Ø50 H7 +0.025 0" in machining
    assert "H7" not in welding + piece
    assert "(Ø50)" in piece
    assert "Make Ø48 right through" in piece


def test_an_assembly_lists_every_child_with_torques_and_the_order_of_work():
    sheet = Read(STAND)
    for row in ("1 1 T-W01 Bracket", "2 1 T-P03 Bush", "3 1 T-B01 Screw ISO 4762 M20 × 60", "T-B01 Screw 395 N·m"):
        assert row in sheet.written
    assert "Press T-P03 into T-W01." in sheet.texts
    assert "165 to the axis" in sheet.figures


def test_neighbours_are_hatched_differently_and_the_screw_is_left_whole():
    hatches = Read(STAND).on_layer("HATCH")
    assert len(hatches) == 5  # the base, and two walls each of the boss and the bush
    assert len({(hatch.dxf.pattern_angle, hatch.dxf.pattern_scale) for hatch in hatches}) == 3


def test_a_balloon_ends_on_its_own_piece():
    figure = drafted(STAND).layout.sheets[0].figures[0].figure
    x, z = (value / drafted(STAND).layout.scale for value in balloons(figure.ink)["2"])
    assert 15 < abs(x - 45) < 25
    assert 20 < z < 120


@pytest.mark.parametrize("cut_at", [None, (0, 0, 0)])
def test_a_piece_that_no_view_shows_gets_a_section_of_its_own(cut_at):
    shim = Part("shim", "Shim", ring(20, 10, 4), "S355")
    children = (*BRACKET.children, Instance(shim, at(45, 0, 20)))
    draft = drafted(replace(BRACKET, children=children, views=(View(Y, cut_at=cut_at),)))
    assert sorted(balloons([item for sheet in draft.sheets for item in sheet])) == ["1", "2", "3"]
    assert len(draft.plan.spreads[0].panels) > (cut_at is None)


def test_a_rods_balloon_does_not_end_on_the_nut_in_front_of_it():
    rod = Part("rod", "Stud", Turned((threaded(metric(48), 60),)), "42CrMo4")
    children = (Instance(rod), Instance(nut("nut", "Nut", 48), at(z=20)))
    draft = drafted(Assembly(role="pair", name="Pair", children=children, views=(View(Y, cut_at=(0, 0, 0)),)))
    spots = balloons(draft.layout.sheets[0].figures[0].figure.ink)
    assert not 20 < spots["1"][1] / draft.layout.scale < 58
    assert 20 < spots["2"][1] / draft.layout.scale < 58

import math
import random
import re
from collections import Counter
from dataclasses import fields, replace
from pathlib import Path

import pytest

import ramwright
from assemblies.clash import clash_faults
from assemblies.model import Assembly, Instance, Model, leaves, mass_of
from assemblies.numbering import index_parts
from assemblies.power_unit import power_unit
from calcs.core.check import all_pass
from calcs.hydraulics.checks import unit_checks
from calcs.hydraulics.circuit import Device
from calcs.hydraulics.demand import POWER_LIMITED_PISTON, VANE, Demand, Service, TankRule
from calcs.hydraulics.formulas import flow_for
from calcs.hydraulics.plumbing import unit_circuit
from calcs.hydraulics.sizes import UnitSizes
from calcs.hydraulics.sizing import size_unit
from calcs.hydraulics.stacks import stacks
from calcs.hydraulics.unit import Unit
from calcs.standards.catalogue import usual_stock
from parts.part import Bought, Part
from parts.power_unit.electrics import motor
from parts.solids import location, shape_of

CYLINDER = Bought("cylinder", "Cylinder", "", (), 1)
NUMERIC = [entry.name for entry in fields(UnitSizes) if entry.name != "valve_size"]


def press(force=2000, bore=320, rod=220, stroke=800, fast=22.5, slow=13.6):
    area = math.pi * bore**2 / 4
    pressure = 1000 * force / area
    valves = {"counterbalance": 3.0, "rod_relief": 5.2, "springback": 2.8}
    ram = Service(name="Ram", role="cylinder", bore=bore, rod=rod, stroke=stroke, line_length=5500, **valves)
    flows = {"flow": flow_for(area, fast), "working_flow": flow_for(area, slow)}
    return Demand(
        pump=POWER_LIMITED_PISTON, services=(ram,), pressure=pressure, relief=1.1 * pressure, is_guarded=True, **flows
    )


def several_valves():
    (ram,) = press().services
    services = (replace(ram, has_hoses=True), replace(ram, counterbalance=None, cap_relief=12, throttled_to=20), ram)
    rules = {"centre": Device.CLOSED_CENTRE, "tank": TankRule(3, 0)}
    return Demand(pump=VANE, services=services, pressure=15.7, relief=15.9, flow=151, **rules)


def seeded(seed):
    pick = random.Random(seed)
    bore = pick.choice((100, 125, 160, 200, 250, 320, 400, 500))
    fast = pick.uniform(1, 50)
    force = pick.uniform(12, 31.5) * math.pi * bore**2 / 4000
    return press(force, bore, 0.7 * bore, pick.uniform(100, 1500), fast, pick.uniform(1, min(fast, 25)))


def machine(demand, sizes):
    children = (Instance(power_unit(demand, sizes)), Instance(CYLINDER))
    return Model("X", {"rest": Assembly(role="machine", name="Machine", children=children, views=())})


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ((2000, 320, 220, 800), (100, 37, 400)),
        ((200, 110, 80, 300), (10, 4, 63)),  # the valves and filters need 350 across, and a 40 l tank has 320
        ((600, 180, 125, 400), (28, 11, 100)),
        ((1000, 250, 180, 500), (71, 18.5, 250)),
        ((4000, 500, 360, 800), (250, 75, 800)),
    ],
)
def test_pump_motor_and_tank_are_those_worked_out_apart(duty, expected):
    sizes = size_unit(press(*duty), {}, usual_stock())
    assert (sizes.pump_displacement, sizes.motor_power, sizes.tank_volume) == expected
    assert all_pass(unit_checks(press(*duty), sizes))


def test_the_rest_of_the_default_press_unit():
    sizes = size_unit(press(), {}, usual_stock())
    assert (sizes.cap_pipe_outside, sizes.cap_pipe_wall, sizes.rod_pipe_outside, sizes.rod_pipe_wall) == (
        38,
        3,
        30,
        2.5,
    )
    assert (sizes.valve_size, sizes.breaker_rating, sizes.cable_section) == ("NG16", 80, 35)
    assert sizes.cooler_power


@pytest.mark.parametrize("demand", [press(), press(fast=1, slow=1), several_valves()])
def test_the_unit_holds_as_many_of_each_component_as_its_circuit(demand):
    sizes = size_unit(demand, {}, usual_stock())
    circuit = unit_circuit(demand, sizes)
    listed = index_parts(machine(demand, sizes)).by_role
    roles = [component.role for component in circuit.components if component.role != "cylinder"]
    assert list(circuit.faults()) == []
    assert circuit.roles <= listed.keys()
    assert {role: listed[role].quantity for role in roles} == {role: roles.count(role) for role in roles}


def test_the_manifest_marks_the_unit_and_its_parts_as_standing_apart_but_not_the_presss_frame():
    parts = ramwright.check("frame-press").manifest()["parts"]
    made = [part for part in parts if part["form"] != "consumable"]
    apart = {part["role"].split(".")[0] for part in made if part.get("free_standing")}
    assert apart.isdisjoint({"cylinder", "beam", "post", "table", "bolster"})
    assert all(part.get("free_standing") for part in made if part["role"].split(".")[0] == "unit")


def test_open_centres_in_parallel_are_refused():
    demand = replace(several_valves(), centre=Device.TANDEM_CENTRE)
    with pytest.raises(ValueError, match="closed centres"):
        unit_circuit(demand, size_unit(demand, {}, usual_stock()))


@pytest.mark.parametrize("size", NUMERIC)
def test_a_silly_size_is_kept_and_still_gives_a_mass_and_a_tiny_one_fails(size):
    demand = press()
    for value in (1e-3, 0.7, 1e5):
        sizes = size_unit(demand, {size: value}, usual_stock())
        assert getattr(sizes, size) == value
        assert math.isfinite(mass_of(power_unit(demand, sizes)))
    assert not all_pass(unit_checks(demand, size_unit(demand, {size: 1e-3}, usual_stock())))


def test_an_imposed_outside_gets_the_wall_that_its_pressure_needs():
    # 27.4 MPa in a bore of 42 needs 3.9; in one of 44, more than its wall of 3.
    assert size_unit(press(), {"cap_pipe_outside": 50}, usual_stock()).cap_pipe_wall == 4


def test_the_manual_names_every_size_and_check():
    manual = (Path(__file__).parents[2] / "docs" / "hydraulics.md").read_text(encoding="utf-8")
    names = [*NUMERIC, *(check.id for check in unit_checks(press(), size_unit(press(), {}, usual_stock())))]
    assert [name for name in names if f"`{name}`" not in manual and "_pipe_" not in name] == []


def test_the_unit_stands_on_the_floor_behind_its_origin_without_a_clash():
    demand = press(200, 110, 80, 300)
    model = machine(demand, size_unit(demand, {}, usual_stock()))
    boxes = [shape_of(leaf.item).moved(location(leaf.placement)).BoundingBox() for leaf in leaves(model.root)]
    assert min(box.ymin for box in boxes) > -1e-6
    assert min(box.zmin for box in boxes) == pytest.approx(0, abs=1e-6)
    assert clash_faults(model, index_parts(model)) == []


@pytest.mark.slow
@pytest.mark.parametrize("demand", [several_valves(), *map(seeded, range(8))])
def test_a_unit_that_passes_has_no_clash(demand):
    sizes = size_unit(demand, {}, usual_stock())
    if not all_pass(unit_checks(demand, sizes)):
        pytest.skip("beyond the series")
    model = machine(demand, sizes)
    assert clash_faults(model, index_parts(model)) == []


def test_a_throttled_branch_has_its_own_small_valve_and_pipes():
    # 20 l/min into the rod's side sends 38 out of the cap's, which at 5 m/s needs a bore of 12.7.
    demand = several_valves()
    listed = index_parts(machine(demand, size_unit(demand, {}, usual_stock()))).by_role
    assert "NG6" in listed["unit.valve2"].item.designation
    assert "NG16" in listed["unit.valve"].item.designation
    assert listed["unit.cap_pipe2"].item.designation.startswith("Ø16 × 1.5,")


def test_the_default_press_is_decompressed_and_a_small_one_need_not_be():
    # 64.3 l at 249 bar give out 1.14 l, and 2.8 mm of spring 0.23 l. After 1 s 1/4 is left, after 1.5 s 1/16.
    assert size_unit(press(), {}, usual_stock()).decompression_time == 1.5
    hurried = unit_checks(press(), size_unit(press(), {"decompression_time": 1}, usual_stock()))
    (failed,) = (check for check in hurried if not check.passed)
    assert (failed.id, failed.demand) == ("decompression_1", pytest.approx(1.37e6 / 4, rel=0.01))
    assert size_unit(press(200, 110, 80, 300), {}, usual_stock()).decompression_time is None


def test_pipe_of_38_at_274_bar_has_flanges_since_its_fittings_hold_only_250():
    listed = index_parts(machine(press(), size_unit(press(), {}, usual_stock()))).by_role
    fittings = [each.item.designation for each in listed.values() if each.item.name in ("Pipe end", "Elbow")]
    of_38 = [words for words in fittings if "Ø38" in words]
    assert len(of_38) == 3  # to the manifold, to the cylinder, and the elbows
    assert all(words.startswith("ISO 6162-1 flanges, for pipe Ø38, rated 280 bar") for words in of_38)


@pytest.mark.parametrize(("power", "current", "efficiency"), [(0.75, 1.9, "IE3"), (4, 8.1, "IE3"), (75, 134, "IE4")])
def test_the_overload_relay_and_the_motors_class_follow_the_motor(power, current, efficiency):
    unit = Unit(press(), size_unit(press(), {"motor_power": power}, usual_stock()))
    assert unit.current == pytest.approx(current)
    assert motor(unit).designation.endswith(efficiency)


def stacked_lines(stack, circuit):
    """Follow a stack's passages plate by plate, and return the sets of valves that each piece of passage joins."""
    row = next(each for each in circuit.stacks if each.name == stack.name)
    tag = {each.role.removeprefix("unit."): each.tag for each in circuit.components if each.tag in row.tags}
    pieces = {passage: [set()] for passage in "PAB"}
    for plate in stack.plates:
        tags = {tag[role] for role in plate.roles}
        if plate.opens_to_tank:
            pieces[plate.passage][-1].add(tag[plate.roles[-1]])
        else:
            pieces[plate.passage][-1] |= tags
            pieces[plate.passage].append(tags)
    if stack.top in tag:
        pieces["A"][-1].add(tag[stack.top])
        pieces["B"][-1].add(tag[stack.top])
    return [piece for passage in pieces.values() for piece in passage if piece], set(tag.values()) - {
        each.tag for each in circuit.components if each.kind is Device.TEST_POINT
    }


@pytest.mark.parametrize("demand", [press(), several_valves(), *map(seeded, range(3))])
def test_the_plates_in_their_listed_order_make_the_circuit_that_is_drawn(demand):
    sizes = size_unit(demand, {}, usual_stock())
    circuit = unit_circuit(demand, sizes)
    stacked = set()
    for stack in stacks(Unit(demand, sizes)):
        pieces, valves = stacked_lines(stack, circuit)
        lines = [{port.split(".")[0] for port in line.ports} & valves for line in circuit.lines]
        assert all(piece in lines for piece in pieces), stack.name
        stacked |= valves
    on_a_cylinder = {each.tag for each in circuit.components if "on the cylinder" in each.settings}
    assert stacked | on_a_cylinder == {each.tag for each in circuit.components if each.tag.startswith("V")}


def test_a_small_valve_on_a_large_manifold_gets_a_reducing_plate_and_every_fitting_is_bought():
    demand = several_valves()
    sizes = size_unit(demand, {}, usual_stock())
    listed = index_parts(machine(demand, sizes)).by_role
    assert "from ISO 4401-07 to ISO 4401-03" in listed["unit.reducing_plate2"].item.designation
    scheduled = Counter()
    for row in unit_circuit(demand, sizes).pipes:
        for count, role in re.findall(r"(\d+) × \[\[(.+?)]]", row.fittings):
            scheduled[role] += int(count)
    assert scheduled == {role: each.quantity for role, each in listed.items() if role.startswith("unit.fitting")}


@pytest.mark.parametrize("name", ["frame-press", "baler"])
def test_what_screws_into_a_cylinder_has_the_thread_of_that_port(name):
    product = ramwright.check(ramwright.load_spec(name)).product
    listed = {role: entry.item for role, entry in product.part_index.by_role.items()}

    def threads(cylinder, port):
        """Return the thread of a port, as it is cut in the cylinder's own parts."""
        owner = listed[cylinder]
        holes = (each for leaf in leaves(owner) if isinstance(leaf.item, Part) for each in leaf.item.form.features)
        cut = {each.thread for each in holes if getattr(each, "thread", None) and each.thread.designation[0] == "G"}
        return (max if port == "A" else min)(cut, key=lambda thread: thread.major).designation

    holding = re.search(r"on the (.+) port B of \[\[(.+?)]]", listed["unit.counterbalance1"].designation)
    assert holding[1] == threads(holding[2], "B")
    piped = [(row, re.fullmatch(r"\[\[(\w+)]], port ([AB])", row.end)) for row in product.model.circuit.pipes]
    for row, end in ((row, end) for row, end in piped if end):
        fittings = " ".join(listed[role].designation for role in re.findall(r"\[\[(.+?)]]", row.fittings))
        assert f"to a port {threads(*end.groups())}," in fittings

"""Every machine, over the whole of its stated range, gives a passing design or a refusal that names the cause."""

import json
import random
import re
from functools import cache
from itertools import islice

import numpy as np
import pytest

from calcs.keys import Kind
from calcs.standards.materials import grades
from ramwright import Design, InputError, NoDesignError, check, load_spec, machine_names
from ramwright.machines import machine_named
from tests.tools.duties import duties, options, rota, typed
from tests.tools.soak import passing_duties

DUTIES = 150
AUDITS = 80
SHARES = {"frame-press": 0.3, "scissor-lift": 0.3, "baler": 0.4}  # of those counts, for machines that take longer
TONNE = 9806.65  # N


@cache
def outcomes(machine):
    """Each seeded spec with its design or its refusal. Any other exception fails the test that asked."""
    results = []
    for duty in islice(duties(machine, seed=1), int(DUTIES * SHARES.get(machine, 1))):
        spec = load_spec(machine, duty)
        try:
            results.append((spec, check(spec)))
        except (InputError, NoDesignError) as refusal:
            results.append((spec, refusal))
    return results


def designs(machine):
    return [outcome for _, outcome in outcomes(machine) if isinstance(outcome, Design)]


@pytest.mark.parametrize("machine", machine_names())
def test_a_design_passes_its_checks_and_is_wholly_priced(machine):
    assert designs(machine)
    for design in designs(machine):
        assert design.passed, design.spec
        assert all(line.unit_cost > 0 for line in design.bom), design.spec
        manifest = json.loads(json.dumps(design.manifest(), allow_nan=False))
        assert len({check["id"] for check in manifest["checks"]}) == len(design.checks), design.spec
        assert all(check["parts"] for check in manifest["checks"]), design.spec
        assert all(part["stock_mass_kg"] >= part["mass_kg"] for part in manifest["parts"] if "stock" in part)


@pytest.mark.parametrize("machine", machine_names())
def test_a_refusal_names_a_key_to_change(machine):
    names = "|".join(machine_named(machine).duty_keys)
    for spec, outcome in outcomes(machine):
        if not isinstance(outcome, Design):
            assert re.search(rf"\b({names})\b", str(outcome)), spec
            assert "price book" not in str(outcome), spec


def test_four_presses_in_five_pass_once_the_pin_suits_the_force_and_the_chain():
    def is_reasonable(duty):
        # The thinnest pin whose pusher stands the force, worked by hand for a pin 250 long at a factor of 2.1.
        thinnest = np.interp(duty["force"] / TONNE, (20, 60, 100, 200), (30, 47, 59, 82))
        return duty["pin_diameter"] >= thinnest and duty.get("chain_width", 0) <= duty["pin_length"]

    passed = [isinstance(outcome, Design) for spec, outcome in outcomes("track-press") if is_reasonable(spec.duty)]
    assert len(passed) > DUTIES / 3
    assert sum(passed) >= 0.8 * len(passed)


def silly_sizes(machine, usual, chance, factors):
    """One to four sizes, each the default duty's times one of the factors."""
    keys = [key for key in machine_named(machine).size_keys.values() if not key.derived]
    sizes = {}
    for key in chance.sample(keys, chance.randint(1, 4)):
        if key.kind is Kind.MATERIAL or options(key):
            sizes[f"sizes.{key.name}"] = chance.choice(options(key) or grades())
        elif key.kind is not Kind.CHOICE:
            value = (usual.get(key.name) or 10) * chance.choice(factors)
            sizes[f"sizes.{key.name}"] = max(1, round(value)) if key.kind is Kind.COUNT else typed(key, value)
    return sizes


@pytest.mark.parametrize("machine", machine_names())
@pytest.mark.parametrize(
    "factors", [(0.1, 0.5, 0.93, 1.07, 2, 10), (1e-200, 1e-6, 1e3, 1e6, 1e200)], ids=["far", "absurd"]
)
def test_silly_imposed_sizes_are_audited_or_refused_by_name(machine, factors):
    chance, usual = random.Random(machine), check(machine).sizes
    for choices in islice(rota(machine), int(AUDITS * SHARES.get(machine, 1))):
        stated = choices | silly_sizes(machine, usual, chance, factors)
        try:
            design = check(load_spec(machine, stated))
        except (InputError, NoDesignError) as refusal:
            assert any(name.removeprefix("sizes.") in str(refusal) for name in stated), stated
        else:
            manifest = json.loads(json.dumps(design.manifest(), allow_nan=False))
            assert all(design.sizes.get(name, size) == size for name, size in design.spec.sizes.items()), stated
            assert manifest["passed"] == all(check["utilisation"] <= 1 for check in manifest["checks"])
            assert manifest["totals"] or not manifest["passed"], stated


@pytest.mark.parametrize("machine", machine_names())
def test_the_shortest_soak_holds_every_value_of_each_choice(machine):
    soaked = [duty for _, duty in passing_duties(machine, count=2, seed=1)]
    assert len(soaked) >= 2
    for name, key in machine_named(machine).duty_keys.items():
        assert not key.choices or {duty[name] for duty in soaked} == set(key.choices)

"""A formula that does not give its own number is a defect. What is printed is evaluated here, as a reader would."""

import itertools
import math
import re
from dataclasses import replace

import pytest

import ramwright
from calcs.core.check import LEAST_CAPACITY, UNBOUNDED, Check
from calcs.core.report import Chapter
from ramwright.pack.report.content import account_of
from ramwright.pack.report.figures import figure, outcome, utilisation
from ramwright.pack.report.formulas import in_numbers, in_symbols, symbols_in
from ramwright.pack.report.workings import is_fit, lines, row, working
from tools.duties import duties

FUNCTIONS = {
    "frac": lambda above, below: above / below,
    "sqrt": math.sqrt,
    "ln": math.log,
    "tanh": math.tanh,
    "π": math.pi,
    **{name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")},
}
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
SIGNS = {"\u202f": "", '"': "", "−": "-", " dot ": "*", "·": "*", "×": "*", "\\/": "/", "^": "**", "√": "sqrt"}
ROUNDING = 2e-3  # five figures put in, four taken out, and differences of near numbers


def value_of(text):
    """Of typst mathematics, of a printed result, or of a check's plain working."""
    text = re.sub(r'op\("(\w+)"\)', r"\1", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"√([\d.]+)", r"√(\1)", text))
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(RAISED)})", text)
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    return eval(re.sub(r"([\d.]+)π", r"(\1*π)", text), dict(FUNCTIONS))


def faults(checks):
    for check in checks:
        if check.demand == UNBOUNDED or check.capacity == LEAST_CAPACITY or is_fit(check):
            continue
        claims = list(zip(check.working.split(" ≤ "), (check.demand, check.capacity), strict=True))
        for line in lines(check, {}):
            if len(line["forms"]) > (1 if line["name"] else 2):
                claims.append((line["forms"][-1], value_of(line["result"].split(" ")[0])))
        for text, claimed in claims:
            if value_of(text) != pytest.approx(claimed, rel=ROUNDING, abs=1e-6):
                yield f"{check.id}: {text} is {value_of(text):.5g}, not {claimed:.5g}"


def test_every_printed_working_gives_its_printed_result(designs):
    assert [fault for design in designs.values() for fault in faults(design.checks)] == []


@pytest.mark.slow
@pytest.mark.parametrize("machine", ramwright.machine_names())
def test_so_it_does_over_the_range_and_every_symbol_has_a_meaning(machine):
    def designed():
        for duty in duties(machine, "report"):
            try:
                yield ramwright.check(ramwright.load_spec(machine, duty))
            except ramwright.RamwrightError:
                continue

    for design in itertools.islice(designed(), 8):
        assert [*faults(design.checks), *unexplained(design)] == [], design.spec.duty


def test_a_long_step_is_worked_once_and_referred_to_where_its_numbers_are_the_same(designs):
    steps = "{P} = {F}/2", "{M} = {P}·{a}/{L}", "{W} = {t}³/6"
    values = {"F": 8, "P": 4, "a": 3, "L": 2, "M": 6, "t": 6, "W": 36}
    first = Check("first", "", (), 1 / 6, 1, "", "{M} / {W}", "1", values, "", (), steps)
    again, other = replace(first, id="again"), replace(first, id="other", values=values | {"a": 6, "L": 4})
    chapter, part_index, derived = Chapter("", (), ()), designs["cylinder"].product.part_index, {}
    shown = [working(check, chapter, part_index, derived) for check in (first, again, other)]
    assert [[line["forms"][0] for line in each["lines"][:-2]] for each in shown] == [[*"PMW"], ["W"], [*"PMW"]]
    assert {symbol: source for symbol, *_, source in shown[1]["symbols"]} == {"W": None, "t": None, "M": "first"}


def test_a_wrong_formula_is_found():
    wrong = Check("a", "", (), 25, 50, "MPa", "{F} / {A}", "{fy} / 2", {"F": 100, "A": 5, "fy": 100}, "")
    assert len(list(faults([wrong]))) == 2


def glossed(design):
    account = account_of(design)
    for check in itertools.filterfalse(is_fit, design.checks):
        chapter = account.chapter_of(check)
        yield (
            check,
            {name: chapter.symbol(check, name) for name in symbols_in(check.formula, check.limit, *check.steps)},
        )


def unexplained(design):
    return [(check.id, name) for check, symbols in glossed(design) for name in symbols if not symbols[name]]


def test_every_symbol_has_a_meaning(designs):
    assert sorted({pair for design in designs.values() for pair in unexplained(design)}) == []


# Of N and of mm. A formula whose own constants have units cannot be held to them.
POWERS = {"": (0, 0), "N": (1, 0), "mm": (0, 1), "mm²": (0, 2), "mm³": (0, 3), "mm⁴": (0, 4), "mm⁶": (0, 6)}
POWERS |= {"MPa": (1, -2), "N·mm": (1, 1), "N·mm²": (1, 2), "N/mm": (1, -1)}
EMPIRICAL = re.compile(r"150/|\+ 39|ln\(.*(50|100)")


def test_the_symbols_units_give_the_results_unit(designs):
    """In other units of force and length, each formula must give the same result."""

    def size(unit):
        return 3 ** POWERS[unit][0] * 7 ** POWERS[unit][1]

    wrong, held = set(), 0
    for check, symbols in (pair for name in ramwright.machine_names() for pair in glossed(designs[name])):
        units = {name: symbol.unit for name, symbol in symbols.items()}
        if {check.unit, *units.values()} <= POWERS.keys() and not EMPIRICAL.search(check.formula):
            converted = {name: check.values[name] * size(unit) for name, unit in units.items()}
            held += 1
            if value_of(in_numbers(check.formula, converted)) != pytest.approx(check.demand * size(check.unit), 0.02):
                wrong.add(check.id)
    assert wrong == set()
    assert held > 300


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("{a} − ({b} − {c})", "a − (b − c)"),
        ("{a} / ({b}·{c}) + {fy}", 'frac(a, b dot c) + f_"y"'),
        ("({a}/({b}·{c})) / 2", 'frac(a\\/(b dot c), "2")'),
        ("√3·|{a}|^(1/3)", 'sqrt("3") dot abs(a)^("1"\\/"3")'),
        ('{a} from "a" table', '"" a " from \\"a\\" table"'),
    ],
)
def test_a_formula_is_typeset_with_the_brackets_that_it_needs(formula, expected):
    assert in_symbols(formula) == expected


def test_a_negative_or_scaled_number_is_bracketed_under_a_power():
    assert value_of(in_numbers("{a}² − {a} + 1/{b}² / {b}", {"a": -3, "b": 2e-4})) == pytest.approx(12 + 1 / 8e-12)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (-0.25, "−0.25"), (1234.567, "1234.6"), (588000.4, "588 000"), (9.99999e8, "1·10⁹"), (5e-4, "500·10⁻⁶")],
)
def test_figures(value, text):
    assert figure(value).replace("\u202f", " ") == text


def test_a_bare_failure_shows_in_its_figures():
    check = Check("a", "", (), 100.0004, 100, "MPa", "{s}", "100", {"s": 100.0004}, "")
    assert (*outcome(check), utilisation(check)) == ("100.0004", "100", "1.01")


def test_a_row_leaves_out_the_cylinder_that_its_id_names(designs):
    titles = {check.id: row(check)["title"] for check in designs["baler"].checks}
    assert titles["ram1_cylinder.cap.bending"] == titles["lid_cylinder.cap.bending"] == "Cap: bending"


def test_no_title_leans_on_the_one_before(designs):
    titles = [check.title for design in designs.values() for check in design.checks]
    assert [title for title in titles if title.split()[0] in ("It", "Its", "They", "Their")] == []

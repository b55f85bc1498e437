"""The quantities that a machine takes, each against its line of the price book. No price is known here."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from assemblies.model import Group, Weldment, leaves
from assemblies.numbering import Entry, PartIndex
from calcs.standards.materials import STEEL_DENSITY, material
from parts.features import Stage
from parts.operations import Work, coating_work, surface_area, totalled, work_on
from parts.part import Bought, Consumable, Part
from parts.stock import Stock, stock_of
from ramwright.costing.decimals import exact, thousandths
from ramwright.costing.prices import stock_item

FABRICATION, SET_UP = "fabrication, ", "set-up, "


class Need(NamedTuple):
    """A line of the BOM. `mass_kg` and `charges`, which are price lines with their units, are for one `unit`."""

    number: str
    name: str
    quantity: float
    charges: tuple[tuple[str, Decimal], ...]
    mass_kg: Decimal = Decimal(0)
    unit: str = "each"
    form: str = "bought"
    material: str = ""
    order: str = ""
    grade: str = ""  # of a made part, which also has its stock
    stock: Stock | None = None


class Job(NamedTuple):
    """An operation on all the pieces of one part number in a machine, or a set-up for the whole batch."""

    number: str
    name: str
    item: str
    quantity: Decimal


class TakeOff(NamedTuple):
    needs: tuple[Need, ...]
    jobs: tuple[Job, ...]
    mass_kg: Decimal
    made_mass_kg: Decimal


class _Survey(NamedTuple):
    mass: float
    need: Need  # without its number and quantity
    work: tuple[tuple[str, Decimal], ...]
    late_stations: frozenset[str]  # that work on it after welding


def take_off(part_index: PartIndex) -> TakeOff:
    surveys = {entry.number: _survey(entry.item) for entry in part_index.entries if isinstance(entry.item, Part)}
    needs: list[Need] = []
    jobs: list[Job] = []
    for entry in part_index.entries:
        item, number = entry.item, entry.number
        if isinstance(item, Part):
            survey, pieces = surveys[number], exact(entry.quantity)
            needs.append(survey.need._replace(number=number, quantity=entry.quantity))
            jobs += [
                Job(number, item.name, line, each if line.startswith(SET_UP) else each * pieces)
                for line, each in survey.work
            ]
        elif isinstance(item, Group):
            jobs += _group_jobs(entry, part_index, surveys)
        else:
            needs.append(_purchase(entry, item, part_index))
    made = sum(survey.mass * part_index.by_number[number].quantity for number, survey in surveys.items())
    bought = sum(entry.item.mass * entry.quantity for entry in part_index.entries if isinstance(entry.item, Bought))
    whole = part_index.entries[0]
    jobs.append(Job(whole.number, whole.item.name, f"{FABRICATION}handling and test", thousandths(made + bought)))
    return TakeOff(tuple(needs), tuple(jobs), thousandths(made + bought), thousandths(made))


@lru_cache(maxsize=512)  # neighbouring variants share most of their parts
def _survey(part: Part) -> _Survey:
    stock, grade, mass = stock_of(part), material(part.material), part.mass
    charge = (stock_item(grade.name, stock.supply), thousandths(grade.mass_of(stock.volume)))
    described = ("each", part.form.kind, grade.designation, stock.description, grade.name, stock)
    work = work_on(part, stock)
    early = dict.fromkeys(each.station for each in work if each.station and each.stage is not Stage.AFTER_WELDING)
    lines = [(f"{FABRICATION}{operation}", thousandths(quantity)) for operation, quantity in totalled(work).items()]
    lines += [(f"{SET_UP}{station}", Decimal(1)) for station in early]
    late = frozenset(each.station for each in work if each.station and each.stage is Stage.AFTER_WELDING)
    return _Survey(mass, Need("", part.name, 0, (charge,), thousandths(mass), *described), tuple(lines), late)


def _purchase(entry: Entry, item: Bought | Consumable, part_index: PartIndex) -> Need:
    order = part_index.resolve(item.designation)
    if isinstance(item, Consumable):
        charge = (item.item, Decimal(1))
        return Need(entry.number, item.name, entry.quantity, (charge,), Decimal(0), item.unit, entry.form, "", order)
    charges = tuple((charge.item, exact(charge.units)) for charge in item.charges)
    mass = thousandths(item.mass)
    return Need(entry.number, item.name, entry.quantity, charges, mass, "each", entry.form, item.material, order)


def _group_jobs(entry: Entry, part_index: PartIndex, surveys: dict[str, _Survey]) -> Iterator[Job]:
    group = entry.item
    assert isinstance(group, Group)
    work, stations = [Work("assembly", len(group.children))], []
    if isinstance(group, Weldment):
        pieces = [leaf.item for leaf in leaves(group) if isinstance(leaf.item, Part)]
        found = [surveys[part_index.number(piece.role)] for piece in pieces]
        work = _welding(group, pieces, sum(survey.mass for survey in found))
        stations = ["welding", *sorted({station for survey in found for station in survey.late_stations})]
    for each in work:
        if each.quantity:
            quantity = thousandths(each.quantity) * exact(entry.quantity)
            yield Job(entry.number, group.name, f"{FABRICATION}{each.operation}", quantity)
    yield from (Job(entry.number, group.name, f"{SET_UP}{station}", Decimal(1)) for station in stations)


def _welding(weldment: Weldment, pieces: list[Part], mass: float) -> list[Work]:
    metal = sum(seam.weld.metal_volume for seam in weldment.seams) * STEEL_DENSITY
    relief = weldment.welding.stress_relief.casefold()
    is_relieved = bool(relief) and not relief.startswith(("no", "as welded"))
    return [
        Work("fit-up", len(weldment.children)),
        Work("weld metal", metal),
        Work("stress relief", mass if is_relieved else 0),
        *coating_work(weldment.coating, lambda: sum(surface_area(piece.form) for piece in pieces), mass),
    ]

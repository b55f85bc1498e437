"""A spec: which machine, its duty, any imposed sizes, how it is costed and what its sheets say."""

import datetime
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, TypeAlias

from calcs.core.errors import InputError
from calcs.core.parameter import Parameter, Value
from drawings.options import DrawingOptions
from ramwright.costing.options import COSTING_KEYS, CostingOptions
from ramwright.inputs.quantities import duty_value, size_value
from ramwright.inputs.spelling import advice, find, nearest, quoted, shortened
from ramwright.inputs.text import LARGEST_FILE, bare_text, read_text
from ramwright.registry import Machine, machine_named, machine_names
from ramwright.spec.toml_text import parse_toml
from ramwright.spec.writing import spec_text

Overrides: TypeAlias = Mapping[str, object]
_Place: TypeAlias = tuple[str, str]  # a table, "" for the top level, and a key in it

TABLES = ("duty", "sizes", "costing", "drawing")
_LONGEST_TEXT = 120
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PREFIX = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9-]{0,14}[A-Za-z0-9])?")
_PROJECTIONS = {
    spelling: f"{word}-angle"
    for word, figure in (("first", "1st"), ("third", "3rd"))
    for spelling in (f"{word}-angle", word, f"{figure}-angle", figure)
}


@dataclass(frozen=True)
class Spec:
    """Made by `load_spec` or `parse_spec`. `duty` and `sizes` hold only what was stated, in mm, N and MPa."""

    machine: str
    title: str = ""
    duty: Mapping[str, Value] = field(default_factory=dict, hash=False)
    sizes: Mapping[str, Value] = field(default_factory=dict, hash=False)
    drawing: DrawingOptions = field(default_factory=DrawingOptions)
    costing: CostingOptions = field(default_factory=CostingOptions)

    def changed(self, overrides: Overrides) -> "Spec":
        """A copy with keys set as by `--set`: {"force": "80 t", "sizes.bore": "125 mm"}. None removes a key."""
        machine = machine_named(self.machine)
        return _with(self, _overridden(machine, overrides))

    def to_toml(self) -> str:
        """A spec file with the full duty, which loads as the same design."""
        return spec_text(machine_named(self.machine), self.title, self.duty, self.sizes, self.drawing, self.costing)


def load_spec(source: str | os.PathLike[str], overrides: Overrides | None = None) -> Spec:
    """Read a TOML file, or take the default duty of the machine that a string names."""
    if isinstance(source, str) and not os.path.isfile(source):  # noqa: PTH113 - unlike Path's, it never raises
        if find(source, machine_names()):
            return _spec({"machine": source}, overrides or {})
        if not os.path.lexists(source):
            hint = advice(source, machine_names(), "machines")
            raise InputError(f"{source}: there is no such file or machine. {hint}")
    text = read_text(Path(source))
    try:
        return parse_spec(text, overrides)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None


def parse_spec(text: str, overrides: Overrides | None = None) -> Spec:
    """Read a spec from TOML text."""
    if len(text) > LARGEST_FILE:
        raise InputError(f"the text is larger than the limit of {LARGEST_FILE // 1_000_000} MB.")
    return _spec(parse_toml(bare_text(text)), overrides or {})


def _spec(document: Mapping[str, Any], overrides: Overrides) -> Spec:
    named = [value for name, value in document.items() if find(name, ["machine"])]
    if len(named) != 1 or not isinstance(named[0], str):
        choices = ", ".join(machine_names())
        raise InputError(f'machine: state it once, above the first table, as machine = "NAME". It is one of {choices}.')
    machine = machine_named(shortened(named[0].strip()))
    stated: dict[_Place, object] = {}
    for place, typed in _stated(machine, document):
        if place in stated:
            raise InputError(f"{_label(place)}: is stated twice, in two spellings. Keep one.")
        stated[place] = typed
    return _with(Spec(machine.name), stated | _overridden(machine, overrides))


def _stated(machine: Machine, document: Mapping[str, Any]) -> Iterator[tuple[_Place, object]]:
    for name, content in document.items():
        table = find(name, TABLES)
        if table and isinstance(content, dict):
            yield from ((_place(machine, table, key), typed) for key, typed in content.items())
        elif table:
            raise InputError(f"{table}: must be a table. Write [{table}] on a line of its own, and its keys below.")
        elif isinstance(content, dict):
            raise InputError(f"[{shortened(name)}]: there is no such table. {advice(name, TABLES, 'tables')}")
        elif not find(name, ["machine"]):
            yield _place(machine, "", name), content


def _overridden(machine: Machine, overrides: Overrides) -> dict[_Place, object]:
    return {_set_place(machine, name): typed for name, typed in overrides.items()}


def _set_place(machine: Machine, name: str) -> _Place:
    """Of a key as `--set` spells it."""
    prefix, dot, key = name.partition(".")
    if not dot:
        return _place(machine, "" if find(name, ["title"]) else "duty", name)
    if table := find(prefix, TABLES):
        return _place(machine, table, key)
    raise InputError(f"{shortened(name)}: there is no table {quoted(prefix)}. {advice(prefix, TABLES, 'tables')}")


def key_tables(machine: Machine) -> dict[str, Mapping[str, Parameter]]:
    """The keys of each table that holds values, not text."""
    return {"duty": machine.duty_keys, "sizes": machine.size_keys, "costing": COSTING_KEYS}


def key_named(machine: Machine, spelling: str) -> tuple[str, Parameter | None]:
    """The name by which `--set` knows a key, and the key itself unless it holds text."""
    table, name = _set_place(machine, spelling)
    keys = key_tables(machine).get(table, {})
    return name if table == "duty" else _label((table, name)), keys.get(name)


def _label(place: _Place) -> str:
    return ".".join(word for word in place if word)


def _place(machine: Machine, table: str, spelling: str) -> _Place:
    known = {
        "": ["title"],
        **{name: list(keys) for name, keys in key_tables(machine).items()},
        "drawing": [option.name for option in fields(DrawingOptions)],
    }
    if name := find(spelling, known[table]):
        return table, name
    label = _label((table, shortened(spelling)))
    for other, names in known.items():
        if name := find(spelling, names):
            where = f"under [{other}]" if other else "above the first table"
            raise InputError(f"{label}: this key belongs {where}; with --set it is {_label((other, name))}.")
    if not table:
        close = nearest(spelling, ["machine", *(_label((other, name)) for other in known for name in known[other])])
        hint = f"Did you mean {close}? " if close else ""
        raise InputError(f"{label}: there is no such key. {hint}Only machine and title stand above the first table.")
    names = [name for name in known[table] if table != "sizes" or not machine.size_keys[name].derived]
    raise InputError(f"{label}: there is no such key for a {machine.name}. {advice(spelling, names, 'keys')}")


def _with(spec: Spec, stated: Mapping[_Place, object]) -> Spec:
    """Every faulty value is reported at once."""
    machine = machine_named(spec.machine)
    tables: dict[str, dict[str, Any]] = {
        "": {"title": spec.title},
        "duty": dict(spec.duty),
        "sizes": dict(spec.sizes),
        "costing": dict(vars(spec.costing)),
        "drawing": dict(vars(spec.drawing)),
    }
    faults = []
    for (table, name), typed in stated.items():
        try:
            if typed is None:
                tables[table].pop(name, None)
            else:
                tables[table][name] = _read(machine, table, name, typed)
        except InputError as error:
            faults.append(f"{_label((table, name))}: {error}")
    if faults:
        raise InputError("\n".join(faults))
    title, drawing = tables[""].get("title", ""), DrawingOptions(**tables["drawing"])
    return Spec(spec.machine, title, tables["duty"], tables["sizes"], drawing, CostingOptions(**tables["costing"]))


def _read(machine: Machine, table: str, name: str, typed: object) -> Value:
    if table == "duty":
        return duty_value(machine.duty_keys[name], typed)
    if table == "sizes":
        return size_value(machine.size_keys[name], typed)
    if table == "costing":
        return duty_value(COSTING_KEYS[name], typed)
    text = _text(typed)
    if name == "number_prefix" and text and not _PREFIX.fullmatch(text):
        raise InputError(f'{quoted(text)} must be up to 16 letters A to Z, digits and inner hyphens, such as "JOB-12".')
    if name == "projection":
        spelling = find(text, _PROJECTIONS)
        if spelling is None:
            raise InputError(f"{quoted(text)} is neither first-angle nor third-angle.")
        return _PROJECTIONS[spelling]
    return text


def _text(typed: object) -> str:
    if isinstance(typed, datetime.date):
        return typed.isoformat()[:10]
    if not isinstance(typed, str) and not (type(typed) is int and abs(typed) < 10**_LONGEST_TEXT):
        raise InputError("needs text in quotes.")
    text = " ".join(unicodedata.normalize("NFC", str(typed)).split())
    if _UNPRINTABLE.search(text):
        raise InputError(f"{quoted(text)} holds a character that cannot be printed. Remove it.")
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"is {len(text)} characters long. A title block takes {_LONGEST_TEXT}.")
    return text

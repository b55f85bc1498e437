"""Checks and parts for tests that need no machine."""

from calcs.core.check import Component
from calcs.core.term import named
from calcs.elements.member import Member

PART = Member("part", allowable=named("σa", 100.0, "MPa", "Allowable stress"), remedies=("force",))


def stress_check(demand, capacity, check_id="sample"):
    demand, limit = named("σ", demand, "MPa", "Stress"), named("σa", capacity, "MPa", "Allowable stress")
    return Component().check(check_id, "Sample", demand=demand, limit=limit, source="A sample")

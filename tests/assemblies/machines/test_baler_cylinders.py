import pytest

from assemblies.machines.baler import MACHINE, model
from assemblies.numbering import index_parts
from calcs.core.solving import solve
from calcs.machines.baler import Duty


@pytest.mark.parametrize("imposed", [{}, {"ram2_stroke": 1303.02}])
def test_the_rams_cylinders_differ_only_in_barrel_and_rod(imposed):
    solution = solve(MACHINE, Duty(), imposed)
    roles = index_parts(model(solution.duty, solution.sizes)).by_role
    own = {role for role in roles if role.startswith(("ram1_cylinder.", "ram2_cylinder."))}
    assert {role.partition(".")[2] for role in own} == {"barrel", "tube", "rod"}
    assert {roles[f"ram_cylinder.{part}"].quantity for part in ("gland", "piston", "cap", "head", "wiper")} == {2}
    assert {part for check in solution.checks for part in check.parts} <= roles.keys()

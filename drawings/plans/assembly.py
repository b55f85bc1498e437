"""An assembly: its section with balloons and main sizes, the parts list, torques and the order of assembly."""

from collections.abc import Mapping

from assemblies.model import Assembly
from assemblies.numbering import Entry, PartIndex
from drawings.plans.listing import mark_balloons, parts_list
from drawings.plans.measures import mark_measures, mark_overall_sizes
from drawings.plans.plan import Column, Kind, Notes, Plan, Spread, Table
from drawings.plans.staging import Staging
from drawings.plans.studio import lettering


def plan_assembly(entry: Entry, part_index: PartIndex, poses: Mapping[str, Assembly]) -> Plan:
    assembly, resolve = next(iter(poses.values())), part_index.resolve
    staging = Staging(poses, part_index, lettering())
    mark_measures(staging, after_welding=False)
    mark_overall_sizes(staging, as_reference=True)
    mark_balloons(staging, entry)
    staging.mark_remarks()
    ratings = tuple((name, resolve(value)) for name, value in assembly.ratings)
    torques = tuple(
        (part_index.number(role), part_index.by_role[role].item.name, resolve(how)) for role, how in assembly.torques
    )
    blocks = (
        parts_list(entry, part_index, "Parts list"),
        Table("Ratings", (Column("", 1), Column("", 2)), ratings),
        Table("Tightening", (Column("Number", 20), Column("Name", 46), Column("Torque", 114)), torques),
        Notes("Order of assembly", tuple(map(resolve, assembly.steps))),
        Notes("Notes", tuple(map(resolve, assembly.notes))),
    )
    return Plan((Spread("Assembly drawing", staging.finished(), blocks),), "See the parts list", kind=Kind.ASSEMBLY)

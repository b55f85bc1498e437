"""What a build is measured against: importing CadQuery, and exporting the same solids with it directly.

As a script it imports nothing of Ramwright, and reads the solids that `prepare` saved.
"""

import json
import sys
from pathlib import Path


def prepare(machine, folder):
    import ramwright
    from assemblies.model import leaves
    from parts.solids import shape_of

    files, poses = {}, {}
    for name, pose in ramwright.check(machine).product.model.poses.items():
        poses[name] = []
        for item, place, _ in leaves(pose):
            if item not in files:
                files[item] = f"{len(files)}.brep"
                shape_of(item).exportBrep(str(folder / files[item]))
            poses[name].append((files[item], place.origin, place.x_axis, place.z_axis))
    (folder / "poses.json").write_text(json.dumps(poses), encoding="utf-8")


def export(folder):
    import cadquery as cq

    solids = {file.name: cq.Shape.importBrep(str(file)) for file in folder.glob("*.brep")}
    for name, solid in solids.items():
        solid.exportStep(str(folder / f"{name}.step"))
    for index, pieces in enumerate(json.loads((folder / "poses.json").read_text(encoding="utf-8")).values()):
        assembly = cq.Assembly()
        for name, *axes in pieces:
            assembly.add(solids[name], loc=cq.Location(cq.Plane(*map(tuple, axes))))
        assembly.export(str(folder / f"pose{index}.step"))


if __name__ == "__main__":
    export(Path(sys.argv[1]))

"""The sizes that define a baler. The rest of each cylinder follows from its bore and rod."""

from dataclasses import dataclass
from typing import Any

from calcs.hydraulics.sizes import UnitSizes
from calcs.keys import BAR, Kind, key


def _length(meaning: str) -> Any:
    return key(Kind.LENGTH, meaning)


def _steel(parts: str) -> Any:
    return key(Kind.MATERIAL, f"Steel of the {parts}")


@dataclass(frozen=True, kw_only=True)
class Sizes(UnitSizes):
    relief_pressure: float = key(Kind.PRESSURE, "Setting of the main relief valve", shown_in=BAR, derived=True)
    face_pressure: float = key(Kind.PRESSURE, "Pressure of ram 2 on the bale", derived=True)
    bale_length: float = key(Kind.LENGTH, "Length of a bale at bale_density", derived=True)
    cycle_time: float = key(Kind.TIME, "Time for one bale, loading included", derived=True)
    cut_length: float = key(Kind.LENGTH, "Length of 3 mm sheet that the lid's nose shears at once", derived=True)
    knife_height: float = key(Kind.LENGTH, "From the chamber's floor to the knives' edges", derived=True)
    lid_stroke: float = key(Kind.LENGTH, "Stroke of the lid's cylinder", derived=True)
    ram_bore: float = _length("Bore of both rams' cylinders")
    ram_rod_diameter: float = _length("Diameter of their rods")
    ram2_stroke: float = _length("Stroke of ram 2, which presses and ejects")
    lid_bore: float = _length("Bore of the lid's cylinder")
    lid_rod_diameter: float = _length("Diameter of its rod")
    door_bore: float = _length("Bore of the door's cylinder")
    door_rod_diameter: float = _length("Diameter of its rod")
    lock_bore: float = _length("Bore of the locks' cylinders")
    lock_rod_diameter: float = _length("Diameter of their rods")
    wall_thickness: float = _length("Thickness of the floor, walls and roof, and of the lid's and rams' faces")
    liner_thickness: float = _length("Thickness of the liners")
    end_liner_thickness: float = _length("Thickness of those on the channel's sides, which the lid's nose swings past")
    rib_pitch: float = _length("Greatest pitch of the ribs and webs round the bale's channel")
    rib_thickness: float = _length("Thickness of the floor ribs, end ribs and U frames")
    rib_depth: float = _length("Depth of the floor ribs")
    frame_pitch: float = _length("Greatest pitch of the U frames")
    frame_depth: float = _length("Depth of the U frames under the floor")
    portal_thickness: float = _length("Thickness of the portal, the heavy U frame beside the channel")
    portal_depth: float = _length("Depth of the portal, all round")
    end_depth: float = _length("Depth of the end ribs and lock cheeks")
    top_beam_thickness: float = _length("Thickness of the beam behind the end ribs")
    top_beam_depth: float = _length("Depth of that beam")
    bulkhead_thickness: float = _length("Thickness of the bulkheads that hold the rams' cylinders")
    pedestal_thickness: float = _length("Thickness of the pedestals of the lid's cylinder")
    cross_beam_thickness: float = _length("Thickness of the beam at the pedestals' toes")
    bearing_screw_diameter: float = _length("Thread diameter of the screws of the trunnion's bearings")
    trunnion_setback: float = _length("Distance of the trunnion behind the hinge")
    trunnion_height: float = _length("Height of the trunnion above the hinge")
    hinge_pin_diameter: float = _length("Diameter of the hinge pin")
    hub_outside: float = _length("Outside diameter of the lid's hub and of the hinge bosses")
    lid_pin_diameter: float = _length("Diameter of the pin in the lid cylinder's eye")
    lid_web_thickness: float = _length("Thickness of the lid's webs")
    nose_thickness: float = _length("Thickness of the lid's nose, which the locks hold down")
    saddle_thickness: float = _length("Thickness of the lid's two saddles")
    stop_thickness: float = _length("Thickness of the bar that stops the lid on the side knives")
    lock_side: float = _length("Side of the square lock bolts")
    cheek_thickness: float = _length("Thickness of the lock cheeks")
    keeper_thickness: float = _length("Thickness of the keepers over the lock bolts, and of the sills under them")
    door_thickness: float = _length("Thickness of the door, without its liner")
    slide_thickness: float = _length("Thickness of the web and lip of the door's slides")
    door_plate_thickness: float = _length("Thickness of the plate that holds the door's cylinder")
    door_screw_diameter: float = _length("Thread diameter of the four screws from that plate to the slides")
    ram_web_thickness: float = _length("Thickness of the rams' webs and skins")
    ram_spine_thickness: float = _length("Thickness of the rams' middle webs, in line with the rods")
    split_ring_thickness: float = _length("Thickness of the split rings that pull the rams back")
    coupling_screw_diameter: float = _length("Thread diameter of the split rings' screws")
    body_material: str = _steel("body")
    lid_material: str = _steel("lid")
    ram_material: str = _steel("rams")
    door_material: str = _steel("door")
    pin_material: str = _steel("pins")
    lock_material: str = _steel("lock bolts")
    split_ring_material: str = _steel("split rings")

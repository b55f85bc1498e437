"""Where everything lies. X runs from the fixed pivots, Y from the centre line, and Z up from the bottom pins."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from calcs.core.check import Check
from calcs.core.parameter import nested_values, values_of
from calcs.elements.areas import disc_area
from calcs.hydraulics.formulas import delivery, flow_for
from calcs.machines import cylinder
from calcs.machines.cylinder.pivots import BushedEye, CrossTube
from calcs.machines.cylinder.sizes import BRONZE
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import CLEARANCE, DADO_PLAY, DADO_THICKNESS, FLOAT, WASHER, TubeSize
from calcs.machines.scissor_lift.duty import Duty
from calcs.machines.scissor_lift.sizes import Sizes
from calcs.machines.scissor_lift.statics import Anchor, Floats, Linkage, Station
from calcs.standards.catalogue import usual_stock
from calcs.standards.constants import GRAVITY
from calcs.standards.fasteners import cap_screw
from calcs.standards.materials import STEEL_DENSITY
from calcs.standards.sections import HollowSection, RolledSection, hollow_section, rolled_section
from calcs.standards.stock import listed_or_forged, plate_thicknesses
from calcs.standards.tables import round_up

ANGLES = 21

VOLUMETRIC_EFFICIENCY = 0.9
GREATEST_PIN_OFFSET = 0.98  # between the cylinder's pins, in arm lengths
_RELIEF_RESERVE = 1.15  # the cylinder's rating over the relief valve's setting
_PULL_SHARE = 0.1  # of the push: only seal friction and back pressure ever pull on the rod's joints


class Cylinder(cylinder.SizedCylinder):
    """The lift's cylinder, which remembers the checks that it fails."""

    @cached_property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in cylinder.all_checks(self.duty, self.sizes) if not check.passed)


@lru_cache(maxsize=512)
def _cylinder(
    duty: cylinder.Duty, settled: cylinder.Sizes, *, bore: float, rod: float, pin_material: str, width: float
) -> Cylinder:
    """Return a cylinder with the sizes that are settled, choosing any others."""
    values = nested_values(Sizes, "cylinder", values_of(settled))
    imposed = {name: value for name, value in values.items() if value is not None}
    imposed |= {"bore": bore, "rod_diameter": rod, "pin_material": pin_material}
    if duty.mounting == "cross_tube":  # the lift's pins are not hardened
        imposed |= {"cross_tube_length": width, "bush_kind": BRONZE}
    return Cylinder(duty, cylinder.size(duty, imposed, usual_stock()))


@dataclass(frozen=True)
class Layout:
    """The dimensions that follow from a lift's duty and sizes."""

    duty: Duty
    sizes: Sizes

    @cached_property
    def shape(self) -> "Layout":
        """Return the same lift without the sizes that shape no part of it. Two that are equal weigh the same."""
        relief = (self.rated_pressure - 1e-3) / _RELIEF_RESERVE  # it matters only through the cylinder's rating
        return Layout(self.duty, replace(self.sizes, cylinder_force=0.0, motor_power=0.0, relief_pressure=relief))

    # Arms and joints

    @property
    def arm(self) -> HollowSection:
        return hollow_section(self.sizes.arm_section)

    @property
    def boss_length(self) -> float:
        return self.arm.width + 2 * max(details.BOSS_PROUD, self.boss_fillet + 1)

    def boss_outside(self, *, for_cylinder: bool) -> float:
        return self.sizes.cylinder_boss_diameter if for_cylinder else self.sizes.boss_diameter

    @property
    def largest_boss(self) -> float:
        return max(self.sizes.boss_diameter, self.sizes.cylinder_boss_diameter)

    @property
    def boss_fillet(self) -> float:
        """Return the leg of the fillets round a boss, or 0 if it is butt welded."""
        return (self.sizes.boss_weld_leg or 0.0) if self.sizes.boss_weld == details.FILLET else 0.0

    @property
    def boss_weld_width(self) -> float:
        """Return how much of the arm's web the weld round a boss covers."""
        return self.boss_fillet or self.arm.wall - details.ROOT_FACE

    @property
    def boss_pitch(self) -> float:
        """Return the distance between the centres of an inner arm and the outer one beside it."""
        return self.boss_length + WASHER

    @property
    def outer_spacing(self) -> float:
        return self.sizes.inner_spacing + 2 * self.boss_pitch

    @property
    def bush_outside(self) -> float:
        return self.sizes.joint_pin_diameter + 2 * details.BUSH_WALL

    @property
    def cross_tube(self) -> TubeSize:
        return details.cross_tube(self.sizes.boss_diameter, self.sizes.cross_tube_wall)

    @property
    def inner_gap(self) -> float:
        """Return the clear width between the bosses of an inner frame."""
        return self.sizes.inner_spacing - self.boss_length

    @property
    def pin_head(self) -> float:
        """Return how far a pin's cap and its screws stand beyond the boss."""
        return FLOAT + details.CAP_THICKNESS + cap_screw(details.CAP_SCREW).head_height

    @property
    def cap_screw_pitch(self) -> float:
        return round_up(self.sizes.joint_pin_diameter / 2, 2)

    @property
    def stack_width(self) -> float:
        return self.outer_spacing + self.boss_length + 2 * self.pin_head

    # Travel. Angles that make no linkage are held to ones that do, and fail their own check.

    @property
    def lowest(self) -> float:
        return math.radians(min(max(self.sizes.lowest_angle, 0.5), 85.0))

    @property
    def highest(self) -> float:
        return max(math.radians(min(self.sizes.highest_angle, 86.0)), self.lowest + math.radians(0.5))

    @cached_property
    def angles(self) -> Floats:
        return np.linspace(self.lowest, self.highest, ANGLES)

    def stack_height(self, angle: float) -> float:
        return self.duty.stages * self.sizes.arm_length * math.sin(angle)

    def floor_height(self, angle: float) -> float:
        return self.ground_depth + self.stack_height(angle) + self.floor_level

    @property
    def wanted_height(self) -> float:
        return self.duty.height_from(round(self.floor_height(self.lowest), 1))

    @property
    def is_anchored(self) -> bool:
        """Tell whether the cylinder stands on the chassis, and not on an arm."""
        return self.duty.stages <= 2

    @property
    def open_stage(self) -> int:
        """Return the stage whose centre the cylinder passes through."""
        return 0 if self.is_anchored else 2 if self.duty.stages == 5 else 1

    @cached_property
    def linkage(self) -> Linkage:
        stages = self.duty.stages
        length = self.sizes.arm_length
        rest = (1 - min(self.sizes.cylinder_offset, GREATEST_PIN_OFFSET)) * length
        if self.is_anchored:
            cap = Anchor(x=round(rest, 0), z=-(self.sill_depth + self.arm.height / 2))
            return Linkage(
                stages, length, cap=cap, rod=Station(stage=0, distance=round(details.SHORT_LIFT_STATION * length, 0))
            )
        inset = round(rest / 2, 0)
        return Linkage(
            stages,
            length,
            cap=Station(stage=self.open_stage - 1, distance=length - inset),
            rod=Station(stage=self.open_stage + 1, distance=inset),
        )

    @property
    def station_inset(self) -> float:
        """Return the distance from a cylinder pin to the nearer end pin of its arm."""
        distance = self.linkage.rod.distance
        return round(min(distance, self.sizes.arm_length - distance), 2)

    # Cylinder

    @cached_property
    def _cylinder_lengths(self) -> list[float]:
        return list(self.linkage.cylinder_length(np.array([self.lowest, self.highest])).tolist())

    @property
    def closed_length(self) -> float:
        return float(math.floor(self._cylinder_lengths[0] - details.OFF_THE_STOP))

    @property
    def stroke(self) -> float:
        return max(round_up(self._cylinder_lengths[1] + details.SPARE_STROKE - self.closed_length, 1), 1.0)

    @property
    def piston_area(self) -> float:
        return disc_area(self.sizes.bore)

    @property
    def flow(self) -> float:
        return float(
            delivery(
                displacement=self.sizes.pump_displacement,
                speed=self.duty.mains.motor_speed,
                efficiency=VOLUMETRIC_EFFICIENCY,
            )
        )

    @property
    def rod_speed(self) -> float:
        return self.flow / flow_for(self.piston_area, 1.0)

    @property
    def rated_pressure(self) -> float:
        """Return the cylinder's rating, which lets the relief valve be set higher if friction calls for it."""
        return min(round_up(_RELIEF_RESERVE * self.sizes.relief_pressure, 1), self.duty.pressure)

    def _mass_at_the_rod(self, thrust: float) -> float:
        """Return the most that the rod can be moving when it reaches its outer stop. It never reaches the other.

        That is the mass which the thrust raises from the fold, times the square of the raised lift's ratio of speeds.
        """
        ends = np.array([self.lowest, self.highest])
        folded, raised = abs(self.linkage.rise_rate(ends) / self.linkage.extension_rate(ends)).tolist()
        return round_up(thrust / (GRAVITY * folded) * raised**2, 500)

    @property
    def has_cross_tubes(self) -> bool:
        return self.sizes.cylinder_construction == details.COMPACT

    @cached_property
    def cylinder(self) -> Cylinder:
        sizes = self.sizes
        thrust = self.rated_pressure * self.piston_area
        duty = cylinder.Duty(
            force=0.9 * thrust,
            pressure=self.rated_pressure,
            stroke=self.stroke,
            mounting="cross_tube" if self.has_cross_tubes else "clevis",
            pull_force=round_up(_PULL_SHARE * thrust, 100),
            speed=round_up(self.rod_speed, 1),
            pin_diameter=sizes.cylinder_pin_diameter,
            closed_length=max(self.closed_length, 1.0),
            cycles=self.duty.cycles,
            moving_mass=self._mass_at_the_rod(thrust),
            return_speed=round_up(self.rod_speed, 1),
            is_relieved_by_machine=True,
        )
        return _cylinder(
            duty,
            sizes.cylinder,
            bore=sizes.bore,
            rod=sizes.rod_diameter,
            pin_material=sizes.cylinder_pin_material,
            width=self.eye_width,
        )

    @property
    def cylinder_width(self) -> float:
        """Return the cylinder's greatest width across the lift."""
        return max(self.barrel_envelope, self.eye_width, self.cylinder.sizes.eye_shank_diameter or 0.0)

    @property
    def barrel_envelope(self) -> float:
        return max(segment.diameter for segment in self.cylinder.interface.envelope[1:])

    @property
    def eye_width(self) -> float:
        """Return the width of the cylinder's ends. A cross tube is long enough for its bushes and for the rod."""
        pin = self.sizes.cylinder_pin_diameter
        if not self.has_cross_tubes:
            return BushedEye(pin).width
        return round_up(CrossTube.least_length(pin_diameter=pin, rod=self.sizes.rod_diameter))

    @property
    def eye_radius(self) -> float:
        return self.cylinder.layout.pins["pin"].radius

    @property
    def cylinder_spacer_length(self) -> float:
        return round((self.inner_gap - self.eye_width) / 2 - 2 * FLOAT, 2)

    @property
    def cross_bolt_offset(self) -> float:
        """Return the distance from the centre line to a bolt through a cylinder pin."""
        return self.inner_gap / 2 - FLOAT - details.CROSS_BOLT_INSET

    @property
    def lever_to_the_eye(self) -> float:
        """Return the distance along a cylinder pin from the middle of a boss to the nearer half of the eye."""
        return abs(self.sizes.inner_spacing / 2 - self.eye_width / 4)

    @property
    def lever_to_the_cross_hole(self) -> float:
        return abs(self.sizes.inner_spacing / 2 - self.cross_bolt_offset)

    # Rails and dados

    @property
    def rail(self) -> RolledSection:
        return rolled_section(self.sizes.rail_section)

    @property
    def rail_offset(self) -> float:
        """Return the distance from the centre line to the middle of a rail's flange."""
        return (self.platform_width - self.rail.width) / 2

    @property
    def dado_spacing(self) -> float:
        return self.platform_width - 2 * self.rail.web - DADO_THICKNESS

    @property
    def dado_height(self) -> float:
        return self.rail.inside_height - DADO_PLAY

    @property
    def dado_chamfer(self) -> float:
        """Return the chamfer that clears the rail's root radius."""
        return self.rail.root_radius

    @property
    def dado_bolt_offsets(self) -> tuple[float, float]:
        """Return the distances from the pin to a fixed dado's screws, along the rail and upwards.

        On a large pin the screws close up, to stay within the rail's end.
        """
        pin = self.sizes.joint_pin_diameter
        farthest = details.PLATFORM_OVERHANG - 1.2 * self.sizes.dado_bolt_diameter
        return min(round_up(pin / 2 + 20, 1), farthest // 1), float(round(pin / 3))

    @property
    def dado_length(self) -> float:
        over_bolts = 2 * (self.dado_bolt_offsets[0] + 1.2 * self.sizes.dado_bolt_diameter)
        return round_up(max(over_bolts, min(2.5 * self.sizes.joint_pin_diameter, 160)))

    @property
    def corner_reach(self) -> float:
        """Return how far beyond the rails the beams across them must lie, to clear the arms' corners."""
        return self.arm.height / math.sqrt(2) + CLEARANCE - self.rail.height / 2

    @cached_property
    def packer(self) -> float:
        """Return the thickness of the packer between a top rail and a cross member."""
        return listed_or_forged(plate_thicknesses(), max(self.corner_reach, 15))

    @property
    def packer_width(self) -> float:
        """Return a packer's width across the rail, which leaves room for its fillets."""
        return self.rail.width - 2 * (self.sizes.packer_weld_leg + 1)

    # Platform, with Z from the top pins

    @property
    def platform_length(self) -> float:
        """Return the platform's length, in the whole millimetres to which steel is cut."""
        return round(self.duty.platform_length, 0)

    @property
    def platform_width(self) -> float:
        return round(self.duty.platform_width, 0)

    @property
    def middle(self) -> float:
        return self.sizes.arm_length / 2

    @property
    def cross_member(self) -> HollowSection:
        return hollow_section(self.sizes.cross_member_section)

    @property
    def beam_level(self) -> float:
        """Return the level of the cross members' undersides."""
        return self.rail.height / 2 + self.packer

    @property
    def floor_level(self) -> float:
        return self.beam_level + self.cross_member.height + self.sizes.deck_thickness

    @property
    def guard_post(self) -> HollowSection:
        return hollow_section(self.sizes.guard_post_section or "")

    @property
    def guard_rail(self) -> HollowSection:
        return hollow_section(self.sizes.guard_rail_section or "")

    @property
    def deck_length(self) -> float:
        """Return the deck's length. The guard's posts stand beyond it, on the rails."""
        posts = self.guard_post.height + details.POST_WELD + 1 if self.duty.persons else 0.0
        return self.platform_length - 2 * posts

    @property
    def cross_member_offsets(self) -> list[float]:
        """Return the distance of each cross member from the middle of the platform."""
        reach = (self.deck_length - self.cross_member.width) / 2 - (0 if self.duty.persons else 10)
        bays = max(math.ceil(2 * reach / details.CROSS_MEMBER_PITCH), 1)
        return [-reach, *(float(round(reach * (2 * bay / bays - 1))) for bay in range(1, bays)), reach]

    @property
    def cross_member_pitch(self) -> float:
        return float(np.diff(self.cross_member_offsets).max())

    # Chassis

    @property
    def sill(self) -> HollowSection:
        return hollow_section(self.sizes.sill_section)

    @property
    def sill_depth(self) -> float:
        """Return the depth of the sills' undersides, where the outriggers and anchor beams cross them."""
        return self.rail.height / 2 + self.sill.height

    @property
    def outrigger(self) -> HollowSection:
        return hollow_section(self.sizes.outrigger_section)

    @property
    def ground_depth(self) -> float:
        return self.sill_depth + self.outrigger.height + details.FOOT_HEIGHT + details.LOAD_CELL_HEIGHT

    @property
    def rest_post(self) -> HollowSection:
        return hollow_section(self.sizes.rest_post_section)

    @property
    def rest_post_length(self) -> float:
        """Return the length of a rest post, rounded down so that the folded pose clears it."""
        return float(math.floor(self.stack_height(self.lowest) - self.rail.height))

    @property
    def least_wheelbase(self) -> float:
        """Return the wheelbase at which the outriggers lie just beyond the platform's ends."""
        return max(self.platform_length, self.sizes.arm_length + 2 * details.PLATFORM_OVERHANG)

    @property
    def anchor_beam(self) -> HollowSection:
        return hollow_section(self.sizes.anchor_section or "")

    @cached_property
    def anchor_gaps(self) -> tuple[float, float]:
        """Return the gaps from the cap's pin to the anchor beam behind, and to the one under the cylinder."""
        ((along, up),) = self.linkage.cylinder_axis(np.array([self.lowest])).tolist()
        radius = max(self.barrel_envelope / 2, self.eye_radius) + CLEARANCE + 1
        behind = max(self.eye_radius + details.NIPPLE_HEIGHT + CLEARANCE + 1, self.sizes.cylinder_boss_diameter)
        valve = self.barrel_envelope / 2 + details.VALVE_HEIGHT + CLEARANCE  # it swings down as the cylinder rises
        ahead = (radius + along * self.arm.height / 2) / max(up, 0.05)
        return round_up(max(behind, valve)), round_up(ahead)

    @property
    def ballast_thickness(self) -> float:
        """Return the thickness of each of two slabs, which leaves room for their fillets on the outrigger."""
        room = details.flat_of(self.outrigger, self.outrigger.height) - 2 * self.sizes.chassis_weld_leg
        square = math.sqrt(self.sizes.ballast / 2 / STEEL_DENSITY / self.sizes.track)
        return max((size for size in plate_thicknesses() if size <= min(room, square)), default=2.0)

    @property
    def ballast_reach(self) -> float:
        volume = self.sizes.ballast / 2 / STEEL_DENSITY
        return round_up(volume / (self.sizes.track * self.ballast_thickness), 1)

"""The pins of the lift, with their bushes, spacers, dados and screws."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from assemblies.machines.placing import centred
from assemblies.machines.scissor_lift.platform import SIDES
from assemblies.model import Instance
from calcs.machines.scissor_lift import details
from calcs.machines.scissor_lift.details import DADO_THICKNESS, FLOAT, SCREW_CLASS
from calcs.machines.scissor_lift.geometry import Layout
from calcs.standards import fasteners
from parts import hardware
from parts.machines.scissor_lift import bought, stack
from parts.part import Part
from parts.placement import MINUS_X, MINUS_Z, Vec3, X, Y, Z, at


def _outwards(side: int) -> Vec3:
    return (0.0, float(side), 0.0)


class Joints:
    """The loose pieces of each kind of joint, about a pin on the Y axis."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    def _capped(self, pin: Part, y: float) -> Iterator[Instance]:
        cap, half = stack.pin_cap(self.layout), self.layout.cap_screw_pitch / 2
        screw = hardware.cap_screw("cap_screw", "Pin cap screw", details.CAP_SCREW, stack.CAP_SCREW_LENGTH, SCREW_CLASS)
        yield centred(pin, (0, y, 0), Y, X)
        for side in SIDES:
            end = at(y=y + side * pin.form.length / 2, z_axis=_outwards(side))
            yield Instance(cap, end)
            yield from (Instance(screw, end @ at(x, 0, details.CAP_THICKNESS)) for x in (-half, half))

    @cached_property
    def _washers(self) -> list[Instance]:
        washer = bought.thrust_washer(self.layout)
        face = (self.layout.sizes.inner_spacing + self.layout.boss_length) / 2
        return [Instance(washer, at(y=side * face, z_axis=_outwards(side))) for side in SIDES]

    @cached_property
    def bushes(self) -> list[Instance]:
        """Of one arm, in its own frame."""
        bush, length = bought.bush(self.layout), self.layout.sizes.arm_length
        return [Instance(bush, at(x, -self.layout.boss_length / 2, z_axis=Y)) for x in (0.0, length / 2, length)]

    @cached_property
    def through(self) -> list[Instance]:
        return [*self._capped(stack.joint_pin(self.layout, is_short=False), 0.0), *self._washers]

    @cached_property
    def open(self) -> list[Instance]:
        pin = stack.joint_pin(self.layout, is_short=True)
        y = (self.layout.sizes.inner_spacing + self.layout.boss_pitch) / 2
        return [*self._capped(pin, -y), *self._capped(pin, y), *self._washers]

    def _end(self, dado: Part, *, for_inner: bool) -> Iterator[Instance]:
        layout, spacer = self.layout, stack.end_spacer(self.layout, for_inner=for_inner)
        spacing = layout.sizes.inner_spacing if for_inner else layout.outer_spacing
        face = (layout.dado_spacing - DADO_THICKNESS) / 2
        yield centred(stack.end_pin(layout), (0, 0, 0), Y, X)
        for side in SIDES:
            yield Instance(spacer, at(y=side * (spacing + layout.boss_length) / 2, z_axis=_outwards(side)))
            yield centred(dado, (0, side * face, 0), X, MINUS_Z if side > 0 else Z)
        if not for_inner:
            yield centred(stack.middle_spacer(layout), (0, 0, 0), Y, X)

    def _fixed(self, *, for_inner: bool) -> Iterator[Instance]:
        layout, web = self.layout, self.layout.platform_width / 2
        sizes = layout.sizes.dado_bolt_diameter, stack.dado_bolt_length(layout)
        screw = hardware.cap_screw("dado_bolt", "Dado screw", *sizes, SCREW_CLASS)
        yield from self._end(stack.fixed_dado(layout), for_inner=for_inner)
        for x, z in stack.dado_bolt_points(layout):
            yield from (Instance(screw, at(x, side * web, z, z_axis=_outwards(side))) for side in SIDES)

    @cached_property
    def bottom(self) -> tuple[list[Instance], list[Instance]]:
        """Fixed and sliding."""
        return list(self._fixed(for_inner=True)), list(self._end(stack.sliding_dado(self.layout), for_inner=False))

    @cached_property
    def top(self) -> tuple[list[Instance], list[Instance]]:
        return list(self._fixed(for_inner=False)), list(self._end(stack.sliding_dado(self.layout), for_inner=True))

    @cached_property
    def cylinder(self) -> list[Instance]:
        """With its bolts along X."""
        layout, major = self.layout, details.CROSS_BOLT
        spacer = stack.cylinder_spacer(layout)
        radius = details.spacer_tube(layout.sizes.cylinder_pin_diameter).outside / 2
        length = fasteners.screw_length(major, 2 * radius + fasteners.nut(major).height + 3)
        bolt = hardware.cap_screw("cross_bolt", "Cross bolt", major, length, SCREW_CLASS)
        nut = hardware.nut("cross_nut", "Cross bolt nut", major, "8")
        found = [centred(stack.cylinder_pin(layout), (0, 0, 0), Y, X)]
        for side in SIDES:
            y = side * layout.cross_bolt_offset
            found.append(Instance(spacer, at(y=side * (layout.inner_gap / 2 - FLOAT), z_axis=_outwards(-side))))
            found += [Instance(bolt, at(radius, y, z_axis=X)), Instance(nut, at(-radius, y, z_axis=MINUS_X))]
        return found


@lru_cache(maxsize=8)
def joints_of(layout: Layout) -> Joints:
    return Joints(layout)

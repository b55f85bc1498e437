"""The symbols that many formulas share. Each is a type for a formula's argument or result."""

from typing import Annotated

from calcs.core.term import Symbol

Force = Annotated[float, Symbol("F", "N", "Force")]
ShearForce = Annotated[float, Symbol("V", "N", "Shear force")]
LineLoad = Annotated[float, Symbol("q", "N/mm", "Load per length")]
Moment = Annotated[float, Symbol("M", "N·mm", "Bending moment")]
Torque = Annotated[float, Symbol("T", "N·mm", "Torque")]
Pressure = Annotated[float, Symbol("p", "MPa", "Pressure")]
Cycles = Annotated[float, Symbol("N", "", "Load cycles in the life")]

Length = Annotated[float, Symbol("l", "mm", "Length")]
Span = Annotated[float, Symbol("L", "mm", "Span")]
Lever = Annotated[float, Symbol("e", "mm", "Lever of the load")]
Width = Annotated[float, Symbol("b", "mm", "Width")]
Depth = Annotated[float, Symbol("h", "mm", "Depth of the section")]
Thickness = Annotated[float, Symbol("t", "mm", "Thickness")]
Diameter = Annotated[float, Symbol("d", "mm", "Diameter")]
Outside = Annotated[float, Symbol("D", "mm", "Outside diameter")]
Inside = Annotated[float, Symbol("d", "mm", "Inside diameter")]
Deflection = Annotated[float, Symbol("δ", "mm", "Deflection")]

Area = Annotated[float, Symbol("A", "mm²", "Area")]
SectionModulus = Annotated[float, Symbol("W", "mm³", "Section modulus")]
Inertia = Annotated[float, Symbol("I", "mm⁴", "Second moment of area")]

Stress = Annotated[float, Symbol("σ", "MPa", "Normal stress")]
ShearStress = Annotated[float, Symbol("τ", "MPa", "Shear stress")]
EquivalentStress = Annotated[float, Symbol("σv", "MPa", "Equivalent stress")]
AllowableStress = Annotated[float, Symbol("σa", "MPa", "Allowable stress")]
YieldStrength = Annotated[float, Symbol("fy", "MPa", "Yield strength")]
YoungsModulus = Annotated[float, Symbol("E", "MPa", "Young's modulus")]
ShearModulus = Annotated[float, Symbol("G", "MPa", "Shear modulus")]

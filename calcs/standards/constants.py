"""The customary figures for gravity and steel, which every machine shares."""

from calcs.standards.materials import STEEL_DENSITY

GRAVITY = 9.81  # N/kg
STEEL_WEIGHT = STEEL_DENSITY * GRAVITY  # N/mm³
STEEL_MODULUS = 210e3  # MPa
SHEAR_MODULUS = 81e3  # MPa
POISSON = 0.3
SHEAR_RATIO = 0.577  # of the yield in shear to that in tension, by von Mises

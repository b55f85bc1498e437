"""Formulas of oil flow and of the motor's supply. Lengths are in mm, pressures in MPa and flows in l/min."""

import math

MM3_A_SECOND = 1e6 / 60  # in one l/min
RESISTIVITY = 0.0225  # Ω·mm²/m, of warm copper


def flow_for(area: float, speed: float) -> float:
    """Q = A v, for a piston of `area` mm² at `speed` mm/s."""
    return area * speed / MM3_A_SECOND


def delivery(displacement: float, rpm: float, efficiency: float) -> float:
    """Q = V n η, of a pump of `displacement` cm³."""
    return displacement * rpm * efficiency / 1000


def shaft_power(pressure: float, flow: float, efficiency: float) -> float:
    """P = p Q / η, in kW."""
    return pressure * flow / (60 * efficiency)


def least_bore(flow: float, speed: float) -> float:
    """d = √(4 Q / (π v)), with `speed` in m/s."""
    return math.sqrt(4 * flow * MM3_A_SECOND / (math.pi * speed * 1000))


def least_wall(pressure: float, bore: float, strength: float) -> float:
    """t = p d / (0.9 (fy − p)): Barlow's formula on the outside diameter, at half the yield, on a wall 10 % thin."""
    return pressure * bore / (0.9 * (strength - pressure)) if pressure < strength else math.inf


def line_current(power: float, voltage: float, power_factor: float, efficiency: float) -> float:
    """I = P / (√3 U cos φ η), in A, of a three-phase motor that gives `power` kW."""
    return 1000 * power / (math.sqrt(3) * voltage * power_factor * efficiency)


def voltage_drop(current: float, length: float, section: float, power_factor: float) -> float:
    """ΔU = √3 I ρ L cos φ / S, in V between phases, over `length` m of warm copper."""
    return math.sqrt(3) * current * RESISTIVITY * length * power_factor / section


def earth_section(phase: float) -> float:
    """The least protective conductor in mm² (IEC 60364-5-54)."""
    return min(phase, 16.0) if phase <= 35 else phase / 2

"""The choices that a spec makes under [costing]."""

from dataclasses import dataclass

from calcs.core.parameter import QuantityType, parameter, parameters_of


@dataclass(frozen=True)
class CostingOptions:
    """How fabrication is costed."""

    batch: int = parameter(
        QuantityType.COUNT, "Machines made together, which share each set-up", 1, low=1, high=100_000
    )
    flat_rate: bool = parameter(
        QuantityType.FLAG, "Cost fabrication at one rate per kg of made parts, not by operation", False
    )


COSTING_KEYS = parameters_of(CostingOptions)

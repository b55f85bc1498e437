"""From a duty to a checked, drawn and priced machine. Only the names exported here are public."""

from ramwright import siblings as _siblings  # noqa: F401 - first, since a user's folder may have its own calcs

# isort: split
from calcs.check import Check
from calcs.errors import BuildError, InputError, NoDesignError, RamwrightError
from ramwright.costing.price_list import load_prices
from ramwright.costing.prices import Price, PriceBook
from ramwright.costing.rollup import BomLine, MaterialLine, OperationLine, Totals
from ramwright.design import Design, check
from ramwright.machines import machine_names
from ramwright.pipeline import Pack, build
from ramwright.spec import Spec, load_spec, parse_spec
from ramwright.spec_text import template
from ramwright.variants.compare import Comparison, Difference, Share, compare
from ramwright.variants.costed import Variant
from ramwright.variants.sweep import Sweep, SweepSummary, sweep
from ramwright.verification.results import Finding, Verification
from ramwright.verification.running import verify

__version__ = "0.1.0"

__all__ = [
    "BomLine",
    "BuildError",
    "Check",
    "Comparison",
    "Design",
    "Difference",
    "Finding",
    "InputError",
    "MaterialLine",
    "NoDesignError",
    "OperationLine",
    "Pack",
    "Price",
    "PriceBook",
    "RamwrightError",
    "Share",
    "Spec",
    "Sweep",
    "SweepSummary",
    "Totals",
    "Variant",
    "Verification",
    "build",
    "check",
    "compare",
    "load_prices",
    "load_spec",
    "machine_names",
    "parse_spec",
    "sweep",
    "template",
    "verify",
]

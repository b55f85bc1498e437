from pathlib import Path

import pytest

import ramwright

EXAMPLES = sorted((Path(__file__).parents[4] / "examples").glob("*.toml"))
# What no example has.
VARIANTS = {
    "front-flange": ("cylinder", {"mounting": "front_flange", "rod_end": "groove", "pull_force": "40 kN"}),
    "slender-rod": ("cylinder", {"force": "20 kN", "stroke": "2500 mm"}),
    "ballast": ("scissor-lift", {"sizes.ballast": "200 kg", "wind_pressure": "0 Pa"}),
}


@pytest.fixture(scope="session")
def designs():
    specs = {path.stem: ramwright.load_spec(path) for path in EXAMPLES}
    specs |= {name: ramwright.load_spec(*variant) for name, variant in VARIANTS.items()}
    return {name: ramwright.check(spec) for name, spec in specs.items()}

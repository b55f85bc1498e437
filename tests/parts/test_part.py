import math

import pytest

from calcs.errors import BuildError
from parts.part import Bought, Charge


@pytest.mark.parametrize(("mass", "units"), [(1e200, 1), (1, 1e200), (math.nan, 1)])
def test_a_bought_item_too_large_to_price_is_refused_by_name(mass, units):
    with pytest.raises(BuildError, match="Main breaker"):
        Bought("breaker", "Main breaker", "", (Charge("breaker", units),), mass)

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifecourse.parameters.parsing import BadValueError, parse_scalar
from tests.analysis.scenarios import PARAMETERS

RATE, MONEY = PARAMETERS["income_tax.standard_rate"], PARAMETERS["state_pension.weekly_rate"]
WHOLE, SWITCH = PARAMETERS["prsi.end_age"], PARAMETERS["pension_relief.hybrid_refundable"]
CHOICE, YEAR = PARAMETERS["pension_relief.method"], PARAMETERS["population.year"]
KINDS = [RATE, MONEY, WHOLE, SWITCH, CHOICE]


@pytest.mark.parametrize(
    ("parameter", "typed", "expected"),
    [
        (RATE, "55%", 0.55),
        (RATE, " 5.25 % ", 0.0525),
        (RATE, "21\xa0%", 0.21),
        (RATE, "0.25%", 0.0025),
        (RATE, ".21", 0.21),
        (RATE, np.float32(0.21), 0.21),
        (RATE, Decimal("0.21"), 0.21),
        (RATE, "90%", 0.9),
        (MONEY, 180, 180.0),
        (MONEY, "1.8e2", 180.0),
        (MONEY, np.int64(180), 180.0),
        (MONEY, -0.0, 0.0),
        (MONEY, 0.1 + 0.2, 0.30000000000000004),
        (MONEY, "180.125", 180.125),
        (MONEY, "180.50", 180.5),
        (MONEY, Decimal("180.000"), 180.0),
        (PARAMETERS["state_pension.age_shift"], "+1", 1.0),
        (WHOLE, "66.000", 66),
        (WHOLE, 66.0, 66),
        (WHOLE, "66", 66),
        (SWITCH, "No", False),
        (SWITCH, np.True_, True),
        (CHOICE, " Hybrid ", "hybrid"),
        (YEAR, 2050, "2050"),
    ],
)
def test_a_value_is_read_exactly(parameter, typed, expected):
    assert repr(parse_scalar(parameter, typed)) == repr(expected)


@pytest.mark.parametrize(
    ("parameter", "typed", "cause"),
    [
        (RATE, 21, "did you mean 21%?"),
        (RATE, "5.25", "did you mean 5.25%?"),
        (RATE, "91%", "between 0% and 90%, not 91%"),
        (RATE, 0.900000000001, "90.0000000001%"),
        (RATE, "0,21", "a rate such as 0.21 or 21%"),
        (MONEY, "5%", "in EUR/week, not a percentage"),
        (MONEY, "€180", "a plain number in EUR/week"),
        (MONEY, "1,000", "a plain number in EUR/week"),
        (MONEY, 9360, "between 0 and 1000 EUR/week, not 9360"),
        (MONEY, -1, "between 0 and 1000 EUR/week, not -1"),
        (MONEY, "30.000", "could be 30000 or 30."),
        (MONEY, "+10", "levels, not changes"),
        (RATE, "+1%", "levels, not changes"),
        (MONEY, True, "not True"),
        (WHOLE, 65.5, "a whole number"),
        (SWITCH, 1, "true or false"),
        (CHOICE, "flat", "one of marginal, hybrid"),
    ],
)
def test_a_refusal_gives_its_cause(parameter, typed, cause):
    with pytest.raises(BadValueError) as caught:
        parse_scalar(parameter, typed)
    assert cause in str(caught.value)


UNUSABLE = {
    "nothing": None,
    "empty": "",
    "nan": math.nan,
    "infinity": math.inf,
    "nan as text": "NaN",
    "decimal nan": Decimal("sNaN"),
    "beyond a float": 10**400,
    "beyond printing": 10**5000,
    "exponent": "1e999",
    "long exponent": "1e999999999",
    "ratio": Fraction(1, 3),
    "complex": 1j,
    "list": [1],
    "mapping": {"value": 1},
    "bytes": b"1",
    "nul": "1\0",
    "surrogate": "\ud800",
    "long": "9" * 100_000,
}


@pytest.mark.parametrize("parameter", KINDS, ids=lambda parameter: parameter.name)
def test_what_is_no_value_is_refused_briefly(parameter):
    for name, typed in UNUSABLE.items():
        with pytest.raises(BadValueError) as caught:
            parse_scalar(parameter, typed)
        assert len(str(caught.value).encode()) < 200, name


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(st.integers(0, 9000))
def test_a_percentage_and_its_fraction_are_the_same_bits(points):
    assert parse_scalar(RATE, f"{points // 100}.{points % 100:02}%") == float(f"0.{points:04}")

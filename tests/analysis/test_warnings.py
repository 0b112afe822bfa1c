import pytest

import lifecourse
from tests.support.scenarios import SINGLE


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"state_pension.weekly_rate": 200}, {"unfunded"}),
        ({"state_pension.age": 67}, {"pension_access_moved"}),
        ({"jobseekers_allowance.personal_rate": 140}, {"caseloads"}),
        ({"child_benefit.third_onwards": 0}, {"no_effect"}),
        ({"indexation.pensions_in_payment": 0}, {"uprating_horizon"}),
        ({"pension_relief.method": "hybrid", "pension_relief.hybrid_rate": 0.2}, {"deferred_tax"}),
    ],
)
def test_a_result_carries_the_warnings_that_its_reform_calls_for(changes, expected):
    codes = {note["code"] for note in lifecourse.run(SINGLE | {"changes": changes}).warnings}
    assert codes == {"wage_jumps", "draft", *expected}

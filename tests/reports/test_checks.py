import pytest

from lifecourse.reports.checks import yardstick
from tests.reports.documents import BALANCE, budget, cell, costing, row, source

CASES = [{"name": "As run"}, {"name": "Finer grid", "settings": {"accuracy": "standard"}}]


@pytest.mark.parametrize(("finer", "verdict"), [(6.9, "less than two"), (3, "understates the doubt")])
def test_an_accuracy_check_is_set_against_the_first_cases_error(finer, verdict):
    run = costing(5, finer, cases=CASES)
    size, found = yardstick(run, "accuracy", "funded")
    assert size.endswith("+5.0 million EUR/year, with a standard error of 1.0 million EUR/year.")
    assert verdict in found
    assert list(yardstick(run, "sensitivity", "funded")) == [size]


def test_once_funded_the_yardstick_is_the_balancing_values():
    solved = cell(headline=[budget(0), row(BALANCE["with"], "rate", 0.2, 0.22, 0.02, 0.001)])
    [size] = yardstick(source([solved], cases=CASES, balance=BALANCE), "accuracy", "funded")
    assert size.endswith("+2.00 pp, with a standard error of 0.10 pp.")

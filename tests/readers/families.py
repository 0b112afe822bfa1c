"""One small table, and what every way of saving it must give."""

import math

import pytest

from lifecourse import InputError
from lifecourse.readers.tables import parse_table

KNOWN = ["id", "age", "child_ages", "earnings_1", "disabled_1", "rent"]
ROWS = [
    ["id", "age", "child_ages", "earnings_1", "disabled_1"],
    ["007", 41, "8;5", 1234567.5, True],
    ["Siobhán", 30, None, 25000, False],
    ["c", 70, 3, None, None],
]
EXPECTED = {
    "id": ["007", "Siobhán", "c"],
    "age": [41, 30, 70],
    "child_ages": [(8, 5), (), (3,)],
    "earnings_1": [1234567.5, 25000, None],
    "disabled_1": [1, 0, None],
    "rent": [None, None, None],
}


def values(table):
    """Every column, with None for NaN so that they can be compared."""
    kinds = {"id": table.text, "child_ages": table.number_lists, "disabled_1": table.switches}
    columns = {name: kinds.get(name, table.numbers)(name) for name in KNOWN}
    return {
        name: [None if isinstance(value, float) and math.isnan(value) else value for value in column]
        for name, column in columns.items()
    }


def read(content):
    return values(parse_table(content if isinstance(content, bytes) else content.encode(), KNOWN))


def refusal(content):
    with pytest.raises(InputError) as caught:
        read(content)
    return str(caught.value)

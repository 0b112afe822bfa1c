import json
from decimal import Decimal

import numpy as np
import pytest

from lifecourse.readers.cells import MAX_ROWS
from lifecourse.readers.tables import table_from_records
from tests.readers.families import EXPECTED, KNOWN, ROWS, read, refusal, values

RECORDS = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]
YAML = """\
# Three families
- id: 007
  age: 41
  Child ages: [8, 5]
  earnings_1: 1,234,567.5
  disabled_1: yes
- {id: Siobhán, age: 30, child_ages: [], earnings_1: 2.5e4, disabled_1: false}
- {id: c, age: 70, child_ages: 3, earnings_1: null}
"""
SAVED = {
    "JSON": json.dumps(RECORDS),
    "JSON from PowerShell": json.dumps(RECORDS, indent=4).encode("utf-16"),
    "JSON under one key": json.dumps({"families": RECORDS}),
    "YAML": YAML,
    "YAML under one key": f"families:\n{YAML}",
    "YAML in brackets": json.dumps(RECORDS, ensure_ascii=False).replace('"', ""),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=list(SAVED))
def test_however_it_is_saved(content):
    assert read(content) == EXPECTED


def test_python_values_of_any_numeric_type():
    records = [
        {"id": "007", "age": np.int64(41), "child_ages": (8, 5.0), "earnings_1": Decimal("1234567.5")},
        {"ID": "Siobhán", "age": np.float32(30), "earnings_1": np.float64(25000), "disabled_1": np.False_},
        RECORDS[2],
    ]
    records[0]["disabled_1"] = 1
    assert values(table_from_records(records, KNOWN)) == EXPECTED


def test_a_number_marked_as_one_is_never_in_doubt():
    assert read('[{"rent": 1.234, "child_ages": [1.125]}]')["rent"] == [1.234]
    assert read("- rent: 1.234")["rent"] == [1.234]


def test_a_long_id_keeps_its_digits():
    assert read('[{"id": 12345678901234567891}]')["id"] == ["12345678901234567891"]


def test_json_may_be_larger_than_a_document():
    assert read(json.dumps([{"age": age} for age in range(60_000)]))["age"] == list(range(60_000))


REFUSED = {
    "unknown": ('[{"age": 1}, {"agee": 1}]', "record 2.agee: There is no such column. Did you mean age?"),
    "repeated": ('[{"age": 1}, {"age": 1, "age": 2}]', "record 2.age: This column is repeated"),
    "repeated in capitals": ('[{"age": 1, "Age": 2}]', "record 1.age: This column is repeated"),
    "no name": ('[{"": 1}]', "record 1: A value has no name"),
    "not a record": ('[{"age": 1}, 2]', "record 2: A record must map names to values"),
    "not a list": ('{"age": 1, "id": 2}', "one list of records"),
    "broken": ('[{"age": 1}\n{"age": 2}]', "JSON is broken at line 2"),
    "last comma": ('[{"age": 1},\n]', "comma before"),
    "comment": ('// why\n[{"age": 1}]', "line 1, column 1: JSON has no comments"),
    "switch for a number": ('[{"age": 1}, {"age": true}]', "record 2.age: 'true' is not a number"),
    "list for a number": ('[{"age": [1]}]', "record 1.age: Give one value"),
    "mapping for a number": ('[{"age": {"a": 1}}]', "record 1.age: {'a': 1} is not a single value"),
    "list in a list": ('[{"child_ages": [1, [2]]}]', "record 1.child_ages: [1, [2]] is not a list of"),
    "gap in a list": ('[{"child_ages": [1, null]}]', "record 1.child_ages: [1, None] is not a list of"),
    "NaN": ('[{"age": NaN}]', "record 1.age: This is not a finite number"),
    "vast number": (f'[{{"age": {"9" * 400}}}]', "record 1.age: This is not a finite number"),
    "endless number": (f'[{{"age": {"9" * 5000}}}]', "thousands of digits"),
    "thousands in YAML": ("- rent: 25.000", "record 1.rent: '25.000' could be 25000"),
    "surrogate": ('[{"id": "\\ud800"}]', "record 1.id: '\\ud800' holds a character that is not text"),
    "deep": ("[" * 100_000, "nested too deeply"),
    "many records": ("[" + "{}," * MAX_ROWS + "{}]", "more than 1,048,576 rows"),
    "aliases": (
        "- &a0 [x, x]\n" + "".join(f"- &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(11)),
        "more than 50,000 values",
    ),
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.values(), ids=list(REFUSED))
def test_a_refusal_gives_its_place_and_cause(content, cause):
    assert cause in refusal(content)

import io
import json

import pyarrow.parquet as pq

from lifecourse.reports import source as sources
from lifecourse.reports.formats import write_table
from lifecourse.reports.source import Table
from tests.reports.documents import AWKWARD, cell, costing, row, source, table


def saved(shown):
    file = io.BytesIO()
    write_table(shown, "parquet", file)
    return pq.read_table(file)


def test_types_are_the_same_with_rows_with_nulls_and_with_none():
    axes = {
        "state_pension.weekly_rate": [190],
        "pension_relief.hybrid_refundable": [True],
        "pension_relief.method": ["hybrid"],
    }
    full, nulls, empty = (
        saved(table(rows, "profiles", axes=axes)).schema
        for rows in (
            [row("hours", "hours", 1, 2, 1, 0, group="all", age=20)],
            [row("hours", "hours", None, None, None, None, group="all", age=20)],
            [],
        )
    )
    assert full.types == nulls.types == empty.types
    expected = ["int64", "double", "bool", "string", "string", "int64", "string", "string", *["double"] * 4]
    assert list(map(str, full.types)) == expected


def test_numbers_keep_every_bit_across_batches_and_a_gap_has_no_row(monkeypatch):
    monkeypatch.setattr(sources, "_HEADLINES_AT_ONCE", 1)
    changes = [0.1 + 0.2, None, -1 / 3]
    cells = [each and cell(headline=[row("welfare", "share", None, None, each, 0.0)]) for each in changes]
    found = saved(Table(source(cells, axes={"state_pension.age": [66, 67, 68]}), "headline"))

    assert found.select(["cell", "baseline", "change"]).to_pydict() == {
        "cell": [0, 2],
        "baseline": [None, None],
        "change": [0.1 + 0.2, -1 / 3],
    }
    head = json.loads(found.schema.metadata[b"lifecourse"])
    assert (head["complete"], head["missing_cells"], head["labels"]["price_year"]) == (False, [1], 2005)
    assert head["warnings"] == [{"code": "care", "message": "Take care."}]


def test_names_come_back_as_they_were():
    run = costing(*[1] * len(AWKWARD), cases=[{"name": name} for name in AWKWARD])
    assert saved(Table(run, "headline"))["case"].to_pylist() == AWKWARD

"""Runs with made-up figures."""

from lifecourse.analysis.tables import NO_BALANCE, VALUE_COLUMNS, CellResult
from lifecourse.countries.baseline import Note
from lifecourse.reports.source import Source, Table
from tests.analysis.scenarios import study

CARE = Note(code="care", message="Take care.")
AWKWARD = [
    "=1+1",
    'Age 67, "high"',
    "<script>alert(1)</script>",
    "$x$ and $\\y{$",
    "年金 Ωμέγα",
    "<r><t>&</r>",
]
RATE_BY_AGE = {"state_pension.weekly_rate": [170, 190], "state_pension.age": [65, 66, 67]}
BALANCE = {"with": "income_tax.standard_rate", "bounds": ["10%", "30%"]}


def row(*values, **keys):
    return keys | dict(zip(VALUE_COLUMNS, values, strict=True))


def budget(millions, error=1.0):
    return row("budget_balance", "EUR/year", 5e9, 5e9 + millions * 1e6, millions * 1e6, error * 1e6)


def cell(warnings=(CARE,), diagnostics=(), **tables):
    return CellResult(tables=tables, warnings=list(warnings), diagnostics=dict(diagnostics))


def source(cells, **sections):
    """A cell that is None did not finish."""
    return Source.in_memory(study(**sections), {at: each for at, each in enumerate(cells) if each})


def costing(*millions, **sections):
    """A budget effect for each cell."""
    return source([None if each is None else cell(headline=[budget(each)]) for each in millions], **sections)


def table(rows, name="headline", **sections):
    """Only the first cell is finished."""
    return Table(source([cell(**{name: rows})], **sections), name)


def part_balanced():
    """Cell 0 costs 400 million, which a rate of 22% pays for. Nothing pays for cell 1. Cell 2 failed."""
    solved = [
        budget(0.2),
        row("income_tax.standard_rate", "rate", 0.2, 0.22, 0.02, 0.001),
        row("balance_relative_change", "share", None, None, 0.1, 0.005),
    ]
    cells = [
        cell(headline=solved, unfunded_headline=[budget(-400)]),
        cell([Note(code=NO_BALANCE, message="Out of reach.")], unfunded_headline=[budget(-9000)]),
    ]
    return source(cells, axes={"state_pension.weekly_rate": [200, 500, 600]}, balance=BALANCE)

"""From a user's table to checked families."""

from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from lifecourse.calculator.inputs import INPUTS, MOST_CHILDREN, Input
from lifecourse.countries.calculator import Families
from lifecourse.engine.arrays import Array
from lifecourse.errors import InputError
from lifecourse.parameters.definition import RATE
from lifecourse.readers.quantities import Measure
from lifecourse.readers.tables import Table

_HINTS = {"hours": " Hours are weekly.", "contribution_rate": " Write 5% or 0.05 for five per cent."}


def read_ids(table: Table) -> list[str]:
    """Families with no `id` column are numbered from 1."""
    if "id" not in table.columns:
        return [str(at + 1) for at in range(len(table))]
    ids = table.text("id")
    if "" in ids:
        table.refuse(ids.index(""), "id", "Every family needs an id.")
    return ids


def read_families(table: Table, currency: str) -> Families:
    if not len(table):
        raise InputError.at("families", message="There are no families. Give at least one.")
    for column in ("adults", "age"):
        refuse_first(table, np.isnan(table.numbers(column, Measure())), column, "Every family needs this.")
    single = table.numbers("adults", Measure()) == 1
    found = {}
    for each in INPUTS:
        if each.kind == "list":
            found[each.name] = _lists(table, each)
            continue
        rows = [_column(table, each, column, currency) for column in each.columns]
        if len(rows) == 2:
            has_partner = np.nan_to_num(rows[1]) != 0
            message = "This is for a second adult, but adults is 1."
            refuse_first(table, single & has_partner, each.columns[1], message)
        if each.name == "age":
            rows[1] = np.where(np.isnan(rows[1]), rows[0], rows[1])
        values = np.array(rows) if len(rows) == 2 else rows[0]
        found[each.name] = values if each.name == "state_pension" else np.nan_to_num(values)
    return Families(**found)


def refuse_first(table: Table, faulty: NDArray[np.bool_], column: str, message: str) -> None:
    if faulty.any():
        table.refuse(int(faulty.argmax()), column, message)


def _column(table: Table, each: Input, column: str, currency: str) -> Array:
    if column not in table.columns:
        return np.full(len(table), np.nan)
    if each.kind == "switch":
        return table.switches(column)
    if each.name == "self_employed":
        with suppress(InputError):  # A column of "no" says the same as a column of zeros.
            said = table.switches(column)
            if not (said == 1).any():
                return said
    is_money = each.unit.startswith("currency")
    values = table.numbers(column, Measure(currency if is_money else "", is_rate=each.unit == RATE))
    if column == "age_2":  # Programs write 0 for a partner who does not exist.
        values = np.where(values == 0, np.nan, values)
    _check(table, each, column, values[None])
    return values


def _lists(table: Table, each: Input) -> Array:
    lists = table.number_lists(each.name, Measure())
    counts = np.array([len(ages) for ages in lists])
    refuse_first(table, counts > MOST_CHILDREN, each.name, f"A family has at most {MOST_CHILDREN} children.")
    values = np.full((len(table), counts.max()), np.nan)
    values[np.arange(counts.max()) < counts[:, None]] = [age for ages in lists for age in ages]
    _check(table, each, each.name, values.T)
    return np.ascontiguousarray(values.T)


def _check(table: Table, each: Input, column: str, values: Array) -> None:
    """Ages must be whole, or `8.5` and `8,5` could pass for two children."""
    faulty = (values < each.minimum) | (values > each.maximum)
    if is_whole := each.kind != "number":
        faulty |= values > np.floor(values)
    if faulty.any():
        row, place = np.argwhere(faulty.T)[0]
        expected = f"a {'whole ' if is_whole else ''}number from {each.minimum:,.0f} to {each.maximum:,.0f}"
        hint = (
            " Put semicolons between ages, as in 8;5." if each.kind == "list" else _HINTS.get(each.name, "")
        )
        table.refuse(int(row), column, f"Expected {expected}, not {values[place, row]:,.15g}.{hint}")

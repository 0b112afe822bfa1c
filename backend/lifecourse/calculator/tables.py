"""The calculator's tables, as columns."""

import math
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lifecourse.calculator.cliffs import find_jumps
from lifecourse.calculator.earning import Earner, disposable_income, signs
from lifecourse.calculator.options import Options
from lifecourse.calculator.policies import Policies
from lifecourse.countries.calculator import Calculator, Families
from lifecourse.engine.arrays import Array, Indices
from lifecourse.errors import InputError

Columns: TypeAlias = dict[str, NDArray[Any]]
Rows: TypeAlias = tuple[Indices, Columns]
"""The family that each row describes, and the columns."""

MAX_POINTS = 500_000
MAX_CLIFF_FAMILIES = 1_000
_FAMILIES_AT_ONCE = 25
_USUAL_TOP = 100_000


def top_earnings(families: Families, options: Options) -> float:
    """By default a round figure that takes in every family's own earnings, within the option's limit."""
    multiples = math.ceil(families.earnings[options.adult - 1].max() / _USUAL_TOP)
    return options.up_to or float(_USUAL_TOP * min(max(multiples, 1), 100))


def amounts(policies: Policies, families: Families, options: Options) -> Rows:
    return np.arange(len(families)), _compared(policies, lambda rules: _amounts(rules, families))


def rates(policies: Policies, families: Families, options: Options) -> Rows:
    rows, earnings = np.arange(len(families)), families.earnings[options.adult - 1]
    columns = _compared(policies, lambda rules: _earner(rules, families, options).tax_rates(rows, earnings))
    return rows, _work(policies.before, families, options) | columns


def budget_constraint(policies: Policies, families: Families, options: Options) -> Rows:
    top = top_earnings(families, options)
    step = options.step or top / 200
    count = math.ceil(top / step - 1e-9) + 1
    if count * len(families) > MAX_POINTS:
        raise InputError.at(
            "step",
            message=f"The table would have {count * len(families):,} rows, and the limit is {MAX_POINTS:,}. "
            "Use a larger step or fewer families.",
        )
    rows = np.repeat(np.arange(len(families)), count)
    earnings = np.tile(np.minimum(np.round(np.arange(count) * step, 6), top), len(families))
    varied = _earner(policies.before, families, options).at(rows, earnings)

    def columns(rules: Calculator) -> dict[str, Array]:
        return _amounts(rules, varied) | _earner(rules, families, options).tax_rates(rows, earnings)

    return rows, _work(policies.before, varied, options) | _compared(policies, columns)


def cliffs(policies: Policies, families: Families, options: Options) -> Rows:
    if len(families) > MAX_CLIFF_FAMILIES:
        message = f"Cliffs are found for at most {MAX_CLIFF_FAMILIES:,} families, not {len(families):,}."
        raise InputError.at("families", message=message)
    parts = [
        (rows, {"policy": np.full(len(rows), policy, dtype=object)} | columns)
        for policy, rules in policies.by_name.items()
        for rows, columns in _cliffs(_earner(rules, families, options), options)
    ]
    rows = np.concatenate([rows for rows, _ in parts])
    order = np.argsort(rows, kind="stable")
    return rows[order], {
        name: np.concatenate([part[name] for _, part in parts])[order] for name in parts[0][1]
    }


def _cliffs(earner: Earner, options: Options) -> Iterator[Rows]:
    rules, everyone = earner.rules, np.arange(len(earner.families))
    names = np.array([programme.name for programme in rules.programmes], dtype=object)
    top = top_earnings(earner.families, options)
    for start in range(0, len(everyone), _FAMILIES_AT_ONCE):
        rows, *sides = find_jumps(earner.transfer, everyone[start : start + _FAMILIES_AT_ONCE], top)
        below, above = (earner.at(rows, side) for side in sides)
        old, new = rules.amounts(below), rules.amounts(above)
        low, high = disposable_income(rules, below, old), disposable_income(rules, above, new)
        # Other programmes may make up part of a loss, so the cause is the one that moves most the same way.
        cause = (np.sign(high - low) * signs(rules)[:, None] * (new - old)).argmax(axis=0)
        money = {"size": high - low, "income_below": low, "income_above": high}
        money |= {f"{name}_jump": jump for name, jump in zip(names, new - old, strict=True)}
        yield rows, _cents(_work(rules, above, options)) | {"programme": names[cause]} | _cents(money)


def _cents(columns: Columns) -> Columns:
    return {name: np.round(column, 2) + 0.0 for name, column in columns.items()}


def _earner(rules: Calculator, families: Families, options: Options) -> Earner:
    return Earner(rules, families, options.adult - 1, options.hourly_wage)


def _work(rules: Calculator, families: Families, options: Options) -> Columns:
    hours = {"hours": _tidy(families.hours[options.adult - 1])} if rules.full_time else {}
    return {"earnings": families.earnings[options.adult - 1]} | hours


def _amounts(rules: Calculator, families: Families) -> dict[str, Array]:
    found = rules.amounts(families)
    named = {programme.name: row for programme, row in zip(rules.programmes, found, strict=True)}
    return named | {"disposable_income": disposable_income(rules, families, found)}


def _compared(policies: Policies, measure: Callable[[Calculator], dict[str, Array]]) -> Columns:
    """With a reform, a plain name is the reform's, and the baseline's and the change stand beside it."""
    before = {name: _tidy(column) for name, column in measure(policies.before).items()}
    if policies.after is None:
        return before
    columns: Columns = {}
    for name, column in measure(policies.after).items():
        new, old = _tidy(column), before[name]
        columns |= {name: new, f"{name}_baseline": old, f"{name}_change": _tidy(new - old)}
    return columns


def _tidy(column: Array) -> Array:
    """Six places drop the noise of floating point. Adding zero drops the sign of a zero."""
    return np.round(column, 6) + 0.0


BUILDERS = {each.__name__: each for each in (amounts, rates, budget_constraint, cliffs)}

"""Input that a baseline's rules cannot honour is refused or warned of, and never passed over."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from lifecourse.calculator.inputs import ALWAYS_USED, INPUTS
from lifecourse.calculator.reading import refuse_first
from lifecourse.countries.baseline import Note
from lifecourse.countries.calculator import Calculator, Caution, Families
from lifecourse.errors import quoted
from lifecourse.readers.tables import Table

_PASSING_THROUGH = {
    "interest": "adds to disposable income, but is neither taxed nor means-tested",
    "private_pension": "adds to disposable income, but is neither taxed nor means-tested",
    "contribution_rate": "is taken from disposable income, but earns no relief",
}


def unused_inputs(table: Table, families: Families, rules: Calculator, baseline: str) -> Iterator[Caution]:
    for each in INPUTS:
        if each.name in rules.inputs | ALWAYS_USED:
            continue
        values = getattr(families, each.name)
        given = [families.children] if each.kind == "list" else np.atleast_2d(np.nan_to_num(values))
        for column, row in zip(each.columns, given, strict=True):
            if each.name == "self_employed":  # Leaving it untaxed would be far from any law.
                message = f"{baseline} has no rules for the self-employed. As pay, it goes under earnings."
                refuse_first(table, row != 0, column, message)
            effect = _PASSING_THROUGH.get(each.name, "has no effect")
            yield Caution(
                "unused_input", row != 0, f"The rules of {baseline} do not use {column}, so it {effect}."
            )


def overrides(families: Families) -> Iterator[Caution]:
    for adult, given in enumerate(families.state_pension):
        yield Caution(
            "pension_given",
            ~np.isnan(given) & (families.adults > adult),
            f"state_pension_{adult + 1} replaces the entitlement, even if it is 0, and no reform moves it. "
            "Leave it blank for the rules to decide.",
        )


def with_hours(families: Families, rules: Calculator) -> tuple[Families, list[Caution]]:
    """An earner with no hours works full time."""
    if rules.full_time is None:
        return families, []
    missing, hours = (families.earnings > 0) & (families.hours == 0), rules.full_time.weekly_hours
    cautions = [
        Caution(
            "hours_assumed",
            row,
            f"earnings_{adult} is given without hours_{adult}, so the work is taken to be full time, "
            f"{hours:.3g} hours a week. Some benefits depend on hours.",
        )
        for adult, row in enumerate(missing, 1)
    ]
    return replace(families, hours=np.where(missing, hours, families.hours)), cautions


def repeated_ids(ids: Sequence[str]) -> Caution:
    first: dict[str, int] = {}
    repeats = np.array([first.setdefault(name, at) != at for at, name in enumerate(ids)])
    return Caution("repeated_id", repeats, "An id repeats an earlier one. Rows keep the order of the input.")


def as_notes(cautions: Iterable[Caution], ids: Sequence[str]) -> Iterator[Note]:
    """One note for each that applies to any family, under the baseline or the reform."""
    merged: dict[tuple[str, str], Caution] = {}
    for each in cautions:
        earlier = merged.get((each.code, each.message), each)
        merged[each.code, each.message] = each._replace(applies=each.applies | earlier.applies)
    for code, applies, message in merged.values():
        if count := int(applies.sum()):
            first = quoted(ids[int(applies.argmax())])
            who = f"family {first}" if count == 1 else f"{count:,} families, starting with {first}"
            yield Note(code=code, message=message if len(ids) == 1 else f"{message} This concerns {who}.")

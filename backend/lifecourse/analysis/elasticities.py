"""The response of work to a change in the wage, at the age when that change begins."""

from collections.abc import Iterator, Sequence

from lifecourse.analysis.estimates import Estimate
from lifecourse.analysis.outcome import Outcome
from lifecourse.analysis.tables import Row
from lifecourse.countries.baseline import Note
from lifecourse.models.measures import ADULTS, ELASTICITIES, WAGE_SCALE
from lifecourse.parameters.values import TimedChange, Values


def wage_experiment(old: Values, new: Values) -> TimedChange | None:
    """The reform's one timed change, if it scales the wage in one step and does nothing else."""
    if len(new.timed) != 1 or new.by_name != old.by_name:
        return None
    (change,) = new.timed
    is_plain = (
        list(change.set) == [WAGE_SCALE] and change.from_age is not None and (change.phase_in_years or 1) == 1
    )
    return change if is_plain and change.set[WAGE_SCALE] != old.number(WAGE_SCALE) else None


def elasticity_rows(before: Outcome, after: Outcome, old: Values, new: Values, age: int) -> Iterator[Row]:
    """By group. One in which nobody works at that age has no rows."""
    if age not in before.ages:
        return
    at, rise = before.ages.index(age), new.at(age).number(WAGE_SCALE) / old.number(WAGE_SCALE) - 1
    for group, members in before.reporting.members.items():
        for measure, tally in ELASTICITIES.items():
            base, reform = (side.sums[tally][at, members].sum(axis=0) for side in (before, after))
            if base.any() and before.sums[ADULTS][at, members].any():
                response = Estimate.ratio(reform - base, base)
                yield {
                    "group": group,
                    "measure": measure,
                    "unit": "elasticity",
                    "baseline": None,
                    "reform": None,
                    "change": float(response.value / rise) + 0.0,
                    "standard_error": float(response.standard_error / abs(rise)),
                }


def elasticity_note(change: TimedChange, ages: Sequence[int]) -> Note:
    kind = "neither Frisch nor Marshallian"
    if (change.announced or 0) <= ages[0] and change.until_age == change.from_age:
        kind = "Frisch elasticities, since the change lasts a year and is foreseen"
    elif change.announced == change.from_age and (change.until_age or ages[-1]) >= ages[-1]:
        kind = "Marshallian elasticities, since the change is permanent and a surprise"
    return Note(
        code="elasticities",
        message=f"The elasticities are for the age at which the wage changes. They are {kind}. "
        "Totals are for a population in which everyone meets that change at that age.",
    )

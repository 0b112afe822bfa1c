"""What could mislead a reader of Irish results."""

from collections.abc import Iterator

from lifecourse.countries.baseline import Note
from lifecourse.countries.ireland.ages import pension_age
from lifecourse.models.family.ages import access_age
from lifecourse.parameters.values import Values

_INDEXED = {
    "indexation.tax_thresholds": "tax bands and credits",
    "indexation.benefits": "benefits",
    "indexation.state_pension": "the starting state pension",
}
_CONTRIBUTIONS = ("pension_relief.", "private_pensions.membership", "private_pensions.employe")
_MEANS_TESTED = ("jobseekers_allowance.", "one_parent_payment.", "family_income_supplement.")


def irish_warnings(baseline: Values, reform: Values) -> Iterator[Note]:
    changed = baseline.differences(reform)
    yield Note(
        code="wage_jumps",
        message="As in its paper, a household's wage jumps by up to 25 times when a partnership forms or "
        "ends. This overstates top incomes, so income tax results depend on the assumed wage ceiling.",
    )
    if access_age(baseline, pension_age(baseline)) != access_age(reform, pension_age(reform)):
        follows = reform.switch("private_pensions.access_at_state_pension_age")
        yield Note(
            code="pension_access_moved",
            message="The age at which private pensions are drawn moves"
            + (" with the state pension age, as in the paper" if follows else "")
            + ". That move is part of the effect on work, saving and tax.",
        )
    if any(name.startswith(_CONTRIBUTIONS) for name in changed):
        yield Note(
            code="deferred_tax",
            message="Returns exceed earnings growth, so tax that pension saving defers for thirty years "
            "enters this long-run total about doubled. The effect in the first decades can have the "
            "opposite sign.",
        )
    if any(name.startswith(_MEANS_TESTED) for name in changed):
        yield Note(
            code="caseloads",
            message="Fewer adults work in mid-life here than did in 2005, and everyone claims what is due. "
            "So means-tested benefits reach too many families, which overstates this reform's effect.",
        )
    if changed & {"private_pensions.membership", "private_pensions.employer_rate"}:
        yield Note(
            code="employer_contributions",
            message="Wages do not fall when employers contribute more, so their extra contributions reach "
            "households at no cost to anyone in the model.",
        )
    if any(name.startswith("indexation.") for name in changed):
        yield from _uprating(reform)


def _uprating(reform: Values) -> Iterator[Note]:
    horizon = reform.integer("indexation.horizon")
    span = "the whole of a life from 20" if horizon == 100 else f"the first {horizon} years from age 20"
    parts = [f"{what} over {span}" for name, what in _INDEXED.items() if reform.number(name) != 1]
    if reform.number("indexation.pensions_in_payment") != 1:
        parts.append("pensions in payment from the pension age until death")
    if parts:
        yield Note(
            code="uprating_horizon",
            message=f"Uprating differs from earnings growth for {', and for '.join(parts)}. The gap "
            "compounds, so this is the effect at that horizon and not in the first years.",
        )

"""Parameters of the family model that can change nothing until another is set."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from lifecourse.models.family.choices import offered_schemes
from lifecourse.parameters.values import Values, changed_paths

Idle: TypeAlias = tuple[Sequence[str], str]
"""Parameters or table elements, and what they need."""
Finder: TypeAlias = Callable[[Values, Values], Iterator[Idle]]
"""From old and new values at one age, those whose moving from the one to the other cannot matter."""


def idle_in_model(old: Values, new: Values) -> Iterator[Idle]:
    yield from _features(new)
    yield from _pensions(new)
    shares = [f"indexation.{name}" for name in ("tax_thresholds", "benefits", "state_pension")]
    if new.number("wages.growth") == 0:
        everything = [*shares, "indexation.pensions_in_payment", "indexation.horizon", "housing.indexation"]
        yield everything, "wages.growth above 0"
    elif new.integer("indexation.horizon") == 0 == old.integer("indexation.horizon"):
        yield shares, "indexation.horizon above 0"
    elif all(each.number(name) == 1 for name in shares for each in (old, new)):
        yield ["indexation.horizon"], f"a value other than 100% for one of {', '.join(shares)}"


def _features(values: Values) -> Iterator[Idle]:
    for feature, names in (
        ("chosen_contributions", ("levels", "lowest_rate", "highest_rate")),
        ("risky_asset", ("levels", "mean_return", "return_spread")),
    ):
        if not values.switch(f"{feature}.enabled"):
            yield [f"{feature}.{name}" for name in names], f"{feature}.enabled on, under assumptions"
    if values.number("bequests.slope") == 0:
        yield ["bequests.constant"], "bequests.slope above 0"
    if values.number("housing.costs_single") == values.number("housing.costs_couple") == 0:
        yield (
            ["housing.from_age", "housing.indexation"],
            "housing.costs_single or housing.costs_couple above 0",
        )


def _pensions(values: Values) -> Iterator[Idle]:
    group = "private_pensions"
    if values.switch(f"{group}.access_at_state_pension_age"):
        yield [f"{group}.access_age"], f"{group}.access_at_state_pension_age off"
    if values.switch("chosen_contributions.enabled"):
        yield [f"{group}.employee_rate"], "chosen_contributions.enabled off"
    unused = values.table(f"{group}.employer_rate").keys() - offered_schemes(values)
    yield (
        [f"{group}.{payer}_rate.{scheme}" for scheme in unused for payer in ("employee", "employer")],
        "a chance of that scheme, such as in pension_market.chances_middle_wage",
    )
    if values.number(f"{group}.lump_sum_share") == 1 and values.number(f"{group}.annuitised_savings") == 0:
        yield (
            [f"{group}.taxable_share", f"{group}.survivor_share", "pension_market.annuity_pricing"],
            f"an annuity, and so {group}.lump_sum_share below 100%",
        )


def idle_changes(find: Finder, shipped: Values, baseline: Values, reform: Values) -> dict[str, str]:
    """What each needs, of the reform's changes and the scenario's assumptions that cannot matter.

    A change is idle if it is so at every age at which it applies. An assumption must be so on both sides.
    """
    by_age = [reform.at(age) for age in sorted(reform.turning_ages())]
    cases = [(baseline, new, changed_paths(baseline, new)) for new in by_age]
    changed = {path for *_, paths in cases for path in paths}
    assumed = [path for path in changed_paths(shipped, baseline) if path not in changed]
    cases += [(shipped, new, assumed) for new in (baseline, *by_age)]
    needs, live = {}, set()
    for old, new, paths in cases:
        idle = {name: need for names, need in find(old, new) for name in names} if paths else {}
        for path in paths:
            if need := idle.get(path) or idle.get(path.rpartition(".")[0]):
                needs[path] = need
            else:
                live.add(path)
    return {path: need for path, need in needs.items() if path not in live}

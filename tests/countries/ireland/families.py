"""Example families put to the Irish rules, in 2005 money at every age."""

from lifecourse.countries import find_baseline
from lifecourse.models.family.rules import Family

BASELINE = find_baseline("ie-2005")
FULL_TIME, PART_TIME = 40, 19
NO_JOBSEEKERS = {"jobseekers_allowance.personal_rate": 0, "jobseekers_allowance.child_increase": 0}


def irish_rules(changes=None):
    return BASELINE.rules(BASELINE.registry.values().changed({"wages.growth": 0} | (changes or {})))


def assess(age=40, changes=None, **family):
    """Each programme's yearly amount. An adult with earnings works full time unless hours are given."""
    hours = {f"hours_{adult}": FULL_TIME for adult in (1, 2) if family.get(f"earnings_{adult}")}
    rules = irish_rules(changes)
    amounts = rules.by_programme(age, Family(**hours | family))
    return {each.name: amount.item() for each, amount in zip(rules.programmes, amounts, strict=True)}

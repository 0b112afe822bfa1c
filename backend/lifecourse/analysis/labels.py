"""The labels of a whole run, whose cells may differ in their assumptions."""

from collections.abc import Iterator

from lifecourse.analysis.reading import Balance, Case, GridAxis
from lifecourse.countries.baseline import DISCOUNT_RATE, Baseline, Labels
from lifecourse.models.terms import Measure
from lifecourse.parameters.definition import Scalar
from lifecourse.parameters.values import Values


def labels_of(
    baseline: Baseline, values: Values, axes: list[GridAxis], cases: list[Case], balance: Balance | None
) -> Labels:
    labels = _with_parameters(_labels(baseline, values, axes, cases), axes, balance)
    labels.measures["timing"]["present_value"].description += f" {_discounting(values, axes, cases)}"
    return labels


def _discounting(values: Values, axes: list[GridAxis], cases: list[Case]) -> str:
    def shown(rate: Scalar) -> str:
        return f"{100 * float(rate):.15g}% a year"

    if any(axis.parameter == DISCOUNT_RATE for axis in axes):
        return "That rate is an axis of this run."
    own = ((case.name, case.assumptions.get(DISCOUNT_RATE)) for case in cases)
    others = "".join(f", and {shown(rate)} in the case {name}" for name, rate in own if rate is not None)
    return f"That rate is {shown(values.number(DISCOUNT_RATE))}{others}."


def _labels(baseline: Baseline, values: Values, axes: list[GridAxis], cases: list[Case]) -> Labels:
    """Where an axis or a case moves the population, no one year describes the run. The label gives each."""
    assumed = [axis for axis in axes if axis.role == "assumption"]
    values = values.changed({axis.parameter: axis.values[0] for axis in assumed})
    labels = baseline.labels(values.changed(cases[0].assumptions if cases else {}))
    for variants in _variants(assumed, cases):
        found = {words: baseline.labels(values.changed(variant)) for words, variant in variants.items()}
        measures = {table: dict(terms) for table, terms in labels.measures.items()}
        for each in found.values():  # A feature can add measures.
            measures = {table: terms | each.measures[table] for table, terms in measures.items()}
        labels = labels.model_copy(update={"measures": measures})
        if len({each.population for each in found.values()}) > 1:
            text = " ".join(f"{words}: {each.population}" for words, each in found.items())
            labels = labels.model_copy(update={"population_year": None, "population": text})
    return labels


def _variants(assumed: list[GridAxis], cases: list[Case]) -> Iterator[dict[str, dict[str, Scalar]]]:
    """The sets of assumptions that can change the labels, each with the words for it."""
    for axis in assumed:
        if isinstance(axis.values[0], str | bool):
            yield {f"Where {axis.parameter} is {value}": {axis.parameter: value} for value in axis.values}
    yield {f"In the case {case.name}": case.assumptions for case in cases}


def _with_parameters(labels: Labels, axes: list[GridAxis], balance: Balance | None) -> Labels:
    """Some measures are named as a parameter."""
    measures = labels.measures | {"break_even": {axis.parameter: Measure(label=axis.label) for axis in axes}}
    if balance is not None:
        words = "The value at which the reform leaves the budget as it was. The change is in its own unit."
        for table in ("headline", "differences"):
            measures[table] = measures[table] | {
                balance.parameter: Measure(label=balance.label, description=words)
            }
    return labels.model_copy(update={"measures": measures})

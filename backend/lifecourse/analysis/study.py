"""A scenario with every name resolved: the only input to the analysis."""

import math

from pydantic import BaseModel, ConfigDict

from lifecourse.analysis.reading import START_AGE, GridAxis, Reader
from lifecourse.analysis.scenario import Scenario, Settings
from lifecourse.countries import find_baseline
from lifecourse.countries.baseline import Baseline, DataTable, Labels
from lifecourse.errors import InputError
from lifecourse.parameters.definition import Scalar, Value
from lifecourse.parameters.values import TimedChange, Values


class Study(BaseModel):
    """All that decides a run's numbers, apart from the code. It survives a round trip through JSON."""

    model_config = ConfigDict(frozen=True)

    name: str
    baseline: str
    labels: Labels
    values: dict[str, Value]  # The baseline's, with the scenario's assumptions applied.
    data: dict[str, DataTable]
    changes: dict[str, Scalar]
    timed_changes: list[TimedChange] = []
    axes: list[GridAxis]
    settings: Settings

    @property
    def cell_count(self) -> int:
        return math.prod(len(axis.values) for axis in self.axes)

    def coordinates(self, cell: int) -> dict[str, Scalar]:
        """A cell's value on each axis. Cells count from 0, and the last axis runs fastest."""
        if not 0 <= cell < self.cell_count:
            raise IndexError(f"This grid has no cell {cell}.")
        found = {}
        for axis in reversed(self.axes):
            cell, position = divmod(cell, len(axis.values))
            found[axis.parameter] = axis.values[position]
        return dict(reversed(found.items()))

    def policies(self, cell: int) -> tuple[Values, Values]:
        """A cell's baseline and its reform."""
        point = self.coordinates(cell)
        assumed = {axis.parameter: point[axis.parameter] for axis in self.axes if axis.role == "assumption"}
        baseline = Values(self.values).changed(assumed)
        timed = self.timed_changes
        if START_AGE.name in point:
            years = int(point.pop(START_AGE.name)) - min(
                each.from_age for each in timed if each.from_age is not None
            )
            timed = [each.later(years) for each in timed]
        return baseline, Values(baseline.changed(self.changes | point).by_name, timed)


def resolve(scenario: Scenario) -> Study:
    """Checks a scenario against its baseline, every cell included. Raises `InputError` with each fault."""
    baseline = find_baseline(scenario.baseline)
    reader = Reader(baseline.registry)
    assumptions = reader.section(scenario.assumptions, "assumptions")
    changes = reader.section(scenario.changes, "changes")
    timed = reader.timed(scenario.timed_changes)
    axes = reader.axes(scenario.axes, assumptions, changes, timed)
    if reader.problems:
        raise InputError(reader.problems)
    values = baseline.registry.values().changed(assumptions)
    study = Study(
        name=scenario.name,
        baseline=baseline.id,
        labels=_labels(baseline, values, axes),
        values=values.by_name,
        data=baseline.data,
        changes=changes,
        timed_changes=timed,
        axes=axes,
        settings=scenario.settings,
    )
    _check_cells(study, baseline, list(assumptions))
    return study


def _labels(baseline: Baseline, values: Values, axes: list[GridAxis]) -> Labels:
    """Where an axis moves the population, no one year describes the grid, so the label gives each."""
    values = values.changed({axis.parameter: axis.values[0] for axis in axes if axis.role == "assumption"})
    labels = baseline.labels(values)
    for axis in axes:
        if axis.role == "assumption" and axis.values[-1] is True:  # A feature can add measures.
            values = values.changed({axis.parameter: True})
            labels = labels.model_copy(update={"measures": baseline.labels(values).measures})
        if axis.role != "assumption" or baseline.registry.find(axis.parameter).kind != "choice":
            continue
        texts = {at: baseline.labels(values.changed({axis.parameter: at})).population for at in axis.values}
        if len(set(texts.values())) > 1:
            each = " ".join(f"Where {axis.parameter} is {value}: {text}" for value, text in texts.items())
            labels = labels.model_copy(update={"population_year": None, "population": each})
    return labels


def _check_cells(study: Study, baseline: Baseline, assumptions: list[str]) -> None:
    """Applies the bounds that join several parameters, and points at the field the user gave."""
    given: list[tuple[str, ...]] = [
        *(
            ("timed_changes", str(at), "set", path)
            for at, each in enumerate(study.timed_changes)
            for path in each.set
        ),
        *(("axes", axis.parameter) for axis in study.axes),
        *(("changes", path) for path in study.changes),
        *(("assumptions", path) for path in assumptions),
    ]
    for cell in range(study.cell_count):
        old, new = study.policies(cell)
        for values in (old, *(known.at(age) for _, known in new.beliefs() for age in known.turning_ages())):
            for names, message in baseline.conflicts(values, study.settings.accuracy):
                stems = tuple(f"{name}." for name in names)
                location = next((at for at in given if f"{at[-1]}.".startswith(stems)), names[:1])
                raise InputError.at(*location, message=message)

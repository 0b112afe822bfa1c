"""A scenario with every name resolved: the only input to the analysis."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal

from pydantic import BaseModel, ConfigDict

from lifecourse.analysis.axes import MAX_AXES, MAX_CELLS, axis_values
from lifecourse.analysis.scenario import Scenario, Settings
from lifecourse.countries import find_baseline
from lifecourse.countries.baseline import Baseline, DataTable, Labels
from lifecourse.errors import MAX_PROBLEMS, InputError, Problem
from lifecourse.parameters.definition import Scalar, Value
from lifecourse.parameters.parsing import BadValueError, parse_scalar
from lifecourse.parameters.registry import Registry
from lifecourse.parameters.values import Values

_REPEATED = "This parameter is repeated. Give it once."


class GridAxis(BaseModel):
    """One axis of a run's grid. An axis over an assumption gives each value its own baseline."""

    model_config = ConfigDict(frozen=True)

    parameter: str
    label: str
    unit: str
    role: Literal["policy", "assumption"]
    values: list[Scalar]


class Study(BaseModel):
    """All that decides a run's numbers, apart from the code. It survives a round trip through JSON."""

    model_config = ConfigDict(frozen=True)

    name: str
    baseline: str
    labels: Labels
    values: dict[str, Value]  # The baseline's, with the scenario's assumptions applied.
    data: dict[str, DataTable]
    changes: dict[str, Scalar]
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
        return baseline, baseline.changed(self.changes | point)


def resolve(scenario: Scenario) -> Study:
    """Checks a scenario against its baseline, every cell included. Raises `InputError` with each fault."""
    baseline = find_baseline(scenario.baseline)
    reader = _Reader(baseline.registry)
    assumptions = reader.section("assumptions", scenario.assumptions)
    changes = reader.section("changes", scenario.changes)
    axes = reader.axes(scenario.axes, assumptions, changes)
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
        if baseline.registry.find(axis.parameter).kind != "choice" or axis.role != "assumption":
            continue
        texts = {at: baseline.labels(values.changed({axis.parameter: at})).population for at in axis.values}
        if len(set(texts.values())) > 1:
            each = " ".join(f"Where {axis.parameter} is {value}: {text}" for value, text in texts.items())
            labels = labels.model_copy(update={"population_year": None, "population": each})
    return labels


class _Reader:
    """Reads a scenario's sections, and gathers their faults so that a user sees them together."""

    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self.problems: list[Problem] = []

    def _refuse(self, *location: str, message: str) -> None:
        self.problems.append(Problem(location, message))
        if len(self.problems) == MAX_PROBLEMS:
            raise InputError(self.problems)

    def _scalars(self, given: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
        """Spreads nested groups and tables into dotted paths."""
        for key, value in given.items():
            path = f"{prefix}{key}"
            if isinstance(value, Mapping) and self._registry.holds(path):
                yield from self._scalars(value, f"{path}.")
            else:
                yield path, value

    def section(self, section: str, given: Mapping[str, object]) -> dict[str, Scalar]:
        found: dict[str, Scalar] = {}
        for path, value in self._scalars(given):
            try:
                parameter = self._registry.find(path)
                if path in found:
                    raise BadValueError(_REPEATED)
                if section == "changes" and parameter.role == "assumption":
                    raise BadValueError(
                        "This is an assumption, which a reform cannot change. "
                        "Put it under assumptions, where it applies to the baseline too."
                    )
                found[path] = parse_scalar(parameter, value)
            except BadValueError as error:
                self._refuse(section, path, message=str(error))
        return found

    def axes(
        self, given: Mapping[str, object], assumptions: Mapping[str, Scalar], changes: Mapping[str, Scalar]
    ) -> list[GridAxis]:
        paths = list(self._scalars(given))
        if len(paths) > MAX_AXES:
            self._refuse("axes", message=f"A grid has at most {MAX_AXES} axes, not {len(paths)}.")
            return []
        axes: list[GridAxis] = []
        for path, listed in paths:
            try:
                parameter = self._registry.find(path)
                if any(axis.parameter == path for axis in axes):
                    raise BadValueError(_REPEATED)
                if path in (changes if parameter.role == "policy" else assumptions):
                    raise BadValueError("This parameter is both an axis and a fixed value. Keep one.")
                values = axis_values(parameter, listed)
            except BadValueError as error:
                self._refuse("axes", path, message=str(error))
                continue
            label = parameter.title(path)
            axes.append(
                GridAxis(parameter=path, label=label, unit=parameter.unit, role=parameter.role, values=values)
            )
        if (cells := math.prod(len(axis.values) for axis in axes)) > MAX_CELLS:
            self._refuse("axes", message=f"A run has at most {MAX_CELLS:,} cells, not {cells:,}.")
        return axes


def _check_cells(study: Study, baseline: Baseline, assumptions: list[str]) -> None:
    """Applies the bounds that join several parameters, and points at the field the user gave."""
    given = [
        *(("axes", axis.parameter) for axis in study.axes),
        *(("changes", path) for path in study.changes),
        *(("assumptions", path) for path in assumptions),
    ]
    for cell in range(study.cell_count):
        for values in study.policies(cell):
            for names, message in baseline.conflicts(values):
                stems = tuple(f"{name}." for name in names)
                location = next((at for at in given if f"{at[1]}.".startswith(stems)), names[:1])
                raise InputError.at(*location, message=message)

"""A run's cases, with the labels and units that their values had when it was submitted."""

from collections.abc import Iterator
from typing import Literal

from lifecourse.analysis.study import Study
from lifecourse.countries import find_baseline
from lifecourse.parameters.definition import Scalar
from lifecourse.parameters.values import Values
from lifecourse.service.runs.schemas import Change, RunCase


def labelled_cases(study: Study) -> Iterator[RunCase]:
    registry, own = find_baseline(study.baseline).registry, Values(study.values)

    def labelled(
        given: dict[str, Scalar], role: Literal["policy", "assumption"], old: Values
    ) -> list[Change]:
        return [
            Change(
                parameter=path,
                label=registry.find(path).title(path),
                unit=registry.find(path).unit,
                role=role,
                baseline=old.scalar(path),
                value=value,
            )
            for path, value in given.items()
        ]

    for case in study.cases:
        yield RunCase(
            name=case.name,
            settings=case.settings,
            assumptions=labelled(case.assumptions, "assumption", own),
            changes=labelled(case.changes, "policy", own.changed(case.assumptions)),
        )

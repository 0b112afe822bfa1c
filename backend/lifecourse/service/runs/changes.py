"""A run's changes, with the labels and units that they had when it was submitted."""

from collections.abc import Iterator
from typing import Any, Literal

from lifecourse.analysis.study import Study
from lifecourse.countries import find_baseline
from lifecourse.parameters.definition import Scalar
from lifecourse.parameters.values import Values
from lifecourse.service.runs.schemas import Change, TimedChanges
from lifecourse.service.store.database import Record

_TIMED = "timed"  # In a stored change: the position of the timed change that it belongs to, if any.


def changes_to_store(study: Study) -> Iterator[dict[str, Any]]:
    registry = find_baseline(study.baseline).registry
    shipped, assumed = _by_path(registry.values()), _by_path(Values(study.values))

    def change(path: str, role: Literal["policy", "assumption"], old: Scalar, new: Scalar) -> dict[str, Any]:
        parameter = registry.find(path)
        return Change(
            parameter=path,
            label=parameter.title(path),
            unit=parameter.unit,
            role=role,
            baseline=old,
            value=new,
        ).model_dump()

    for path, value in study.changes.items():
        yield change(path, "policy", assumed[path], value)
    for path, value in assumed.items():
        if value != shipped[path]:
            yield change(path, "assumption", shipped[path], value)
    for at, timed in enumerate(study.timed_changes):
        for path, value in timed.set.items():
            yield change(path, "policy", assumed[path], value) | {_TIMED: at}


def _by_path(values: Values) -> dict[str, Scalar]:
    found: dict[str, Scalar] = {}
    for name, value in values.by_name.items():
        found |= {f"{name}.{k}": v for k, v in value.items()} if isinstance(value, dict) else {name: value}
    return found


def stored_changes(run: Record, timed: int | None = None) -> list[Change]:
    """Those that hold at every age, or those of one timed change."""
    return [Change.model_validate(each) for each in run.changes if each.get(_TIMED) == timed]


def stored_timed_changes(run: Record, study: Study) -> list[TimedChanges]:
    return [
        TimedChanges(changes=stored_changes(run, at), **timed.model_dump(exclude={"set"}))
        for at, timed in enumerate(study.timed_changes)
    ]

"""A run's changes, with the labels and units that they had when it was submitted."""

from collections.abc import Iterator, Mapping

from lifecourse.analysis.study import Study
from lifecourse.reports.changes import describe_changes
from lifecourse.service.runs.schemas import Change, TimedChanges
from lifecourse.service.store.database import Record


def changes_to_store(study: Study) -> Iterator[Mapping[str, object]]:
    return describe_changes(study)


def stored_changes(run: Record, timed: int | None = None) -> list[Change]:
    """Those that hold at every age, or those of one timed change."""
    return [Change.model_validate(each) for each in run.changes if each.get("timed") == timed]


def stored_timed_changes(run: Record, study: Study) -> list[TimedChanges]:
    return [
        TimedChanges(changes=stored_changes(run, at), **timed.model_dump(exclude={"set"}))
        for at, timed in enumerate(study.timed_changes)
    ]

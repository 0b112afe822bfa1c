"""A schedule as the API shows it."""

from datetime import datetime
from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from lifecourse.parameters.definition import Scalar
from lifecourse.service.jobs.tables import Status
from lifecourse.service.paging import Page
from lifecourse.service.runs.schemas import RunSummary

_Text = Annotated[str, Field(max_length=200)]
_Kept = Annotated[int, Field(ge=1, le=1000)]


class ScheduleRule(BaseModel):
    """Give either `nightly_at` or `cron`."""

    model_config = ConfigDict(extra="forbid", strict=True)

    nightly_at: _Text | None = Field(None, description="Every night at HH:MM.", examples=["02:30"])
    cron: _Text | None = Field(None, description="Five fields. At most once an hour.", examples=[None])
    time_zone: _Text = Field(description="An IANA name.", examples=["Europe/Dublin"])


class ScheduleRequest(ScheduleRule):
    scenario_id: _Text = Field(description="A saved scenario. Each run takes it as it is saved then.")
    keep_runs: _Kept = Field(10, description="Older runs are removed when a new one starts.")


class ScheduleEdit(BaseModel):
    """What is left out stays as it is. Either of `nightly_at` and `cron` replaces the other."""

    model_config = ConfigDict(extra="forbid", strict=True)

    nightly_at: _Text | None = None
    cron: _Text | None = None
    time_zone: _Text | None = None
    scenario_id: _Text | None = None
    keep_runs: _Kept | None = None


class DueTimes(BaseModel):
    description: str = Field(description="The rule in words.")
    time_zone: str
    due_at: list[datetime] = Field(description="The next five.")


class Firing(BaseModel):
    """What became of one due time."""

    due_at: datetime
    fired_at: datetime
    late: bool
    missed: int = Field(description="Earlier due times that passed with no server to act on them.")
    cause: str | None = Field(description="Why no run was started. Null if one was.")
    run: RunSummary | None = Field(description="Null if none was started, or it has been removed.")


class FiringPage(Page[Firing]):
    """Due times, the latest first."""


class Schedule(BaseModel):
    id: str
    scenario_id: str | None = Field(description="Null once the scenario is deleted.")
    scenario_name: str | None = Field(description="Null if it is deleted, or no longer shared with you.")
    nightly_at: str | None
    cron: str | None
    time_zone: str
    description: str = Field(description="The rule in words.")
    keep_runs: int
    paused: bool
    next_due_at: datetime | None = Field(description="Null while it is paused.")
    warning: str | None = Field(description="Why it paused itself, or will start no run as things stand.")
    last: Firing | None
    created_at: datetime
    updated_at: datetime


class SchedulePage(Page[Schedule]):
    """Schedules, the newest first."""


InputKind: TypeAlias = Literal["scenario", "baseline", "data", "settings", "engine"]
CellOutcome: TypeAlias = Literal["changed", "unknown", "added", "removed", "same"]


class ChangedInput(BaseModel):
    kind: InputKind
    name: str
    label: str
    before: str | None = Field(description="In words, with its unit. Null if that run did not have it.")
    after: str | None


class HeadlineValues(BaseModel):
    baseline: float | None
    reform: float | None
    change: float | None
    standard_error: float | None


class ChangedMeasure(BaseModel):
    measure: str
    label: str
    unit: str
    national: bool = Field(description="A total for the country.")
    funded: bool = Field(description="Whether it is from the funded table of a run with `balance`.")
    before: HeadlineValues | None = Field(description="Null if that run has no such row.")
    after: HeadlineValues | None


class ChangedCell(BaseModel):
    coordinates: dict[str, Scalar]
    case: str | None
    label: str = Field(description="Its coordinates and case in words.")
    outcome: CellOutcome
    status_before: Status | None = Field(description="Null if that run has no such cell.")
    status_after: Status | None
    measures: list[ChangedMeasure] = Field(description="Those that differ. Empty if the outcome is unknown.")


class CellOutcomes(BaseModel):
    """Cells by outcome."""

    changed: int = 0
    unknown: int = Field(0, description="Failed, cancelled or unfinished in either run.")
    added: int = 0
    removed: int = 0
    same: int = 0


class ScheduleChanges(Page[ChangedCell]):
    """How a run differs from an earlier one. The items are the cells that are not the same."""

    run: Firing
    since: Firing | None = Field(description="Null if no earlier run is kept.")
    verdict: Literal["same", "changed", "unknown"] = Field(
        description="`same` only if the inputs are, and both runs have the same headline for every cell."
    )
    inputs: list[ChangedInput]
    cells: CellOutcomes

"""An export as the API shows it."""

from datetime import datetime

from pydantic import BaseModel, ConfigDict, Field

from lifecourse.analysis.panel_files import PanelFormat
from lifecourse.analysis.tables import Funding
from lifecourse.service.jobs.tables import Status
from lifecourse.service.paging import Page

MOST_HOUSEHOLDS: dict[PanelFormat, int] = {"parquet": 40_000, "csv": 10_000}


class PanelRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    cell: int | None = Field(None, description="Needed if the run has several.")
    funding: Funding = Field("funded", description="It matters only in a run with `balance`.")
    format: PanelFormat = "parquet"
    households: int | None = Field(
        None,
        description="The first so many, and by default all. At most "
        + " and ".join(f"{most:,} as `{form}`" for form, most in MOST_HOUSEHOLDS.items())
        + ".",
    )


class PanelExport(BaseModel):
    id: str
    run_id: str
    cell: int
    funding: Funding | None = Field(description="Null unless the run has a `balance`.")
    format: PanelFormat
    households: int
    status: Status
    progress: float = Field(description="The share of the rows that are written.")
    activity: str | None = Field(description="Why it is slower than usual, if it is.")
    error: str | None = Field(description="Why it failed.")
    rows: int | None = Field(description="Null until it has succeeded.")
    bytes: int | None = Field(description="The file's size. Null until it has succeeded.")
    created_at: datetime
    expires_at: datetime


class PanelPage(Page[PanelExport]):
    """Exports, the newest first."""

"""The `LIFECOURSE_*` variables."""

from pathlib import Path

import platformdirs
from pydantic import Field, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from lifecourse.engine.control import available_cores
from lifecourse.errors import InputError, Problem
from lifecourse.service.accounts.settings import AccountSettings


class ServiceSettings(BaseSettings, AccountSettings):
    model_config = SettingsConfigDict(env_prefix="LIFECOURSE_", env_ignore_empty=True, frozen=True)

    data_dir: Path = Field(default_factory=lambda: platformdirs.user_data_path("lifecourse"))
    database_url: str | None = Field(None, repr=False)
    broker_url: str | None = Field(None, repr=False)
    workers: int | None = Field(None, ge=0)
    threads: int | None = Field(None, ge=1)
    lease_seconds: float = Field(20, ge=2, le=3600)
    reuse_cells: bool = True

    def share_cores(self) -> tuple[int, int]:
        """The number of worker processes, and the threads of each. Their product fits the cores."""
        cores = available_cores()
        workers = max(cores // (self.threads or 1), 1) if self.workers is None else self.workers
        threads = self.threads or max(cores // max(workers, 1), 1)
        if workers * threads > cores:
            raise InputError.at(
                "LIFECOURSE_WORKERS",
                message=f"Workers times threads is {workers} x {threads}, "
                f"which is more than this machine's {cores} cores.",
            )
        return workers, threads


def load_settings(data_dir: Path | None = None) -> ServiceSettings:
    try:
        return ServiceSettings() if data_dir is None else ServiceSettings(data_dir=data_dir)
    except ValidationError as error:
        raise InputError(
            Problem((f"LIFECOURSE_{str(fault['loc'][0]).upper()}",), f"{fault['msg']}.")
            for fault in error.errors()
        ) from None

"""When a schedule is due."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Self
from zoneinfo import ZoneInfo, available_timezones

from cronsim import CronSim, CronSimError

from lifecourse.errors import InputError, quoted, suggestion
from lifecourse.service.store.database import Record

_TIME = re.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])")
_FIELDS = "minute, hour, day of the month, month and day of the week"
_NEVER = "No date matches this rule, so it would never run."
_ANY_TIME = datetime(2000, 1, 1)


@dataclass(frozen=True)
class Rule:
    """Times on the wall clock of one zone. It has either `nightly_at` or `cron`."""

    nightly_at: str | None
    cron: str | None
    time_zone: str

    @classmethod
    def read(cls, nightly_at: str | None, cron: str | None, time_zone: str) -> Self:
        """Checks a rule, and gives it in its plainest spelling."""
        if nightly_at is not None and cron is None:
            return cls(_read_time(nightly_at), None, _read_zone(time_zone))
        if cron is not None and nightly_at is None:
            return cls(None, _read_cron(cron), _read_zone(time_zone))
        raise InputError.at("nightly_at", message="Give either nightly_at or cron, and not both.")

    @classmethod
    def of(cls, schedule: Record) -> Self:
        return cls(schedule.nightly_at, schedule.cron, schedule.time_zone)

    @property
    def words(self) -> str:
        if self.cron is None:
            return f"Every night at {self.nightly_at}"
        return CronSim(self.cron, _ANY_TIME).explain().replace(" through ", " to ")

    def due_after(self, moment: datetime) -> Iterator[datetime]:
        """In UTC, each later than the last.

        cronsim is given no zone. With one, it answers with a time that has passed if asked during a repeated
        hour, and loses its place when the clocks move by half an hour.
        """
        zone = ZoneInfo(_read_zone(self.time_zone))
        hour, _, minute = (self.nightly_at or "").partition(":")
        start = moment.astimezone(zone).replace(tzinfo=None, fold=0)
        for wall in CronSim(self.cron or f"{minute} {hour} * * *", start):
            if (instant := _first_instant(wall, zone)) > moment:
                yield (moment := instant)


def _first_instant(wall: datetime, zone: ZoneInfo) -> datetime:
    """When the clocks first show this time, or jump past it."""
    while (instant := wall.replace(tzinfo=zone).astimezone(UTC)).astimezone(zone).replace(
        tzinfo=None
    ) != wall:
        wall += timedelta(minutes=1)
    return instant


def _read_time(text: str) -> str:
    if (found := _TIME.fullmatch(text.strip())) is None:
        message = f"Expected a time on the 24-hour clock, such as 02:30, not {quoted(text)}."
        raise InputError.at("nightly_at", message=message)
    return found[0].zfill(5)


def _read_cron(text: str) -> str:
    fields = text.split()
    if len(fields) != 5 or not text.isascii():
        message = f"Expected five fields, such as 30 2 * * 1-5, not {quoted(text)}. They are {_FIELDS}."
        raise InputError.at("cron", message=message)
    try:
        # With no day of the month, cronsim's only complaints are of spelling.
        CronSim(" ".join([*fields[:2], "*", *fields[3:]]), _ANY_TIME)
        minutes = CronSim(" ".join([*fields[:3], "*", "*"]), _ANY_TIME).minutes
    except CronSimError as error:
        field = str(error).removeprefix("Bad ").replace("-of-", " of the ")
        message = f"The {field} in {quoted(text)} is not valid. The fields are {_FIELDS}."
        raise InputError.at("cron", message=message) from None
    if len(minutes) > 1:
        message = f"This would run {len(minutes)} times in an hour, and the most is once. Name one minute."
        raise InputError.at("cron", message=message)
    try:
        next(CronSim(text, _ANY_TIME))
    except (CronSimError, StopIteration):
        raise InputError.at("cron", message=_NEVER) from None
    return " ".join(fields)


@cache
def _zones() -> dict[str, str]:
    """`localtime` would mean something else on each server."""
    return {name.lower(): name for name in available_timezones() - {"localtime", "Factory"}}


def _read_zone(text: str) -> str:
    typed = text.strip().lower().replace(" ", "_")
    if typed not in _zones():
        cities = [name for key, name in _zones().items() if key.endswith(f"/{typed}")]
        hint = f" Did you mean {min(cities)}?" if cities else suggestion(text, _zones().values())
        message = f"Expected a time zone's name, in the form Area/City, not {quoted(text)}.{hint}"
        raise InputError.at("time_zone", message=message)
    return _zones()[typed]

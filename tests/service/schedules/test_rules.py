"""Instants are worked out from the zones' rules.

Dublin is UTC+1 from 01:00 UTC on March's last Sunday (28th in 2027) until 01:00 UTC on October's last (31st).
Sydney is UTC+10, and UTC+11 from 02:00 on October's first Sunday (3rd) until 03:00 on April's first (4th).
Lord Howe is UTC+10:30, and UTC+11 between those Sundays. It changes at 02:00 by its own clocks both times.
"""

import random
from datetime import UTC, datetime, timedelta
from itertools import islice

import pytest

from lifecourse.errors import InputError
from lifecourse.service.schedules.rules import Rule

DUBLIN, SYDNEY, LORD_HOWE = "Europe/Dublin", "Australia/Sydney", "Australia/Lord_Howe"


def utc(text):
    return datetime.fromisoformat(f"2027-{text}Z")


@pytest.mark.parametrize(
    ("zone", "cron", "instants"),
    [
        # A time that the clocks skip is due as they jump.
        (DUBLIN, "30 1 * * *", ["03-27 01:30", "03-28 01:00", "03-29 00:30"]),
        (SYDNEY, "30 2 * * *", ["10-01 16:30", "10-02 16:00", "10-03 15:30"]),
        (LORD_HOWE, "15 2 * * *", ["10-01 15:45", "10-02 15:30", "10-03 15:15"]),
        # A time that comes twice is due the first time.
        (DUBLIN, "30 1 * * *", ["10-30 00:30", "10-31 00:30", "11-01 01:30"]),
        (SYDNEY, "30 2 * * *", ["04-02 15:30", "04-03 15:30", "04-04 16:30"]),
        (LORD_HOWE, "45 1 * * *", ["04-02 14:45", "04-03 14:45", "04-04 15:15"]),
        # 01:00 and 02:00 are one instant.
        (DUBLIN, "0 * * * *", ["03-28 00:00", "03-28 01:00", "03-28 02:00"]),
        (DUBLIN, "0 * * * *", ["10-30 23:00", "10-31 00:00", "10-31 02:00"]),
        (LORD_HOWE, "0 */3 * * *", ["10-02 13:30", "10-02 16:00", "10-02 19:00"]),
        (LORD_HOWE, "0 */3 * * *", ["04-03 13:00", "04-03 16:30", "04-03 19:30"]),
        (SYDNEY, "0 6 * * MON-FRI", ["01-06 19:00", "01-07 19:00", "01-10 19:00"]),
    ],
)
def test_due_times_are_the_same_from_whenever_they_are_asked_for(zone, cron, instants):
    rule, expected = Rule.read(None, cron, zone), [utc(each) for each in instants]
    moment = expected[0] - timedelta(minutes=10)
    assert list(islice(rule.due_after(moment), 3)) == expected
    while moment < expected[-1]:
        assert next(rule.due_after(moment)) == min(each for each in expected if each > moment)
        moment += timedelta(minutes=5)


@pytest.mark.parametrize("zone", [DUBLIN, SYDNEY, LORD_HOWE])
@pytest.mark.parametrize("time", ["00:00", "01:00", "01:45", "02:00", "02:15", "03:00", "23:59"])
def test_a_year_has_365_nights(zone, time):
    due = list(islice(Rule.read(time, None, zone).due_after(utc("01-01 05:07")), 366))
    assert due[-1] - due[0] == timedelta(days=365)


def test_a_rule_is_kept_in_its_plainest_spelling():
    assert Rule.read(" 2:05 ", None, "europe/dublin") == Rule("02:05", None, DUBLIN)
    assert Rule.read(None, " 5  2\t* * * ", "Australia/Lord Howe") == Rule(None, "5 2 * * *", LORD_HOWE)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (("24:00", None, "UTC"), "nightly_at: Expected a time on the 24-hour clock"),
        (("2.30", None, "UTC"), "nightly_at: Expected a time"),
        ((None, None, "UTC"), "either nightly_at or cron"),
        (("02:00", "0 2 * * *", "UTC"), "either nightly_at or cron"),
        ((None, "* 2 * * *", "UTC"), "cron: This would run 60 times in an hour"),
        ((None, "*/15 * * * *", "UTC"), "4 times in an hour"),
        ((None, "* 0 2 * * *", "UTC"), "five fields"),
        ((None, "@daily", "UTC"), "five fields"),
        ((None, "0 2 30 2 *", "UTC"), "never run"),
        ((None, "0 2 */31 * MON#2", "UTC"), "never run"),
        ((None, "0 24 * * *", "UTC"), "The hour in"),
        ((None, "0 2 32 * *", "UTC"), "The day of the month in"),
        ((None, "0 2 * * 8", "UTC"), "The day of the week in"),
        (("02:00", None, "Dublin"), "time_zone: .* Did you mean Europe/Dublin"),
        (("02:00", None, "localtime"), "time_zone: Expected"),
        (("02:00", None, "Europe"), "time_zone: Expected"),
    ],
)
def test_a_bad_rule_is_refused_with_its_cause(rule, cause):
    with pytest.raises(InputError, match=cause):
        Rule.read(*rule)


def test_any_rule_is_either_refused_or_has_words_and_a_due_time():
    draw, taken = random.Random(1), 0
    atoms = ["*", "*", "*", "1", "2", "7", "31", "L", "LW", "5L", "1#5", "MON", "1-5", "2-2", "0"]
    for _ in range(3000):
        fields = [
            draw.choice(atoms) + draw.choice(["", "", "", "", "/2", "/40", ",3", ",L", ",*"])
            for _ in range(4)
        ]
        try:
            rule = Rule.read(None, " ".join([draw.choice(["5", "5/60", "*/60", "5,5"]), *fields]), DUBLIN)
        except InputError:
            continue
        taken += 1
        assert rule.words
        assert next(rule.due_after(datetime(2027, 1, 1, tzinfo=UTC)))
    assert taken > 100

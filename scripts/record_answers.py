"""Sends the OpenAPI document's examples to the API, and keeps its answers as examples too."""

import json
import tempfile
from contextlib import closing
from pathlib import Path

from lifecourse.service.reference.document import ANSWERS, answer_name
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.migrations import migrate
from tests.support.accounts import Department
from tests.support.examples import ROUTES, tour

SECRET = "(shown only this once)"


def shortened(value):
    """Long lists keep their first two items, and so do mappings whose values are all of one form."""
    if isinstance(value, list):
        is_short = len(value) <= 8 and not any(isinstance(each, dict | list) for each in value)
        return value if is_short else [shortened(each) for each in value[:2]]
    if not isinstance(value, dict):
        return value
    is_index = all(isinstance(each, dict) for each in value.values())
    kept = list(value.items())[: 2 if is_index else None]
    return {key: SECRET if key == "secret" else shortened(each) for key, each in kept}


def record(department):
    answers = {}
    for name, answer, room in tour(department):
        status = str(answer.raise_for_status().status_code)
        if (key := answer_name(status, ROUTES[name].operation["responses"][status])) and key not in answers:
            answers[key] = shortened(room.shown(answer.json()))
    mistake = {"name": "A mistake", "baseline": "ie-2005", "changes": {"income_tax.standard_rate": 21}}
    answers["default ProblemDocument"] = department.program("reviewer").post("/runs", json=mistake).json()
    return answers


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        settings = ServiceSettings(data_dir=Path(folder), database_url=None, broker_url=None)
        with closing(Database.open(settings)) as database:
            migrate(database)
            answers = record(Department(database, settings))
    lines = (f"{json.dumps(key)}: {json.dumps(answers[key], ensure_ascii=False)}" for key in sorted(answers))
    ANSWERS.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")

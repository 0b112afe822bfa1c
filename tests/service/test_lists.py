"""The filters of the short lists. Runs and scenarios have their own tests."""

import pytest

from tests.support.accounts import Department
from tests.support.belongings import Belongings


@pytest.mark.parametrize(
    ("path", "found", "missed"),
    [
        ("/tokens", "q=REFORM unann", "q=reform other"),
        ("/schedules", "q=REFORM ie-2005", "q=reform au-2010"),
        ("/panels", "run_id={run_id}", "run_id=other"),
        ("/panels", "status=succeeded", "status=queued"),
    ],
)
def test_a_list_is_filtered_and_paged(database, service_settings, path, found, missed):
    client = Department(database, service_settings).program("analyst")
    things = Belongings(client, database)
    own = things[f"{path[1:-1]}_id"]

    def page(query):
        answer = client.get(f"{path}?{query.format_map(things)}").json()
        return [each["id"] for each in answer["items"]], answer["total"]

    assert (page(found), page(f"{found}&offset=1"), page(missed)) == (([own], 1), ([], 1), ([], 0))

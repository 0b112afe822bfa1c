import pytest

from lifecourse.countries import all_baselines


def figures(comparison):
    return {
        (table["title"], each["case"]): each for table in comparison["tables"] for each in table["figures"]
    }


@pytest.mark.parametrize("name", all_baselines())
def test_every_baseline_ships_its_record_and_says_what_it_leaves_out(api, name):
    baseline = api.get(f"/baselines/{name}").raise_for_status().json()
    assert (baseline["evidence"]["replication"] is not None) == (baseline["kind"] == "paper")
    assert baseline["labels"]["not_modelled"]
    assert baseline["not_compared"]


def test_misses_are_served_as_misses(api):
    irish, australian = (api.get(f"/baselines/{name}").json()["evidence"] for name in ("ie-2005", "au-2010"))
    years = figures(irish["replication"])["Table 8: change in years of employment", "170 a week from 68"]
    assert (years["published"], years["within"]) == (0.5, False)
    families = figures(irish["fit"])["Official totals", "Families on family income supplement (households)"]
    assert (families["published"], families["within"]) == (14_500, False)
    assert australian["fit"] is None
    assert {each["within"] for each in australian["replication"]["tables"][1]["figures"]} == {False}


def test_an_unknown_baseline_is_refused_with_the_known_ones(api):
    response = api.get("/baselines/xx-1999")
    assert (response.status_code, "ie-2005" in response.json()["detail"]) == (404, True)

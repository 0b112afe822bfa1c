from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.steps import copy_table, region, rounds_to, rows

TABLE_8 = "Table 8: change in years of employment"


def test_a_baselines_misses_are_as_plain_as_its_hits(page, server):
    evidence = server.api.get("/baselines/ie-2005").json()["evidence"]
    page.goto("/baselines")
    card = region(page, "Ireland, 2005 (PENMOD)")
    expect(card).to_contain_text("miss")
    assert_accessible(page)
    card.get_by_role("link", name="Replication").click()
    expect(page.get_by_role("tabpanel")).to_contain_text("40,000 households at standard accuracy")
    shown = rows(region(page, TABLE_8).get_by_role("table"))
    for figure in evidence["replication"]["tables"][2]["figures"]:
        published, ours, gap, _, verdict = shown[figure["case"]]
        assert rounds_to(figure["ours"], ours)
        assert rounds_to(figure["ours"] - float(published.replace("\N{MINUS SIGN}", "-")), gap)
        assert verdict == ("Agrees" if figure["within"] else "Misses")
    assert shown["170 a week from 68"][::4] == ["0.50", "Misses"]
    assert_accessible(page)
    assert "Baseline ie-2005" in str(copy_table(region(page, TABLE_8)))

    page.get_by_role("tab", name="Fit to data").click()
    families = rows(region(page, "Official totals").get_by_role("table"))
    assert families["Families on family income supplement (households)"][::4] == ["14,500", "Misses"]
    page.get_by_role("tab", name="Overview").click()
    expect(region(page, "Not modelled")).to_contain_text("Employer PRSI")
    assert_accessible(page)


def test_a_gap_is_from_the_paper_and_what_is_not_compared_is_said(page):
    page.goto("/baselines/au-2010?tab=replication")
    missed = rows(region(page, "Published results that it misses").get_by_role("table"))
    published, trial, ours, gap, verdict = missed["Tax cut that abolition funds, %"]
    assert (published, trial, verdict) == ("37.0", "40.7", "Misses")
    assert float(gap) == round(float(ours) - 37, 1)
    page.get_by_role("tab", name="Fit to data").click()
    expect(page.get_by_role("tabpanel")).to_contain_text("Nothing is compared with official data.")
    expect(region(page, "Not compared")).to_contain_text("men alone")


def test_rules_are_listed_with_their_sources_and_can_be_searched(page, server):
    parameters = server.api.get("/baselines/ie-2005/parameters").json()
    page.goto("/baselines/ie-2005?tab=rules")
    expect(page.get_by_role("rowheader")).to_have_count(sum(each["role"] == "policy" for each in parameters))
    (rate,) = (each for each in parameters if each["name"] == "state_pension.weekly_rate")
    line = region(page, "State pension").get_by_role("row").filter(has_text=rate["description"])
    expect(line.get_by_role("cell")).to_have_text(["180 EUR a week", rate["source"], "Sourced"])

    page.get_by_role("tab", name="Assumptions").click()
    page.get_by_label("Search").fill("wages.ceiling")
    page.get_by_label("Status").select_option("assumed")
    page.wait_for_url("**q=wages.ceiling*")
    page.reload()
    expect(page.get_by_role("cell")).to_have_text(
        ["600,000 EUR a year", "Not printed in the paper", "Assumed"]
    )
    assert_accessible(page)


def test_an_unknown_baseline_is_not_found(page, console_errors):
    page.goto("/baselines/xx-1999")
    expect(page.get_by_role("heading", level=1)).to_have_text("There is no such baseline")
    assert "404" in console_errors.pop()

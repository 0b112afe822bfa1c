import re
from html.parser import HTMLParser

import pytest

from lifecourse import InputError
from lifecourse.countries.baseline import Note
from lifecourse.reports.formats import brief
from tests.reports.documents import AWKWARD, RATE_BY_AGE, budget, cell, costing, part_balanced, row, source


class Page(HTMLParser):
    """What a reader sees: all the words, each table's rows, and the words in charts."""

    def __init__(self, run, cell=None):
        super().__init__()
        self.tags, self.links, self.rows, self.drawn, self.text, self._tag = set(), [], [], [], "", None
        self.feed(brief(run, cell))

    def handle_starttag(self, tag, attributes):
        self._tag = tag
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name.endswith(("src", "href"))]
        if tag == "tr":
            self.rows.append([])

    def handle_endtag(self, tag):
        self._tag = None

    def handle_data(self, data):
        self.text += "" if self._tag == "style" else data
        if self._tag in ("td", "th"):
            self.rows[-1].append(data)
        elif self._tag == "text":
            self.drawn.append(data)


@pytest.mark.parametrize(
    ("millions", "answer", "more"),
    [
        (-1234.56, "costs €1,234.6 million a year", "unfunded: nobody in the model pays"),
        (50, "saves €50.0 million a year", "is €1.0 million, so it is more than simulation noise"),
        (-1.9, "costs €1.9 million a year", "That is within the simulation's noise"),
        (0.01, "saves less than €0.1 million a year", "cannot tell it from zero"),
        (0, "leaves the budget unchanged", "2005 population"),
    ],
)
def test_the_headline_in_words(millions, answer, more):
    text = Page(costing(millions)).text
    assert f"The reform {answer} in the long run, at 2005 prices." in text
    assert more in text
    assert "Take care." in text


def test_an_experiment_is_not_passed_off_as_a_costing():
    surprise = cell([Note(code="surprise", message="A surprise.")], headline=[budget(-5)])
    assert "not the costing of a policy" in Page(source([surprise])).text
    assert "unfunded" not in Page(source([surprise])).text
    assert "not the costing of a policy" not in Page(costing(-5)).text


def test_a_balance_keeps_points_apart_from_per_cent():
    text = Page(part_balanced(), 0).text
    assert "Unfunded, the reform costs €400.0 million a year" in text
    assert "from 20.00% to 22.00% (+2.00 percentage points, or +10.00% of its baseline value)" in text


def test_a_cell_without_a_solution_or_a_result_says_so():
    unsolved = Page(part_balanced(), 1)
    assert re.search("costs €9,000.0 million .* No value of .* between 10% and 30%", unsolved.text)
    assert ["500 EUR/week", "-9,000.0", "no solution"] in unsolved.rows
    assert ["600 EUR/week", "no result", "no result"] in unsolved.rows
    assert "There is no result for cell 2" in Page(part_balanced(), 2).text
    assert "INCOMPLETE" in Page(costing(None)).text
    with pytest.raises(InputError, match="0 to 2, not 3"):
        brief(part_balanced(), 3)


def test_a_grid_has_its_range_its_table_and_its_break_even_line():
    page = Page(costing(100, 300, None, -300, -100, 1.5, axes=RATE_BY_AGE))
    assert "Of the 5 finished variants, the worst for the budget costs €300.0 million a year" in page.text
    assert re.search(
        "best saves €300.0 million.*The worst has [^.]* 190 EUR/week and [^.]* 65 years", page.text, re.S
    )
    assert ["170 EUR/week", "+100.0", "+300.0", "no result"] in page.rows
    assert ["190 EUR/week", "-300.0", "-100.0", "† +1.5"] in page.rows
    # 100 falls to -300 a quarter of the way from 170 to 190, and 300 to -100 three quarters of the way.
    assert [line[:2] for line in page.rows if line[:1] in (["65 years"], ["66 years"])] == [
        ["65 years", "175.00"],
        ["66 years", "185.00"],
    ]
    assert "Break-even" in page.drawn


def test_a_grid_that_no_page_holds_is_drawn_and_left_to_the_workbook():
    page = Page(costing(*range(41), axes={"state_pension.weekly_rate": {"from": 140, "to": 180, "step": 1}}))
    assert "too large for a page" in page.text
    assert "svg" in page.tags


def test_the_budget_is_split_and_summed():
    effects = {"income_tax": (10e6, -4e6), "state_pension": (-200e6, 0.0)}
    rows = [
        row(measure, "EUR/year", None, None, change, 0.0, programme=name)
        for name, parts in effects.items()
        for measure, change in zip(("mechanical", "behavioural", "total"), (*parts, sum(parts)), strict=True)
    ]
    page = Page(source([cell(headline=[budget(-194)], budget=rows)]))
    assert ["State pension", "-200.0", "0.0", "-200.0", "0.0"] in page.rows
    assert ["All programmes", "-190.0", "-4.0", "-194.0", "1.0"] in page.rows


def test_the_tornado_pairs_each_assumptions_values_and_puts_the_widest_first():
    values = [("saving.interest", 0.02), ("saving.interest", 0.05), ("preferences.risk_aversion", 2.5)]
    cases = [{"name": f"Case {at}", "assumptions": dict([each])} for at, each in enumerate(values)]
    page = Page(costing(-100, -90, -115, -160, cases=[{"name": "As run"}, *cases]))

    assert "at worst for the budget it costs €160.0 million a year, and at best it costs €90.0" in page.text
    assert ["Case 1", "-115.0", "1.0", "-15.0"] in page.rows
    assert [words for words in page.drawn if words in ("2%", "5%", "2.5")] == ["2.5", "2%", "5%"]


def test_names_stay_text_and_nothing_is_fetched():
    names = ["First", *AWKWARD, "bell\x07\u202e"]
    page = Page(costing(*range(len(names)), name=AWKWARD[2], cases=[{"name": name} for name in names]))

    for shown in ({line[0] for line in page.rows if line}, set(page.drawn)):
        assert {*AWKWARD, "bell\\x07\\u202e"} <= shown
    assert not page.tags & {"script", "link", "img", "image", "r"}
    assert all(link.startswith("#") for link in page.links)


def test_a_grid_says_how_many_of_its_cells_balance():
    text = Page(part_balanced()).text
    assert "that balances 1 of the 2. No value within its bounds balances the other." in text
    assert "balances each" not in text


def test_a_balanced_brief_has_both_sides_and_names_the_amount_in_doubt():
    page = Page(part_balanced(), 0)
    changes = [line[3] for line in page.rows if line[1:2] == ["5,000.0"]]
    assert changes == ["-400.0", "† +0.2"]
    assert "The standard error of the unfunded cost is €1.0 million" in page.text


def test_the_baseline_is_set_beside_official_totals():
    levels = [("model", "EUR/year", 14.2e9), ("official", "EUR/year", 10e9), ("ratio", "ratio", 1.42)]
    rows = [row(*each, None, None, None, figure="income_tax") for each in levels]
    page = Page(source([cell(headline=[budget(-5)], official=rows)]))
    assert ["14,200.0", "10,000.0", "1.42"] in [line[1:] for line in page.rows]


def test_a_sum_is_noise_within_twice_the_sum_of_its_parts_errors():
    rows = [
        row(measure, "EUR/year", None, None, change, 1e6, programme=name)
        for name in ("income_tax", "state_pension")
        for measure, change in (("mechanical", 10e6), ("behavioural", 1.9e6), ("total", 11.9e6))
    ]
    page = Page(source([cell(headline=[budget(23.8)], budget=rows)]))
    assert ["All programmes", "+20.0", "† +3.8", "+23.8", "1.0"] in page.rows


@pytest.mark.parametrize(
    ("value", "key", "colour"), [(0.001, "Lower", "#d9822b"), (0.08, "Higher", "#2b6ca3")]
)
def test_the_tornados_colours_say_which_way_a_value_moved(value, key, colour):
    cases = [{"name": "As run"}, {"name": "A", "assumptions": {"saving.interest": value}}, {"name": "B"}]
    run = costing(-100, -90, -115, cases=cases)
    assert [words for words in Page(run).drawn if words.endswith(("value", "Case"))] == [
        f"{key} value",
        "Case",
    ]
    assert set(re.findall("fill: (#d9822b|#2b6ca3)", brief(run))) == {colour}

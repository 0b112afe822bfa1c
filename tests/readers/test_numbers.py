import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.families import read, refusal


def rents(*cells):
    return "id;rent\n" + "".join(f"a;{cell}\n" for cell in cells)


READ = {
    "1234": 1234,
    "+5": 5,
    ".5": 0.5,
    "5.": 5,
    "37,5": 37.5,
    "0,125": 0.125,
    "1234.567": 1234.567,
    "1,234,567": 1234567,
    "1.234.567": 1234567,
    "1,234.5": 1234.5,
    "1.234,5": 1234.5,
    "1 234": 1234,
    "1\xa0234,567": 1234.567,
    "1\u202f234,5": 1234.5,
    "1'234.5": 1234.5,
    "1\u2019234": 1234,
    "1.234E+05": 123400,
    "1,5e-3": 0.0015,
    "£1,200.50": 1200.5,
    "1200 €": 1200,
    "EUR 12": 12,
    "A$12": 12,
    "-£5": -5,
    "£-5": -5,
    "\u22125": -5,
    "500-": -500,
    "(500)": -500,
    "($1,234.50)": -1234.5,
    " £ (500) ": -500,
    " £-   ": 0,
    "5.1%": 0.051,
    "-5,1 %": -0.051,
    "\xa0": None,
}


@pytest.mark.parametrize(("text", "expected"), READ.items())
def test_a_number_that_needs_no_other_evidence(text, expected):
    assert read(rents(text))["rent"] == [expected]


@pytest.mark.parametrize(
    "text",
    [
        *[
            "nan",
            "inf",
            "NA",
            "-",
            "£",
            "true",
            "#DIV/0!",
            "=1+1",
            "30k",
            "about 5",
            "0x10",
            "1_000",
            "\u0663",
        ],
        *["1,23,456", "12,34.5", "1.2.3", "1,234 567", "8 5", "5,", "01/02/2024", "1-2", "12:30"],
        *["--5", "-5-", "(-5)", "(5", "£5%", "£5€", "5%%", "1e2%", "1e", "1" * 101],
    ],
)
def test_what_is_not_a_number(text):
    message = refusal(rents(1, text))
    assert message.startswith("row 3.rent: ")
    assert "not a number" in message


def test_a_number_too_large_to_hold():
    assert refusal(rents("1e999")) == "row 2.rent: '1e999' is too large a number."


SETTLED = {
    "by a point in its column": (rents("1,234", "2.5"), 1234),
    "by a comma in its column": (rents("1,234", "2,5"), 1.234),
    "by millions": (rents("1.234", "1.000.000"), 1234),
    "by a point elsewhere": ("rent;age\n1.234;1\n1;2.5\n", 1.234),
    "by a comma elsewhere": ("rent;age\n1.234;1\n1;2,5\n", 1234),
    "as thousands, by commas between cells": ('id,rent\na,"1,234"\n', 1234),
    "as a fraction, by commas between cells": ("id,rent\na,1.234\n", 1.234),
}


@pytest.mark.parametrize(("content", "expected"), SETTLED.values(), ids=list(SETTLED))
def test_three_digits_after_one_mark_are_settled(content, expected):
    assert read(content)["rent"][0] == expected


UNSETTLED = {
    "no evidence": (rents(5, "1,234"), "row 3.rent: '1,234' could be 1234 or about 1.2, and nothing else"),
    "tabs": ("id\trent\na\t25.000\n", "'25.000' could be 25000 or about 25.0"),
    "one column": ("rent\n1.234\n", "nothing else in the file shows which"),
    "an id is no evidence": ("id;rent\n1.1;25.000\n", "nothing else in the file shows which"),
    "both marks": (
        "age;earnings_1;rent\n1.5;2,5;1,234\n",
        "point ('1.5' in row 2, age) and a comma ('2,5' in row 2, earnings_1)",
    ),
    "a digit dropped": ('id,rent\na,"25,000"\nb,"30,00"\n', "and a comma ('30,00' in row 3, rent)"),
    "a list is no evidence for itself": ("child_ages;rent\n8,5;25,000\n", "'8,5' holds a comma"),
    "marks mixed": (rents("2.5", "30,00"), "row 3.rent: '30,00' has another decimal mark than '2.5'"),
    "marks mixed in a list": ('age;child_ages\n1,5;"1.234;2.5"\n', "'2.5' has another decimal mark"),
    "currencies mixed": (rents("£5", "GBP 6", "€7"), "row 4.rent: '€7' has another currency than '£5'"),
}


@pytest.mark.parametrize(("content", "cause"), UNSETTLED.values(), ids=list(UNSETTLED))
def test_doubt_is_refused(content, cause):
    assert cause in refusal(content)


def test_a_list_takes_decimal_commas_where_other_columns_show_them():
    assert read('rent;child_ages\n1,5;"0,5; 8;"\n')["child_ages"] == [(0.5, 8)]


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(
    st.lists(st.integers(-(10**11), 10**11), min_size=1, max_size=5),
    st.integers(0, 4),
    st.sampled_from([("", "."), (",", "."), ("'", "."), ("", ","), (".", ","), ("\xa0", ",")]),
    st.sampled_from(["{}", "£{}", "{} €"]),
)
def test_any_locale_gives_the_same_bits(units, places, marks, money):
    numbers = [unit / 10**places for unit in units]
    local = str.maketrans({",": marks[0], ".": marks[1]})
    rows = [f"0{marks[1]}5;{money.format(f'{number:,.{places}f}'.translate(local))}\n" for number in numbers]
    assert read("age;rent\n" + "".join(rows))["rent"] == numbers

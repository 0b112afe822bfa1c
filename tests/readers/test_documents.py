import codecs
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifecourse import InputError
from lifecourse.readers.documents import MAX_BYTES, parse_document, read_document

YAML = "name: Pinsean Stáit €\nchanges:\n  rate: 21%\n  ages: [65, 66.5]\n"
CONTENT = {"name": "Pinsean Stáit €", "changes": {"rate": "21%", "ages": [65, 66.5]}}
JSON = json.dumps(CONTENT, indent="\t", ensure_ascii=False)

SAVED = {
    "UTF-8": lambda text: text.encode(),
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16, big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "in a Markdown fence": lambda text: f"```yaml\n{text}\n```\n".encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs after colons": lambda text: text.replace(": ", ":\t").encode(),
    "tabs at line ends": lambda text: text.replace("\n", " \t\n\t\n").encode(),
}


def refusal(content):
    with pytest.raises(InputError) as caught:
        parse_document(content if isinstance(content, bytes) else content.encode())
    return str(caught.value)


@pytest.mark.parametrize("save", SAVED.values(), ids=list(SAVED))
@pytest.mark.parametrize("text", [YAML, JSON], ids=["YAML", "JSON"])
def test_however_an_editor_saves_it(text, save):
    assert parse_document(save(text)) == CONTENT


@pytest.mark.parametrize(
    "text", [YAML.replace(" ", "\xa0"), f"---\n{YAML}...\n", YAML.replace("\n", "  # why\n"), YAML.rstrip()]
)
def test_however_it_is_typed_or_pasted(text):
    assert parse_document(text.encode()) == CONTENT


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("NO", "NO"),
        ("off", "off"),
        ("TRUE", True),
        ("1e3", 1000.0),
        ("065", 65),
        ("1:30", "1:30"),
        ("0x10", "0x10"),
        ("1_000", "1_000"),
        ("2027-01-01", "2027-01-01"),
        (".inf", ".inf"),
        ("'65'", "65"),
        ("5.", 5.0),
        ("+10", "+10"),
        ("30.000", "30.000"),
        ("30.125", 30.125),
        ("0.250", 0.25),
        ("-.5", -0.5),
        ("", None),
        ("!!python/name:builtins.len len", "len"),
    ],
)
def test_yaml_scalars_mean_what_they_appear_to(text, expected):
    assert repr(parse_document(f"value: {text}".encode())["value"]) == repr(expected)


@pytest.mark.parametrize("text", ["[0,170,190,0.5]", "[0,170,\n  190,0.5]", "[ 0 , 170, 190, 0.5, ]"])
def test_a_list_spaced_one_way_throughout(text):
    assert parse_document(f"a: {text}".encode()) == {"a": [0, 170, 190, 0.5]}


def test_keys_stay_as_typed():
    assert list(parse_document(b"30: a\nno: b\n1.10: c")) == ["30", "no", "1.10"]


def test_an_alias_repeats_its_anchor():
    assert parse_document(b"a: &ages [65]\nb: *ages") == {"a": [65], "b": [65]}


@pytest.mark.parametrize("text", ["changes:\n  age: 66\n  'age': 67", '{"changes": {"age": 66, "age": 67}}'])
def test_a_repeated_key_is_refused_by_name(text):
    assert refusal(text) == "changes.age: This key is repeated. Give it once."


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12)
)
REFUSED = {
    "tab indent": ("changes:\n\tage: 66", "line 2, column 1: indent with spaces, not tabs"),
    "open bracket": ("a: [1, 2\nb: 3", "YAML is broken at line 2"),
    "missing comma": ('{\n"a": 1\n"b": 2}', "JSON is broken at line 3"),
    "comment in JSON": ('{\n// why\n"a": 1}', "line 2, column 1: JSON has no comments"),
    "thousands in a list": ("rate: [18,500, 20,500]", "rate: '18,500' could be one number or two"),
    "thousands alone in a list": ("rate: [18,000]", "rate: '18,000' could be one number or two"),
    "decimal comma in a list": ("rate: [20%, 20,5%]", "rate: '20,5%' could be one number or two"),
    "two documents": ("a: 1\n---\na: 2", "single document"),
    "unknown alias": ("a: *b", "undefined alias"),
    "list as key": ("[a]: 1", "A key must be a name"),
    "impossible escape": ('a: "\\UFFFFFFFF"', "not YAML or JSON"),
    "escape beyond Unicode": ('a: "\\U00110000"', "not YAML or JSON"),
    "nul": ('{"name": "a\\u0000"}', "name: 'a\\x00' holds a character that is not text"),
    "surrogate": ('{"name": "\\ud800"}', "name: '\\ud800' holds a character that is not text"),
    "surrogate in a key": ('"\\ud800": 1', "not text"),
    "UTF-16 without a mark": (YAML.encode("utf-16-le"), "Save it as UTF-8"),
    "UTF-32": (YAML.encode("utf-32"), "Save it as UTF-8"),
    "a workbook": (b"PK\3\4\x14\0\6\0", "Save it as UTF-8"),
    "alias bomb": (ALIAS_BOMB, "more than 50,000 values"),
    "one long text, repeated": (f"a: &a {'x' * 20_000}\nb: [{'*a, ' * 100}]", "larger than 1,000,000 bytes"),
    "alias of itself": ("&a [*a]", "nested more than 20"),
    "21 levels": ("[" * 21 + "1" + "]" * 21, "nested more than 20"),
    "deep JSON": ("[" * 100_000, "nested more than 20"),
    "deep YAML": ("- " * 100_000, "nested more than 20"),
    "many values": (json.dumps([0] * 50_000), "more than 50,000 values"),
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.values(), ids=list(REFUSED))
def test_a_refusal_gives_its_cause(content, cause):
    assert cause in refusal(content)


def test_a_long_run_of_digits_is_not_a_number_if_text_follows():
    text = "1" * 100_000 + "x"
    assert parse_document(f"a: {text}".encode()) == {"a": text}


def test_a_file_is_read_up_to_the_size_limit(tmp_path):
    file = tmp_path / "scenario.json"
    file.write_bytes(b"{}".ljust(MAX_BYTES))
    assert read_document(file) == {}
    file.write_bytes(b"{}".ljust(MAX_BYTES + 1))
    with pytest.raises(InputError, match="larger than"):
        read_document(file)


@pytest.mark.parametrize(
    ("name", "cause"), [("absent.yaml", "absent.yaml"), ("", "Cannot read"), ("\0", "No file")]
)
def test_a_path_that_cannot_be_read(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_document(tmp_path / name)


TEXT = st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=8)
SCALARS = st.none() | st.booleans() | st.integers(-(10**20), 10**20) | st.floats(allow_nan=False) | TEXT


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(st.dictionaries(TEXT, SCALARS | st.lists(SCALARS, max_size=3), max_size=4), st.booleans())
def test_json_comes_back_with_the_same_values_and_types(content, escaped):
    assert repr(parse_document(json.dumps(content, ensure_ascii=escaped).encode())) == repr(content)

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import TokeniserError


@pytest.fixture(scope="module")
def rewritten(spaces_changed):
    return lambda text, *fields: spaces_changed(text, fields=fields or ["text"])


@pytest.mark.parametrize(
    "expected",
    [
        '{"id":1.10,"n":1E400,"text" :\t"a_b" ,"x":"a b \\u0161\\/"}\r\n',
        '{"meta": {"text": "a b"}, "list": ["text", "a b"], "text": "a_b"}',
        '{"te\\u0078t": "\\u0161_\\"b\\"\\n"}\n\n  \n{"text": "š_\\udc9a"}\n',
        '{"text": "a_b", "text": "c_d"}\n\ufeff{"text": null}\n{"text": "\\u00E9\\/"}\n',
        f'{{"n": {"9" * 5000}, "text": "a_b"}}',
    ],
    ids=["spacing", "nested", "escapes", "repeated, null, unchanged", "long number"],
)
def test_only_the_field_changes(rewritten, expected):
    assert rewritten(expected.replace("_", " ")) == expected


VALUES = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=4,
)


@given(others=st.dictionaries(st.text(), VALUES, max_size=3), text=st.text(), escaped=st.booleans())
def test_rewriting_agrees_with_a_json_parser(rewritten, others, text, escaped):
    line = json.dumps({**others, "text": text}, ensure_ascii=escaped)
    assert json.loads(rewritten(line)) == {**others, "text": text.replace(" ", "_")}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("ke a bona", "not a JSON object"),
        ('["text"]', "not a JSON object"),
        ('{"text": "a"', "not a JSON object"),
        ('{"text": "a",}', "not a JSON object"),
        ('{"text": "a"} {}', "not a JSON object.*Extra data"),
        ("{}", 'no field "text"'),
        ('{"id": 1, "body": "a"}', 'no field "text"; the record has "id", "body"'),
        ('{"text": 5}', 'the field "text" is not a string'),
        pytest.param('{"a": ' + "[" * 100_000, "the JSON is nested too deeply", id="deep"),
    ],
)
def test_a_bad_record_is_reported_with_its_line(rewritten, line, cause):
    with pytest.raises(TokeniserError, match=f"in:2: {cause}"):
        rewritten(f'{{"text": ""}}\n{line}\n')


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("t.nso", '{"t": {"en": "a b", "nso": "c_d"}, "nso": "e f"}\n{"t": null}\n'),
        ("b a b", '{"a": "c_d", "b": "e_f", "c": "g h"}'),
        ("a", '{"a": ["b_c", null, ["d_e"]]}\n{"a": []}\n'),
        ("a.1", '{"a": ["b c", "d_e"]}'),
        ("m.text", '{"m": [{"text": "a_b"}, {"image": "c d"}, {"text": "e_f"}]}'),
        ("a.b", '{"a": {"b": "c d"}, "a.b": "e_f"}'),
        ("a.b.c.d", '{"a": 1, "a.b": {"c.d": "e_f"}}'),
        ("a", '{"a": "\\u0161_\\u00E9\\/\\ud83d\\ude00_š_\\t"}'),
        ("a", '[\n  {"a": "b_c"},\n  {\n    "a": "d_e", "f": "g h"\n  }\n]\n'),
        ("a.b", '{\n  "a": [{"b": "c_d"}]\n}\n{\n  "a": {"b": "e_f"}\n}'),
    ],
)
def test_fields_may_be_nested_repeated_and_lists(rewritten, fields, expected):
    assert rewritten(expected.replace("_", " "), *fields.split()) == expected


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("t.tsn", '{"t": {"nso": ""}}', '1: no field "t.tsn"; the record has "t.nso"'),
        ("t", '{"t": {"nso": ""}}', '1: .*such as "t.nso"'),
        ("t", '{"t": ["a", 1]}', "1: .*not a string or a list of strings"),
        ("t", '[\n{"t": ""},\n{"u": ""}\n]', '3: no field "t"'),
        ("t", '[\n{"t": ""},\n{"t" ""}\n]', "3: not valid JSON"),
    ],
)
def test_a_field_that_cannot_be_read_is_named(rewritten, field, text, cause):
    with pytest.raises(TokeniserError, match=f"in:{cause}"):
        rewritten(text, field)


def test_a_joiner_is_escaped_as_its_string_is(spaces_changed):
    changed = spaces_changed('{"a": ["b c", "š d"]}', '"·', fields=["a"])
    assert changed == '{"a": ["b\\"\\u00b7c", "š\\"·d"]}'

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

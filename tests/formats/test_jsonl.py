import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import TokeniserError
from tokeniser.files.passages import Passage
from tokeniser.formats.jsonl import rewrite_field


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def rewritten(text):
    return rewrite_field(Passage(text, "in", 7, 0), "text", lambda text: text.replace(" ", "_"))


def test_a_record_has_the_sentence_its_place_and_its_tokens(split):
    parts = [
        {"text": "Go", "start": 2, "end": 4, "kind": "word"},
        {"text": "tšea", "start": 5, "end": 9, "kind": "word"},
    ]
    tokens = [
        {"text": "Go tšea", "start": 2, "end": 9, "kind": "verb", "parts": parts},
        {"text": ".", "start": 9, "end": 10, "kind": "punctuation"},
    ]
    place = {"file": "standard input", "line": 2, "start": 2, "end": 10}
    assert records(split("\r\nGo tšea.", "--format", "jsonl")) == [
        {"text": "Go tšea.", **place, "tokens": tokens}
    ]


def test_offsets_and_lines_count_from_the_start_of_a_long_awkward_file(split, awkward):
    text = f"{awkward}\r\n" * 500
    sentences = records(split(text, "--format", "jsonl"))
    for sentence in sentences:
        tokens = sentence["tokens"]
        for each in (sentence, *tokens, *(part for t in tokens for part in t.get("parts", ()))):
            assert text[each["start"] : each["end"]] == each["text"]
    assert (sentences[-1]["line"], sentences[-1]["end"]) == (text.count("\n"), len(text) - 2)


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
def test_only_the_field_changes(expected):
    assert rewritten(expected.replace("_", " ")) == expected


VALUES = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=4,
)


@given(st.dictionaries(st.text(), VALUES, max_size=3), st.text(), st.booleans())
def test_rewriting_agrees_with_a_json_parser(others, text, escaped):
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
def test_a_bad_record_is_reported_with_its_line(line, cause):
    with pytest.raises(TokeniserError, match=f"^in:8: {cause}"):
        rewritten(f'{{"text": ""}}\n{line}\n')

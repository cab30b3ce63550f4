import json


def records(output):
    return [json.loads(line) for line in output.splitlines()]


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

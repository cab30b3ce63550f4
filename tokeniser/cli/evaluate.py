"""`tokeniser evaluate`: precision, recall and errors against gold files."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import TextIO

from tokeniser.cli.options import add_files, add_joiner
from tokeniser.cli.streams import open_output, progress_bar
from tokeniser.cli.tokenising import add_tokeniser, pipeline_from
from tokeniser.errors import TokeniserError
from tokeniser.evaluation.scores import Error, Judged, Score, example_failure, judge, judge_output
from tokeniser.explanation import explain
from tokeniser.files.reading import STANDARD_INPUT, name_of, read_lines
from tokeniser.formats.html import evaluation_page
from tokeniser.pipeline import Pipeline

_CONTEXT = 40  # characters on each side of an error
_MOST_IN_MEMORY = 1 << 22  # bytes of errors


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser, language_required=False)
    add_files(parser, "GOLD")
    add_joiner(parser)
    parser.add_argument("--errors", action="store_true", help="list each error, with its rule")
    parser.add_argument("--format", choices=["text", "json", "html"], default="text")
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument(
        "--system",
        action="append",
        metavar="FILE",
        help="score this output of another tool instead; give one for each gold file",
    )
    instead.add_argument(
        "--examples", action="store_true", help="run the rules' own examples instead of gold files"
    )


def run(arguments: Namespace) -> None:
    _check(arguments)
    if arguments.examples:
        _run_examples(arguments)
        return
    score = Score()
    pipeline = None if arguments.system else pipeline_from(arguments)
    if pipeline and not pipeline.rulebook.joins:
        raise TokeniserError(
            f"{arguments.language} has no join rules, so there is nothing to score"
        )
    judged = _scored(_judged_lines(arguments, pipeline), score, arguments.joiner)
    with open_output(arguments) as output:
        if arguments.format == "html":
            shown = [each for each in judged if each.right or each.errors]
            stems = partial(explain, pipeline) if pipeline else None
            output.writelines(evaluation_page(score, shown, stems))
        elif arguments.format == "json":
            with _spooled(_json_errors(judged)) as errors:
                _write_json(output, score, errors)
        else:
            with _spooled(_text_errors(judged, arguments.errors)) as errors:
                output.writelines(errors)
            _write_text(output, score)


def _scored(lines: Iterator[Judged], score: Score, joiner: str) -> Iterator[Judged]:
    for judged in lines:
        score.add(judged)
        yield judged
    if not score.right + score.missed:
        raise TokeniserError(f"the gold has no verb joined with '{joiner}'")


@contextmanager
def _spooled(texts: Iterator[str]) -> Iterator[Iterable[str]]:
    """Nothing is written until all is judged, and the errors may be too many for memory."""
    with SpooledTemporaryFile(
        _MOST_IN_MEMORY, "w+", encoding="utf-8", errors="backslashreplace", newline=""
    ) as spool:
        for text in texts:  # not writelines, which would take them all into memory first
            spool.write(text)
        spool.seek(0)
        yield spool


def _check(arguments: Namespace) -> None:
    system, files = arguments.system or [], arguments.files
    if not arguments.language and not system:
        raise TokeniserError("give a language with -l, or another tool's output with --system")
    if not arguments.joiner.strip():
        raise TokeniserError("the joiner of a gold file cannot be empty or white space")
    if system and len(system) != len(files):
        raise TokeniserError("give --system once for each gold file, in the same order")
    if STANDARD_INPUT in system and STANDARD_INPUT in files:
        raise TokeniserError("the gold and --system cannot both come from standard input")
    if arguments.examples and (files != [STANDARD_INPUT] or arguments.format != "text"):
        raise TokeniserError("--examples takes no gold files and no --format")


def _judged_lines(arguments: Namespace, pipeline: Pipeline | None) -> Iterator[Judged]:
    with progress_bar(arguments.files) as progress:
        for index, file in enumerate(arguments.files):
            gold = read_lines(file, arguments.encoding, progress)
            if pipeline:
                yield from judge(pipeline, gold, name_of(file), arguments.joiner)
            else:
                system = arguments.system[index]
                lines = read_lines(system, arguments.encoding)
                yield from judge_output(
                    lines, name_of(system), gold, name_of(file), arguments.joiner
                )


def _run_examples(arguments: Namespace) -> None:
    pipeline = pipeline_from(arguments)
    examples = pipeline.rulebook.examples
    failures = [
        f"\n{example.rule}: {example.text}: {failure}"
        for example in examples
        if (failure := example_failure(pipeline, example))
    ]
    if failures:
        raise TokeniserError(f"{len(failures)} of {len(examples)} examples fail{''.join(failures)}")
    with open_output(arguments) as output:
        output.write(f"{len(examples)} examples pass\n")


def _in_context(text: str, error: Error) -> str:
    left = text[max(0, error.start - _CONTEXT) : error.start]
    right = text[error.end : error.end + _CONTEXT]
    return " ".join(f"{left}[{text[error.start : error.end]}]{right}".split())


def _text_errors(lines: Iterator[Judged], are_listed: bool) -> Iterator[str]:
    for judged in lines:
        for error in judged.errors if are_listed else []:
            context = _in_context(judged.text, error)
            yield f"{judged.file}:{judged.line}\t{error.kind}\t{context}\t{error.cause}\n"


def _write_text(output: TextIO, score: Score) -> None:
    found, gold = score.right + score.wrong, score.right + score.missed
    for name, (value, low, high), counts in (
        ("precision", score.precision, f"{score.right} right of {found} joined"),
        ("recall", score.recall, f"{score.right} found of {gold} in the gold"),
        ("F1", score.f1, f"{score.wrong} wrong, {score.missed} missed"),
    ):
        output.write(f"{name:<10}{value:6.2f}  (95% interval {low:.2f} to {high:.2f})  {counts}\n")


def _json_errors(lines: Iterator[Judged]) -> Iterator[str]:
    """The items of a JSON list, each on a line."""
    comma = ""
    for judged in lines:
        for error in judged.errors:
            record = {
                "file": judged.file,
                "line": judged.line,
                **error._asdict(),
                "start": judged.offset + error.start,
                "end": judged.offset + error.end,
                "text": judged.text[error.start : error.end],
                "context": _in_context(judged.text, error),
            }
            yield f"{comma}\n    {json.dumps(record, ensure_ascii=False)}"
            comma = ","


def _write_json(output: TextIO, score: Score, errors: Iterable[str]) -> None:
    measures = {"precision": score.precision, "recall": score.recall, "f1": score.f1}
    report = {
        **{name: measure.value for name, measure in measures.items()},
        "intervals": {name: [measure.low, measure.high] for name, measure in measures.items()},
        **vars(score),
    }
    output.write(json.dumps(report, indent=2).removesuffix("\n}") + ',\n  "errors": [')
    output.writelines(errors)
    output.write("\n  ]\n}\n" if score.wrong or score.missed else "]\n}\n")

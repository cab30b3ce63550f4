"""Train a Hugging Face subword vocabulary that respects verbs and decodes back to the text.

python examples/train_subwords.py nso corpus.txt tokenizer.json
"""

import argparse
import sys
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

from tokenizers import Tokenizer, decoders, models, pre_tokenizers, trainers

from tokeniser import Tokeniser, TokeniserError


def pieces(tokeniser: Tokeniser, text: str) -> list[str]:
    """Each token with the white space before it, so that the pieces add up to the text."""
    cuts = [0, *(token.end for token in tokeniser.tokenise(text)), len(text)]
    return [text[start:end] for start, end in pairwise(cuts) if start < end]


def train(tokeniser: Tokeniser, lines: Iterable[str], size: int) -> Tokenizer:
    """All 256 bytes are in the vocabulary and nothing is normalised, so no text is lost."""
    subwords = Tokenizer(models.BPE())
    # Its own regular expression would cut at every space, and so inside verbs.
    subwords.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=False, use_regex=False)
    subwords.decoder = decoders.ByteLevel()
    trainer = trainers.BpeTrainer(
        vocab_size=size,
        initial_alphabet=pre_tokenizers.ByteLevel.alphabet(),
        show_progress=sys.stderr.isatty(),
    )
    subwords.train_from_iterator((pieces(tokeniser, line) for line in lines), trainer)
    return subwords


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("corpus", type=Path, help="UTF-8 text")
    parser.add_argument("output", type=Path)
    parser.add_argument("--size", type=int, default=8000, help="of the vocabulary; over 256")
    arguments = parser.parse_args()
    if arguments.size <= 256:
        parser.error("--size must be over 256, as each byte takes one entry")

    try:
        with arguments.corpus.open(encoding="utf-8-sig") as corpus:
            subwords = train(Tokeniser(arguments.language), corpus, arguments.size)
        arguments.output.write_text(subwords.to_str(pretty=True), encoding="utf-8")
    except UnicodeDecodeError:
        parser.error(f"{arguments.corpus} is not UTF-8 text")
    except (OSError, TokeniserError) as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()

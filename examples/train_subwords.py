"""Train a Hugging Face subword vocabulary in which each verb is one pre-token.

python examples/train_subwords.py nso corpus.txt tokenizer.json
"""

import argparse
from pathlib import Path

from tokenizers import Tokenizer, models, normalizers, pre_tokenizers, trainers

from tokeniser import Tokeniser


def with_tabs(tokeniser: Tokeniser, text: str) -> str:
    """Tabs between tokens. Text must pass through this for training and for encoding alike."""
    return "\t".join(" ".join(token.text.split()) for token in tokeniser.tokenise(text))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("corpus", type=Path, help="UTF-8 text")
    parser.add_argument("output")
    parser.add_argument("--size", type=int, default=8000, help="of the vocabulary")
    arguments = parser.parse_args()

    tokeniser = Tokeniser(arguments.language)
    subwords = Tokenizer(models.BPE(unk_token="[UNK]"))
    subwords.normalizer = normalizers.NFC()
    # A pre-tokeniser written in Python could not be saved; this built-in one can.
    subwords.pre_tokenizer = pre_tokenizers.Split("\t", "removed")
    trainer = trainers.BpeTrainer(vocab_size=arguments.size, special_tokens=["[UNK]"])
    with arguments.corpus.open(encoding="utf-8-sig") as corpus:
        subwords.train_from_iterator((with_tabs(tokeniser, line) for line in corpus), trainer)
    subwords.save(arguments.output)


if __name__ == "__main__":
    main()

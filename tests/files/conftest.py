import re

import pytest

from tokeniser.files.inputs import Selection, read_excerpts
from tokeniser.files.passages import Change


@pytest.fixture(scope="session")
def excerpts_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")

    def excerpts_of(data, name="in", **selection):
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return list(read_excerpts(str(folder / name), Selection(**selection), None))

    return excerpts_of


@pytest.fixture(scope="session")
def each_space():
    """A change that shows which text is taken: it puts a sign for every space."""

    def spans(text):
        return [space.span() for space in re.finditer(" ", text)]

    return lambda sign="_": Change(spans, sign, lambda text: text.replace(" ", sign))


@pytest.fixture(scope="session")
def spaces_changed(excerpts_of, each_space):
    def spaces_changed(data, sign="_", **options):
        excerpts = excerpts_of(data, is_rewritten=True, **options)
        return "".join(excerpt.rewritten(each_space(sign)) for excerpt in excerpts)

    return spaces_changed

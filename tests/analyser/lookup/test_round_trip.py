"""Properties of every grammar, on words drawn at random from its own transducer."""

from functools import cache
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.analyser_size import after_flag
from benchmarks.analyser_speed import disagreements, export, flookup
from tokeniser.analyser import Analyser
from tokeniser.analyser.lookup.doubling import spelt_out
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.lookup.network import FLAG, Network, silent
from tokeniser.analyser.lookup.transducer import LISTED, OPEN, Transducer, read_att
from tokeniser.analyser.manifest import languages_with_morphologies, read_manifest

MANIFESTS = {language.code: read_manifest(language) for language in languages_with_morphologies()}
each_language = pytest.mark.parametrize("language", MANIFESTS)
analyser_of = cache(Analyser)


@cache
def network_of(language):
    return Network.from_att(read_att(MANIFESTS[language], LISTED))


def random_word(language, random):
    """A word and its analysis. A walk that the flags block starts again."""
    network = network_of(language)
    while True:
        state, features, word, analysis = 0, frozenset(), "", ""
        while True:
            moves = [
                (arc, after_flag(arc.lower, features) if FLAG.fullmatch(arc.lower) else features)
                for arc in network.arcs[state]
            ]
            moves = [move for move in moves if move[1] is not None]
            if state in network.finals and (not moves or random.random() < 0.5):
                if words := spelt_out([word]):
                    return words[0], analysis
                break
            if not moves:
                break
            (lower, upper, state), features = random.choice(moves)
            word += "" if silent(lower) else lower
            analysis += "" if silent(upper) else upper


@pytest.mark.slow
@each_language
@settings(max_examples=150)
@given(seed=st.integers(0, 2**32))
def test_generating_from_each_analysis_gives_the_word_back(language, seed):
    word, _ = random_word(language, Random(seed))
    analyser, manifest = analyser_of(language), MANIFESTS[language]
    analyses = analyser.analyse(word)
    assert analyses
    for analysis in analyses:
        assert "@" not in str(analysis)
        generated = [manifest.respelt(each.lower()) for each in analyser.generate(analysis)]
        assert manifest.respelt(word.lower()) in generated


@given(
    prefixes=st.sampled_from(["ba", "o tla mo", "ga re sa", "go"]),
    syllables=st.lists(
        st.from_regex("[bdgklmnstš][aeiou]", fullmatch=True), min_size=2, max_size=4
    ),
    ending=st.sampled_from(["ka", "tše", "lwa", "nago"]),
)
def test_a_guessed_analysis_gives_the_word_back(prefixes, syllables, ending):
    word = f"{prefixes} {''.join(syllables)}{ending}"
    analyser = analyser_of("nso", guess=True)
    assert all(word in analyser.generate(analysis) for analysis in analyser.analyse(word))


@each_language
def test_results_equal_those_of_flookup(language, program, tmp_path):
    program("foma"), program("flookup")
    manifest, random = MANIFESTS[language], Random(0)
    words, analyses = zip(*(random_word(language, random) for _ in range(200)), strict=True)
    network = export(manifest, tmp_path)
    near_misses = [word[:-1] + "e" for word in words] + [word[1:] for word in words]
    assert disagreements(Morphology(manifest), network, [*words, *near_misses]) == []

    ours, theirs = Transducer(manifest, LISTED), flookup(network, analyses, "-i")
    assert {analysis: set(ours.down(analysis)) for analysis in analyses} == theirs

    short = sorted((word for word in words if word[0].isalpha()), key=len)[:30]
    ours, theirs = Transducer(manifest, OPEN), flookup(export(manifest, tmp_path, OPEN), short)
    assert theirs
    assert all(set(ours.up(word)) == theirs[word] for word in short)

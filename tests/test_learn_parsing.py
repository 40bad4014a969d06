"""The English models and the bilingual parser."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from learning.bilingual import forests
from learning.bilingual.alignment import Aligner, align
from learning.bilingual.chart import parse_pair
from learning.bilingual.forests import HeadFinalForest, ProjectiveForest
from learning.english import EnglishGold, train_attachments, train_tagger
from parsing.english.attachment import EnglishAttachments
from parsing.english.tagger import EnglishTagger
from parsing.english.tokens import tokenise


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("I don't know.", "I do n't know ."),
        ("She can’t, and he cannot!", "She ca n’t , and he can not !"),
        ("Mr. O'Neil's well-known dog", "Mr. O'Neil 's well - known dog"),
        ("It costs $1,200.50 in the U.S. now", "It costs $ 1,200.50 in the U.S. now"),
    ],
)
def test_tokens_follow_the_treebank(text, tokens):
    assert [token.form for token in tokenise(text)] == tokens.split()


@given(st.text())
def test_tokens_lose_nothing(text):
    tokens = tokenise(text)
    assert "".join(token.form for token in tokens) == "".join(text.split())
    assert all(text[start:end] == form for form, start, end in tokens)
    assert len(EnglishTagger().tag([token.form for token in tokens])) == len(tokens)


def test_shipped_models_parse_a_plain_sentence():
    forms = ["The", "old", "dog", "sleeps", "in", "a", "box", "."]
    tags = EnglishTagger().tag(forms)
    assert tags == ["DT", "JJ", "NN", "VBZ", "IN", "DT", "NN", "."]
    assert [options[0][0] for options in EnglishTagger().candidates(forms)] == tags
    assert ProjectiveForest(EnglishAttachments().score(forms, tags)).best() == [2, 2, 3, 3, 6, 6, 3, 3]


def test_training_fits_its_treebank_and_is_repeatable(tmp_path):
    gold = EnglishGold(["Blick", "the", "wug"], ["VB", "DT", "NN"], [0, 2, 0])
    for name in "ab":
        train_tagger([gold] * 5, tmp_path / f"tags-{name}.npz")
    train_attachments([gold] * 5, tmp_path / "heads.npz")
    assert (tmp_path / "tags-a.npz").read_bytes() == (tmp_path / "tags-b.npz").read_bytes()
    assert EnglishTagger(tmp_path / "tags-a.npz").tag(gold.forms) == gold.tags
    scores = EnglishAttachments(tmp_path / "heads.npz").score(gold.forms, gold.tags)
    assert ProjectiveForest(scores).best() == gold.heads


def tables(most):
    def square(size):
        return st.lists(st.lists(st.integers(-150, 0), min_size=size, max_size=size), min_size=size, max_size=size)

    return st.integers(1, most).flatmap(square)


def is_projective_tree(heads):
    def above(word):
        path = [word]
        for _ in heads:
            path.append(heads[path[-1]])
        return path

    roots = [word for word, head in enumerate(heads) if head == word]
    between = ((head, at) for word, head in enumerate(heads) for at in range(min(word, head), max(word, head)))
    rooted = len(roots) == 1 and all(above(word)[-1] == roots[0] for word in range(len(heads)))
    return rooted and all(head in above(at) for head, at in between)


def weight(scores, heads, with_root):
    return sum(scores[head][word] for word, head in enumerate(heads) if with_root or head != word)


@given(tables(5))
def test_each_forest_holds_the_best_tree(scores):
    trees = [heads for heads in product(range(len(scores)), repeat=len(scores)) if is_projective_tree(heads)]
    head_final = [heads for heads in trees if all(head >= word for word, head in enumerate(heads))]
    for forest, allowed, rooted in ((ProjectiveForest, trees, True), (HeadFinalForest, head_final, False)):
        best = tuple(forest(scores).best())
        assert best in allowed
        assert weight(scores, best, rooted) == max(weight(scores, heads, rooted) for heads in allowed)


def exhaustive(chart, item):
    """An item's least cost, with no bound and no memory."""
    ways = chart._expand(*item)
    return min((way.cost + sum(exhaustive(chart, part) for part in way.items) for way in ways), default=0)


@given(tables(4), tables(4), st.dictionaries(st.tuples(st.integers(0, 3), st.integers(0, 3)), st.integers(1, 150)))
def test_the_pair_is_two_trees_with_the_least_regret(ours, theirs, offered):
    from learning.bilingual.chart import _Chart

    links = {
        (word, other): worth for (word, other), worth in offered.items() if word < len(ours) and other < len(theirs)
    }
    korean, english = HeadFinalForest(ours), ProjectiveForest(theirs)
    pair = parse_pair(korean, english, links)
    assert is_projective_tree(pair.korean) and is_projective_tree(pair.english)
    assert all(len(set(side)) == len(pair.links) for side in zip(*pair.links, strict=True))
    chart, top = _Chart(korean, english, links, 0), korean.roots()[0][1]
    assert pair.regret == min(regret + exhaustive(chart, (top, root)) for regret, root in english.roots())
    apart = weight(ours, korean.best(), False) + weight(theirs, english.best(), True)
    apart += sum(max((worth for (at, _), worth in links.items() if at == word), default=0) for word in range(4))
    together = weight(ours, pair.korean, False) + weight(theirs, pair.english, True) + sum(map(links.get, pair.links))
    assert apart - together <= pair.regret


def test_english_settles_an_attachment_that_korean_leaves_open():
    no = -2 * forests.BEAM
    # 큰 개를 보았다, "saw big dogs", with a Korean model that slightly prefers to hang 큰 on the verb.
    korean = HeadFinalForest([[0, 0, 0], [-40, 0, 0], [0, 0, 0]])
    english = ProjectiveForest([[0, no, 0], [no, no, no], [no, 0, no]])
    links = {(0, 1): 150, (1, 2): 150, (2, 0): 150}
    assert korean.best() == [2, 2, 2]
    assert parse_pair(korean, english, links) == ([1, 2, 2], [0, 2, 0], sorted(links), 40)
    assert parse_pair(korean, english, links, steps=1) is None


def linked(translator, *pairs):
    aligner = Aligner(translator, translator.library)
    return [
        (
            each.joint,
            {each.pair.korean.units[unit].lemma: each.pair.english[at].form for unit, at in each.links.items()},
        )
        for each in align([aligner.read(*pair) for pair in pairs])
    ]


def test_the_lexicon_links_a_single_pair(translator):
    found = linked(translator, ("학생이 책을 읽었다.", "The student read a book."))
    assert found == [(True, {"학생": "student", "책": "book", "읽다": "read"})]


def test_a_sentence_too_long_for_the_chart_keeps_its_word_links(translator):
    korean = "학생이 " + "사과와 " * 45 + "책을 샀다."
    [(joint, links)] = linked(translator, (korean, "The student bought " + "apples and " * 45 + "a book."))
    assert not joint
    assert links.items() >= {"학생": "student", "책": "book"}.items()

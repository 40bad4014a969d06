"""The attachment network, its training, and the treebank conventions on both sides of it."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grammars.errors import DataError, Location, TeulError
from grammars.library import Library
from grammars.rows import Row
from learning import attachment
from learning.lemma_vectors import learn_vectors
from learning.treebanks import Gold, read_treebank
from parsing.attachment import Attachments
from parsing.attachment_network import Network, rows_of
from parsing.dependencies import read_heads, spaced_words
from parsing.word_features import Templates, key_of, pairs_of, words_of

TREES = {
    "arguments": Gold(["학생이", "도서관에서", "책을", "읽었다."], [4, 4, 4, 0]),
    "owner": Gold(["나는", "친구의", "책을", "읽었다."], [4, 3, 4, 0]),
    "relative clause": Gold(["나는", "어머니가", "만든", "빵을", "먹었다."], [5, 3, 4, 5, 0]),
    "two clauses": Gold(["비가", "오면", "우리는", "집에", "간다."], [2, 5, 5, 5, 0]),
    "quotation": Gold(["그는", '"날씨가', "아주", '좋다"고', "말했다."], [5, 4, 4, 5, 0]),
    "conjunction": Gold(["정부는", "도로", "및", "철도를", "건설했다."], [5, 4, 4, 5, 0]),
    "auxiliary": Gold(["아이가", "밥을", "먹고", "있다."], [3, 3, 4, 0]),
}


def morphemes_of(translator, text):
    return translator.morphology.analyse(text, translator.lexicon, whole=True)[0].morphemes


def example_of(translator, gold):
    return attachment.make_example(gold, translator.morphology, translator.lexicon, Templates(translator.library))


@pytest.fixture(scope="module")
def attachments(translator):
    return Attachments(translator.library)


@pytest.mark.parametrize("name", TREES)
def test_heads_are_read_off_the_tree(translator, name):
    gold = TREES[name]
    parse = translator.parser.parse(translator.morphology.analyse(gold.text, translator.lexicon, whole=True)[0])
    assert [head for head, _ in read_heads(parse, spaced_words(gold.text))] == gold.heads


@given(
    st.lists(
        st.sampled_from(
            ["나는", "책을", "읽고", '"좋다', '간다"고', "3명이", "ABC", "뷁뷁", ",", "(서울)", "및", "😀", "은"]
        ),
        max_size=70,
    )
)
def test_any_words_get_a_square_of_whole_numbers(translator, attachments, pieces):
    morphemes = morphemes_of(translator, " ".join(["비가", *pieces]))
    scores, size = attachments.score(morphemes), len(words_of(morphemes))
    assert [len(row) for row in scores] == [size] * size
    assert all(type(score) is int and abs(score) < 10**5 for row in scores for score in row)
    assert scores == attachments.score(morphemes)


def test_a_score_depends_on_words_far_from_the_pair(translator, attachments):
    endings = ("온다.", "온다고 친구가 어제 말했다.")
    one, other = (attachments.score(morphemes_of(translator, f"그는 밥을 먹고 집에 {end}")) for end in endings)
    assert one[2][0] != other[2][0]


def test_an_unknown_attribute_is_named():
    class Misspelled(Library):
        def rows(self, pattern):
            yield Row("lemma colour", Location(pattern, 1, "lemma colour"))

    with pytest.raises(DataError, match="unknown attribute 'colour'"):
        Templates(Misspelled())


# A row is a form, its tag, its head and its relation.
CONVERSIONS = {
    "auxiliary": ("밥을 N+jco 2 obj | 먹고 ecx 0 root | 있다 ef 2 aux | . sf 3 punct", "밥을 먹고 있다.", [2, 3, 0]),
    "name": (
        "가수 NNG 2 nmod | 김 NNP 4 nsubj | 씨가 N+JKS 2 flat | 왔다 EF 0 root",
        "가수 김 씨가 왔다",
        [3, 3, 4, 0],
    ),
    "list from its first noun": (
        "배 NNG 6 obj | , SP 1 punct | 감 NNG 1 conj | 및 MAJ 5 cc | 귤을 N+JKO 1 conj | 샀다 EF 0 root",
        "배, 감 및 귤을 샀다",
        [4, 4, 4, 5, 0],
    ),
    "chain of nouns": ("배와 N+jcj 2 conj | 감과 N+jcj 3 conj | 귤 ncn 0 root", "배와 감과 귤", [3, 3, 0]),
    "chain of verbs": ("먹고 EC 0 root | 씻고 EC 1 conj | 잔다 EF 1 conj", "먹고 씻고 잔다", [2, 3, 0]),
    "spaced quotes": (
        "새 mma 3 amod | ' sl 3 punct | 틀 ncn 6 obj | ' sr 3 punct | 을 jco 3 case | 썼다 ef 0 root",
        "새 '틀'을 썼다",
        [2, 3, 0],
    ),
}


@pytest.mark.parametrize("name", CONVERSIONS)
def test_ud_trees_take_the_convention_of_klue(tmp_path, name):
    rows, text, heads = CONVERSIONS[name]
    lines = [
        f"{number}\t{form}\t_\t{'PUNCT' if relation == 'punct' else 'X'}\t{tag}\t_\t{head}\t{relation}\t_\t_\n"
        for number, (form, tag, head, relation) in enumerate(map(str.split, rows.split("|")), 1)
    ]
    (tmp_path / "trees.conllu").write_text("".join(lines), encoding="utf-8")
    assert read_treebank(tmp_path / "trees.conllu") == [Gold(text.split(), heads)]


def test_what_hangs_from_a_postposition_is_learned_as_part_of_the_clause(translator):
    gold = Gold(["그는", "역사에", "대해", "책을", "썼다."], [3, 3, 5, 5, 0])
    assert example_of(translator, gold).heads == [3, 3, 3]


def test_like_words_get_like_vectors(translator):
    lemmas = ["프랑스", "독일", "먹다"]
    keys = translator.lexicon.layers[-1].keys()
    listed = sorted(key for key in keys if len(key) == 2)[::10]
    learned = learn_vectors(dict.fromkeys([*lemmas, *listed], 1))
    rows = rows_of(learned.lemmas, np.array([key_of(lemma) for lemma in [*lemmas, "뷁뷁"]], np.uint32))
    france, germany, eat, unknown = learned.vectors[rows].astype(int)
    assert france @ germany > france @ eat
    assert not unknown.any()


def test_training_without_pytorch_says_what_to_install(monkeypatch):
    monkeypatch.setattr(attachment, "find_spec", lambda name: None)
    with pytest.raises(TeulError, match=r"\[train\]"):
        attachment.train([list(TREES.values())])


def test_training_learns_its_trees_and_gives_the_same_weights_each_time(translator, tmp_path):
    pytest.importorskip("torch")
    examples = [example_of(translator, gold) for gold in TREES.values()] * 2
    weights = attachment.fit([examples])
    assert weights.tobytes() == attachment.fit([examples]).tobytes()
    np.savez(tmp_path / "weights.npz", weights=weights)
    learned = Attachments(translator.library, tmp_path / "weights.npz")
    for gold, example in zip(TREES.values(), examples, strict=False):
        scores = np.array(learned.score(morphemes_of(translator, gold.text)))
        assert [at + 1 + scores[at + 1 :, at].argmax() for at in range(len(scores) - 1)] == example.heads


def test_numpy_computes_what_pytorch_does(translator):
    pytest.importorskip("torch")
    from learning.attachment_network import fit_model

    examples = [example_of(translator, gold) for gold in TREES.values()]
    labelled = [(example.described, example.heads) for example in examples]
    vectors = learn_vectors({})._replace(
        lemmas=np.array([*sorted({key for each, _ in labelled for key in each.lemmas}), 2**32 - 1], np.uint32)
    )
    shape = (len(vectors.lemmas), vectors.vectors.shape[1])
    vectors = vectors._replace(vectors=np.random.default_rng(0).integers(-15, 15, shape, np.int8))
    model = fit_model([labelled * 2, labelled], vectors, 4)
    network = Network(model.export(1))
    for described, heads in labelled:
        expected = model(model.batch([(1, (described, heads))]))[0].detach().numpy()[pairs_of(len(heads) + 1)]
        assert network.score(described) == pytest.approx(expected, abs=0.02)

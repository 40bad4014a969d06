"""Words that the lexicon lacks, and names whose spelling the text itself gives."""

from frames.frame import Frame
from frames.names import Guess, Guesser
from frames.proper_names import absorb_familiar_address, recover_names
from grammars.entries import make_concept


def mark_surnames(root: Frame, guesser: Guesser) -> dict[str, str]:
    """Note how a common noun would be spelled as a name. A rule decides, by what stands beside it: 김 교수.

    Guessing is slow and few guesses are wanted, so a word that needs one keeps its Hangul until `spell_names`.
    Those concepts are returned, each with its word.
    """
    unspelled = {}
    for node in root.walk():
        name = node.features.get("name", "")
        if node.kind == "q" and 0 < len(name) < 3 and (surname := guesser.surname(name)):
            if _is_prefix(node, guesser):
                continue
            node.features["surname"] = make_concept(surname, "name")
        elif node.kind == "q" and node.entry and node.entry.pos == "n" and _may_be_name(node, guesser):
            node.features["surname"] = concept = make_concept(name, "name")
            unspelled[concept] = name
    return unspelled


def _may_be_name(node: Frame, guesser: Guesser) -> bool:
    """Kiwi tags many a plain Korean noun as proper beside a name: the 연기 of 톰크루즈연기."""
    if "proper" not in node.features:
        return False
    word, head = node.features["name"], node.parent
    addressed = node.features.get("marked") == "vocative" or (head and len(head.features.get("name", "")) == 1)
    people = guesser.people
    return bool(addressed) or people.is_listed(word) or people.is_full_name(word) or guesser.looks_foreign(word)


def _is_prefix(node: Frame, guesser: Guesser) -> bool:
    """The 구 of 구의원 is joined to a title, and is no surname."""
    head = node.parent
    if "proper" in node.features or node.features["name"] in guesser.people.only_surnames:
        return False
    joined = head is not None and head.span is not None and node.span is not None and head.span[0] == node.span[1]
    return joined and head is not None and len(head.features.get("name", "")) > 1


def spell_names(root: Frame, guesser: Guesser, unspelled: dict[str, str]) -> None:
    """Spell the words that a rule has taken for names."""
    for node in root.walk() if unspelled else ():
        if name := unspelled.get(node.features.get("concept", "")):
            node.features["concept"] = make_concept(guesser.guess(name, proper=True, person=True).english, "name")


def use_given_spellings(root: Frame, guesser: Guesser, spellings: dict[str, str]) -> None:
    """카와구치(Kawaguchi) is written once, and `spellings` keeps it for the rest of the line."""
    for node in root.walk():
        if not spellings and "aside" not in node.children:
            continue
        for aside in node.all("aside") if node.kind == "q" and "name" in node.features else ():
            words = [each for each in aside.walk() if each.kind == "q"]
            given = words[0].features.get("text") or words[0].features.get("name", "") if len(words) == 1 else ""
            if given == node.features["name"] or _is_translation(given, node):
                _absorb_all(node, aside)
            elif given.isascii() and (
                parts := _spelled_parts(node, given, guesser) or _translated_parts(node, given, guesser)
            ):
                names = [part.features["name"] for part in parts]
                if len(names) == len(given.split()) and all(map(guesser.sounds_like, names, given.split())):
                    spellings.update(zip(names, given.split(), strict=True))
                for part in parts[:-1]:
                    node.absorb(part, "given spelling")
                _absorb_all(node, aside)
                _name(node, given)
        if (
            node.kind == "q"
            and (spelling := spellings.get(node.features.get("name", "")))
            and "known" not in node.features
        ):
            _name(node, spelling)


def _is_translation(given: str, node: Frame) -> bool:
    return node.entry is not None and given.lower().removesuffix("s") == node.entry.english.lower()


def _translated_parts(node: Frame, given: str, guesser: Guesser) -> list[Frame]:
    """The noun and its last modifiers, if the name in brackets is their English: 국립 공원(National Park)."""
    words = given.split()
    if len(words) < 2 or not (words[0][0].isupper() and words[-1][0].isupper()) or given.isupper():
        return []
    compound = sorted(
        (each for each in _compound(node) if "name" in each.features), key=lambda each: each.span or (0, 0)
    )
    compound = compound[-len(words) :]
    stems = {word[:4].lower() for word in words}

    def is_named(part: Frame) -> bool:
        english = {word[:4].lower() for entry in part.senses for word in entry.english.split()}
        return bool(english & stems) or any(guesser.sounds_like(part.features["name"], word) for word in words)

    named = [at for at, part in enumerate(compound) if is_named(part)]
    return compound[named[0] :] if named and compound[-1] is node else []


def _compound(node: Frame) -> list[Frame]:
    return [node, *(part for modifier in node.all("modifier") for part in _compound(modifier))]


def _spelled_parts(node: Frame, given: str, guesser: Guesser) -> list[Frame]:
    """The run of words, ending in the node, that sounds like the given spelling."""
    run = [node]
    while given and len(run) < 6:
        if guesser.sounds_like(" ".join(part.features["name"] for part in run), given):
            return run
        before = [each for part in run for each in part.all("modifier") if each not in run and "name" in each.features]
        if not before:
            break
        run.insert(0, max(before, key=lambda each: each.span or (0, 0)))
    return []


def _absorb_all(node: Frame, aside: Frame) -> None:
    for each in reversed(list(aside.walk())):
        node.absorb(each, "given spelling")


def _name(node: Frame, spelling: str) -> None:
    if node.entry is None or node.entry.pos != "name":
        node.type = "entity"
        for key in ("mass", "plural_word", "definite", "adjective_form"):
            node.features.pop(key, None)
    node.senses, node.entry = [], None
    node.features |= {"concept": make_concept(spelling, "name"), "known": "yes"}


def guess_unknown(root: Frame, guesser: Guesser) -> None:
    recover_names(root, guesser)
    for node in root.walk():
        features = node.features
        if "name" in features and "concept" not in features:
            word = features["name"]
            if node.kind == "q":
                guess = _guess_thing(node, guesser)
                node.type, features["concept"] = guess.semantic_class, make_concept(guess.english, guess.pos)
                if guess.semantic_class == "person" and (sex := guesser.people.sex(word)):
                    features["gender"] = sex
            else:
                pos = "v" if node.role == "pred" and "descriptive" not in features else "a"
                english = guesser.ordinary(word.removesuffix("하다"))
                features["concept"] = make_concept(english, pos if node.role == "pred" else "adv")
            features["guessed"] = "yes"
    absorb_familiar_address(root, guesser)


def _guess_thing(node: Frame, guesser: Guesser) -> Guess:
    word, person = node.features["name"], _is_person(node)
    if not person and _follows_place(node) and (place := guesser.place(word)):
        return place
    proper = "proper" in node.features or ("quoted" in node.features and not guesser.looks_foreign(word))
    personal = len(word) == 3 and bool(guesser.surname(word[0])) and node.role != "modifier"
    return guesser.guess(word, proper or personal, person)


def _is_person(node: Frame) -> bool:
    """Whether a title, an occupation, a given name or a way of addressing it shows that a word is a person's name."""
    head = node.parent if node.role == "modifier" else None
    if head and head.type in ("title", "surname"):
        return True
    before = _word_before(node)
    if before and (before.type == "given" or (before.type in ("title", "person") and "proper" in node.features)):
        return node.role != "modifier" or before.type == "given"
    return node.features.get("marked") == "vocative" or "honorific" in node.features


def _follows_place(node: Frame) -> bool:
    before = _word_before(node)
    return before is not None and before.type in ("city", "region") and "proper" in before.features


def _word_before(node: Frame) -> Frame | None:
    """The noun just before this one in the same phrase."""
    near = node.all("modifier") + (node.parent.all("modifier") if node.parent and node.role == "modifier" else [])
    start = node.span[0] if node.span else -1
    return next((each for each in near if each.span and 0 <= start - each.span[1] <= 1), None)

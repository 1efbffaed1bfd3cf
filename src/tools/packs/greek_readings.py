"""No free list gives the grammar of Greek words, so simplemma's lemmas are inflected, and checked against a spelling list."""

import re
from collections import defaultdict

from modern_greek_inflexion import Adjective, Noun
from modern_greek_inflexion.resources import greek_corpus
from wordfreq import zipf_frequency

GENDERS = {"masc": "Masc", "fem": "Fem", "neut": "Neut"}
NUMBERS = {"sg": "Sing", "pl": "Plur"}
VERB = re.compile(r"(?:[ωώ]|μαι)$")
PARTICIPLE = re.compile(r"μ[εέ]ν..?.?$")
NOUN = re.compile(r"...(?:[αάηήοόιί]ς?|[έυύ]ς|[υύ](?<!ο[υύ])|[οό]ν)$")
# These are adjectives whether or not simplemma says so. It lists most participles under their verbs, or not at all.
SURE_ADJECTIVE = re.compile(r"..(?:ικός|μ[εέ]νος|ιμος)$")


def inflect(lemma, part):
    """(form, gender, number, case) for each form that is in use. Of several nominatives, only the most frequent is one."""
    try:
        if part == "NOUN":
            table = Noun(lemma).all()
            gender = next(gender for gender in GENDERS if gender in table)
            slots = [(gender, number, cases) for number, cases in table[gender].items()]
        else:
            table = Adjective(lemma).all()["adj"]
            slots = [(gender, number, cases) for number in table for gender, cases in table[number].items()]
    except Exception:  # It raises many kinds for what it cannot inflect.
        return []
    rows = []
    for gender, number, cases in slots:
        for case in ("nom", "gen", "acc"):
            forms = sorted(form for form in cases.get(case, ()) if form in greek_corpus)
            keeps_lemma = part == "NOUN" or gender == "masc"
            forms.sort(key=lambda form: (keeps_lemma and form == lemma, zipf_frequency(form, "el")), reverse=True)
            rows += [(form, GENDERS[gender], NUMBERS[number], "Nom" if (case, k) == ("nom", 0) else "Other") for k, form in enumerate(forms)]
    return sorted(rows)


def adjective_forms(lemma, listed_forms):
    """Empty unless all genders are in use, and simplemma agrees: χώρα is no feminine of χώρος."""
    rows = inflect(lemma, "ADJ") if re.search("[οόηήυύ]ς$|[ωώ]ν$", lemma) else []
    nominatives = {(gender, number): form for form, gender, number, case in rows if case == "Nom"}
    if len(nominatives) < len(GENDERS) * len(NUMBERS):
        return []
    telling = {nominatives["Fem", "Plur"], nominatives["Neut", "Plur"]}
    return rows if SURE_ADJECTIVE.search(lemma) or telling & listed_forms else []


def noun_forms(lemma):
    """Empty unless a genitive or a plural is in use, which no adverb or particle has."""
    rows = inflect(lemma, "NOUN") if NOUN.search(lemma) else []
    return rows if len({form for form, *_ in rows} - {lemma}) > 1 else []


def readings_of(lemma, listed_forms):
    if VERB.search(lemma):
        return [(form, lemma, "VERB") for form in sorted(listed_forms) if not PARTICIPLE.search(form)]
    if rows := adjective_forms(lemma, listed_forms):
        return [(form, lemma, "ADJ", *grammar) for form, *grammar in rows]
    return [(form, lemma, "PROPN" if lemma[0].isupper() else "NOUN", *grammar) for form, *grammar in noun_forms(lemma)]


def read_greek(lemma_of_form, frequent_words):
    forms_of_lemma = defaultdict(set)
    for form, lemma in lemma_of_form:
        forms_of_lemma[lemma].add(form)
    inflected = sorted(lemma for lemma, forms in forms_of_lemma.items() if len(forms) > 1)
    adjectives = sorted(word for word in greek_corpus if word.islower() and SURE_ADJECTIVE.search(word))
    known = set()
    for lemma in dict.fromkeys([*inflected, *adjectives]):
        rows = readings_of(lemma, forms_of_lemma[lemma])
        known.update(form for form, *_ in rows)
        yield from rows
    # simplemma lacks many a word, and lists many a form as a lemma. Such a word counts if nothing else explains it.
    listed = set().union(*forms_of_lemma.values())
    others = [word for word in dict.fromkeys([*frequent_words, *sorted(forms_of_lemma)]) if word in greek_corpus]
    for word in others:
        if word not in known and (word in forms_of_lemma or word not in listed):
            rows = readings_of(word, {word})
            known.update(form for form, *_ in rows)
            yield from rows
    yield from ((word, word, "X") for word in others if word not in known and word in forms_of_lemma)

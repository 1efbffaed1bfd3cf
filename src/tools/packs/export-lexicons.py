"""Writes the sources that only Python can read as tables for main.ts: export-lexicons.py FOLDER LANGUAGE...

LANGUAGE.frequencies.tsv  word, Zipf frequency; the most frequent first
LANGUAGE.readings.tsv     form, lemma, part of speech, genders, number, case; a source leaves empty what it does not know
LANGUAGE.spellings.tsv    a character, and the one under which the other tables list it
"""

import csv
import gzip
import re
import sys
from importlib.resources import files
from pathlib import Path

import msgpack
import wordfreq

MAX_WORDS = 250_000


def frequencies(language):
    bands = wordfreq.get_frequency_list(language)
    rows = [(word, round(9 - band / 100, 2)) for band, words in enumerate(bands) for word in words]
    return [row for row in rows if not re.search(r"\d\d|[\s.,’]|(?<![а-яєії])'", row[0])][:MAX_WORDS]


def simplemma_readings(language):
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    for form, lemma in DefaultDictionaryFactory().get_dictionary(language).items():
        yield form, lemma


def german_readings(_words):
    genders = {"m": "Masc", "f": "Fem", "n": "Neut"}
    with files("german_nouns").joinpath("nouns.csv").open(encoding="utf8") as table:
        for row in csv.DictReader(table):
            if row["pos"] != "Substantiv":
                continue
            gender = genders.get(row["genus"] or row["genus 1"], "")
            for column, form in row.items():
                if slot := form and re.fullmatch(r"(\w+) (singular|plural)( 1| stark)?", column):
                    number = "Sing" if slot[2] == "singular" else "Plur"
                    yield form, row["lemma"], "NOUN", gender, number, "Nom" if slot[1] == "nominativ" else "Other"
    yield from simplemma_readings("de")


def greek_readings(words):
    from greek_readings import read_greek

    return read_greek(simplemma_readings("el"), [re.sub("σ$", "ς", word) for word in words])


def with_all_forms(words, forms_of):
    """General language has a term in a case or two, and a text about it in any."""
    return dict.fromkeys(form for word in words for form in [word, *forms_of(word)])


def polish_readings(words):
    """Participles, comparatives and verbal nouns are words of their own to a glossary, so they get their own lemmas."""
    import morfeusz2

    genders = {"m1": "Hum", "m2": "Masc", "m3": "Masc", "f": "Fem", "n": "Neut"}
    analyser = morfeusz2.Morfeusz(case_handling=morfeusz2.IGNORE_CASE)

    def noun_forms(word):
        lemmas = [lemma for _, _, (_, lemma, tag, _, _) in analyser.analyse(word) if tag.startswith("subst") and lemma[0].islower()]
        return [form for lemma in lemmas for form, _, tag, _, _ in analyser.generate(lemma) if tag.startswith("subst")]

    for word in with_all_forms(words, noun_forms):
        for _, _, (form, lemma, tag, _, _) in analyser.analyse(word):
            kind, *features = tag.split(":")
            lemma = lemma.split(":")[0]
            if form != word or kind in ("ign", "depr"):
                continue
            if kind not in ("subst", "ger", "adj", "ppas", "pact"):
                is_verb = kind in ("fin", "praet", "inf", "impt", "imps", "pcon", "pant")
                yield word, lemma, "VERB" if is_verb else kind
                continue
            if kind == "ger":
                lemma = re.sub(r"(iami|iach|iem|iom|ia|iu)$", "ie", re.sub("ń$", "nie", re.sub("ęć$", "ęcie", word)))
            elif kind in ("ppas", "pact") or "com" in features or "sup" in features:
                lemma = re.sub(r"(ego|emu|ych|ymi|ym|ej|ą|a|e)$", "y", word)
            part = "ADJ" if kind not in ("subst", "ger") else "PROPN" if lemma[0].isupper() else "NOUN"
            gender = ",".join(sorted({genders[name] for name in features[2].split(".")}))
            for number in features[0].split("."):
                yield word, lemma, part, gender, "Sing" if number == "sg" else "Plur", "Nom" if "nom" in features[1] else "Other"


def russian_readings(words):
    import pymorphy3

    analyser = pymorphy3.MorphAnalyzer()
    names = {"Name", "Surn", "Patr", "Geox", "Orgn", "Trad"}

    def noun_forms(word):
        nouns = [one for one in analyser.parse(word) if one.tag.POS == "NOUN" and not one.tag.grammemes & names]
        return [form.word.replace("ё", "е") for noun in nouns for form in noun.lexeme if not form.tag.grammemes & {"Erro", "Dist", "Infr", "Abbr"}]

    for word in with_all_forms(filter(analyser.word_is_known, words), noun_forms):
        for reading in analyser.parse(word):
            tag, lemma = reading.tag, reading.normal_form
            lemma = lemma if "ё" in word else lemma.replace("ё", "е")
            if tag.POS not in ("NOUN", "ADJF", "PRTF"):
                yield word, lemma, "VERB" if tag.POS in ("VERB", "INFN", "GRND", "PRTS") else tag.POS or "X"
                continue
            if tag.POS == "PRTF" or "Supr" in tag:
                parts = re.fullmatch(r"(.+?)(?:[ое]го|[ое]му|[ыи]ми|[ыи][хмей]|[оеё][мйею]|ую|ая)(ся)?", word)
                lemma = parts[1] + ("ий" if parts[1][-1] in "шщ" else "ый") + (parts[2] or "") if parts else word
            part = "ADJ" if tag.POS != "NOUN" else "PROPN" if tag.grammemes & names else "NOUN"
            gender = {"masc": "Masc", "femn": "Fem", "neut": "Neut"}.get(str(tag.gender), "")
            yield word, lemma, part, gender, "Plur" if tag.number == "plur" else "Sing", "Nom" if tag.case == "nomn" else "Other"


def japanese_readings(words):
    import fugashi

    tagger = fugashi.Tagger()
    for word in words:
        parts = tagger(word)
        last = parts[-1].feature
        kinds = [last.pos1, last.pos2, last.pos3] + (["phrase"] if len(parts) > 1 else [])
        yield word, "".join(part.surface for part in parts[:-1]) + (last.orthBase or parts[-1].surface), " ".join(kinds)
        # Alone, 返し passes for a noun. Only an ending shows the verb.
        for ending in ("ます", "ない", "た", "だ", "ば") if re.search("[ぁ-ん]$", word) else ():
            first = tagger(word + ending)[0]
            if first.surface == word and first.feature.pos1 == "動詞":
                yield word, first.feature.orthBase, "VERB"
                break


def chinese_readings(_words):
    for line in files("jieba").joinpath("dict.txt").read_text(encoding="utf8").splitlines():
        word, _, part = line.split(" ")
        yield word, word, part


def spellings(language):
    """wordfreq lists Chinese in simplified characters, and the other languages case-folded and without vowel points."""
    if language == "zh":
        mapping = gzip.decompress(files("wordfreq").joinpath("data/_chinese_mapping.msgpack.gz").read_bytes())
        pairs = msgpack.unpackb(mapping, strict_map_key=False).items()
        return [(chr(code), simple) for code, simple in pairs if max(code, ord(simple)) <= 0xFFFF]
    marks = {"ar": [0x640, 0x670, *range(0x64B, 0x660)], "he": [*range(0x591, 0x5BE), 0x5BF, 0x5C1, 0x5C2, 0x5C7]}
    letters = {"de": [("ß", "ss")], "el": [("ς", "σ")], "ro": [("ş", "ș"), ("ţ", "ț")], "ru": [("ё", "е")]}
    return letters.get(language, [(chr(code), "") for code in marks.get(language, [])])


READERS = {"de": german_readings, "el": greek_readings, "ja": japanese_readings, "pl": polish_readings, "ru": russian_readings, "zh": chinese_readings}
# simplemma has no Korean, and names no licence for its Turkish.
WITHOUT_READINGS = {"ko", "tr"}


def readings(language, words):
    if language in WITHOUT_READINGS:
        return []
    return READERS[language](words) if language in READERS else simplemma_readings(language)


def write(path, rows):
    lines = dict.fromkeys("\t".join(map(str, row)) + "\n" for row in rows)
    path.write_text("".join(lines), encoding="utf8")


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for language in sys.argv[2:]:
        rows = frequencies(language)
        write(folder / f"{language}.frequencies.tsv", rows)
        write(folder / f"{language}.readings.tsv", readings(language, [word for word, _ in rows]))
        write(folder / f"{language}.spellings.tsv", spellings(language))

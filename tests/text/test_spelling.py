"""Each rule of spelling, in both directions.

Words are written `word` for a terminal, and `lemma:Category,feature=value` for a lexeme, with
`_` for a blank. `~` in a sentence is a no-break space.
"""

import pytest

from rectoverso.lexicon import Inflected, Lattice
from rectoverso.lexicon.features import fits
from rectoverso.text import Vocabulary

SPELT = [
    ("fr", "le:Article enfant:Noun", "L'enfant"),
    ("fr", "le:Article,gender=fem eau:Noun", "L'eau"),
    ("fr", "le:Article homme:Noun", "L'homme"),
    ("fr", "le:Article héros:Noun", "Le héros"),
    ("fr", "le:Article,gender=fem hyène:Noun", "La hyène"),
    ("fr", "de le:Article chat:Noun", "Du chat"),
    ("fr", "de le:Article héros:Noun", "Du héros"),
    ("fr", "de le:Article enfant:Noun", "De l'enfant"),
    ("fr", "de le:Pronoun voir:Verb", "De le voir"),
    ("fr", "à le:Article,num=pl enfant:Noun,num=pl", "Aux enfants"),
    ("fr", "de le:Article,num=pl chat:Noun,num=pl", "Des chats"),
    ("fr", "des:Determiner chat:Noun,num=pl", "Des chats"),
    ("fr", "à lequel:Relative,num=pl", "Auxquels"),
    ("fr", "près_de:Preposition le:Article chat:Noun", "Près du chat"),
    ("fr", "près_de:Preposition un:Determiner chat:Noun", "Près d'un chat"),
    ("fr", "jusqu'à:Preposition le:Article café:Noun", "Jusqu'au café"),
    ("fr", "parce_que:Preposition il:Pronoun", "Parce qu'il"),
    ("fr", "de aujourd'hui:Adverb", "D'aujourd'hui"),
    ("fr", "de 8:Number", "De 8"),
    ("fr", "de Ottawa:Name", "D'Ottawa"),
    ("fr", "de Halifax:Name", "De Halifax"),
    ("fr", "le:Article OHMB:Name", "L'OHMB"),
    ("fr", "si ils:Pronoun", "S'ils"),
    ("fr", "si elle:Pronoun", "Si elle"),
    ("fr", "ce:Determiner homme:Noun", "Cet homme"),
    ("fr", "ce:Pronoun être:Verb,form=present,pn=s3", "C'est"),
    ("fr", "ce:Pronoun à lequel:Relative", "Ce auquel"),
    ("fr", "mon:Determiner,gender=fem école:Noun", "Mon école"),
    ("fr", "mon:Determiner,gender=fem hache:Noun", "Ma hache"),
    ("fr", "beau:Adjective homme:Noun", "Bel homme"),
    ("fr", "beau:Adjective aujourd'hui:Adverb", "Beau aujourd'hui"),
    ("fr", "vieux:Adjective,num=sg ami:Noun", "Vieil ami"),
    ("fr", "vieux:Adjective,num=pl ami:Noun,num=pl", "Vieux amis"),
    ("fr", "avoir:Verb,form=present,pn=s3 - il:Pronoun ?", "A-t-il~?"),
    ("fr", "vaincre:Verb,form=present,pn=s3 - elle:Pronoun", "Vainc-t-elle"),
    ("fr", "sous-estimer:Verb,form=present,pn=s3 - il:Pronoun", "Sous-estime-t-il"),
    ("fr", "être:Verb,form=present,pn=s3 - ce:Pronoun un:Determiner", "Est-ce un"),
    ("fr", "avoir:Verb,form=present,pn=s1 - je:Pronoun être:Verb,form=participle", "Ai-je été"),
    ("fr", "pouvoir:Verb,form=present,pn=s1 - je:Pronoun", "Puis-je"),
    ("fr", "que est-ce que il:Pronoun", "Qu'est-ce qu'il"),
    ("fr", "donner:Verb,form=imperative - le:Pronoun - moi:Pronoun !", "Donne-le-moi~!"),
    ("fr", "donner:Verb,form=imperative - le:Pronoun à Marie:Name", "Donne-le à Marie"),
    ("fr", "donner:Verb,form=imperative - moi:Pronoun - en", "Donne-m'en"),
    ("fr", "manger:Verb,form=imperative - en", "Manges-en"),
    ("fr", "aller:Verb,form=imperative - y", "Vas-y"),
    ("fr", "rendre:Verb,form=imperative,pn=p2 - vous:Pronoun", "Rendez-vous"),
    ("fr", "rendez-vous:Noun ce:Determiner après-midi:Noun", "Rendez-vous cet après-midi"),
    ("fr", "pomme_de_terre:Noun,num=pl , main-d'œuvre:Noun", "Pommes de terre, main-d'œuvre"),
    ("fr", "s'il_vous_plaît:Adverb", "S'il vous plaît"),
    ("fr", "« état:Noun » : 1,250.50:Number $ , 5:Number %", "«~État~»~: 1~250,50~$, 5~%"),
    ("fr", "UV -5:Number km/h .", "UV -5 km/h."),
    ("en", "a:Article egg:Noun", "An egg"),
    ("en", "a:Article hour:Noun", "An hour"),
    ("en", "a:Article unit:Noun", "A unit"),
    ("en", "a:Article useful:Adjective egg:Noun", "A useful egg"),
    ("en", "a:Article UV_index:Noun", "A UV index"),
    ("en", "a:Article OHMB:Name", "An OHMB"),
    ("en", "a:Article FBI:Name", "An FBI"),
    ("en", "a:Article NATO:Name", "A NATO"),
    ("en", "a:Article 8:Number", "An 8"),
    ("en", "a:Article 11,000:Number", "An 11,000"),
    ("en", "a:Article 110:Number", "A 110"),
    ("en", 'a:Article " old:Adjective " cat:Noun', 'An "old" cat'),
    ("en", "can:Modal not", "Can't"),
    ("en", "will:Modal not", "Won't"),
    ("en", "will:Modal n't he:Pronoun", "Won't he"),
    ("en", "can:Modal n't", "Can't"),
    ("en", "be:Verb,form=present,pn=s3 n't he:Pronoun ?", "Isn't he?"),
    ("en", "be:Verb,form=present,pn=s1 n't I:Pronoun", "Aren't I"),
    ("en", "dog:Noun,num=pl 's egg:Noun", "Dogs' egg"),
    ("en", "child:Noun,num=pl 's", "Children's"),
    ("en", "boss:Noun 's", "Boss's"),
    ("en", "United_States:Name 's", "United States'"),
    ("en", "cat:Noun ( St._John's:Name ) , etc.:Adverb .", "Cat (St. John's), etc."),
    ("en", "iPhone:Noun,num=pl $ 3.50:Number", "iPhones $3.50"),
    ("en", "learn:Verb,form=past", "Learned"),
]

READ_ONLY = [
    ("fr", "le:Article enfant:Noun", "L’enfant"),
    ("fr", "café:Noun maison:Noun sœur:Noun ?", "Cafe\u0301\tmai\u00adson\u202fsoeur?"),
    ("fr", "de Halifax:Name", "d'Halifax"),
    ("fr", "à le:Article,num=pl États-Unis:Name", "AUX ETATS-UNIS"),
    ("fr", "à Marie:Name", "A Marie"),
    ("fr", "« chat:Noun »", '"Chat"'),
    ("fr", "1,250.50:Number", "1 250,50"),
    ("en", "I:Pronoun be:Verb,pn=s1 not", "I'm not"),
    ("en", "he:Pronoun be:Verb,pn=s3", "He’s"),
    ("en", "he:Pronoun would:Modal", "He'd"),
    ("en", "Mary:Name will:Modal", "Mary'll"),
    ("en", "do:Verb not", "Don't"),
    ("en", "will:Modal not", "won't"),
    ("en", "can:Modal not", "can not"),
    ("en", "let us", "Let's"),
    ("en", "learn:Verb,form=past", "learnt"),
    ("en", "of_course:Adverb .", "Of course."),
    ("en", "where:Adverb be:Verb the:Article red:Adjective cat:Noun", "Where Is the Red Cat"),
    ("en", "a:Article egg:Noun", "AN EGG"),
]

MISSPELT = [
    ("fr", "le:Article enfant:Noun", "Le enfant"),
    ("fr", "le:Article chat:Noun", "l'chat"),
    ("fr", "le:Article héros:Noun", "l'héros"),
    ("fr", "le:Article homme:Noun", "le homme"),
    ("fr", "de le:Article chat:Noun", "de le chat"),
    ("fr", "près_de:Preposition le:Article chat:Noun", "près de le chat"),
    ("fr", "de le:Article enfant:Noun", "du enfant"),
    ("fr", "de le:Pronoun voir:Verb", "du voir"),
    ("fr", "de 8:Number", "d'8"),
    ("fr", "à lequel:Relative", "à lequel"),
    ("fr", "mon:Determiner,gender=fem école:Noun", "ma école"),
    ("fr", "mon:Determiner,gender=fem maison:Noun", "mon maison"),
    ("fr", "ce:Determiner homme:Noun", "ce homme"),
    ("fr", "ce:Determiner chat:Noun", "cet chat"),
    ("fr", "ce:Determiner état:Noun", "c'état"),
    ("fr", "ce:Pronoun être:Verb", "ce est"),
    ("fr", "si il:Pronoun", "si il"),
    ("fr", "si elle:Pronoun", "s'elle"),
    ("fr", "parce_que:Preposition il:Pronoun", "parce que il"),
    ("fr", "beau:Adjective homme:Noun", "beau homme"),
    ("fr", "vieux:Adjective,num=sg ami:Noun", "vieux ami"),
    ("fr", "vieux:Adjective,num=pl ami:Noun", "vieil amis"),
    ("fr", "avoir:Verb - il:Pronoun", "a-il"),
    ("fr", "être:Verb - il:Pronoun", "est-t-il"),
    ("fr", "aller:Verb,form=imperative - y", "va-y"),
    ("fr", "le:Article", "l'"),
    ("en", "a:Article egg:Noun", "A egg"),
    ("en", "a:Article unit:Noun", "an unit"),
    ("en", "will:Modal n't", "willn't"),
    ("en", "the:Article cat:Noun sleep:Verb", "the Cat sleeps"),
]


def words_of(vocabulary: Vocabulary, notation: str) -> list[str | Inflected]:
    listed = [*vocabulary.grammatical_words()]
    listed += [lexeme for c in vocabulary.concepts() for lexeme in vocabulary.lexemes(c)]
    words: list[str | Inflected] = []
    for item in notation.split():
        lemma, _, rest = item.replace("_", " ").partition(":")
        if not rest:
            words.append(item)
            continue
        category, *values = rest.split(",")
        found = [x for x in listed if (x.lemma, x.category) == (lemma, category)]
        found = found or [*vocabulary.lexemes(lemma if category == "Number" else f'"{lemma}"')]
        words.append(Inflected(found[0], dict(value.split("=") for value in values)))
    return words


def has_path(lattice: Lattice, words: list[str | Inflected]) -> bool:
    reached = {0}
    for word in words:
        arcs = [arc for arc in lattice.arcs if arc.start in reached]
        if isinstance(word, str):
            reached = {arc.end for arc in arcs if arc.lexeme is None and arc.word == word}
        else:
            reached = {a.end for a in arcs if a.lexeme is word.lexeme and fits(a.features, word[1])}
    return lattice.end in reached


@pytest.mark.parametrize(("language", "notation", "sentence"), SPELT)
def test_words_are_spelt(vocabularies, language, notation, sentence):
    vocabulary = vocabularies[language]
    assert vocabulary.spellings(words_of(vocabulary, notation))[0] == sentence.replace(
        "~", "\u00a0"
    )


@pytest.mark.parametrize(("language", "notation", "sentence"), SPELT + READ_ONLY)
def test_spelling_is_undone(vocabularies, language, notation, sentence):
    vocabulary = vocabularies[language]
    lattice = vocabulary.read(sentence.replace("~", "\u00a0"))
    assert has_path(lattice, words_of(vocabulary, notation))
    assert lattice.unknown == []


@pytest.mark.parametrize(("language", "notation", "sentence"), MISSPELT)
def test_compulsory_spelling_is_required(vocabularies, language, notation, sentence):
    vocabulary = vocabularies[language]
    lattice = vocabulary.read(sentence)
    assert not has_path(lattice, words_of(vocabulary, notation))
    assert lattice.unknown == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_any_two_words_are_read_as_they_were_written(vocabularies, language):
    vocabulary = vocabularies[language]
    notations = {item for code, row, _ in SPELT if code == language for item in row.split()}
    marks = {"-", "'s", "n't", '"', ".", "$", "-5:Number"}
    words = words_of(vocabulary, " ".join(sorted(notations - marks)))
    for first in words:
        for second in words:
            sentence = vocabulary.spellings([first, second])[0]
            if sum(map(str.isdigit, sentence[:1] + sentence[-1:])) == 2:
                continue  # Two numbers side by side may be one number with its digits grouped.
            lattice = vocabulary.read(sentence)
            ending = ["."] * sentence.lower().endswith("etc.")
            assert has_path(lattice, [first, second, *ending]), sentence


def test_a_missing_form_is_not_written(en, fr):
    assert fr.spellings(words_of(fr, "falloir:Verb,form=present,pn=s1")) == []
    assert en.spellings(words_of(en, "beautiful:Adjective,degree=comparative")) == []


def test_features_that_no_cell_has_are_ignored(en):
    assert en.spellings(words_of(en, "cat:Noun,num=pl,mood=odd")) == ["Cats"]

"""The tables choose the right model by themselves."""

from collections import defaultdict

import pytest

from rectoverso import resources
from rectoverso.lexicon.features import fits, narrow
from rectoverso.text import Vocabulary

EXPECTED = {
    ("en", "verb", "form=past"): """understand understood, behave behaved, become became,
        stop stopped, prefer preferred, offer offered, admit admitted, visit visited, open opened,
        travel traveled/travelled, learn learned/learnt, play played, try tried, relay relayed,
        repay repaid, fix fixed, panic panicked, welcome welcomed, unplug unplugged, be was/were,
        take care took care""",
    ("en", "verb", "form=ing"): """forget forgetting, die dying, see seeing, be being, ski skiing,
        make making, quit quitting, dye dyeing, control controlling, flee fleeing""",
    ("en", "verb", "form=present pn=s3"): "go goes, fly flies, buy buys, catch catches, have has",
    ("en", "noun", "num=pl"): """child children, woman women, human humans, sheep sheep, day days,
        city cities, wife wives, roof roofs, photo photos, stomach stomachs, cheese cheeses,
        police officer police officers, mother-in-law mothers-in-law, German Germans""",
    ("en", "adjective", "degree=comparative"): """good better, big bigger, new newer, nice nicer,
        happy happier, dry drier, gray grayer, simple simpler, red redder, beautiful, tired, real,
        purple, well-known""",
    ("fr", "verb", "form=present pn=s3"): """acheter achète, appeler appelle, cacheter cachette,
        régler règle, créer crée, mener mène, partir part, répartir répartit, sentir sent,
        ralentir ralentit, essayer essaie/essaye, essuyer essuie, comprendre comprend""",
    ("fr", "verb", "form=present pn=p2"): "dire dites, interdire interdisez, falloir",
    ("fr", "verb", "form=imperfect pn=s1"): "manger mangeais, placer plaçais, pleuvoir",
    ("fr", "verb", "form=future pn=s1"): "envoyer enverrai, voir verrai, prévoir prévoirai",
    ("fr", "verb", "form=participle gender=fem num=pl"): "mettre mises, devoir dues, être été",
    (
        "fr",
        "noun",
        "num=pl",
    ): """œil yeux, travail travaux, détail détails, bijou bijoux, trou trous,
        bal bals, journal journaux, pneu pneus, jeu jeux, monsieur messieurs, nez nez,
        grand-père grands-pères, arc-en-ciel arcs-en-ciel, après-midi après-midi,
        week-end week-ends, chemin de fer chemins de fer""",
    ("fr", "adjective", "gender=fem num=pl"): """blanc blanches, vieux vieilles, beau belles,
        gros grosses, gris grises, complet complètes, net nettes, marron marron, neuf neuves,
        bon bonnes, cher chères, meilleur meilleures, protecteur protectrices,
        en colère en colère""",
    (
        "fr",
        "adjective",
        "gender=masc num=pl",
    ): "gris gris, normal normaux, fatal fatals, bleu bleus",
}


def _cases():
    for (language, kind, features), text in EXPECTED.items():
        for case in text.split(","):
            words = case.split()
            if len(words) == 1:
                yield language, kind, words[0], features, []
            else:
                lemma, forms = words[: len(words) // 2], words[len(words) // 2 :]
                yield language, kind, " ".join(lemma), features, " ".join(forms).split("/")


@pytest.mark.parametrize(("language", "kind", "lemma", "features", "expected"), list(_cases()))
def test_a_lemma_needs_no_model(inflect, language, kind, lemma, features, expected):
    assert inflect(language, kind, lemma, features) == expected


@pytest.mark.parametrize("language", resources.LANGUAGES)
@pytest.mark.parametrize("domain", resources.DOMAINS)
def test_every_shipped_form_is_read_as_exactly_one_arc(language, domain):
    vocabulary = Vocabulary(resources.grammar_layers(language, domain), [])
    lexemes = [lexeme for c in vocabulary.concepts() for lexeme in vocabulary.lexemes(c)]
    if domain != resources.GENERAL:
        lexemes = [lexeme for lexeme in lexemes if domain in lexeme.position.file]
    # A verb's hundreds of idioms share its spellings, so each spelling is read once for them all.
    uses = defaultdict(list)
    for lexeme in lexemes:
        for spelling, cell, _ in vocabulary.forms(lexeme):
            uses[spelling].append((lexeme, cell))
    for spelling, cells in uses.items():
        opening = defaultdict(list)
        for arc in vocabulary.read(spelling).arcs:
            if arc.start == 0:
                opening[arc.lexeme].append(arc)
        for lexeme, cell in cells:
            values = {name: some[0] for name, some in narrow(lexeme.features, cell)}
            arcs = opening[lexeme]
            whole = max(arc.end for arc in arcs)  # A shorter variant may begin this spelling.
            arcs = [arc for arc in arcs if arc.end == whole]
            assert sum(fits(arc.features, values) for arc in arcs) == 1, spelling

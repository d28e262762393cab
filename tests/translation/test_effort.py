"""The machine's steps on fixed sentences, which guard speed without a clock.

A change that passes a ceiling has made everyday translation slower. Find the rule that is tried too
often before raising the figure: each is about a fifth above what its sentences take.
"""

from collections import Counter

import pytest

from rectoverso import Status, Translator
from rectoverso.machine.runner import Machine

EVERYDAY = {
    "en": [
        "The baker's daughter sold us three warm loaves.",
        "Why didn't your cousin answer the letter?",
        "She has been painting the fence since Tuesday.",
        "I think that the old bridge will be closed tomorrow.",
        "Put the green box under the table, please.",
        "The farmer who lives near the lake wants to buy a horse.",
        "If it rains, we won't visit the castle.",
        "My uncle is much taller than his neighbor.",
        "Nobody told them where the tickets were.",
        "Can you lend me your bicycle for an hour?",
    ],
    "fr": [
        "La fille du boulanger nous a vendu trois pains chauds.",
        "Pourquoi votre cousin n'a-t-il pas répondu à la lettre ?",
        "Elle peint la clôture depuis mardi.",
        "Je pense que le vieux pont sera fermé demain.",
        "Mettez la boîte verte sous la table, s'il vous plaît.",
        "Le fermier qui habite près du lac veut acheter un cheval.",
        "S'il pleut, nous ne visiterons pas le château.",
        "Mon oncle est beaucoup plus grand que son voisin.",
        "Personne ne leur a dit où étaient les billets.",
        "Pouvez-vous me prêter votre vélo pendant une heure ?",
    ],
}
FORECASTS = {
    "en": ["Cloudy with 70 percent chance of flurries overnight.", "Wind west 25 km/h."],
    "fr": ["Nuageux avec 70 pour cent de probabilité d'averses ce soir.", "Minimum moins 17."],
}
CEILINGS = [
    # The domain, the source, the steps to parse and to generate, and the searches.
    ("general", "en", 12_000, 56_000, 33),
    ("general", "fr", 23_000, 58_000, 59),
    ("weather", "en", 600, 400, 4),
    ("weather", "fr", 600, 280, 4),
]


@pytest.mark.parametrize(("domain", "source", "parsing", "generating", "searches"), CEILINGS)
def test_translation_stays_within_its_steps(
    monkeypatch, domain, source, parsing, generating, searches
):
    spent = Counter()
    search = Machine.search

    def counted(machine, query, *arguments, **keywords):
        search(machine, query, *arguments, **keywords)
        spent.update(
            {"generating" if query.node_count else "parsing": machine.steps, "searches": 1}
        )

    monkeypatch.setattr(Machine, "search", counted)
    sentences = (EVERYDAY if domain == "general" else FORECASTS)[source]
    target = "fr" if source == "en" else "en"
    results = Translator().translate_many(sentences, source, target, domain=domain)
    assert {each.status for each in results} == {Status.COMPLETE}
    assert 0 < spent["parsing"] <= parsing
    assert 0 < spent["generating"] <= generating
    assert spent["searches"] <= searches

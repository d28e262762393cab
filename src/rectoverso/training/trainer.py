"""From rows of parallel text to weights. The same rows and grammars give the same bytes."""

from collections.abc import Callable, Mapping, Sequence

from rectoverso.evaluation import Row, sample_of
from rectoverso.grammar import LanguageGrammar
from rectoverso.packs import Pack
from rectoverso.ranking import Beam, Ranking, Scales, Weights
from rectoverso.ranking.tables import Table
from rectoverso.resources import LANGUAGES
from rectoverso.training.alignment import align, concepts_in
from rectoverso.training.counts import Counts, attachments
from rectoverso.training.hypotheses import decode
from rectoverso.training.ngrams import trigram_tables
from rectoverso.training.tagging import Tagger
from rectoverso.training.tuning import tune
from rectoverso.transfer import TransferLexicon

USUAL_TUNING_ROWS = 1500

_LEAST_TUNING_ROWS = 100
_ROWS_FOR_EACH_HELD_OUT = 10
_DIRECTIONS = (("en", "fr"), ("fr", "en"))


def train(
    rows: Sequence[Row],
    base: Weights | None = None,
    tuning_rows: int = USUAL_TUNING_ROWS,
    note: str = "",
    report: Callable[[str], None] = lambda _: None,
    packs: Sequence[Pack] = (),
) -> Weights:
    """Learn weights, to be blended with any `base`. `report` is told of each step."""
    counted, held_out = split(rows, tuning_rows)
    grammars = {language: LanguageGrammar(language, packs=packs) for language in LANGUAGES}
    report(f"counting in {len(counted)} rows")
    tables = count_tables(counted, grammars)
    rankings = {}
    for source, target in _DIRECTIONS:
        below = base.rankings[source] if base else None
        scales, beam = (below.scales, below.beam) if below else (Scales(), Beam())
        if held_out:
            report(f"tuning {source}-{target} on {len(held_out)} rows")
        elif scales.senses:
            # With nothing to tune on, the text's own choice of words counts in full.
            senses = tables[source]["senses"]
            tables[source]["senses"] = Table(senses.data, senses.step / scales.senses)
        ranking = Ranking(tables[source], scales, beam, below)
        lists = decode(grammars, (source, target), ranking, held_out)
        if len(lists) >= _LEAST_TUNING_ROWS // 2:
            scales, beam, rules = tune(lists, ranking)
            ranking = Ranking(tables[source] | {"rules": Table.of(rules)}, scales, beam, below)
        rankings[source] = ranking
    return Weights(rankings, note)


def split(rows: Sequence[Row], tuning_rows: int) -> tuple[list[Row], list[Row]]:
    """Give the rows to count in, and those to tune on. The two share no sentence."""
    size = min(tuning_rows, len(rows) // _ROWS_FOR_EACH_HELD_OUT)
    held_out = sample_of(rows, size, seed=0) if size >= _LEAST_TUNING_ROWS else []
    sentences = {text for row in held_out for text in row}
    counted = [row for row in rows if sentences.isdisjoint(row)]
    # Text that repeats a few sentences would have nothing left to count.
    return (counted, held_out) if 2 * len(counted) > len(rows) else (list(rows), [])


def count_tables(
    rows: Sequence[Row], grammars: Mapping[str, LanguageGrammar]
) -> dict[str, dict[str, Table]]:
    """Give the tables that counts alone decide, by source language."""
    lexicon = TransferLexicon(packs=grammars[LANGUAGES[0]].packs)
    taggers, tagged, concepts = {}, {}, {}
    for language, grammar in grammars.items():
        parser = grammar.domain().parser
        taggers[language] = Tagger(
            parser.vocabulary, parser.runner.program.terminals, lexicon.concepts(language)
        )
        texts = [row.side(language) for row in rows]
        tagged[language] = {text: taggers[language].tag(text) for text in dict.fromkeys(texts)}
        distinct = {text: concepts_in(each) for text, each in tagged[language].items()}
        concepts[language] = [distinct[text] for text in texts]
    tables = {}
    for source, target in _DIRECTIONS:
        index = lexicon.index(source, target)
        counts = Counts(index, taggers[target].surface)
        confirmations = align(concepts[source], concepts[target], index)
        for row, confirmed in zip(rows, confirmations, strict=True):
            counts.add(tagged[source][row.side(source)], confirmed)
        ngrams, backoffs = trigram_tables(row.side(target) for row in rows)
        values = {
            "words": counts.words(taggers[source]),
            "entries": counts.entries(),
            "senses": counts.senses(),
            "neighbours": counts.neighbours(),
            "attachments": attachments(tagged[source].values()),
            "ngrams": ngrams,
            "backoffs": backoffs,
        }
        tables[source] = {name: Table.of(some) for name, some in values.items()}
    return tables

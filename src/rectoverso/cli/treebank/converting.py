"""The actions that go from bracketed trees to types: convert, extract and learn."""

import time
from argparse import Namespace

from rectoverso.cli.streams import warn
from rectoverso.cli.treebank import common
from rectoverso.treebank.extraction import Grammar, lexicon_of
from rectoverso.treebank.scoring import agreement, lexicon_figures, share
from rectoverso.treebank.showing import as_json
from rectoverso.treebank.transducer import Conversion
from rectoverso.treebank.trees import Derivation
from rectoverso.treebank.unification import Clash, learn_rigid


def convert(arguments: Namespace) -> int:
    """Print each tree's derivation, or the figures."""
    started = time.process_time()
    transducer = common.transducer_of(arguments)
    conversions = common.conversions_of(arguments, transducer)
    derivations = [each.derivation for each in conversions if each.derivation]
    if arguments.summary:
        figures = {
            "trees": len(conversions),
            "converted": share(len(derivations), len(conversions)),
            "rules": len(transducer.rules.rules),
            "corrections": len(transducer.rules.corrections),
            "rules_used": len(transducer.uses),
            "cpu_seconds": round(time.process_time() - started, 1),
        }
        common.emit_figures(arguments, figures | lexicon_figures(derivations))
    elif arguments.json:
        common.emit(arguments, map(_record, conversions))
    else:
        common.emit(arguments, common.shown(derivations, arguments.format))
    return int(arguments.strict and len(derivations) < len(conversions))


def extract(arguments: Namespace) -> int:
    """Print the lexicon or the grammar."""
    _emit_extracted(arguments, common.converted(arguments)[1])
    return 0


def learn(arguments: Namespace) -> int:
    """Learn types from the derivations' shapes, and compare them with the transducer's."""
    trees, derivations = common.converted(arguments)
    if arguments.method == "rigid":
        result = learn_rigid(derivations)
        if isinstance(result, Clash):
            warn(f"no rigid grammar: '{result.word}' is both {result.first} and {result.second}")
            return 1
        learned, figures = list(result), {}
    else:
        from rectoverso.treebank.clustering import learn_by_clusters, usual_types

        fixed = usual_types(derivations, arguments.fix)
        learned, vectors, variables = learn_by_clusters(trees, derivations, fixed)
        figures = {"fixed_labels": len(fixed), "vectors": vectors, "variables": variables}
    if arguments.emit == "figures":
        compared = agreement(learned, derivations) | lexicon_figures(learned)
        common.emit_figures(arguments, {"trees": len(trees), **figures, **compared})
    else:
        _emit_extracted(arguments, learned)
    return 0


def _record(conversion: Conversion) -> dict[str, object]:
    if conversion.derivation is None:
        return {"line": conversion.line, "converted": False, "problem": conversion.problem}
    return {"line": conversion.line, "converted": True, **as_json(conversion.derivation)}


def _emit_extracted(arguments: Namespace, derivations: list[Derivation]) -> None:
    rows: list[dict[str, object]]
    if arguments.emit == "lexicon":
        rows = [
            {"word": word, "type": category, "count": count}
            for word, types in sorted(lexicon_of(derivations).items())
            for category, count in types.most_common()
        ]
    else:
        grammar = Grammar.extract(derivations)
        rows = [
            {
                "type": production[0],
                "children": " ".join(production[1:]),
                "count": count,
                "probability": round(grammar.probability(production), 6),
            }
            for production, count in sorted(grammar.productions.items())
        ]
    lines = ("\t".join(map(str, row.values())) for row in rows)
    common.emit(arguments, rows if arguments.json else lines)

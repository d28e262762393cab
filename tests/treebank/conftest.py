"""Small treebanks of our own, and a way to run `rectoverso treebank` on them."""

import json
from itertools import product
from types import SimpleNamespace

import pytest

from rectoverso.cli import main

NOUNS = ("chien", "chat", "pilote", "livre")
VERBS = ("voit", "cherche", "porte")


@pytest.fixture
def run(capfd):
    def run(*arguments):
        status = main(["treebank", *map(str, arguments)])
        out, err = capfd.readouterr()
        records = [json.loads(line) for line in out.splitlines()] if "--json" in arguments else []
        return SimpleNamespace(status=status, out=out, err=err, records=records)

    return run


@pytest.fixture(scope="session")
def bracketed(tmp_path_factory):
    path = tmp_path_factory.mktemp("trees") / "small.mrg"
    lines = []
    for subject, verb, thing in product(NOUNS, VERBS, NOUNS[:2]):
        start = f"( (SENT (NP-SUJ (DET le) (NC {subject})) (VN (V {verb}))"
        start += f" (NP-OBJ (DET un) (NC {thing})"
        place = "(P dans) (NP (DET le) (NC jardin))"
        ends = (")", " (AP (ADJ noir)))", f" (PP {place}))", f") (PP-MOD {place})")
        lines += [f"{start}{end} (PONCT .)))" for end in ends]
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def conllu():
    """Write sentences whose words are `form/lemma/tag/head/relation`, with any `/features`."""

    def conllu(*sentences):
        lines = []
        for sentence in sentences:
            for number, word in enumerate(sentence.split(), 1):
                form, lemma, tag, head, relation, features, *_ = [*word.split("/"), "_"]
                cells = number, form, lemma or form, tag, "_", features, head, relation, "_", "_"
                lines.append("\t".join(map(str, cells)))
            lines.append("")
        return "\n".join(lines) + "\n"

    return conllu

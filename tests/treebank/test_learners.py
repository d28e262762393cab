"""Learning types by unification."""

from rectoverso.treebank.clustering import Context, contexts_of, learn_by_clusters
from rectoverso.treebank.rules import load_rules, shipped_folder
from rectoverso.treebank.transducer import Transducer
from rectoverso.treebank.trees import read_trees
from rectoverso.treebank.unification import Substitution


def written(tmp_path, *sentences):
    path = tmp_path / "t.mrg"
    path.write_text("\n".join(f"( (SENT {each}))" for each in sentences))
    return path


def test_the_rigid_learner_finds_the_most_general_grammar(run, tmp_path):
    path = written(
        tmp_path,
        "(NP-SUJ (NPP Marie)) (VN (V dort))",
        "(NP-SUJ (DET le) (NC chat)) (VN (V dort))",
        "(NP-SUJ (NPP Paul)) (VN (V rit))",
    )
    rows = run("learn", path, "--method", "rigid", "--emit", "lexicon", "--json").records
    types = {row["word"]: row["type"] for row in rows}
    assert len(types) == len(rows)
    assert types["dort"] == f"{types['Marie']}\\s"
    assert types["le"] == f"{types['Marie']}/{types['chat']}"
    assert len({types["Marie"], types["Paul"], types["chat"]}) == 3


def test_the_rigid_learner_names_a_word_that_needs_two_types(run, tmp_path):
    sentence = "(NP-SUJ (NPP Marie)) (VN (V mange))"
    path = written(tmp_path, sentence, f"{sentence} (NP-OBJ (PRO tout))")
    result = run("learn", path, "--method", "rigid")
    assert result.status == 1
    assert "'mange' is both" in result.err


def test_a_failed_unification_leaves_no_trace():
    substitution = Substitution()
    assert not substitution.unify((1, "/", "n"), ("s", "/", "np"))
    assert not substitution.unify(1, (1, "/", "n"))
    assert substitution.written(1) == "x1"


def test_contexts():
    [read] = read_trees("(SENT (NP-SUJ (DET le) (NC chat)) (VN (V dort)))")
    assert contexts_of(read.tree)[1] == Context("NC", "NP-SUJ", "DET", "V", 1, 2)


def test_clusters_settle_what_labels_leave_open():
    text = """(SENT (VN (CLS-SUJ il) (V part)) (PP-MOD (P sans) (NP (PRO elle))))
              (SENT (VN (CLS-SUJ il) (V vient)) (PP-MOD (P avec) (PRO lui)))"""
    conversions = list(Transducer(load_rules(shipped_folder("fr"))).convert_all(text))
    trees, derivations = [c.tree for c in conversions], [c.derivation for c in conversions]
    learned = learn_by_clusters(trees, derivations, {"CLS-SUJ": "np", "NP": "np", "SENT": "s"})
    assert learned.variables == 1
    assert learned.derivations == derivations


def test_identical_vectors_are_merged(run, bracketed):
    [figures] = run("learn", bracketed, "--json").records
    assert figures["identical"] == 1
    assert figures["vectors"] < 20 < figures["words"]

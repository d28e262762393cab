"""The transducer, its rules and the checker."""

import shutil
import subprocess
import sys

import pytest

from rectoverso.errors import SourceError
from rectoverso.treebank.checker import fault_of
from rectoverso.treebank.rules import load_rules, shipped_folder
from rectoverso.treebank.transducer import Transducer
from rectoverso.treebank.trees import Derivation, read_trees

SLEEPS = "( (SENT (NP-SUJ (NPP Marie)) (VN (V dort))))"


@pytest.fixture(scope="module")
def transducer():
    return Transducer(load_rules(shipped_folder("fr")))


@pytest.mark.parametrize(
    ("phrases", "types"),
    [
        (
            "(NP-SUJ (DET le) (ADJ petit) (NC chat) (AP (ADJ noir))) (VN (V dort)) (PONCT .)",
            r"np/n n/n n n\n np\s s\txt",
        ),
        (
            "(VN (CLS-SUJ il) (V donne)) (NP-OBJ (PRO tout)) (PP-A_OBJ (P+D au) (NP (NC chat)))",
            r"np ((np\s)/pp_a)/np np pp_a/n n",
        ),
        (
            "(VN (CLS-SUJ il) (CLO-OBJ l') (V a) (VPP vu))",
            r"np (np\s)/((np\s)/np) ((np\s)/np)/((np\s_p)/np) (np\s_p)/np",
        ),
        (
            "(VN (CLS-SUJ il) (V entre)) (COORD (CC et) (VN (CLR se) (V couche)))",
            r"np np\s ((np\s)\(np\s))/(np\s) cl_r cl_r\(np\s)",
        ),
        (
            "(NP (DET le) (NC chat) (Srel (NP-OBJ (PROREL que)) (VN (CLS-SUJ tu) (V vois))))"
            " (PONCT .)",
            r"np/n n (n\n)/(s/np) np np\(s/np) np\txt",
        ),
        (
            "(VN (CLS-SUJ il) (V dit)) (Ssub-OBJ (CS que) (VN (CLS-SUJ tu) (V mens)) (PONCT .))",
            r"np (np\s)/cs cs/s np np\s s\txt",
        ),
        (
            "(NP-SUJ (NPP Paul) (PONCT -LRB-) (NP (NPP Lyon)) (PONCT -RRB-)) (VN (V rit))",
            r"np ((np\np)/pf)/np np pf np\s",
        ),
    ],
)
def test_constructions(transducer, phrases, types):
    [conversion] = transducer.convert_all(f"( (SENT {phrases}))")
    assert [leaf.type for leaf in conversion.derivation.leaves()] == types.split()


@pytest.mark.parametrize(
    "bad",
    [
        SLEEPS[:-1],
        SLEEPS + ")",
        "no tree",
        "no (tree",
        "(NP (NC a)",
        "( (SENT (NC a b)))",
        "()",
        "(" * 400 + ")" * 400,
    ],
)
def test_a_malformed_tree_is_reported_and_the_rest_convert(run, tmp_path, bad):
    path = tmp_path / "t.mrg"
    path.write_text(f"{SLEEPS}\n\n{bad}\n{SLEEPS}\n")
    result = run("convert", path, "--json")
    assert [each["converted"] for each in result.records] == [True, False, True]
    assert result.records[0]["words"] == ["Marie", "dort"]
    assert result.records[0]["types"] == ["np", "np\\s"]
    assert result.status == 0
    assert "t.mrg:3: malformed tree" in result.err
    assert run("convert", path, "--strict").status == 1


def test_trees_may_span_lines_or_share_one():
    text = SLEEPS.replace(" (VN", "\n  (VN") + f"\n{SLEEPS} {SLEEPS}"
    read = list(read_trees(text))
    assert [each.line for each in read] == [1, 3, 3]
    assert read[0].tree == read[1].tree == read[2].tree != None  # noqa: E711


def test_the_checker_refuses_other_rules_and_other_words():
    name, verb = Derivation("np", word="Marie"), Derivation("np\\s", word="dort")
    assert fault_of(Derivation("s", (name, verb)), ["Marie", "dort"]) is None
    assert "words" in fault_of(Derivation("s", (name, verb)), ["dort", "Marie"])
    assert "elimination" in fault_of(Derivation("s", (verb, name)), ["dort", "Marie"])
    assert "elimination" in fault_of(Derivation("np", (name, verb)), ["Marie", "dort"])
    assert "children" in fault_of(Derivation("np", (name,)), ["Marie"])


def with_rules(tmp_path, *rules):
    folder = shutil.copytree(shipped_folder("fr"), tmp_path / "rules")
    lines = [f"  rule {number}: {rule}" for number, rule in enumerate(rules)]
    (folder / "rules.yaml").write_text("\n".join(["format: 1", "rules:", *lines]))
    return load_rules(folder)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("NP:T [a b] => a:T/n b:np", "no elimination"),
        ("NP:T [a b] => a:np/n b:n", "the output has type np"),
        ("NP:T [a b c] => a:T b:T c:T", "not binary"),
        ("NP:T [a b] => b:T/n a:n", "once each and in order"),
        ("NP:T [a b] => a:T", "once each and in order"),
        ("NP:T [a b+] => a:T/n b:n", "run of children"),
        ("NP:T [a b*] => a:T/n NP[b]:n", "could be empty"),
        ("NP:T [a b] => a:T/q b:q", "declared atom"),
        ("NP:T [a b] => a:T/n/n b:n", "is no type"),
        ("NP:T [a=verbs] => a:T", "did you mean 'verb'"),
        ("NP:T [a => a:T", "is missing"),
        ("NP:T [a] => NP[a", "do not balance"),
    ],
)
def test_rules_are_checked_on_loading(tmp_path, rule, message):
    with pytest.raises(SourceError, match=f"rules.yaml:3:3: .*{message}"):
        with_rules(tmp_path, rule)


def test_the_earlier_rule_wins(tmp_path):
    rules = with_rules(tmp_path, "_:T [a b] => a:T/n b:n", "_:T [a b] => a:n b:n\\T")
    [conversion] = Transducer(rules).convert_all("(NP (DET le) (NC chat))")
    assert [leaf.type for leaf in conversion.derivation.leaves()] == ["s/n", "n"]


def test_rules_that_loop_fail_one_tree(tmp_path):
    [conversion] = Transducer(with_rules(tmp_path, "_:T [a+] => ^[a]:T")).convert_all(SLEEPS)
    assert "loop" in conversion.problem


def test_extraction(run, bracketed):
    lexicon = run("extract", bracketed, "--json").records
    assert {row["type"] for row in lexicon if row["word"] == "dans"} == {"(n\\n)/np", "(s\\s)/np"}
    grammar = run("extract", bracketed, "--emit", "grammar", "--json").records
    sentences = {row["children"]: row["probability"] for row in grammar if row["type"] == "s"}
    assert sentences == {"np np\\s": 0.8, "s s\\s": 0.2}


def test_sequoia_converts(transducer, corpora):
    text = (corpora / "treebanks" / "sequoia-dev.mrg").read_text(encoding="utf-8")
    converted = [each.derivation is not None for each in transducer.convert_all(text)]
    assert sum(converted) >= 0.96 * len(converted)


def test_only_learning_needs_the_extra(bracketed):
    script = (
        "import sys; from rectoverso.cli import main;"
        "sys.modules.update(numpy=None, scipy=None, conllu=None);"
        "print(main(['treebank', 'convert', '--summary', sys.argv[1]]),"
        " main(['treebank', 'learn', sys.argv[1]]))"
    )
    done = subprocess.run([sys.executable, "-c", script, bracketed], capture_output=True, text=True)
    assert done.stdout.endswith("0 2\n")
    assert "pip install 'rectoverso[learn]'" in done.stderr

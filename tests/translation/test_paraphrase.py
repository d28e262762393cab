"""Paraphrase keeps to the best reading, and always has the source's own wording."""

from fakes import TableGrammar, TableTransfer, pipeline_of
from rectoverso.stages import Options


def paraphrase(grammar, text, limit=None):
    pipeline = pipeline_of(grammar, TableTransfer({}), TableGrammar())
    return pipeline.paraphrase([text], "en", Options(limit=limit))[0]


def test_only_the_best_reading_and_its_ties_are_paraphrased():
    wordings = {"a": {"S.": 0, "A.": 2}, "b": {"S.": 0, "B.": 1}, "c": {"C.": 0}}
    grammar = TableGrammar(wordings, readings={"S.": {"a": 1, "b": 1, "c": 1.5}})
    result = paraphrase(grammar, "S.")
    assert (result.paraphrases, result.truncated) == (("S.", "B.", "A."), False)


def test_hints_do_not_reach_the_generator():
    class Watchful(TableGrammar):
        def generate(self, forms, options):
            self.hints = [node.hints for form in forms for node in form.nodes]
            return super().generate(forms, options)

    grammar = Watchful({"a": {"S.": 0}})
    paraphrase(grammar, "S.")
    assert grammar.hints == [()]


def test_the_source_keeps_a_place_under_a_limit():
    grammar = TableGrammar({"a": {"A.": 0, "B.": 1, "C.": 2, "S.": 3}})
    result = paraphrase(grammar, "S.", limit=2)
    assert (result.paraphrases, result.truncated) == (("A.", "S."), True)


def test_a_wording_that_is_parsed_but_never_generated_is_still_there():
    grammar = TableGrammar({"a": {"A.": 0}}, readings={"S.": {"a": 0}})
    assert paraphrase(grammar, "S.").paraphrases == ("A.", "S.")


def test_other_spacing_or_apostrophes_make_no_paraphrase():
    grammar = TableGrammar({"a": {"L'eau\xa0?": 0}}, readings={"L’eau?": {"a": 0}})
    assert paraphrase(grammar, "L’eau?").paraphrases == ("L’eau?",)


def test_several_sentences_are_combined():
    grammar = TableGrammar({"a": {"A.": 0, "AA.": 1}, "b": {"B.": 0, "BB.": 2}})
    assert paraphrase(grammar, "A.\nB.").paraphrases == ("A.\nB.", "AA.\nB.", "A.\nBB.", "AA.\nBB.")


def test_a_sentence_that_does_not_parse_has_a_problem_and_no_paraphrase():
    result = paraphrase(TableGrammar({"a": {"A.": 0}}), "A. Xyzzy.")
    assert (result.paraphrases, result.unknown) == ((), ("Xyzzy",))
    assert result.problem == "cannot parse: unknown word 'Xyzzy'"

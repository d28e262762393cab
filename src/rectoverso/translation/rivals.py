"""For an explanation: the translation that came nearest to winning."""

from collections.abc import Sequence
from dataclasses import replace

from rectoverso.translation.batches import Route
from rectoverso.translation.results import Explanation
from rectoverso.translation.search import Candidate, Search

_UNTRIED_FORMS = 2
"""How many more target forms are generated, where the search met no second translation."""


def nearest_rivals(route: Route, searches: Sequence[Search]) -> list[Explanation | None]:
    """Give each search's runner-up. The searches do not change, so neither does any result."""
    copies = [replace(each, found=dict(each.found), realisations={}) for each in searches]
    wave = [
        (copy, candidate)
        for search, copy in zip(searches, copies, strict=True)
        for candidate in _worth_wording(search)
    ]
    forms = {each.transfer.form.nodes: each.transfer.form for _, each in wave}
    answers = dict(zip(forms, route.generate(list(forms.values()), 2), strict=True))
    for copy, candidate in wave:
        copy.record(candidate, answers, 2)
    return [_runner_up(search, copy) for search, copy in zip(searches, copies, strict=True)]


def _worth_wording(search: Search) -> list[Candidate]:
    """The winner's form may have a second wording, which the search did not ask for."""
    if not search.found:
        return []
    untried = (c for c in search.candidates if c.transfer.form.nodes not in search.realisations)
    others = [*untried][:_UNTRIED_FORMS] if len(search.found) == 1 else []
    return [search.best(1)[0].candidate, *others]


def _runner_up(search: Search, widened: Search) -> Explanation | None:
    winners = [each.wording.text for each in search.best(1)]
    for each in widened.best(2):
        if each.wording.text not in winners:
            return Explanation(each.candidate.reading, each.candidate.transfer, each.wording)
    return None

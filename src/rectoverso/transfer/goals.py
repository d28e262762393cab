"""Whether one form transfers to another: the usual search, less what cannot lead there."""

from rectoverso.semantics import Form, check_form
from rectoverso.transfer.assembly import Assembler
from rectoverso.transfer.combining import Combinations
from rectoverso.transfer.entries import CONCEPT, SPARE
from rectoverso.transfer.graph import Fact
from rectoverso.transfer.image import Image
from rectoverso.transfer.matching import Match, Matches

_MOST_ATTEMPTS = 2000


def cost_of_reaching(form: Form, goal: Form, image: Image, direction: str) -> int | None:
    """Give the least cost at which any entries, of either formality, make the goal of a form."""
    check_form(form.nodes)
    matches = Matches(form.nodes, image.indexes[direction], None)
    matches.add_last_resorts(image.indexes[SPARE + direction])
    _keep_what_the_goal_has(matches, goal)
    if matches.untranslated() or (combinations := Combinations(matches)).uncovered:
        return None
    assembler = Assembler(matches.graph, combinations, _MOST_ATTEMPTS)
    while found := assembler.take(1):
        [(result, cost, _)] = found
        if result == goal:
            return cost
    return None


def _keep_what_the_goal_has(matches: Matches, goal: Form) -> None:
    stated: set[tuple[str | None, str | None]] = set()
    for node in goal.nodes:
        stated.update([(CONCEPT, node.concept), *node.attributes])
        stated.update([(role, None) for role, _ in node.edges])

    def is_stated(fact: Fact) -> bool:
        return (fact.label, None if fact.is_edge else fact.end) in stated

    def useful(some: list[Match]) -> list[Match]:
        return [match for match in some if all(map(is_stated, match.produces))]

    matches.words = [useful(words) for words in matches.words]
    matches.rules = useful(matches.rules)
    for vertex in matches.graph.vertices:
        for fact in vertex.stated:
            if not is_stated(fact):
                fact.is_copyable = False

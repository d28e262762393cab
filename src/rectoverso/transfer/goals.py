"""Whether one form transfers to another: the usual search, less what cannot lead there."""

from itertools import islice

from rectoverso.semantics import Form
from rectoverso.stages import FORMALITIES
from rectoverso.transfer.assembly import assemble
from rectoverso.transfer.combining import combinations
from rectoverso.transfer.entries import CONCEPT, Fact
from rectoverso.transfer.groups import Groups
from rectoverso.transfer.image import Index
from rectoverso.transfer.matching import Match, Matches

_MOST_ATTEMPTS = 2000


def cost_of_reaching(
    form: Form, goal: Form, index: Index, spare: Index | None = None
) -> int | None:
    """Give the least cost at which entries make the goal of a form, in either formality."""
    matches = Matches(form.nodes, index, FORMALITIES, spare)
    _keep_what_the_goal_has(matches, goal)
    if matches.untranslated() or (groups := Groups(matches)).uncovered:
        return None
    for cost, used in islice(combinations(groups), _MOST_ATTEMPTS):
        if assemble(form.nodes, used) == goal:
            return cost
    return None


def _keep_what_the_goal_has(matches: Matches, goal: Form) -> None:
    stated: set[tuple[str | None, str | None]] = set()
    for node in goal.nodes:
        stated.update([(CONCEPT, node.concept), *node.attributes])
        stated.update([(role, None) for role, _ in node.edges])

    def is_stated(fact: Fact) -> bool:
        return (fact[1], fact[2] if isinstance(fact[2], str) else None) in stated

    def useful(some: list[Match]) -> list[Match]:
        return [match for match in some if all(map(is_stated, match.produces))]

    matches.words = [useful(words) for words in matches.words]
    matches.rules = useful(matches.rules)
    for number in range(len(matches.words)):
        matches.uncopied.update(f for f in matches.graph.facts_of(number)[1:] if not is_stated(f))

"""Making a failing form as small and as plain as it can be while it still fails."""

from collections.abc import Callable, Iterator, Sequence

from rectoverso.regression.drawing import reachable
from rectoverso.semantics import Form, Node, suffix_of

_MOST_TRIALS = 200


def shrunk(form: Form, still_fails: Callable[[Form], bool], plain: Sequence[Node]) -> Form:
    """Take the first simpler form that still fails, until none does. `plain` are model nodes."""
    seen = {form}
    while len(seen) < _MOST_TRIALS:
        for candidate in _simpler(form.nodes, plain):
            if candidate not in seen:
                seen.add(candidate)
                if still_fails(candidate):
                    form = candidate
                    break
        else:
            break
    return form


def _simpler(nodes: Sequence[Node], plain: Sequence[Node]) -> Iterator[Form]:
    """Yield the forms that are one step simpler, the largest steps first."""

    def replaced(index: int, node: Node) -> Form:
        return reachable([*nodes[:index], node, *nodes[index + 1 :]])

    for index in range(1, len(nodes)):
        if nodes[index].edges and len((part := reachable(nodes, index)).nodes) < len(nodes):
            yield part
    for index, node in enumerate(nodes):
        for edge in node.edges:
            yield replaced(index, node._replace(edges=tuple(e for e in node.edges if e != edge)))
    for index in range(1, len(nodes)):
        yield from (replaced(index, model) for model in plain if not model.edges)
    for index, node in enumerate(nodes):
        usual = {name: value for model in plain for name, value in model.attributes}
        for name, value in node.attributes:
            rest = [pair for pair in node.attributes if pair[0] != name]
            if usual.get(name) != value:
                rest += [(name, usual[name])] if name in usual else []
                yield replaced(index, node._replace(attributes=tuple(sorted(rest))))
        for model in plain:
            if suffix_of(model.concept) == suffix_of(node.concept):
                yield replaced(index, node._replace(concept=model.concept, hints=model.hints))
                if model.edges:
                    roles = dict(model.edges)
                    kept = tuple(e for e in node.edges if e[0] in roles or e[0].endswith("-of"))
                    yield replaced(index, model._replace(attributes=node.attributes, edges=kept))

"""Semantic forms on the wire.

The forms of a batch are mostly made of the same few nodes, and protobuf is slow field by field. So
a node is converted once, and from then on only its bytes are handled.
"""

from rectoverso.semantics import Form, Node, check_form
from rectoverso.v1 import form_pb2

_NODES_KEPT = 20_000
_LARGEST_KEPT = 400
"""In bytes. A node may hold a name of any length."""


class _Encodings(dict[Node, bytes]):
    """The bytes of a form with just one node. Joined, they are those of a form with them all."""

    def __missing__(self, node: Node) -> bytes:
        message = form_pb2.Form()
        row = message.nodes.add(concept=node.concept)
        for name, value in node.attributes:
            row.attributes.add(name=name, value=value)
        for role, target in node.edges:
            row.edges.add(role=role, target=target)
        for name, value in node.hints:
            row.hints.add(name=name, value=value)
        data = message.SerializeToString()
        if len(data) <= _LARGEST_KEPT:
            if len(self) >= _NODES_KEPT:
                self.clear()
            self[node] = data
        return data


class _Nodes(dict[bytes, Node]):
    """The node that a row's bytes stand for."""

    def __init__(self) -> None:
        self._pairs: dict[tuple[str, str], tuple[str, str]] = {}
        """Shared by the nodes, which would otherwise each hold the same few names."""

    def __missing__(self, data: bytes) -> Node:
        row = form_pb2.Node.FromString(data)
        if len(self) >= _NODES_KEPT:
            self.clear()
            self._pairs = {}
        is_kept = len(data) <= _LARGEST_KEPT
        shared = (self._pairs if is_kept else {}).setdefault
        node = Node(
            row.concept,
            tuple([shared(pair := (each.name, each.value), pair) for each in row.attributes[:]]),
            tuple([(edge.role, edge.target) for edge in row.edges[:]]),
            tuple([shared(pair := (each.name, each.value), pair) for each in row.hints[:]]),
        )
        if is_kept:
            self[data] = node
        return node


_encodings = _Encodings()
_nodes = _Nodes()


def write_form(message: form_pb2.Form, form: Form) -> None:
    """Fill an empty message with a form's node table as it stands, with its hints and its order."""
    message.MergeFromString(b"".join([_encodings[node] for node in form.nodes]))


def decode_form(message: form_pb2.Form) -> Form:
    """Read a node table, refusing one that is not a rooted graph."""
    # A repeated field is iterated until it raises IndexError, which costs more than a slice.
    nodes = [_nodes[row.SerializeToString()] for row in message.nodes[:]]
    check_form(nodes)
    return Form(nodes)

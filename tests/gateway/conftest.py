from collections.abc import Iterator
from contextlib import ExitStack

import pytest

from clusters import Cluster
from gateways import Front


@pytest.fixture(scope="session")
def real(server) -> Iterator[Front]:
    """A gateway to the real grammars."""
    with Front(server) as front:
        yield front


@pytest.fixture(scope="module")
def fake() -> Iterator[Front]:
    """A gateway to stages that answer from tables, for tests that leave them as they are."""
    cluster = Cluster()
    with Front(cluster.address) as front:
        yield front
    cluster.stop()


@pytest.fixture
def start() -> Iterator:
    """Starts a gateway with some settings, and a cluster whose translator has those `behind`."""
    with ExitStack() as stack:

        def start(behind: dict | None = None, **settings) -> tuple[Front, Cluster]:
            cluster = Cluster(**behind or {})
            stack.callback(cluster.stop)
            return stack.enter_context(Front(cluster.address, **settings)), cluster

        yield start

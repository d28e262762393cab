from collections.abc import Iterator

import pytest

from clusters import Cluster


@pytest.fixture
def start_cluster() -> Iterator:
    """Starts four servers in this process, given the translator's settings and those `behind`."""
    started: list[Cluster] = []

    def start(**settings) -> Cluster:
        started.append(Cluster(**settings))
        return started[-1]

    yield start
    for each in started:
        each.stop()


@pytest.fixture
def cluster(start_cluster) -> Cluster:
    return start_cluster()

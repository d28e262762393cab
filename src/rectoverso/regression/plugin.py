"""The pytest plugin, which collects suite files as tests.

pytest loads it in every project of the environment, so the translator is imported only once a
suite has been found.
"""

from pathlib import Path

import pytest

from rectoverso.regression.naming import is_incidental, is_suite


def pytest_addoption(parser: pytest.Parser) -> None:
    """Declare the settings."""
    parser.addini(
        "rectoverso_suites", "glob patterns of more files to collect as suites", type="args"
    )
    parser.addini("rectoverso_packs", "packs to lay over the grammars", type="paths")
    parser.getgroup("rectoverso").addoption(
        "--rectoverso-server", metavar="HOST:PORT", help="run the suites on a running service"
    )


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    """Collect a file that its name, its place in a pack or the configuration calls a suite."""
    is_configured = any(map(file_path.match, parent.config.getini("rectoverso_suites")))
    if not (is_suite(file_path) or (is_configured and not is_incidental(file_path))):
        return None
    from rectoverso.regression.collecting import SuiteFile

    return SuiteFile.from_parent(parent, path=file_path)

"""A suite as pytest sees it: a test for each case, run in batches behind the scenes."""

import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from rectoverso.errors import RectoversoError
from rectoverso.regression.baselines import Baseline
from rectoverso.regression.naming import pack_of
from rectoverso.regression.reports import text_of
from rectoverso.regression.results import Change, Result
from rectoverso.regression.running import run_in
from rectoverso.regression.setting import Setting
from rectoverso.regression.suites import read_suite
from rectoverso.resources import GENERAL
from rectoverso.stages import Options

_BATCH = 32


class SuiteChanged(UserWarning):
    """A case passes, and is not as its baseline or its mark says."""


class SuiteFile(pytest.File):
    """One suite, with its baseline if it has one."""

    def collect(self) -> Iterator[pytest.Item]:
        """Make a test of each case. Its name has no line number, so that edits keep it."""
        try:
            self.baseline = Baseline(self.path, read_suite(str(self.path)))
        except RectoversoError as error:
            raise self.CollectError(str(error)) from None
        self._results: dict[int, Result] = {}
        seen: Counter[str] = Counter()
        for index, case in enumerate(self.baseline.cases):
            settings = [case.language, case.domain, case.formality]
            name = "-".join(each for each in settings if each not in (GENERAL, "formal"))
            name += f"[{case.sentence.replace('::', ':')}]"
            seen[name] += 1
            name += f"-{seen[name]}" if seen[name] > 1 else ""
            yield CaseItem.from_parent(self, name=name, index=index)

    def result(self, index: int) -> Result:
        """Run a case, together with the next few of this file that are selected."""
        if index not in self._results:
            items = (item for item in self.session.items if item.parent is self)
            later = [i.index for i in items if isinstance(i, CaseItem) and i.index > index]
            batch = [index, *(each for each in later if each not in self._results)][:_BATCH]
            results = run_in(self._setting(), [self.baseline.cases[each] for each in batch])
            self._results.update(zip(batch, results, strict=True))
        result = self._results.pop(index)
        return self.baseline.compared(index, result) if self.baseline.exists else result

    def _setting(self) -> Setting:
        options = Options(explain=self.baseline.exists)
        if server := self.config.getoption("rectoverso_server", None):
            return Setting(options, server=server)
        packs = [*self.config.getini("rectoverso_packs"), *filter(None, [pack_of(self.path)])]
        return Setting(options, tuple(map(str, packs)) or None)


class CaseItem(pytest.Item):
    """One case."""

    def __init__(self, *, index: int, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.index = index
        assert isinstance(self.parent, SuiteFile)
        self.suite = self.parent
        self.case = self.suite.baseline.cases[index]
        self.extra_keyword_matches.update(filter(None, [self.case.note]))

    def runtest(self) -> None:
        """Fail on a regression, and warn of any other change."""
        result = self.suite.result(self.index)
        if result.is_regression:
            pytest.fail(text_of(result).rstrip(), pytrace=False)
        if result.change not in (None, Change.NEW):
            warnings.warn_explicit(text_of(result), SuiteChanged, str(self.path), self.case.line)
        if result.failures:
            pytest.xfail(result.known)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        """Show a broken grammar or a missing server without a traceback."""
        if isinstance(excinfo.value, RectoversoError):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        """Point at the case's line."""
        return self.path, self.case.line - 1, self.name

"""One suite's part in a run: its tasks, its results so far, and its baseline."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from rectoverso.regression.baselines import Baseline
from rectoverso.regression.cases import Case
from rectoverso.regression.results import Result
from rectoverso.regression.running import run_in
from rectoverso.regression.setting import Setting
from rectoverso.regression.workers import Task, tasks_of

_CASES_A_TASK = 25


class SuiteRun:
    """`is_kept` asks for a baseline even if there is none yet, and `is_traced` for coverage."""

    def __init__(
        self, name: str, cases: Sequence[Case], is_kept: bool = False, is_traced: bool = False
    ) -> None:
        self.baseline = Baseline(name, cases)
        self.results: list[Result] = []
        """In the order of the cases, not yet compared with the baseline."""
        self._is_compared = is_kept or self.baseline.exists
        self._is_traced = is_traced

    def tasks(self, setting: Setting) -> list[Task]:
        """Cut the cases into batches."""
        options = replace(setting.options, explain=self._is_compared or self._is_traced)
        run = partial(run_in, replace(setting, options=options))
        return tasks_of(run, self.baseline.cases, _CASES_A_TASK)

    def take(self, batch: list[Result]) -> list[Result]:
        """Keep the next task's results, and give them as they compare with the baseline."""
        self.results += batch
        return self.compared(len(self.results) - len(batch))

    def compared(self, start: int = 0) -> list[Result]:
        """Give the results as they compare with the baseline now."""
        own = enumerate(self.results[start:], start)
        return [self.baseline.compared(*each) if self._is_compared else each[1] for each in own]

    def update(self) -> None:
        """Accept every result, and save the baseline."""
        for index, result in enumerate(self.results):
            self.baseline.accept(index, result)
        self.baseline.drop_gone()
        self.baseline.save()

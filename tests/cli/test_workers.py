"""Work that is shared among processes comes out as it would from one."""

import os
import signal

import pytest

from processes import run
from rectoverso.cli import workers
from rectoverso.errors import InputError, RectoversoError

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="workers are forked")


@pytest.fixture
def in_order(monkeypatch):
    """The test runner may have threads of its own, which these workers do not need."""
    monkeypatch.setattr(workers, "can_fork", lambda: True)
    return workers.in_order


def test_outputs_keep_their_order_and_come_from_other_processes(in_order):
    outputs = list(in_order(lambda number: (number, os.getpid()), range(50), jobs=3))
    assert [number for number, _ in outputs] == list(range(50))
    processes = {process for _, process in outputs}
    assert len(processes) == 3
    for process in processes:
        with pytest.raises(ProcessLookupError):
            os.kill(process, 0)


def test_one_input_starts_no_process(in_order):
    assert list(in_order(lambda _: os.getpid(), [0], jobs=2)) == [os.getpid()]


def test_an_endless_input_is_read_only_a_little_ahead(in_order):
    numbers = iter(range(10**9))
    outputs = in_order(str, numbers, jobs=2)
    assert [next(outputs) for _ in range(5)] == list("01234")
    outputs.close()
    assert next(numbers) < 20


@pytest.mark.parametrize("failing", ["call", "input"])
def test_an_error_comes_after_the_outputs_before_it(in_order, failing):
    def checked(number):
        if number == 5:
            raise InputError("five")
        return number

    call, inputs = (checked, range(9)) if failing == "call" else (int, map(checked, range(9)))
    outputs = in_order(call, inputs, jobs=2)
    assert [next(outputs) for _ in range(5)] == list(range(5))
    with pytest.raises(InputError, match="five"):
        next(outputs)


def test_the_death_of_a_worker_is_reported(in_order):
    with pytest.raises(RectoversoError, match="a worker process died"):
        list(in_order(lambda _: os.kill(os.getpid(), signal.SIGKILL), range(4), jobs=2))


def test_jobs_change_neither_output_nor_messages():
    lines = "".join(f"Mary sees {n} cats.\n" if n % 40 == 0 else "\n" for n in range(1, 300))
    command = ("translate", "--from", "en", "--lines", "--json", "--jobs")
    alone, shared = (run(*command, jobs, stdin=f"{lines}The the.\n") for jobs in "12")
    assert (shared.returncode, shared.stdout, shared.stderr) == (0, alone.stdout, alone.stderr)
    assert "Mary voit 280 chats." in shared.stdout.splitlines()[279]
    assert "line 300: " in shared.stderr

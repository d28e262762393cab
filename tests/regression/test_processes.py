"""The real command and the real pytest, on the shipped grammars."""

import os
import pty
import subprocess
import sys

from processes import COMMAND, PATIENCE, run

SUITE = """\
format: 1
cases:
  - The black cat sleeps.
  - {sentence: The cats sleeps., checks: rejected}
  - {sentence: Mary gives Jack a cat., paraphrases: Mary gives a cat to Jack., checks: regenerates}
  - {sentence: The cat zorbles., known failure: no such verb}
  - {en: The cat is black., fr: Le chien est noir.}
"""


def pytest_in(folder, *arguments):
    command = (sys.executable, "-m", "pytest", "-p", "rectoverso.regression.plugin")
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    return run(*arguments, command=command, cwd=folder, env=environment)


def test_a_server_gives_the_same_report_and_baseline(server, tmp_path):
    (tmp_path / "s.yaml").write_text(SUITE)
    here = run("roundtrip", "s.yaml", cwd=tmp_path)
    there = run("roundtrip", "s.yaml", "--server", server, cwd=tmp_path)
    assert (there.returncode, there.stdout) == (1, here.stdout)
    assert "stage: transfer" in here.stdout
    run("roundtrip", "s.yaml", "--update", cwd=tmp_path)
    again = run("roundtrip", "s.yaml", "--server", server, cwd=tmp_path)
    assert again.stdout.endswith("3 passed, 1 failed, 1 known to fail\n")


def test_several_processes_give_the_same_output_and_a_terminal_gets_a_bar(tmp_path):
    (tmp_path / "s.txt").write_text("".join(f"I see {n} cats.\n" for n in range(2, 57)) + "Zz z.")
    alone = run("roundtrip", "s.txt", "--json", cwd=tmp_path)
    assert "\r" not in alone.stderr
    screen, terminal = pty.openpty()
    command = [*COMMAND, "roundtrip", "s.txt", "--json", "--jobs", "2"]
    shared = subprocess.run(
        command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=terminal, timeout=PATIENCE
    )
    os.close(terminal)
    drawn = b""
    while b"55 passed" not in drawn:
        drawn += os.read(screen, 4096)
    os.close(screen)
    assert (shared.returncode, shared.stdout.decode()) == (1, alone.stdout)
    assert b"#] 56/56, 1 failed" in drawn


def test_pytest_collects_suites_by_name_by_configuration_and_in_packs(tmp_path):
    (tmp_path / "s.suite.yaml").write_text(SUITE)
    (tmp_path / "pytest.ini").write_text("[pytest]\nrectoverso_suites = *.sentences\n")
    (tmp_path / "a.sentences").write_text("The dog sleeps.\n")
    (tmp_path / "data.tsv").write_text("not\ta suite\n")
    run("pack", "new", "farm", cwd=tmp_path)
    done = pytest_in(tmp_path, "-q")
    assert done.returncode == 1
    assert "1 failed, 6 passed, 1 xfailed" in done.stdout
    assert "s.suite.yaml:7: the translation should be: Le chien est noir." in done.stdout
    assert "1 passed" in pytest_in(tmp_path, "s.suite.yaml::en[The black cat sleeps.]").stdout


def test_pytest_shows_a_mistake_in_a_suite_plainly(tmp_path):
    (tmp_path / "s.suite.tsv").write_text("sentence\tchecks\nx\trejectd\n")
    done = pytest_in(tmp_path)
    assert done.returncode == 2
    assert "s.suite.tsv:2: 'rejectd' is not a value of 'checks'" in done.stdout


def test_the_plugin_imports_nothing_heavy():
    script = "import sys, rectoverso.regression.plugin; print(*sys.modules)"
    loaded = run("-c", script, command=[sys.executable]).stdout.split()
    own = {name.removeprefix("rectoverso.") for name in loaded if name.startswith("rectoverso.")}
    assert own == {"errors", "regression", "regression.naming", "regression.plugin"}
    assert not {"grpc", "lark", "yaml"}.intersection(loaded)

"""Both languages, every domain and the transfer lexicon have nothing to report."""

from processes import run


def test_the_shipped_files_are_clean():
    done = run("check")
    assert done.returncode == 0, done.stdout + done.stderr

"""Which files are suites, and where their baselines are. pytest imports this at every start."""

from pathlib import Path

_EXTENSIONS = (".txt", ".tsv", ".csv", ".yaml", ".yml")
_BASELINE = ".baseline.yaml"


def is_suite(path: Path) -> bool:
    """Know a suite by its name, `NAME.suite.tsv`, or by its place in the tests of a pack."""
    if path.suffix.lower() not in _EXTENSIONS or is_incidental(path):
        return False
    return path.stem.lower().endswith(".suite") or pack_of(path) is not None


def is_incidental(path: Path) -> bool:
    """Know a baseline, and the lock files that editors leave beside what they have open."""
    return path.name.endswith(_BASELINE) or path.name.startswith((".", "~$"))


def pack_of(path: Path) -> Path | None:
    """Give the pack in whose `tests/` a file lies, if there is one."""
    folders = (folder.parent for folder in path.absolute().parents if folder.name == "tests")
    return next((folder for folder in folders if (folder / "pack.yaml").is_file()), None)


def baseline_of(suite: str | Path) -> Path:
    """Name the file beside a suite that holds its baseline."""
    return Path(f"{suite}{_BASELINE}")

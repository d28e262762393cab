import pytest

from rectoverso.checking import check_file


@pytest.fixture
def check(tmp_path):
    """Check a grammar given line by line. Give `line:column severity: message` for each finding."""

    def findings(*lines, name="grammar.rvg", start=None):
        path = tmp_path / name
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return [
            f"{found.position.line}:{found.position.column} {found.severity}: {found.message}"
            for found in check_file(path, start)
        ]

    return findings

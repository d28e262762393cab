"""Measure the weather pack against official translations, in both directions.

    python benchmarks/weather.py CORPORA/weather/dev.tsv

Each row holds an English sentence and a French one, between tabs. chrF needs sacrebleu.
"""

import argparse
import importlib
from pathlib import Path

from rectoverso import Translator


def normalised(text: str) -> str:
    """Give a text with plain blanks and straight apostrophes."""
    return " ".join(text.replace("\u2019", "'").split())


def chrf(outputs: list[str], references: list[str]) -> float | None:
    """Give the chrF of some translations, or None where sacrebleu is not installed."""
    try:
        sacrebleu = importlib.import_module("sacrebleu")
    except ModuleNotFoundError:
        return None
    return float(sacrebleu.corpus_chrf(outputs, [references]).score)


def report(translator: Translator, columns: dict[str, list[str]], source: str, target: str) -> str:
    """Give one direction's figures, on a line."""
    results = translator.translate_many(columns[source], source, target, domain="weather")
    outputs = [normalised(result.text) for result in results]
    references = [normalised(text) for text in columns[target]]
    complete = sum(result.status == "complete" for result in results)
    identical = sum(ours == theirs for ours, theirs in zip(outputs, references, strict=True))
    line = (
        f"{source}-{target}: {len(results)} rows, {complete / len(results):.1%} complete, "
        f"{identical / len(results):.1%} identical"
    )
    score = chrf(outputs, references)
    return line if score is None else f"{line}, chrF {score:.1f}"


def main() -> None:
    """Print the figures for the file that the command line names."""
    parser = argparse.ArgumentParser(description="Measure the weather pack on a parallel file.")
    parser.add_argument("file", type=Path, help="rows of English, a tab, and French")
    path = parser.parse_args().file
    try:
        lines = path.read_text(encoding="utf-8").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        parser.error(str(error))
    rows = [line.split("\t") for line in lines if line.strip()]
    if not rows or any(len(row) < 2 for row in rows):
        parser.error(f"{path} is not rows of English, a tab, and French")
    columns = {"en": [row[0] for row in rows], "fr": [row[1] for row in rows]}
    translator = Translator()
    for source, target in (("en", "fr"), ("fr", "en")):
        print(report(translator, columns, source, target))


if __name__ == "__main__":
    main()

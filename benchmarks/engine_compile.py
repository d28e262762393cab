"""The time and memory that large grammars take to compile, each in a process of its own."""

import random
import sys
import tempfile
from pathlib import Path

from measuring import cost_of
from samples import Setup

PRODUCTIONS = 40_000
_COMPILE = (
    "import sys; from rectoverso.grammar import GrammarFile; "
    "GrammarFile(sys.argv[1]).programs.runner(sys.argv[2])"
)


def report(setup: Setup) -> None:
    """Print the figures, which include starting Python and reading the file."""
    print("\nCompiling large grammars")
    published = [setup.corpora / "nltk" / name for name in ("alvey.fcfg", "atis.cfg")]
    with tempfile.TemporaryDirectory() as folder:
        generated = Path(folder, f"generated-{PRODUCTIONS}.fcfg")
        generated.write_text(large_grammar(), encoding="utf-8")
        for path in (*published, generated):
            for mode in ("parse", "generate"):
                command = [sys.executable, "-c", _COMPILE, path, mode]
                cost = cost_of(command, variables={"RECTOVERSO_CACHE": folder})
                print(f"  {path.name} to {mode}: {cost.cpu:.1f} s, {cost.megabytes:.0f} MB at peak")


def large_grammar() -> str:
    """Write a grammar with agreement, half of it words, in which most categories left-recurse."""
    draw = random.Random(0)
    phrases = [f"X{index}" for index in range(1000)]
    words = [f"W{index}" for index in range(200)]
    lines = ["% start X0"]
    for index in range(PRODUCTIONS // 2):
        daughters = (draw.choice(draw.choice((phrases, words))) for _ in range(draw.randint(2, 4)))
        right = " ".join(name + draw.choice(("[NUM=?n]", "[NUM=sg]", "")) for name in daughters)
        lines.append(f"{phrases[index % len(phrases)]}[NUM=?n] -> {right}")
        lines.append(f"{words[index % len(words)]}[NUM={draw.choice(('sg', 'pl'))}] -> 'w{index}'")
    return "\n".join(lines) + "\n"

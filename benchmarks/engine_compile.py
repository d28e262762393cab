"""The time and memory that large grammars take to compile, each in a process of its own."""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

PRODUCTIONS = 40_000
_COMPILE = (
    "import sys; from rectoverso.grammar import GrammarFile; "
    "GrammarFile(sys.argv[1]).programs.runner(sys.argv[2])"
)


def report(corpora: Path) -> None:
    """Print the figures, which include starting Python and reading the file."""
    print()
    with tempfile.TemporaryDirectory() as folder:
        generated = Path(folder, f"generated-{PRODUCTIONS}.fcfg")
        generated.write_text(large_grammar(), encoding="utf-8")
        for path in (corpora / "nltk" / "alvey.fcfg", corpora / "nltk" / "atis.cfg", generated):
            for mode in ("parse", "generate"):
                cold = {**os.environ, "RECTOVERSO_CACHE": folder}
                process = subprocess.Popen([sys.executable, "-c", _COMPILE, path, mode], env=cold)
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
                megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
                figures = f"{usage.ru_utime + usage.ru_stime:.1f} s, {megabytes:.0f} MB at peak"
                print(f"compile {path.name} to {mode}: {'failed' if status else figures}")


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

"""What a run is given, and the distinct sentences that it draws."""

import random
from pathlib import Path
from typing import NamedTuple

from rectoverso.resources import GENERAL, LANGUAGES

DOMAIN_OF = {"tatoeba": GENERAL, "weather": "weather"}


class Sample(NamedTuple):
    """Sentences of one corpus, in one language."""

    corpus: str
    source: str
    sentences: list[str]

    @property
    def target(self) -> str:
        return next(other for other in LANGUAGES if other != self.source)

    @property
    def domain(self) -> str:
        return DOMAIN_OF[self.corpus]

    @property
    def label(self) -> str:
        return f"{self.corpus} {self.source}-{self.target}"

    @property
    def words(self) -> int:
        return sum(len(sentence.split()) for sentence in self.sentences)

    def first(self, size: int) -> "Sample":
        """Keep the first sentences."""
        return self._replace(sentences=self.sentences[:size])

    def shortest(self) -> "Sample":
        """Keep one sentence, on which a command spends little but its start-up."""
        return self._replace(sentences=[min(self.sentences, key=len)])


class Setup(NamedTuple):
    """The corpora, and the sizes that run.py's flags describe."""

    corpora: Path
    rows: int | None = None
    sample: int = 1000
    large: int = 4000
    times: int = 10
    processes: int = 1
    prolog: int = 40
    nltk: int = 8

    def draw(self, corpus: str, source: str, size: int | None, split: str = "dev") -> Sample:
        """Give distinct sentences, in the same random order at each run."""
        rows = (self.corpora / corpus / f"{split}.tsv").read_text(encoding="utf-8").split("\n")
        column = LANGUAGES.index(source)
        sentences = list(dict.fromkeys(row.split("\t")[column] for row in rows if row))
        random.Random(0).shuffle(sentences)
        return Sample(corpus, source, sentences[:size])

    def every_sample(self, size: int | None) -> list[Sample]:
        """Draw from both corpora, in both languages."""
        return [self.draw(corpus, source, size) for corpus in DOMAIN_OF for source in LANGUAGES]

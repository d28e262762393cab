"""The verb and adjective frames that a dependency treebank attests and the lexicon lacks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.lexicon.words import Lexeme
from rectoverso.resources import grammar_layers
from rectoverso.text import Vocabulary
from rectoverso.treebank.conll import Sentence, Word, dependents_of
from rectoverso.treebank.rules import entries, shipped_folder
from rectoverso.treebank.scoring import Figures, share
from rectoverso.yamlfile import Table, Text, as_table, as_text

_MARKER = "$"


class Use(NamedTuple):
    """A word with one frame, in the lexicon's terms."""

    section: str
    lemma: str
    frame: str
    marker: str = "none"
    particle: str = "none"
    reflexive: bool = False

    @property
    def tags(self) -> str:
        """Write it as a lexicon file does."""
        tags = [self.frame if self.marker == "none" else f"{self.frame}:{self.marker}"]
        tags += [f"particle:{self.particle}"] * (self.particle != "none")
        return " ".join(tags + ["reflexive"] * self.reflexive)


class Suggestion(NamedTuple):
    """A missing frame, with its shortest example and where any entry of the word is."""

    use: Use
    key: str
    frequency: int
    share: float
    """Of all the uses of the word."""
    example: str
    entry: str | None


class _Test(NamedTuple):
    """One line of `complements`: conditions on a dependent, and what it then is."""

    conditions: list[tuple[bool, set[str]]]
    result: str


def _alternatives(condition: str) -> set[str]:
    """Read `obj|iobj`, or `marker=to|for`, whose name holds for each value."""
    name, equals, values = condition.rpartition("=")
    return {name + equals + value for value in values.split("|")}


class FrameFinder:
    """Reads frames off dependency trees, by a language's frames.yaml."""

    def __init__(self, language: str) -> None:
        table = yamlfile.load(shipped_folder(language) / "frames.yaml")
        table.allow("classes", "markers", "complements", "frames", "covered", "keys")
        self._vocabulary = Vocabulary(grammar_layers(language), ())
        self._classes = {tag: text.split() for tag, text in entries(table, "classes")}
        self._markers = as_text(table.find("markers") or Text()).split()
        self._keys: dict[str, str] = dict(entries(table, "keys"))
        self._tests = [
            _Test([(c[0] != "!", _alternatives(c.lstrip("!"))) for c in line.split()], result)
            for line, result in entries(table, "complements")
        ]
        sections = as_table(table.find("frames") or Table())
        self._frames = {
            (str(section), tuple(sorted(shape.split()))): str(frame)
            for section in sections
            for shape, frame in entries(sections, section)
        }
        self._covered = {str(frame): text.split() for frame, text in entries(table, "covered")}

    def suggest(self, sentences: Iterable[Sentence], least: int) -> list[Suggestion]:
        """List the missing frames that occur at least so often, the commonest first."""
        examples: dict[Use, list[str]] = {}
        totals: Counter[tuple[str, str]] = Counter()
        for sentence in sentences:
            for use in self.uses(sentence.words):
                examples.setdefault(use, []).append(sentence.text)
                totals[use.section, use.lemma] += 1
        found = []
        for use, texts in examples.items():
            if len(texts) < least or self._has(use):
                continue
            positions = (lexeme.position for lexeme in self._lexemes(use))
            place = next((f"{each.file}:{each.line}" for each in positions if each), None)
            part = round(len(texts) / totals[use.section, use.lemma], 2)
            example = min(texts, key=len)
            found.append(Suggestion(use, self._key(use), len(texts), part, example, place))
        return sorted(found, key=lambda each: (-each.frequency, each.use))

    def coverage(self, sentences: Iterable[Sentence]) -> Figures:
        """Give the share of the attested frames that the lexicon has, by use and by kind."""
        counts = Counter(use for sentence in sentences for use in self.uses(sentence.words))
        had = [n for use, n in counts.items() if self._has(use)]
        return {
            "uses": counts.total(),
            "uses_covered": share(sum(had), counts.total()),
            "frames": len(counts),
            "frames_covered": share(len(had), len(counts)),
        }

    def uses(self, words: Sequence[Word]) -> Iterator[Use]:
        """Give the frame of each verb and adjective whose complements make one."""
        dependents = dependents_of(words)
        for index, word in enumerate(words, 1):
            if word.category not in self._classes or not word.lemma.replace("-", "").isalpha():
                continue
            section = self._classes[Text(word.category)][0]
            found = [self._complement(words, dependents, index, "self")]
            found += [self._complement(words, dependents, n, None) for n in dependents[index]]
            values = {kind: value for kind, _, value in (each.partition(":") for each in found)}
            kinds = (each.partition(":")[0] for each in found)
            shape = sorted(kind for kind in kinds if kind not in ("", "particle", "reflexive"))
            if frame := self._frames.get((section, tuple(shape) or ("nothing",))):
                marker = next((values[kind] for kind in shape if values[kind]), "none")
                particle, lemma = values.get("particle", "none"), word.lemma.lower()
                yield Use(section, lemma, frame, marker, particle, "reflexive" in values)

    def _complement(
        self, words: Sequence[Word], dependents: list[list[int]], index: int, relation: str | None
    ) -> str:
        """Name what a word is to its head, such as `pp:à`. An adjunct is nothing."""
        word, below = words[index - 1], [words[n - 1] for n in dependents[index]]
        markers = [each.lemma.lower() for each in below if each.relation in self._markers]
        signs = {relation or word.relation, word.category, f"lemma={word.lemma.lower()}"}
        signs |= {*word.features.split("|"), "before" if index < word.head else "after"}
        signs |= {f"marker={marker}" for marker in markers} | ({"marked"} if markers else set())
        signs |= {f"has={each.relation}" for each in below}
        signs |= {f"has={feature}" for each in below for feature in each.features.split("|")}
        signs |= {f"head={feature}" for feature in words[word.head - 1].features.split("|")}
        for conditions, result in self._tests:
            if all(signs.isdisjoint(any_of) != wanted for wanted, any_of in conditions):
                return result.replace(_MARKER, markers[0] if markers else word.lemma.lower())
        return ""

    def _lexemes(self, use: Use) -> list[Lexeme]:
        category = next(names[1] for names in self._classes.values() if names[0] == use.section)
        return [
            lexeme
            for entry in self._vocabulary.lexicon.spelt(self._vocabulary.key(use.lemma))
            for lexeme in entry.lexemes
            if lexeme.category == category
        ]

    def _has(self, use: Use) -> bool:
        return any(self._covers(lexeme, use) for lexeme in self._lexemes(use))

    def _covers(self, lexeme: Lexeme, use: Use) -> bool:
        features = dict(lexeme.features)
        if use.particle not in features.get("particle", ("none",)):
            return False
        if use.reflexive != ("yes" in features.get("reflexive", ())):
            return False
        for tag in [use.frame, *self._covered.get(use.frame, ())]:
            frame, _, marker = tag.partition(":")
            markers = features.get("marker", ("none",))
            marked = use.marker == marker if marker else use.marker in markers
            if marked and frame in features.get("frame", ()):
                return True
        return False

    def _key(self, use: Use) -> str:
        key = use.lemma if use.particle == "none" else f"{use.lemma} ({use.particle})"
        for name, prefix in self._keys.items() if use.reflexive else ():
            if name == "_" or use.lemma[0] in name:
                return prefix + key
        return key


def as_entries(suggestions: Sequence[Suggestion]) -> str:
    """Write a lexicon file, with each word's missing frames on one line under their evidence."""
    sections: dict[str, dict[str, list[Suggestion]]] = {}
    for each in suggestions:
        sections.setdefault(each.use.section, {}).setdefault(each.key, []).append(each)
    lines = [f"format: {yamlfile.FORMAT}"]
    for section, words in sections.items():
        lines += ["", f"{section}:"]
        for key, found in words.items():
            lines.append(f"  # {found[0].entry or 'a new word'}")
            lines += [
                f"  # {s.use.tags}, {s.frequency} times ({s.share:.0%}): {s.example}" for s in found
            ]
            tags = dict.fromkeys(tag for each in found for tag in each.use.tags.split())
            lines.append(f"  {key}: {' '.join(tags)}")
    return "\n".join(lines)

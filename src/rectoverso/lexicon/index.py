"""How entries are found: by the keys of their forms, and by their concepts.

Under a key stand its listings, then a tab, then the tokens that follow it in longer keys. A listing
is the word that a lexeme needs, the entry's number, the lexeme's rank in it, and the group of its
forms that has the key. So the hundreds of idioms of a common verb are decoded only when their
particles turn up.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence

from rectoverso.lexicon.markers import particle_word
from rectoverso.lexicon.paradigms import Filed
from rectoverso.lexicon.words import Features, Lexeme

SPELLING, IDENTITY = "s", "i"
"""What the two kinds of heading begin with."""


def identity(lexeme: Lexeme) -> str:
    """Give what an entry is filed under: its concept, or its lemma if it has none."""
    return lexeme.concept or f" {lexeme.lemma}"


def needed_by(lexeme: Lexeme, key_of: Callable[[str], str]) -> str:
    """Give a word, as a key in lower case, without which a lexeme cannot be read."""
    word = particle_word(lexeme.features).lower() if lexeme.concept else ""
    return key_of(word) if word.isalpha() else ""


def followers_of(keys: Iterable[str]) -> dict[str, dict[str, None]]:
    """Give the shorter runs of tokens with which some keys begin, each with the next tokens."""
    followers: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for key in keys:
        while " " in key:
            key, _, token = key.rpartition(" ")
            followers[key][token] = None
    return dict(followers)


class IndexBuilder:
    """Gathers the entries of one layer."""

    def __init__(self) -> None:
        self.count = 0
        self._listings: defaultdict[str, list[str]] = defaultdict(list)
        self._numbers: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, name: str, needed: Sequence[str], keys: Collection[str]) -> None:
        """File the next entry, given its `identity`, what each lexeme needs, and its keys."""
        self._numbers[name].append(str(self.count))
        starts = [f"{word},{self.count},{rank}," for rank, word in enumerate(needed)]
        listings = self._listings
        for start in starts:
            for group, key in enumerate(keys):
                listings[key].append(f"{start}{group}")
        self.count += 1

    def headings(self) -> dict[str, str]:
        """Give what stands under each heading."""
        index = {IDENTITY + name: " ".join(numbers) for name, numbers in self._numbers.items()}
        index |= {SPELLING + key: " ".join(some) for key, some in self._listings.items()}
        for key, tokens in followers_of(self._listings).items():
            index[SPELLING + key] = f"{index.get(SPELLING + key, '')}\t{' '.join(tokens)}"
        return index


class Layer:
    """The entries of one folder or one glossary. Safe to share between threads."""

    def under(self, heading: str) -> str:
        """Give what the index has under a heading, or nothing."""
        raise NotImplementedError

    def entry(self, number: int) -> Filed:
        """Give an entry, which is the same object each time."""
        raise NotImplementedError

    def grammatical(self) -> list[Filed]:
        """Give the entries that have no concept."""
        raise NotImplementedError

    def concepts(self) -> list[str]:
        """List the concepts, in the order of the entries."""
        raise NotImplementedError

    def keys(self) -> list[str]:
        """List the keys of all the forms."""
        raise NotImplementedError

    def look_up(self, key: str) -> tuple[list[str], list[str]]:
        """Give a key's listings, and the tokens that follow it in longer keys."""
        listings, _, followers = self.under(SPELLING + key).partition("\t")
        return listings.split(), followers.split()

    def read(self, listing: str) -> tuple[str, Lexeme, list[Features]]:
        """Give the spelling, the lexeme and the sets of features that a listing stands for."""
        _, number, rank, group = listing.split(",")
        return self.entry(int(number)).read(int(rank), int(group))

    def spelt(self, key: str) -> list[Filed]:
        """Give the entries that have a form with this key."""
        numbers = dict.fromkeys(listing.split(",")[1] for listing in self.look_up(key)[0])
        return [self.entry(int(number)) for number in numbers]

    def filed_under(self, name: str) -> list[Filed]:
        """Give the entries with this `identity`."""
        return [self.entry(int(number)) for number in self.under(IDENTITY + name).split()]

"""Which hyphens and slashes are inside a word, and which stand between two."""

from rectoverso.text.known import KnownWords
from rectoverso.text.settings import Settings
from rectoverso.text.tokens import HYPHEN, Token, join

_JOINERS = (HYPHEN, "/")


class Compounds:
    """Puts "après-midi" and "Jean-Paul" back together, and leaves "dit-il" apart."""

    def __init__(self, settings: Settings, known: KnownWords) -> None:
        self._known = known
        self._prefixes = frozenset(settings["prefixes"])
        self._after_hyphen = frozenset(settings["after_hyphen"])

    def regroup(self, tokens: list[Token]) -> list[Token]:
        """Make one token of each compound."""
        result, start = [], 0
        while start < len(tokens):
            end = self._chain_end(tokens, start)
            chain = tokens[start:end]
            if len(chain) > 1 and self._is_one_word(chain):
                chain = [Token(join(chain), chain[0].spaced)]
            result += chain
            start = end
        return result

    def _chain_end(self, tokens: list[Token], start: int) -> int:
        end = start + 1
        while end + 1 < len(tokens) and tokens[end].text in _JOINERS:
            word = tokens[end + 1]
            if tokens[end].spaced or word.spaced or word.text.lower() in self._after_hyphen:
                break
            if not (word.text[0].isalnum() and tokens[end - 1].text[0].isalnum()):
                break
            end += 3 if word.text.lower() in self._prefixes else 2
        return min(end, len(tokens))

    def _is_one_word(self, chain: list[Token]) -> bool:
        text = join(chain)
        if self._is_known(text) or self._known.look_up(text).continues:
            return True
        parts = [token.text for token in chain if token.text[0].isalpha()]
        is_name = len(parts) > 1 and parts[0][0].isupper() and parts[-1].istitle()
        return is_name or not all(map(self._is_known, parts))

    def _is_known(self, word: str) -> bool:
        spellings = (word, word[0].lower() + word[1:], word.lower(), word.title())
        return any(self._known.look_up(spelling).readings for spelling in spellings)

"""What a run is done with. It can be sent to a worker, which opens its own stages."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from rectoverso.packs import Pack, chosen_packs
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options

if TYPE_CHECKING:
    from rectoverso.grammar.language import LayeredGrammar
    from rectoverso.transfer import TransferLexicon
    from rectoverso.translation import Engine


@dataclass(frozen=True)
class Setting:
    """A translator, and the options of the cases that name none."""

    options: Options = Options()  # noqa: RUF009  # It is frozen.
    packs: tuple[str, ...] | None = None
    """None stands for those of RECTOVERSO_PACKS."""
    server: str | None = None
    weights: str | None = None


class Stages:
    """The grammars and the transfer of one domain, in this process and with no learned costs."""

    def __init__(self, setting: Setting) -> None:
        from rectoverso.grammar import LanguageGrammar

        self.options = Options(setting.options.domain, setting.options.formality)
        self.packs: tuple[Pack, ...] = chosen_packs(setting.packs)
        self.grammars: dict[str, LayeredGrammar] = {
            language: LanguageGrammar(language, packs=self.packs).domain(self.options.domain)
            for language in LANGUAGES
        }

    @cached_property
    def transfer(self) -> "TransferLexicon":
        """The transfer lexicon."""
        from rectoverso.transfer import TransferLexicon

        return TransferLexicon(packs=self.packs)


@lru_cache(maxsize=4)
def stages_of(setting: Setting) -> Stages:
    """Give this process's stages for a setting."""
    return Stages(setting)


def engine_of(setting: Setting) -> "Engine":
    """Give this process's translator for a setting."""
    return _engine(setting.server, setting.weights, setting.packs)


@lru_cache(maxsize=4)
def _engine(server: str | None, weights: str | None, packs: tuple[str, ...] | None) -> "Engine":
    from rectoverso.client import open_engine

    return open_engine(server, weights=weights, packs=packs)


def other_language(language: str) -> str:
    """Give the language that one is translated into."""
    return next(other for other in LANGUAGES if other != language)

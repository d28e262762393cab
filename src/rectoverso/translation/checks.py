"""Refusing a request before any work is done on it."""

from collections.abc import Iterable

from rectoverso.errors import InputError
from rectoverso.resources import AUTO, check_domain, check_language
from rectoverso.stages import FORMALITIES, TYPOGRAPHIES, Options

LARGEST_LIMIT = 2**31 - 1


def check_options(options: Options, least_limit: int = 1) -> None:
    """Refuse a domain, formality, typography or limit that does not exist."""
    check_domain(options.domain)
    if options.formality not in FORMALITIES:
        raise InputError(f"unknown formality '{options.formality}': use {' or '.join(FORMALITIES)}")
    for name in options.typography.split(",") if options.typography else ():
        if name not in TYPOGRAPHIES:
            raise InputError(f"unknown typography '{name}': use {', '.join(TYPOGRAPHIES)}")
    if options.limit is not None and not least_limit <= options.limit <= LARGEST_LIMIT:
        raise InputError(
            f"cannot give {options.limit} results: ask for {least_limit} to {LARGEST_LIMIT}, or all"
        )


def check_direction(source: str, target: str) -> None:
    """Refuse a pair of languages that cannot be translated."""
    check_language(source)
    check_language(target)
    if source == target:
        raise InputError(f"the source and the target are both '{source}': paraphrase instead")


def check_open_direction(source: str, target: str) -> None:
    """Do the same where the source may be detected, and the target then left open."""
    if source != AUTO:
        check_direction(source, target)
    elif target != AUTO:
        check_language(target)


def check_texts(texts: Iterable[str]) -> None:
    """Refuse strings that are not Unicode text, as a faulty decoding leaves them."""
    for text in texts:
        try:
            text.encode()
        except UnicodeEncodeError as error:
            raise InputError(f"the text has a lone surrogate at index {error.start}") from None

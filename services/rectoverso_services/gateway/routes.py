"""What is at each path. openapi.yaml describes the same routes, and a test keeps the two alike."""

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import yaml

from rectoverso import __version__
from rectoverso_services.gateway import api, libretranslate
from rectoverso_services.gateway.errand import Errand
from rectoverso_services.gateway.fields import Fields

JSON = "application/json"

_HERE = Path(__file__).resolve().parent
_PAGES = {"index.html": "/", "docs.html": "/docs"}
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}


class Operation(NamedTuple):
    """Answers a POST, on a worker thread, to a caller who has a token if one is needed."""

    work: Callable[[Fields, Errand], object]
    is_libretranslate: bool = False
    """Whether it also takes a form, a query string and `api_key`."""


class Resource(NamedTuple):
    """Answers anyone's GET."""

    content: Callable[[], bytes]
    media_type: str = JSON


def routes(needs_token: bool, health: Callable[[], object]) -> dict[str, Operation | Resource]:
    """Give every route by its path. No path is ever turned into a file's name."""
    settings = partial(libretranslate.frontend_settings, needs_token)
    return {
        "/translate": Operation(libretranslate.translate, is_libretranslate=True),
        "/detect": Operation(libretranslate.detect, is_libretranslate=True),
        "/languages": _constant(libretranslate.languages),
        "/frontend/settings": _constant(settings),
        "/v1/translate": Operation(api.translate),
        "/v1/paraphrase": Operation(api.paraphrase),
        "/v1/round-trip": Operation(api.round_trip),
        "/v1/parse": Operation(api.parse),
        "/v1/generate": Operation(api.generate),
        "/health": Resource(lambda: encoded(health())),
        "/openapi.json": _constant(_openapi),
        **{
            _PAGES.get(file.name, f"/static/{file.name}"): Resource(cache(file.read_bytes), kind)
            for file in (_HERE / "static").iterdir()
            if (kind := _MEDIA_TYPES.get(file.suffix))
        },
    }


def encoded(value: object) -> bytes:
    """Write JSON. A lone surrogate, which an error may quote, becomes the escape that JSON has."""
    return f"{json.dumps(value, ensure_ascii=False)}\n".encode(errors="backslashreplace")


def _constant(make: Callable[[], object]) -> Resource:
    return Resource(cache(lambda: encoded(make())))


def _openapi() -> object:
    document = yaml.safe_load((_HERE / "openapi.yaml").read_bytes())
    document["info"]["version"] = __version__
    return document

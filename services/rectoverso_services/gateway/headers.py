"""What every response tells a browser: what the page may load, and which sites may call us."""

import re

from rectoverso.errors import InputError

REQUEST_ID = "X-Request-Id"

_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    # With no policy allowed, the browser refuses to parse any string of ours as HTML.
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
)
_ALWAYS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "Server": "rectoverso",
}
_SHARING = {
    "Access-Control-Allow-Methods": "GET, POST",
    "Access-Control-Allow-Headers": f"Authorization, Content-Type, {REQUEST_ID}",
    "Access-Control-Expose-Headers": f"Retry-After, {REQUEST_ID}",
    "Access-Control-Max-Age": "7200",
}
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^\s/]+")


def origins_of(setting: str | None) -> frozenset[str]:
    """Read --http-origins."""
    origins = [each.strip().rstrip("/").lower() for each in setting.split(",")] if setting else []
    for origin in origins:
        if not _ORIGIN.fullmatch(origin):
            raise InputError(f"--http-origins: '{origin}' is not * or like https://example.org")
    return frozenset(origins)


def common_headers(
    request_id: str, origin: str = "", allowed: frozenset[str] = frozenset()
) -> dict[str, str]:
    """Give the headers of a response to a request that came from the page at `origin`, if any."""
    headers = _ALWAYS | {REQUEST_ID: request_id}
    if "*" in allowed or origin in allowed:
        headers |= _SHARING | {"Access-Control-Allow-Origin": "*" if "*" in allowed else origin}
    return headers

"""Converts between file URIs and paths. pygls's own functions take a `#` or `?` in a path for a part of the URI."""

from __future__ import annotations

import os
import re
from urllib.parse import quote, unquote, urlsplit


def path_of(uri: str) -> str | None:
    """The path that a URI names, or None if it is no file's, like that of a new, unsaved document."""
    try:
        parts = urlsplit(uri)
    except ValueError:
        return None
    if parts.scheme != "file":
        return None
    path = unquote(parts.path, errors="surrogateescape")
    if parts.netloc and parts.netloc != "localhost":
        path = f"//{parts.netloc}{path}"
    elif os.name == "nt" and re.match(r"/[A-Za-z]:", path):
        path = path[1:]
    return os.path.normpath(path) if path else None


def uri_of(path: str) -> str:
    slashed = quote(os.path.abspath(path).replace(os.sep, "/"), safe="/:", errors="surrogateescape")
    return "file:" + slashed if slashed.startswith("//") else "file:///" + slashed.lstrip("/")

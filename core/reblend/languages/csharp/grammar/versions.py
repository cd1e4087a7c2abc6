# compiled
"""The versions of C# that took a name for a keyword. Other new syntax parses in every version, as in the compiler."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.parsing.parser import Parser

PARTIAL_CONSTRUCTORS: Final = 14
UNTYPED_SCOPED_PARAMETERS: Final = 14
COLLECTION_ARGUMENTS: Final = 15

_RESERVED_SINCE: Final = KindTable(
    {
        k.RECORD_KEYWORD: 9,
        k.REQUIRED_KEYWORD: 11,
        k.FILE_KEYWORD: 11,
        k.FIELD_KEYWORD: 14,
        k.EXTENSION_KEYWORD: 14,
        k.UNION_KEYWORD: 15,
        k.CLOSED_KEYWORD: 15,
        k.SAFE_KEYWORD: 15,
    }
)


def has_keyword(p: Parser, word: i32) -> bool:
    return p.version >= _RESERVED_SINCE.get(word)


def opens_type(p: Parser, word: i32) -> bool:
    """Whether this is `record` or `union`, in a version that has them."""
    return (word == k.RECORD_KEYWORD or word == k.UNION_KEYWORD) and has_keyword(p, word)

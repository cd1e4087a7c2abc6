# compiled
"""The C# schema, and the classes of tokens that the lexer and the grammar share."""

from __future__ import annotations

from typing import Final

from reblend.green.schema import KindSet, read_schema
from reblend.languages.csharp.generated import kinds as k

SCHEMA: Final = read_schema("reblend.languages.csharp")


def kinds_by_text(kinds: list[int]) -> dict[str, int]:
    return {SCHEMA.fixed_texts[kind]: kind for kind in kinds}


# schema.txt lists each class of tokens together, so each is a range of kinds.
RESERVED_WORDS: Final = kinds_by_text(list(range(k.BOOL_KEYWORD, k.IMPLICIT_KEYWORD + 1)))
CONTEXTUAL_WORDS: Final = kinds_by_text(
    [*range(k.YIELD_KEYWORD, k.SAFE_KEYWORD + 1), k.VAR_KEYWORD, k.UNDERSCORE_TOKEN]
)
PUNCTUATION: Final = kinds_by_text(
    [
        *range(k.TILDE_TOKEN, k.DOT_DOT_TOKEN + 1),
        *range(k.BAR_BAR_TOKEN, k.GREATER_THAN_GREATER_THAN_GREATER_THAN_EQUALS_TOKEN + 1),
    ]
)

RESERVED: Final = KindSet(*RESERVED_WORDS.values())
PREDEFINED_TYPES: Final = KindSet(*range(k.BOOL_KEYWORD, k.OBJECT_KEYWORD + 1))


def kinds_spelt(texts: str) -> KindSet:
    """The set of the token kinds whose texts are listed, such as `"( [ new"`."""
    return KindSet(
        *[PUNCTUATION.get(text) or RESERVED_WORDS.get(text) or CONTEXTUAL_WORDS[text] for text in texts.split()]
    )


UNARY_OVERLOADABLE: Final = kinds_spelt("+ - ! ~ ++ -- true false")
BINARY_OVERLOADABLE: Final = kinds_spelt("+ - * / % & | ^ << >> >>> == != < <= > >=")
COMPOUND_OVERLOADABLE: Final = kinds_spelt("+= -= *= /= %= &= |= ^= <<= >>= >>>=")
OVERLOADABLE: Final = KindSet(*UNARY_OVERLOADABLE.kinds, *BINARY_OVERLOADABLE.kinds, *COMPOUND_OVERLOADABLE.kinds)
PARAMETER_MODIFIERS: Final = kinds_spelt("this ref out in params readonly")
ACCESSIBILITIES: Final = kinds_spelt("public private internal protected")
STRING_TOKENS: Final = KindSet(
    k.STRING_LITERAL_TOKEN, k.SINGLE_LINE_RAW_STRING_LITERAL_TOKEN, k.MULTI_LINE_RAW_STRING_LITERAL_TOKEN
)
UTF8_STRING_TOKENS: Final = KindSet(
    k.UTF8_STRING_LITERAL_TOKEN,
    k.UTF8_SINGLE_LINE_RAW_STRING_LITERAL_TOKEN,
    k.UTF8_MULTI_LINE_RAW_STRING_LITERAL_TOKEN,
)
LITERAL_TOKENS: Final = KindSet(
    k.NUMERIC_LITERAL_TOKEN, k.CHARACTER_LITERAL_TOKEN, *STRING_TOKENS.kinds, *UTF8_STRING_TOKENS.kinds
)

TYPES_WITH_MEMBERS: Final = KindSet(
    k.CLASS_DECLARATION,
    k.STRUCT_DECLARATION,
    k.INTERFACE_DECLARATION,
    k.RECORD_DECLARATION,
    k.RECORD_STRUCT_DECLARATION,
    k.UNION_DECLARATION,
    k.EXTENSION_BLOCK_DECLARATION,
)
# Types and namespaces take each other's members, since one brace more or less moves them all.
MEMBER_FIELD_IDS: Final = SCHEMA.field_ids(
    "members", [*TYPES_WITH_MEMBERS.kinds, k.NAMESPACE_DECLARATION, k.FILE_SCOPED_NAMESPACE_DECLARATION]
)

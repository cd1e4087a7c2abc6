"""Why a name is not bound, in the words that `reblend names` prints.

The *receiver* is what stands before the dot. For a simple name it is the enclosing type.
"""

from typing import Final

NOT_FOUND: Final = "not found"  # Nothing that we can see declares this simple name, type or namespace.
NOT_A_MEMBER: Final = "not a member"  # Of a type whose bases are all known. It may be a missing extension's.
BASE_MISSING: Final = "base missing"  # The receiver's type inherits from a missing one, which may have the member.
RECEIVER_MISSING: Final = "receiver missing"  # The receiver's type is known by its name alone.
RECEIVER_UNKNOWN: Final = "receiver unknown"
RECEIVER_DYNAMIC: Final = "receiver dynamic"
AMBIGUOUS: Final = "ambiguous"  # One of the candidates is meant, and nothing that we know tells which.
NO_OVERLOAD_FITS: Final = "no overload fits"  # The code is broken, or it means a missing extension method.
INACCESSIBLE: Final = "inaccessible"
CALLEE_UNBOUND: Final = "callee unbound"  # It names a parameter of a method that is not bound.
TYPE_UNKNOWN: Final = "type unknown"  # It is a `var` or an alias that stands for a missing or unknown type.
KEYWORD: Final = "keyword"  # The word `nameof`.
NOT_ANALYZED: Final = "not analyzed"  # It is in broken code, or beyond one of the binder's limits.

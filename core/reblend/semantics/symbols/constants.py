"""The numbers that classify symbols: their kinds, their flags, and the special types.

Those that DLLs have too come from metadata/records.py. The `is_...` methods in model.py rely on the order.
"""

from typing import Final

from reblend.metadata.records import ABSTRACT as ABSTRACT
from reblend.metadata.records import ARGUMENT_HANDLE as ARGUMENT_HANDLE
from reblend.metadata.records import ARGUMENT_LIST as ARGUMENT_LIST
from reblend.metadata.records import BY_REFERENCE as BY_REFERENCE
from reblend.metadata.records import CLASS as CLASS
from reblend.metadata.records import CONST as CONST
from reblend.metadata.records import CONSTRUCTOR as CONSTRUCTOR
from reblend.metadata.records import CONSTRUCTOR_NAME as CONSTRUCTOR_NAME
from reblend.metadata.records import DELEGATE as DELEGATE
from reblend.metadata.records import ENUM as ENUM
from reblend.metadata.records import EVENT as EVENT
from reblend.metadata.records import EXTENSION as EXTENSION
from reblend.metadata.records import FIELD as FIELD
from reblend.metadata.records import IN as IN
from reblend.metadata.records import INDEXER as INDEXER
from reblend.metadata.records import INDEXER_NAME as INDEXER_NAME
from reblend.metadata.records import INTERFACE as INTERFACE
from reblend.metadata.records import INTERNAL as INTERNAL
from reblend.metadata.records import METHOD as METHOD
from reblend.metadata.records import NEEDS_CLASS as NEEDS_CLASS
from reblend.metadata.records import NEEDS_NEW as NEEDS_NEW
from reblend.metadata.records import NEEDS_STRUCT as NEEDS_STRUCT
from reblend.metadata.records import OPERATOR as OPERATOR
from reblend.metadata.records import OPTIONAL as OPTIONAL
from reblend.metadata.records import OUT as OUT
from reblend.metadata.records import OVERRIDE as OVERRIDE
from reblend.metadata.records import PARAMS as PARAMS
from reblend.metadata.records import PRIVATE as PRIVATE
from reblend.metadata.records import PRIVATE_PROTECTED as PRIVATE_PROTECTED
from reblend.metadata.records import PROPERTY as PROPERTY
from reblend.metadata.records import PROTECTED as PROTECTED
from reblend.metadata.records import PROTECTED_INTERNAL as PROTECTED_INTERNAL
from reblend.metadata.records import PUBLIC as PUBLIC
from reblend.metadata.records import READ_ONLY as READ_ONLY
from reblend.metadata.records import REF as REF
from reblend.metadata.records import SEALED as SEALED
from reblend.metadata.records import STATIC as STATIC
from reblend.metadata.records import STRUCT as STRUCT
from reblend.metadata.records import VIRTUAL as VIRTUAL

# What a symbol is. Metadata numbers the named types from 1, and members from 10.
ARRAY: Final = 6
POINTER: Final = 7
TYPE_PARAMETER: Final = 8
FUNCTION_POINTER: Final = 9
DESTRUCTOR: Final = 17
DYNAMIC: Final = 20
ANONYMOUS: Final = 21
MISSING: Final = 22  # A type that is known by its name alone.
UNKNOWN: Final = 23  # A type that could not be worked out.
TYPELESS: Final = 24  # Stands for the type of what has none, such as `null`.
NAMESPACE: Final = 30
LOCAL: Final = 31
PARAMETER: Final = 32
RANGE_VARIABLE: Final = 33
LABEL: Final = 34
ALIAS: Final = 35
DISCARD: Final = 36

# Flags that only source has.
PARTIAL: Final = 1 << 16
ASYNC: Final = 1 << 17
FILE_LOCAL: Final = 1 << 18
RECORD: Final = 1 << 19
SYNTHESIZED: Final = 1 << 20  # By the compiler.
EXPLICIT_IMPLEMENTATION: Final = 1 << 21  # It names the interface that it implements.
POSITIONAL: Final = 1 << 22  # A record's property that a parameter declares.
EXTENSION_BLOCK: Final = 1 << 23  # An extension block, which is modelled as a nested type.
LOCAL_FUNCTION: Final = 1 << 24
INHERITS_CONSTRAINTS: Final = 1 << 25  # A type parameter of an override or an explicit implementation.
# The accessibility that modifiers spell.
PUBLIC_MODIFIER: Final = 1 << 26
PROTECTED_MODIFIER: Final = 1 << 27
INTERNAL_MODIFIER: Final = 1 << 28
PRIVATE_MODIFIER: Final = 1 << 29
INFERRED_NAME: Final = 1 << 30  # An element that takes its name from its expression, as in `new { order.Id }`.

# The bits of `TypeSymbol.contains`: what a type is, or has among its type arguments at any depth.
CONTAINS_TYPE_PARAMETER: Final = 1
CONTAINS_MISSING: Final = 2
CONTAINS_UNKNOWN: Final = 4
CONTAINS_UNRESOLVED: Final = 6

# The types that the language treats specially, in the order of SPECIAL_NAMES.
OBJECT: Final = 1
STRING: Final = 2
VOID: Final = 3
BOOL: Final = 4
CHAR: Final = 5
SBYTE: Final = 6
BYTE: Final = 7
SHORT: Final = 8
USHORT: Final = 9
INT: Final = 10
UINT: Final = 11
NINT: Final = 12
NUINT: Final = 13
LONG: Final = 14
ULONG: Final = 15
FLOAT: Final = 16
DOUBLE: Final = 17
DECIMAL: Final = 18
NULLABLE: Final = 19
SPAN: Final = 20
READ_ONLY_SPAN: Final = 21
EXPRESSION_OF: Final = 22  # A name that ends in _OF is the generic type: Expression<T>.
TASK: Final = 23
TASK_OF: Final = 24
SYSTEM_ARRAY: Final = 25
SYSTEM_ENUM: Final = 26
SYSTEM_VALUE_TYPE: Final = 27
SYSTEM_DELEGATE: Final = 28
MULTICAST_DELEGATE: Final = 29
INDEX: Final = 30
RANGE: Final = 31
ENUMERABLE: Final = 32
ENUMERABLE_OF: Final = 33  # From here to READ_ONLY_LIST_OF: the generic interfaces of an array.
COLLECTION_OF: Final = 34
LIST_OF: Final = 35
READ_ONLY_COLLECTION_OF: Final = 36
READ_ONLY_LIST_OF: Final = 37
TUPLE: Final = 38  # Of any arity.

# The full metadata name of each special type, by its number. `-` fills the unused place 0.
SPECIAL_NAMES: Final = [
    f"System.{name}".replace("~", "Collections.Generic.")
    for name in """- Object String Void Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 IntPtr UIntPtr Int64 UInt64
    Single Double Decimal Nullable`1 Span`1 ReadOnlySpan`1 Linq.Expressions.Expression`1 Threading.Tasks.Task
    Threading.Tasks.Task`1 Array Enum ValueType Delegate MulticastDelegate Index Range Collections.IEnumerable
    ~IEnumerable`1 ~ICollection`1 ~IList`1 ~IReadOnlyCollection`1 ~IReadOnlyList`1""".split()  # noqa: SIM905
]
SPECIALS: Final = {
    **{name: number for number, name in enumerate(SPECIAL_NAMES)},
    **{f"System.ValueTuple`{arity}": TUPLE for arity in range(1, 9)},
}

# Look-up names that no identifier can spell.
NAMELESS: Final = "?"  # Of extension blocks, and of what has lost its name.
STATIC_FORM_PREFIX: Final = "this "  # Before a name: the static forms of the members of a class's extension blocks.

"""The values of list fields, such as a class's members: read-only sequences whose items are made on first use."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

from reblend.green.elements import Token
from reblend.green.lists import items_of
from reblend.syntax.core import ListCore, field_of
from reblend.syntax.elements import SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Item = TypeVar("Item", bound="SyntaxNode | SyntaxToken", covariant=True)


class _AnyContainer(Container[Any]):
    """Tells type checkers that `in` takes more than the items."""

    __slots__ = ()


class SyntaxList(ListCore, _AnyContainer, Sequence[Item]):
    """A read-only sequence of the nodes or tokens in a field. Indexing takes logarithmic time."""

    __slots__ = ()

    def __len__(self) -> int:
        """The number of items, without separators."""
        return self._length()

    def __contains__(self, item: object) -> bool:
        """A string is in a list of tokens if one of them spells it: `"async" in method.modifiers`."""
        if isinstance(item, str):
            return any(
                isinstance(green, Token) and green.text() == item for green in items_of(self._green)[:: self._step]
            )
        return item in self._entries(0, self._step)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> object:
        """The item at an index, which may be negative, or a list of the items in a slice."""
        if isinstance(index, slice):
            return [self[at] for at in range(len(self))[index]]
        if not -len(self) <= index < len(self):
            raise IndexError(f"index {index} is out of range for a list of {len(self)}")
        return self._entry(index % len(self) * self._step)

    def __iter__(self) -> Iterator[Item]:
        """The items in the order of the text, without separators."""
        return iter(self._entries(0, self._step))

    def __reduce__(self) -> tuple[object, ...]:
        return field_of, (self._parent, self._slot)

    def __repr__(self) -> str:
        shown = [repr(item) for item in self[:4]] + [f"and {len(self) - 4} more"] * (len(self) > 4)
        return f"{type(self).__name__}([{', '.join(shown)}])"


class SeparatedSyntaxList(SyntaxList[Item]):
    """A list with commas, such as a call's arguments. As a sequence it has only the items."""

    __slots__ = ()

    @property
    def separators(self) -> list[SyntaxToken]:
        """The commas, including any after the last item."""
        return self._entries(1, 2)

    def get_with_separators(self) -> list[Item | SyntaxToken]:
        """The items and the commas, in the order of the text."""
        return self._entries()

"""The red views of lists."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

from reblend.green.edges import slot_offset
from reblend.green.lists import item_at, items_of
from reblend.syntax.elements import SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Item = TypeVar("Item", bound="SyntaxNode | SyntaxToken", covariant=True)


class SyntaxList(Sequence[Item]):
    """The nodes or tokens in a field. Indexing takes logarithmic time."""

    __slots__ = ("_green", "_items", "_parent", "_position", "_size", "_slot")
    _step = 1

    def __init__(self, parent: SyntaxNode, slot: int) -> None:
        self._parent = parent
        self._slot = slot
        self._green = parent._green.slot(slot)
        self._size: int = 0 if self._green is None else self._green.size()
        self._position: int = parent._position + slot_offset(parent._green, slot)
        self._items: dict[int, Any] = {}

    def _entry(self, index: int) -> Any:
        """The element or separator at an index that counts both."""
        known = self._items.get(index)
        if known is None:
            assert self._green is not None
            green, offset = item_at(self._green, index)
            known = self._items.setdefault(
                index, self._parent._wrap_child(green, self._position + offset, self._slot, index)
            )
        return known

    def _entries(self) -> list[Any]:
        items, position, entries = self._items, self._position, []
        for index, green in enumerate(items_of(self._green)):
            known = items.get(index)
            if known is None:
                known = items.setdefault(index, self._parent._wrap_child(green, position, self._slot, index))
            entries.append(known)
            position += green.width
        return entries

    def __len__(self) -> int:
        return (self._size + self._step - 1) // self._step

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return [self[at] for at in range(len(self))[index]]
        if not -len(self) <= index < len(self):
            raise IndexError(f"index {index} is out of range for a list of {len(self)}")
        return self._entry(index % len(self) * self._step)

    def __iter__(self) -> Iterator[Item]:
        return iter(self._entries()[:: self._step])

    def __repr__(self) -> str:
        shown = [repr(item) for item in self[:4]] + [f"and {len(self) - 4} more"] * (len(self) > 4)
        return f"{type(self).__name__}([{', '.join(shown)}])"


class SeparatedSyntaxList(SyntaxList[Item]):
    """A sequence of its elements, which also knows the separators between them."""

    __slots__ = ()
    _step = 2

    @property
    def separators(self) -> list[SyntaxToken]:
        return self._entries()[1::2]

    def get_with_separators(self) -> list[Item | SyntaxToken]:
        return self._entries()

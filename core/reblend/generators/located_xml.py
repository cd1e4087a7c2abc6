"""Reads XML into elements whose names and values know their offsets in the text.

It takes any text in linear time, and makes the best of a malformed one, so that a file which is being typed in keeps
its members. Values are as written: entities are not expanded.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

MAX_DEPTH = 500
MAX_NAMES = 200_000  # Of elements and attributes together.

_NAME = r"""[^\s=<>/"']++"""
_MARKUP = re.compile(
    rf"<(?:!--.*?(?:-->|\Z)|\?.*?(?:\?>|\Z)|!\[CDATA\[(?P<data>.*?)(?:]]>|\Z)|![^<>]*+>?"
    rf"|/(?P<closed>{_NAME})\s*+>?|(?P<opened>{_NAME}))",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(rf"""\s*+({_NAME})\s*+=\s*+(?:"([^"<]*+)"|'([^'<]*+)')""")
_TAG_END = re.compile(r"\s*+(/?)>")


class LimitError(Exception):
    """The text is past one of the limits. The message says which."""


class LocatedText(NamedTuple):
    """A piece of the source, and the offset at which it starts."""

    value: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.value)

    def cut(self, start: int, end: int | None = None) -> LocatedText:
        return LocatedText(self.value[start:end], self.start + start)

    def stripped(self) -> LocatedText:
        value = self.value.lstrip()
        return LocatedText(value.rstrip(), self.end - len(value))

    def split(self, separator: str) -> list[LocatedText]:
        """The pieces between separators, stripped."""
        pieces, start = [], self.start
        for value in self.value.split(separator):
            pieces.append(LocatedText(value, start).stripped())
            start += len(value) + len(separator)
        return pieces

    def before_and_after(self, separator: str) -> tuple[LocatedText, LocatedText]:
        """The parts around the last separator. If there is none, the first part is empty."""
        at = self.value.rfind(separator)
        return self.cut(0, max(at, 0)), self.cut(at + 1)


class LocatedElement:
    """`end_name` is the name in its closing tag, and `texts` are the runs of text between its children."""

    __slots__ = ("attributes", "children", "end_name", "name", "texts")

    def __init__(self, name: LocatedText) -> None:
        self.name = name
        self.end_name: LocatedText | None = None
        self.attributes: list[tuple[LocatedText, LocatedText]] = []
        self.children: list[LocatedElement] = []
        self.texts: list[LocatedText] = []

    def get(self, attribute: str) -> LocatedText | None:
        return next((value for name, value in self.attributes if name.value == attribute), None)

    def descendants_and_self(self) -> Iterator[LocatedElement]:
        pending = [self]
        while pending:
            yield (element := pending.pop())
            pending += reversed(element.children)


def read_elements(text: str) -> LocatedElement | None:
    """The root, or None if there is no element. Raises LimitError."""
    too_many = LimitError(f"it has more than {MAX_NAMES:,} elements and attributes")
    if sum(map(text.count, ("/>", "</", '="'))) > MAX_NAMES:  # This refuses most such texts at once.
        raise too_many
    opened = [LocatedElement(LocatedText("", 0))]
    open_names = Counter[str]()
    position = names = 0
    while found := _MARKUP.search(text, position):
        if between := text[position : found.start()].strip():
            opened[-1].texts.append(LocatedText(between, text.index(between, position)))
        position = found.end()
        if found["data"]:
            opened[-1].texts.append(LocatedText(found["data"], found.start("data")).stripped())
        elif found["closed"] and open_names[found["closed"]]:
            while (element := opened.pop()).name.value != found["closed"]:
                open_names[element.name.value] -= 1
            open_names[element.name.value] -= 1
            element.end_name = LocatedText(found["closed"], found.start("closed"))
        elif found["opened"]:
            element = LocatedElement(LocatedText(found["opened"], found.start("opened")))
            opened[-1].children.append(element)
            position, is_empty = _read_attributes(text, position, element)
            if not is_empty:
                opened.append(element)
                open_names[element.name.value] += 1
            names += 1 + len(element.attributes)
            if names > MAX_NAMES:
                raise too_many
            if len(opened) > MAX_DEPTH + 1:
                raise LimitError(f"its elements are nested more than {MAX_DEPTH} deep")
    return next(iter(opened[0].children), None)


def _read_attributes(text: str, position: int, element: LocatedElement) -> tuple[int, bool]:
    """Returns where the tag ends, and whether it is that of an empty element. One that is cut short counts as that."""
    while len(element.attributes) < MAX_NAMES and (found := _ATTRIBUTE.match(text, position)):
        value = found.lastindex or 0
        element.attributes.append(
            (LocatedText(found[1], found.start(1)), LocatedText(found[value], found.start(value)))
        )
        position = found.end()
    end = _TAG_END.match(text, position)
    return (position, True) if end is None else (end.end(), bool(end[1]))


def fault_in(text: str) -> str:
    """Why the text is not well-formed XML, as `line: cause`, or "" if it is."""

    def refuse_entity(*_: object) -> None:
        raise LimitError(f"{parser.CurrentLineNumber}: it declares XML entities, which are not expanded")

    parser = expat.ParserCreate("utf-8")
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        return f"{error.lineno}: not well-formed XML: {expat.ErrorString(error.code)}"
    except LimitError as error:
        return str(error)
    return ""

"""A project's properties, and the expansion of `$(...)` with them. Values stay escaped and marked."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from reblend.projects.msbuild import values
from reblend.projects.msbuild.documents import Element
from reblend.projects.msbuild.expressions import Expression, template, unquoted
from reblend.projects.msbuild.functions import LONGEST_VALUE, MEMBERS, Escaped, NotFound, StaticFunctions
from reblend.projects.msbuild.values import GUESS, HOLE, UNSET, Doubt, Marks, UnknownError, escape, plain
from reblend.projects.paths import Observed

_MOST_WORK = 32 * LONGEST_VALUE  # In characters, of which a call or an item counts as many.
_WORK_OF_A_CALL = 200
_THIS_FILE = "msbuildthisfile"


@lru_cache(256)
def _path_parts(path: str) -> dict[str, str]:
    folder, file = os.path.split(path)
    stem, suffix = os.path.splitext(file)
    return {"": file, "name": stem, "extension": suffix, "fullpath": path, "directory": os.path.join(folder, "")}


class Properties:
    def __init__(self, path: str, fixed: Mapping[str, str], initial: Mapping[str, str], observed: Observed) -> None:
        """A project can change the `initial` values, and not the `fixed` ones. Names are in lower case."""
        self.folder = os.path.dirname(path)
        self.observed = observed
        self.marks = Marks()
        self.read_while_unset: dict[str, str] = {}  # With their marks.
        self.work = 0
        own = {**_path_parts(path), "file": os.path.basename(path), "directory": self.folder}
        fixed = {**fixed, **{f"msbuildproject{part}": escape(text) for part, text in own.items()}}
        self._fixed = set(fixed)
        self._values = {**initial, **fixed}
        self._functions = StaticFunctions(self.folder, observed)

    def __getitem__(self, name: str) -> str:
        return self._values.get(name.lower(), "")

    def text(self, name: str) -> str:
        return plain(self[name]).strip()

    def is_true(self, name: str) -> bool:
        return self.text(name).lower() == "true"

    def __setitem__(self, name: str, value: str) -> None:
        if name.lower() not in self._fixed:
            self._values[name.lower()] = value

    def make_local(self, names: Iterable[str]) -> None:
        self._fixed -= {name.strip().lower() for name in names}

    def mark(self, kind: str, element: Element, message: str) -> str:
        return self.marks.mark(kind, Doubt(element.file, element.line, message))

    def spend(self, work: int, element: Element) -> None:
        self.work += work
        if self.work > _MOST_WORK:
            raise element.refusal("properties or items expand without bound")

    def expand(self, text: str, element: Element) -> str:
        if "$(" not in text:
            return text
        parts, length = [], 0
        for piece in template(text):
            parts.append(piece if isinstance(piece, str) else self._value(piece, element))
            length += len(parts[-1])
            if length > LONGEST_VALUE:
                raise element.refusal(f"a value expands to more than {LONGEST_VALUE:,} characters")
        self.spend(length, element)
        return "".join(parts)

    def _lookup(self, name: str, written: str, element: Element) -> str:
        if name in self._values:
            return self._values[name]
        if name.startswith(_THIS_FILE) and name[len(_THIS_FILE) :] in (parts := _path_parts(element.file)):
            return escape(parts[name[len(_THIS_FILE) :]])
        if name not in self.read_while_unset:
            self.read_while_unset[name] = self.marks.mark(UNSET, Doubt("", 0, f"{written} is not set"))
        return self.read_while_unset[name]

    def _value(self, expression: Expression, element: Element) -> str:
        text, owner, calls = expression
        if owner and not calls:
            return self._lookup(owner, text, element)
        inputs = [] if owner.startswith("[") else [self._lookup(owner, f"$({owner})", element)]
        try:
            if not owner:
                raise UnknownError("it is no property or function")
            result = self._called(expression, inputs, element)
        except MemoryError:
            raise element.refusal(f"a value expands to more than {LONGEST_VALUE:,} characters") from None
        except (UnknownError, TypeError, ValueError, LookupError, ArithmeticError, re.error) as error:
            cause = str(error) if isinstance(error, UnknownError) else "its arguments do not fit"
            inherited = values.first_mark("".join(inputs), HOLE, HOLE)
            return inherited or self.mark(HOLE, element, f"{shortened(text)} cannot be evaluated: {cause}")
        used = "".join(inputs)
        if values.has_mark(used, HOLE):
            return values.first_mark(used, HOLE, HOLE)
        marks = values.first_mark(used, GUESS, GUESS)
        if isinstance(result, NotFound):
            return marks + self.marks.mark(UNSET, Doubt("", 0, f"{shortened(text)} finds nothing"))
        if isinstance(result, str) and calls[0].name != "valueordefault" and ";" not in used:
            marks += values.first_mark(used, UNSET, UNSET)
        if isinstance(result, Escaped):
            return marks + result
        return marks + ";".join(escape(str(part)) for part in (result if isinstance(result, list) else [result]))

    def _called(self, expression: Expression, inputs: list[str], element: Element) -> object:
        """Adds the arguments to `inputs`, marks and all."""
        result: object = plain(inputs[0]) if inputs else None
        for name, written in expression.calls:
            expanded = [self.expand("" if each == "null" else unquoted(each), element) for each in written]
            inputs += expanded
            arguments: list[object] = [plain(argument) for argument in expanded]
            if result is None:
                function = self._functions.find(expression.owner, name)
                if name == "getpathoffileabove" and len(arguments) == 1:
                    arguments.append(os.path.dirname(element.file))
            else:
                receiver = result if type(result) in MEMBERS else str(result)
                function = MEMBERS[type(receiver) if type(receiver) in MEMBERS else str].get(name)
                arguments.insert(0, receiver)
            if function is None:
                raise UnknownError("only MSBuild can run this function")
            result = function(*arguments)
            self.spend(_WORK_OF_A_CALL + len(str(result)), element)
        return result


def shortened(text: str) -> str:
    text = " ".join(values.unmarked(text[:1000]).split())
    return text if len(text) <= 100 else text[:97] + "..."

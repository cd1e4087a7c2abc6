"""The second pass over a project: its items, in order, with the properties' final values."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from reblend.projects.msbuild import sdk
from reblend.projects.msbuild.conditions import verdict_on
from reblend.projects.msbuild.documents import Element
from reblend.projects.msbuild.evaluation import Evaluation
from reblend.projects.msbuild.expressions import bracketed, closing_quote, unquoted
from reblend.projects.msbuild.globs import Glob
from reblend.projects.msbuild.properties import shortened
from reblend.projects.msbuild.values import GUESS, HOLE, UNSET, Doubt, UnknownError, escape, has_mark, plain, unmarked
from reblend.projects.paths import as_on_disk, is_within

_LIST_NAME = re.compile(r"@\(\s*([A-Za-z_](?:\w|-(?!>))*)\s*")
_METADATA = re.compile(r"%\(\s*(?:\w+\.)?(\w+)\s*\)")
_FUNCTION = re.compile(r"(\w+)\s*(?=\()")
_WORK_OF_AN_ITEM = 40


class Item(NamedTuple):
    """`path` is `name` taken as a path. `elements` are those that give it metadata, of which the last counts."""

    name: str
    path: str
    elements: tuple[Element, ...]
    was_found: bool = False  # By a wildcard, so it exists.


class Search(NamedTuple):
    glob: Glob
    excluded: list[Glob]


class Items:
    """Types are named in lower case. With `only_file`, wildcards find that file, if it fits, and no other."""

    def __init__(self, evaluation: Evaluation, wanted: Collection[str], only_file: str | None = None) -> None:
        self._properties = evaluation.properties
        self._properties.work = 0
        self._evaluation = evaluation
        self._only_file = only_file
        self._lists: dict[str, list[Item]] = defaultdict(list)
        self._type = ""
        self.doubts: dict[str, list[Doubt]] = defaultdict(list)
        self.searches: list[Search] = []
        needed = self._with_sources(set(wanted))
        for group, outer in evaluation.item_groups:
            for element in group.children:
                self._type = element.tag.lower()
                if self._type in needed:
                    verdict = outer.both(verdict_on(group, self._properties, expand=self._expand))
                    if verdict.is_possible:
                        verdict = verdict.both(verdict_on(element, self._properties, expand=self._expand))
                    self.doubts[self._type] += self._properties.marks.doubts(verdict.doubt)
                    if verdict.holds:
                        self._apply(element)

    def __getitem__(self, item_type: str) -> list[Item]:
        return self._lists[item_type]

    def _with_sources(self, needed: set[str]) -> set[str]:
        """Adds the types that the needed ones draw on. Nobody asks for the rest, whose wildcards take time."""
        pending = list(needed)
        by_type: dict[str, list[tuple[Element, Element]]] = defaultdict(list)
        for group, _ in self._evaluation.item_groups:
            for element in group.children:
                by_type[element.tag.lower()].append((group, element))
        while pending:
            for group, element in by_type[pending.pop()]:
                text = " ".join((group.get("Condition"), *element.attributes.values()))
                if "@(" in text or "$(" in text:
                    sources = {
                        name.lower() for name in _LIST_NAME.findall(text + self._properties.expand(text, element))
                    }
                    pending += sources - needed
                    needed |= sources
        return needed

    def _apply(self, element: Element) -> None:
        items = self._lists[self._type]
        if element.get("Include"):
            items += self._included(element, self._globs(element, "Exclude"))
        elif element.get("Remove"):
            items[:] = self._outside(items, self._globs(element, "Remove"))
        elif self._type != "compile":
            untouched = set(self._outside(items, self._globs(element, "Update")))
            items[:] = [
                item if item in untouched else item._replace(elements=(*item.elements, element)) for item in items
            ]

    def _outside(self, items: list[Item], globs: list[Glob]) -> list[Item]:
        paths = {glob.base.lower() for glob in globs if not glob.names}
        kept = [item for item in items if item.path.lower() not in paths] if paths else items
        for glob in globs:
            if glob.names:
                kept = [item for item in kept if not glob.matches(item.path)]
        return kept

    def _included(self, element: Element, excluded: list[Glob]) -> list[Item]:
        items = []
        folder, elements = self._properties.folder, (element,)
        for entry, glob in self._entries(element, "Include"):
            self._properties.spend(len(excluded), element)
            if not glob.names:
                if not any(other.matches(glob.base) for other in excluded):
                    items.append(Item(plain(entry), glob.base, elements))
                continue
            if self._only_file is None:
                unreadable: list[OSError] = []
                glob = Glob(folder, "/".join((escape(as_on_disk(glob.base)), *glob.names)))
                self.searches.append(Search(glob, excluded))
                paths = list(glob.files(excluded, unreadable))
                for error in unreadable:
                    self._doubt(element, f"the folder {error.filename} cannot be listed: {error.strerror}")
            else:
                paths = [self._only_file] * glob.yields(self._only_file)
                paths = [path for path in paths if not any(other.matches(path) for other in excluded)]
            self._properties.spend(_WORK_OF_AN_ITEM * len(paths), element)
            prefix = os.path.join(folder, "")
            items += [Item(path.removeprefix(prefix), path, elements, True) for path in paths]
        return items

    def _globs(self, element: Element, attribute: str) -> list[Glob]:
        return [glob for _, glob in self._entries(element, attribute)]

    def _doubt(self, element: Element, message: str) -> None:
        self.doubts[self._type].append(Doubt(element.file, element.line, message))

    def _entries(self, element: Element, attribute: str) -> list[tuple[str, Glob]]:
        """Leaves out, with a doubt, each entry that would name some other path than was meant."""
        marks, entries = self._properties.marks, []
        expanded = self._expand(element.get(attribute), element)
        self._properties.spend(10 * _WORK_OF_AN_ITEM * expanded.count(";"), element)
        self.doubts[self._type] += marks.doubts(expanded)
        for marked in expanded.split(";"):
            entry = unmarked(marked).strip()
            if has_mark(marked, HOLE) or not entry:
                continue
            glob = Glob(self._properties.folder, entry)
            unset = [doubt.message for doubt in marks.doubts(marked, UNSET)]
            is_file_list = self._type == "compile" and attribute == "Include"
            if sdk.is_in_toolset(element.file) and not is_within(self._properties.folder, glob.base):
                unset = []  # An output folder that is not where it was meant to be hides no sources.
            if unset and (glob.names or (is_file_list and not os.path.isfile(as_on_disk(glob.base)))):
                cause = unset[0]
            elif glob.is_recursive and os.path.dirname(glob.base) == glob.base != self._properties.folder:
                cause = "it would search the whole disk"
            else:
                entries.append((entry, glob))
                continue
            written = entry if sdk.is_in_toolset(element.file) else element.get(attribute)
            self._doubt(element, f'{element.tag} {attribute}="{shortened(written)}" is passed over: {cause}')
        return entries

    def _expand(self, text: str, element: Element) -> str:
        """Expands properties, and then lists of items."""
        text = self._properties.expand(text, element)
        parts, position = [], 0
        while (found := _LIST_NAME.search(text, position)) and (split := bracketed(text, found.start() + 1))[1] >= 0:
            (steps, *separator), end = split
            source = found[1].lower()
            if source != self._type:
                self.doubts[self._type] = list(dict.fromkeys(self.doubts[self._type] + self.doubts[source]))
            try:
                names = self._transformed(self._lists[source], steps[len(found[1]) :].strip())
                value = (unquoted(separator[0]) if separator else ";").join(names)
            except UnknownError as error:
                message = f"{shortened(text[found.start() : end])} cannot be evaluated: {error}"
                value = self._properties.mark(HOLE, element, message)
            self._properties.spend(len(value) + _WORK_OF_AN_ITEM * len(self._lists[source]), element)
            parts += [text[position : found.start()], value]
            position = end
        return "".join(parts) + text[position:]

    def _transformed(self, items: list[Item], steps: str) -> list[str]:
        while steps:
            steps = steps.removeprefix("->").lstrip()
            if "recursivedir" in steps.lower():
                raise UnknownError("only MSBuild knows RecursiveDir")
            if steps.startswith("'") and (end := closing_quote(steps, 0) + 1):
                items = [self._renamed(item, self._with_metadata(steps[1 : end - 1], item)) for item in items]
            elif (function := _FUNCTION.match(steps)) and (call := bracketed(steps, function.end()))[1] >= 0:
                items = self._called(items, function[1].lower(), *(plain(unquoted(each)) for each in call[0]))
                end = call[1]
            else:
                raise UnknownError("it is malformed")
            steps = steps[end:].lstrip()
        return [escape(item.name) for item in items]

    def _renamed(self, item: Item, name: str) -> Item:
        for element in item.elements[:1]:
            self._properties.spend(len(name), element)
        if has_mark(name, HOLE) or has_mark(name, UNSET):
            raise UnknownError(self._properties.marks.doubts(name, HOLE + UNSET)[0].message)
        return Item(plain(name), Glob(self._properties.folder, escape(plain(name))).base, item.elements)

    def _called(self, items: list[Item], function: str, name: str = "", value: str = "", *_: str) -> list[Item]:
        if function in ("withmetadatavalue", "withoutmetadatavalue", "anyhavemetadatavalue"):
            is_wanted = function != "withoutmetadatavalue"
            kept = [item for item in items if (self.metadata(item, name).lower() == value.lower()) == is_wanted]
            return [Item(str(bool(kept)), "", ())] if function.startswith("any") else kept
        if function == "count":
            return [Item(str(len(items)), "", ())]
        if function == "distinct":
            return list({item.name.lower(): item for item in items}.values())
        if function == "hasmetadata":
            return [item for item in items if self.metadata(item, name)]
        if function == "metadata":
            return [self._renamed(item, escape(self.metadata(item, name))) for item in items]
        raise UnknownError("only MSBuild can run this function")

    def _with_metadata(self, text: str, item: Item, is_nested: bool = False) -> str:
        def value(found: re.Match[str]) -> str:
            return escape(_well_known(item, found[1].lower()) or ("" if is_nested else self.metadata(item, found[1])))

        return _METADATA.sub(value, text)

    def metadata(self, item: Item, name: str) -> str:
        """Empty if the item has none of this name, or if its value is not known."""
        name, value = name.lower(), ""
        item_type = item.elements[0].tag.lower() if item.elements else ""
        defaults = (
            element
            for group in self._evaluation.item_definitions
            for element in group.children
            if element.tag.lower() == item_type
            and all(verdict_on(each, self._properties).holds for each in (group, element))
        )
        for element in (*defaults, *item.elements):
            written = [(element, text) for key, text in element.attributes.items() if key.lower() == name]
            written += [
                (child, child.text)
                for child in element.children
                if child.tag.lower() == name and verdict_on(child, self._properties).holds
            ]
            for holder, text in written:
                value = self._properties.expand(text, holder)
        self.doubts[item_type] += self._properties.marks.doubts(value, GUESS + HOLE)
        if has_mark(value, HOLE) or "%(recursivedir)" in value.lower():
            return ""
        return _well_known(item, name) or plain(self._with_metadata(value, item, True)).strip()


def _well_known(item: Item, name: str) -> str:
    folder, file = os.path.split(item.path)
    root = os.path.splitdrive(folder)[0] + os.sep
    stem, suffix = os.path.splitext(file)
    return {
        **{"identity": item.name, "fullpath": item.path, "filename": stem, "extension": suffix, "rootdir": root},
        "directory": os.path.join(folder, "").removeprefix(root),
        "relativedir": item.name[: max(item.name.rfind("/"), item.name.rfind("\\")) + 1],
    }.get(name, "")

"""Writes the indexes of .NET's frameworks that reblend ships, for binding where nothing is installed or restored.

It reads the folders of reference packs, such as packs/Microsoft.NETCore.App.Ref/8.0.4 of an SDK, or the packages of
those names. reblend/metadata/packaged.py describes the format.
"""

import argparse
import json
import sys
import zlib
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from reblend.metadata import records
from reblend.metadata.assembly import AssemblyFile
from reblend.metadata.packaged import BASE_LIBRARY, LENGTH_BITS, PATH
from reblend.metadata.references import open_references

Definition = tuple[AssemblyFile, int]  # A type, by its assembly and handle.

MAX_FILE_BYTES = 6_000_000
TITLES = {BASE_LIBRARY: ".NET", "Microsoft.AspNetCore.App": "ASP.NET Core"}
# The attributes that binding reads, and those that say how an API is meant to be used.
KEPT_ATTRIBUTES = {
    *(f"System.{name}Attribute" for name in ("Obsolete", "Flags", "AttributeUsage", "Diagnostics.Conditional")),
    *(
        f"System.Runtime.CompilerServices.{name}Attribute"
        for name in ("InterpolatedStringHandler", "CollectionBuilder", "InlineArray", "AsyncMethodBuilder")
    ),
    "System.Runtime.CompilerServices.RequiredMemberAttribute",
    *(f"System.Diagnostics.CodeAnalysis.{name}Attribute" for name in ("DoesNotReturn", "SetsRequiredMembers")),
}


def is_kept(attribute: str) -> bool:
    """ASP.NET Core's own attributes describe components and tag helpers to Razor."""
    return attribute in KEPT_ATTRIBUTES or attribute.startswith("Microsoft.AspNetCore.")


def unqualified(data: Any) -> Any:
    """Strips the assembly from each type name, as in "System.String,System.Runtime": an index counts as one."""
    if isinstance(data, list | tuple):
        return [unqualified(part) for part in data]
    return data.partition(",")[0] if isinstance(data, str) else data


def is_visible(record: Any) -> bool:
    return record is not None and record.access >= records.PROTECTED


def trimmed(record: Any) -> Any:
    """The record without the attributes and assembly names that an index does not keep."""
    return unqualified(record._replace(attributes=list(filter(is_kept, record.attributes))))


class Blocks:
    """The compressed blocks of all indexes. Equal data is stored once."""

    def __init__(self) -> None:
        self.data = bytearray()
        self._handles: dict[str, int] = {}

    def add(self, value: Any) -> int:
        text = json.dumps(value, separators=(",", ":"))
        if text not in self._handles:
            block = zlib.compress(text.encode(), 9)
            self._handles[text] = len(self.data) << LENGTH_BITS | len(block)
            self.data += block
        return self._handles[text]


class ReferencePack:
    def __init__(self, folder: Path, warnings: list[str]) -> None:
        manifest = ElementTree.parse(folder / "data" / "FrameworkList.xml").getroot()
        self.framework, self.version = manifest.attrib["FrameworkName"], manifest.attrib["TargetFrameworkVersion"]
        self.title = f"{TITLES.get(self.framework, self.framework)} {self.version}"
        opened = open_references([str(folder / "ref" / f"net{self.version}")], warnings)
        self.assemblies = [each for each in opened if isinstance(each, AssemblyFile)]
        # By namespace and name. A few classes of extension methods have a namesake in another assembly.
        self._public: dict[tuple[str, str], list[Definition]] = {}
        for assembly in self.assemblies:
            for namespace in assembly.namespaces():
                for name, handle in assembly.types_in(namespace).items():
                    if is_visible(assembly.type(handle)):
                        self._public.setdefault((namespace, name), []).append((assembly, handle))

    def _is_public(self, signature: Any) -> bool:
        if isinstance(signature, list):
            return self._is_public(signature[1])
        return "," in signature or signature.partition("+")[0].rpartition(".")[::2] in self._public

    def _add_type(self, blocks: Blocks, definitions: list[Definition], name: str) -> int:
        """Adds the blocks of a type, with the members of its namesakes, and of its nested types.

        The name is in the block so that no two types share a handle.
        """
        assembly, handle = definitions[0]
        record = assembly.type(handle)
        assert record is not None
        nested = {
            inner: self._add_type(blocks, [(assembly, row)], f"{name}+{inner}")
            for inner, row in record.nested.items()
            if is_visible(assembly.type(row))
        }
        record = record._replace(nested=nested, interfaces=list(filter(self._is_public, record.interfaces)))
        members: dict[str, list[Any]] = {}
        for owner, row in definitions:
            for member in owner.member_names(row):
                for each in filter(is_visible, owner.members(row, member)):
                    members.setdefault(member, []).append(trimmed(each))
        attributes = {
            member: kept
            for member in ("", *members)
            if (kept := [each for each in assembly.attributes(handle, member) if is_kept(each.name)])
        }
        return blocks.add([trimmed(record), members, attributes, name])

    def add_to(self, blocks: Blocks) -> int:
        """Adds its types and their directory, whose handle it returns."""
        types: dict[str, dict[str, int]] = {}
        extensions: dict[str, list[str]] = {}
        for (namespace, name), definitions in self._public.items():
            types.setdefault(namespace, {})[name] = self._add_type(blocks, definitions, f"{namespace}.{name}")
            if any(name in assembly.extension_classes(namespace) for assembly, _ in definitions):
                extensions.setdefault(namespace, []).append(name)
        versions = {each.name.lower(): each.version for each in self.assemblies}
        return blocks.add({"name": self.title, "assemblies": versions, "types": types, "extensions": extensions})


def index_file(packs: list[ReferencePack]) -> bytes:
    blocks = Blocks()
    directories: dict[str, dict[str, int]] = {}
    packs = sorted(packs, key=lambda pack: (pack.title.split()[0], float(pack.version)))
    for pack in packs:
        directories.setdefault(pack.framework, {})[pack.version] = pack.add_to(blocks)
    titles = ", ".join(pack.title for pack in packs)
    credit = f"Signatures of {titles}. Copyright (c) .NET Foundation and Contributors. MIT licence."
    return f"{credit}\n{json.dumps(directories)}\n".encode() + blocks.data


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+", metavar="PACK")
    parser.add_argument("--output", type=Path, default=Path(PATH))
    options = parser.parse_args()
    warnings: list[str] = []
    try:
        packs = [ReferencePack(folder, warnings) for folder in options.folders]
    except OSError as error:
        sys.exit(f"not the folder of a reference pack: {error}")
    content = index_file(packs)
    warnings += [f"{each.path}: {each.damage}" for pack in packs for each in pack.assemblies if each.damage]
    if len(content) > MAX_FILE_BYTES:
        warnings.append(f"the indexes would take {len(content):,} bytes, over {MAX_FILE_BYTES:,}")
    if warnings:
        sys.exit("\n".join(warnings))
    options.output.write_bytes(content)
    print(f"{options.output}: {len(content):,} bytes")


if __name__ == "__main__":
    main()

"""The user's choices about how files are found and read, and what follows from them for one project's files."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, NamedTuple

from reblend.languages import language_named, major_version
from reblend.languages.sources import decode_source
from reblend.syntax.tree import Origin, symbols_from
from reblend.text.decoding import MAX_FILE_SIZE, canonical_encoding

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile


class ReadOptions(NamedTuple):
    """The arguments of `Workspace.open`, and the options of commands, that choose and read files."""

    language: str | None = None
    defines: tuple[str, ...] = ()
    encoding: str | None = None
    max_size: int = MAX_FILE_SIZE
    exclude: tuple[str, ...] = ()
    use_ignores: bool = True
    lang_version: int | str | None = None
    configuration: str | None = None
    framework: str | None = None
    properties: tuple[tuple[str, str], ...] = ()

    def checked(self) -> ReadOptions:
        """These options with their defines and encoding normalized.

        Raises ValueError for an unknown language, version or encoding, or a property with no proper name.
        """
        if self.language is not None:
            language_named(self.language)
        major_version(self.lang_version)
        for name, value in self.properties:
            if not re.fullmatch(r"[A-Za-z_][\w-]*", name) or "\0" in value:
                raise ValueError(f"{name!r} cannot be set as a property")
        return self._replace(
            defines=symbols_from(self.defines), encoding=self.encoding and canonical_encoding(self.encoding)
        )


class ParseOptions(NamedTuple):
    """How the files of one folder or project are decoded and parsed. `defines` are the preprocessor symbols."""

    defines: tuple[str, ...] = ()
    lang_version: int | None = None
    encoding: str | None = None

    @staticmethod
    def of(options: ReadOptions, project: ProjectFile | None = None) -> ParseOptions:
        """The options for a project's files, or for those of no project.

        The user's defines are added to the project's, and the user's version and encoding replace its own.
        """
        if project is None:
            return ParseOptions(symbols_from(options.defines), major_version(options.lang_version), options.encoding)
        return ParseOptions(
            symbols_from([*options.defines, *project.defines]),
            major_version(options.lang_version or project.lang_version),
            options.encoding or project.encoding,
        )

    def decode(self, data: bytes, path: str, language: str | None) -> tuple[Origin, str]:
        """Decodes a file's bytes.

        Returns its origin, which holds its path, language and these options, and its text.
        """
        return decode_source(data, path, language, self.defines, self.encoding, lang_version=self.lang_version)

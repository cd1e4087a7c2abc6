"""The properties of a project that decide how its files are parsed: framework, symbols, version of C# and encoding."""

from __future__ import annotations

import re

from reblend.languages import major_version
from reblend.projects.msbuild.frameworks import Framework
from reblend.projects.msbuild.properties import Properties
from reblend.projects.msbuild.values import (
    UNKNOWN,
    CannotEvaluateError,
    EvaluationWarning,
    has_marker,
    parse_version,
    plain_text,
    unescape,
)
from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.text.decoding import InputError, canonical_encoding

_CODE_PAGES = {"65001": "utf-8", "1200": "utf-16-le", "1201": "utf-16-be", "20127": "ascii", "20866": "koi8-r"}
_CODE_PAGES |= {"54936": "gb18030", "51932": "euc-jp", "51949": "euc-kr", "10000": "mac-roman", "21866": "koi8-u"}
_CODE_PAGES |= {str(28590 + part): f"iso8859-{part}" for part in range(1, 16)}


class ParseSettings:
    """`warnings` say what could not be evaluated of them. `root` is the project's element."""

    def __init__(self, properties: Properties, root: XmlElement, is_sdk_style: bool) -> None:
        self._properties, self._root, self._is_sdk_style = properties, root, is_sdk_style
        self.warnings: list[EvaluationWarning] = []
        self.framework = self._framework()
        self.defines = self._defines()
        self.lang_version = self._lang_version()
        self.encoding = self._encoding()

    def _warn(self, message: str) -> None:
        self.warnings.append(self._root.warning(message))

    def _checked_property(self, name: str) -> str:
        """Returns a property that parsing depends on, or "" if it is unknown. Records its markers' warnings."""
        self.warnings += self._properties.markers.warnings(self._properties[name])
        return "" if has_marker(self._properties[name], UNKNOWN) else self._properties.text(name)

    def _framework(self) -> Framework | None:
        name, identifier = (
            self._checked_property("TargetFramework"),
            self._checked_property("TargetFrameworkIdentifier"),
        )
        if not identifier:
            return None
        if identifier == "Unsupported":
            if name:
                self._warn(f"the target framework {name} is not known, so its symbols are not defined")
            return None
        try:
            platform = (
                self._checked_property("TargetPlatformIdentifier").lower(),
                parse_version(self._checked_property("TargetPlatformVersion") or "0"),
            )
            return Framework(identifier, parse_version(self._checked_property("TargetFrameworkVersion")), *platform)
        except CannotEvaluateError as error:
            self._warn(f"the target framework is not known: {error}")
            return None

    def _defines(self) -> list[str]:
        self._checked_property("DefineConstants")
        words = re.split(r"[;,\s]+", unescape(self._properties["DefineConstants"]))
        symbols = [
            plain_text(word) for word in words if not has_marker(word, UNKNOWN) and plain_text(word).isidentifier()
        ]
        if self._is_sdk_style and self._checked_property("DisableDiagnosticTracing").lower() == "true":
            symbols = [symbol for symbol in symbols if symbol != "TRACE"]
        if (
            self._is_sdk_style
            and self.framework
            and self._checked_property("DisableImplicitFrameworkDefines").lower() != "true"
        ):
            symbols += self.framework.preprocessor_symbols()
            if self._properties.is_true("UseWPF") or self._properties.is_true("UseWindowsForms"):
                symbols = [each for each in symbols if each != "NET20_OR_GREATER"]  # The desktop SDK starts at 3.0.
        return symbols

    def _lang_version(self) -> str | None:
        written = self._checked_property("LangVersion")
        implied = self.framework.lang_version if self.framework else None
        if not written:
            return implied
        try:
            major_version(written)
        except ValueError:
            self._warn(f"LangVersion {written} is not known, so the newest is used")
            return None
        return written

    def _encoding(self) -> str | None:
        number = self._checked_property("CodePage")
        try:
            return canonical_encoding(_CODE_PAGES.get(number, f"cp{number}")) if number not in ("", "0") else None
        except InputError:
            self._warn(f"CodePage {number} is not known")
            return None

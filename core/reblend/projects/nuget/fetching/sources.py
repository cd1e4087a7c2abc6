"""Says which sources a project uses, with their credentials and proxy. No source is built in.

Those that the user names replace those of the project and of nuget.config. *Source mapping* gives each source patterns
such as `Company.*`, and then a package is sought only at the sources with the longest pattern that matches it.
"""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit

from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.projects.nuget.config import NuGetConfig, entry_value
from reblend.projects.paths import resolved

_CREDENTIALS_VARIABLE = "nugetpackagesourcecredentials_"
_AUTHORITY_END = re.compile(r"[/?#]")


class ProxySettings(NamedTuple):
    """What nuget.config says. Without an `address`, the environment decides."""

    address: str = ""
    bypassed_hosts: str = ""


@dataclass(frozen=True)
class Source:
    """`name` is for people. `location` is a folder or an address, and may hold a secret, so it is never shown."""

    name: str
    location: str = field(repr=False)
    credentials: str = field(default="", repr=False)  # As `user:password`.
    credentials_hint: str = ""  # Why it has none, for when the server wants some.
    allows_http: bool = False
    proxy: ProxySettings = field(default=ProxySettings(), repr=False)
    patterns: tuple[str, ...] | None = None  # None if it may give any package.

    @property
    def is_remote(self) -> bool:
        return "://" in self.location

    def closeness(self, package: str) -> int:
        """Returns how specific its best pattern for the package is, or -1 if none matches."""
        package = package.lower()
        prefixes = (len(each) for each in self.patterns or () if each.endswith("*") and package.startswith(each[:-1]))
        return len(package) + 2 if package in (self.patterns or ()) else max(prefixes, default=-1)


def sources_for(package: str, sources: Sequence[Source]) -> list[Source]:
    best = max((each.closeness(package) for each in sources), default=-1)
    return [each for each in sources if each.patterns is None or each.closeness(package) == best >= 0]


def sources_digest(sources: Sequence[Source]) -> str:
    return hashlib.sha256(repr([(each.location, each.patterns) for each in sources]).encode()).hexdigest()[:16]


def origin_of(address: str) -> tuple[str, str, int] | None:
    """Returns the scheme, host and port, or None if it is no address."""
    try:
        parts = urlsplit(address)
        return parts.scheme, parts.hostname or "", parts.port or (443 if parts.scheme == "https" else 80)
    except ValueError:
        return None


def split_credentials(written: str) -> tuple[str, str]:
    """Returns an address without its `user:password@`, and that part."""
    scheme, separator, rest = written.partition("://")
    end = found.start() if (found := _AUTHORITY_END.search(rest)) else len(rest)
    credentials, _, host = rest[:end].rpartition("@")
    if credentials and ":" not in credentials:
        credentials += ":"
    return scheme + separator + host + rest[end:], unquote(credentials)


def _shown(written: str) -> str:
    """Drops the parts of an address in which secrets are usual, even if they are not escaped as they should be."""
    scheme, separator, rest = written.partition("://")
    return scheme + separator + re.split(r"[?#]", rest.rpartition("@")[2])[0]


def _location(written: str, folder: str) -> str:
    if written.lower().startswith("file://"):
        from urllib.request import url2pathname

        return os.path.normpath(url2pathname(written[len("file://") :].removeprefix("localhost")))
    return split_credentials(written)[0] if "://" in written else resolved(folder, written)


def _location_of(entry: XmlElement) -> str:
    return _location(entry_value(entry), os.path.dirname(entry.file))


class SourceSettings:
    """The sources of one configuration."""

    def __init__(self, config: NuGetConfig) -> None:
        self._config = config
        self._entries = {key: each for key, each in config.section("packageSources").items() if entry_value(each)}
        self._mapping = config.section("packageSourceMapping")
        self._settings = {key: entry_value(each) for key, each in config.section("config").items()}

    def configured(self) -> list[Source]:
        switches = self._config.section("disabledPackageSources")
        disabled = {key for key, each in switches.items() if entry_value(each).lower() != "false"}
        return [self._configured(each) for key, each in self._entries.items() if key not in disabled]

    def named(self, written: str, folder: str) -> Source:
        """Returns the source for an address, a folder, or the name of a configured source."""
        location = _location(written, folder)
        for key, entry in self._entries.items():
            if _location_of(entry).rstrip("/") == location.rstrip("/") or key == written.lower():
                return self._configured(entry, written)
        return Source(_shown(written), location, split_credentials(written)[1], allows_http=True, proxy=self._proxy())

    def _configured(self, entry: XmlElement, as_named: str = "") -> Source:
        name, location = entry.get("key"), _location_of(entry)
        credentials, hint = self._credentials(name, location)
        mapped = self._mapping[name.lower()].children if name.lower() in self._mapping else []
        return Source(
            _shown(name),
            location,
            split_credentials(as_named)[1] or credentials or split_credentials(entry_value(entry))[1],
            hint,
            entry.get("allowInsecureConnections").lower() == "true",
            patterns=tuple(each.get("pattern").strip().lower() for each in mapped) if self._mapping else None,
            proxy=self._proxy(),
        )

    def _credentials(self, name: str, location: str) -> tuple[str, str]:
        """Returns the credentials, or else why those that were given are not used."""
        if self._is_redirected(name, location):
            return "", "the credentials of this name are for another address"
        for variable, value in os.environ.items():
            found = re.fullmatch(r"(?is)\s*Username=(.*?);\s*Password=(.*?)(?:;\s*ValidAuthenticationTypes=.*)?", value)
            if found and variable.lower() == _CREDENTIALS_VARIABLE + name.lower():
                return f"{found[1]}:{found[2]}", ""
        entry = self._config.section("packageSourceCredentials").get(name.lower())
        values = {each.get("key").lower(): entry_value(each) for each in entry.children} if entry else {}
        if "cleartextpassword" in values:
            return f"{values.get('username', '')}:{values['cleartextpassword']}", ""
        return "", "an encrypted Password cannot be read: give a ClearTextPassword" * ("password" in values)

    def _is_redirected(self, name: str, location: str) -> bool:
        """Whether the file with this name's credentials gives the name another origin.

        Otherwise any repository could get a user's password, by calling its own server as the user calls theirs.
        """
        entry = self._config.section("packageSourceCredentials").get(name.lower())
        own_file = NuGetConfig(tuple(root for root in self._config.files if entry and root.file == entry.file))
        meant = own_file.section("packageSources").get(name.lower())
        return meant is not None and origin_of(_location_of(meant)) != origin_of(location)

    def _proxy(self) -> ProxySettings:
        address, user = self._settings.get("http_proxy", ""), self._settings.get("http_proxy.user")
        if address and user:
            password = self._settings.get("http_proxy.password", "")
            address = address.replace("://", f"://{quote(user, safe='')}:{quote(password, safe='')}@", 1)
        return ProxySettings(address, self._settings.get("no_proxy", ""))

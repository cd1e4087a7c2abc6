"""Chooses one version of each package, by NuGet's rules.

- Each range gets its lowest version that exists, unless it floats.
- *The nearest wins:* if a package is asked for by a node and also by something below that node, the node's range
  counts, and the other is *eclipsed*. It is a *downgrade* if the eclipsed range wanted more.
- Between *cousins*, of which neither is below the other's parent, the higher wins. The loser's dependencies go too.
- A project wins over a package of the same name.

The graph is walked by levels, and each package is expanded once. When a cousin outbids a version that was already
expanded, we note that the lower range lost, and walk again.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import Dependency, PackageIdentity, RestoreProblem
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.nuget.versions import VersionRange

_MOST_PACKAGES = 5000  # A hostile feed can make up dependencies without end.
_MOST_WALKS = 5000
_RangeKey = tuple[str, VersionRange]


class PackageCatalog(Protocol):
    """Where versions come from: the package folders, or the sources too."""

    def expect(self, name: str, versions: VersionRange) -> None:
        """Tells that `best` will probably be asked, so that it can start looking."""

    def best(self, name: str, versions: VersionRange) -> Manifest | None:
        """Returns the manifest of the best version in the range, or None if there is none."""


class Resolution(NamedTuple):
    packages: tuple[PackageIdentity, ...] = ()
    unresolved: tuple[Dependency, ...] = ()
    problems: tuple[RestoreProblem, ...] = ()


class _Node:
    """The choice for one name. `parent` asked for it first, and `requesters` are all that asked for the same range."""

    def __init__(self, request: Dependency, parent: _Node | None) -> None:
        self.request = request
        self.name = request.name.lower()
        self.key: _RangeKey = self.name, request.versions
        self.parent = parent
        self.path: frozenset[_RangeKey] = (parent.path if parent else frozenset()) | {self.key}
        self.requesters = [parent] if parent else []
        self.package: PackageIdentity | None = None
        self.dependencies: list[Dependency] = []

    def chain(self) -> str:
        own = str(self.package or self.request.name)
        return own if self.parent is None else f"{self.parent.chain()} > {own}"


def resolve(request: RestoreRequest, catalog: PackageCatalog) -> Resolution:
    return _Resolver(request, catalog).resolution()


class _Resolver:
    def __init__(self, request: RestoreRequest, catalog: PackageCatalog) -> None:
        self._request, self._catalog = request, catalog
        self._spec = request.root
        self._root = _Node(Dependency(self._spec.name, VersionRange(), project=self._spec.project.path), None)
        self._root.dependencies = request.dependencies
        self._direct = {each.name.lower() for each in request.dependencies}
        self._projects = {spec.name.lower(): spec for spec in request.projects.values()}
        self._locked = request.locked_versions
        self._outbid: dict[_RangeKey, _Node] = {}  # The ranges that lost, each with the cousin that won.
        self._chosen: dict[str, _Node] = {}
        self._expansions: dict[_RangeKey, tuple[PackageIdentity | None, list[Dependency]]] = {}

    def resolution(self) -> Resolution:
        is_settled = any(self._walk() for _ in range(_MOST_WALKS))
        problems = list(self._problems())
        if not is_settled or len(self._chosen) > _MOST_PACKAGES:
            problems = [RestoreProblem("NU1106", "the dependencies do not come to an end")]
        nodes = [node for node in self._chosen.values() if not node.request.project]
        return Resolution(
            tuple(node.package for node in nodes if node.package),
            tuple(node.request for node in nodes if not node.package),
            tuple(dict.fromkeys(problems)),
        )

    def _walk(self) -> bool:
        """Returns False if it must be done again."""
        self._chosen = {}
        pending = [self._root]
        for parent in pending:
            if len(pending) > _MOST_PACKAGES:
                break
            if parent is not self._root:
                self._expand(parent)
            for dependency in parent.dependencies:
                name = dependency.name.lower()
                if name == self._root.name or (name in self._direct and parent is not self._root):
                    continue
                node = self._node(dependency, parent)
                rival = self._chosen.get(name)
                if rival is None:
                    if node.key not in self._outbid:
                        self._choose(node, pending)
                elif rival.key == node.key:
                    rival.requesters.append(parent)
                elif self._outbids(node, rival):
                    self._outbid = {key: each for key, each in self._outbid.items() if rival.key not in each.path}
                    self._outbid[rival.key] = node
                    return False
        return True

    def _node(self, dependency: Dependency, parent: _Node) -> _Node:
        name = dependency.name.lower()
        if name in self._projects:
            spec = self._projects[name]
            return _Node(Dependency(spec.name, VersionRange(spec.version), project=spec.project.path), parent)
        if parent is not self._root and name in self._spec.pins:
            return _Node(dependency._replace(versions=self._spec.pins[name]), self._root)
        return _Node(dependency, parent)

    def _choose(self, node: _Node, pending: list[_Node]) -> None:
        self._chosen[node.name] = node
        pending.append(node)
        if not node.request.project and node.key not in self._expansions:
            self._catalog.expect(node.request.name, self._wanted(node))

    def _wanted(self, node: _Node) -> VersionRange:
        return VersionRange.exactly(self._locked[node.name]) if node.name in self._locked else node.request.versions

    def _outbids(self, node: _Node, rival: _Node) -> bool:
        if rival.request.versions.asks_at_least(node.request.versions) or node.key in self._outbid:
            return False
        return not _is_eclipsed(node, rival)

    def _expand(self, node: _Node) -> None:
        if node.key not in self._expansions:
            package = None
            dependencies: Iterable[Dependency] = ()
            if node.request.project:
                dependencies = self._request.dependencies_of(self._request.projects[node.request.project])
            elif manifest := self._catalog.best(node.request.name, self._wanted(node)):
                package, dependencies = manifest.identity, manifest.dependencies(self._spec.target)
            self._expansions[node.key] = package, [each for each in dependencies if not self._request.is_pruned(each)]
        node.package, node.dependencies = self._expansions[node.key]

    def _problems(self) -> Iterator[RestoreProblem]:
        for parent in self._chosen.values():
            for dependency in parent.dependencies:
                name = dependency.name.lower()
                chosen = self._chosen.get(name)
                if any(name == each for each, _ in parent.path):
                    yield RestoreProblem("NU1108", f"dependencies form a cycle: {parent.chain()} > {dependency.name}")
                elif chosen and chosen.package and not dependency.versions.allows(chosen.package.version):
                    yield from self._mismatch(_Node(dependency, parent), chosen, chosen.package)

    def _mismatch(self, node: _Node, chosen: _Node, package: PackageIdentity) -> Iterator[RestoreProblem]:
        """Says why it matters that the chosen version is outside a node's range. A nearer, higher one is allowed."""
        wanted = node.request.versions
        is_lower = wanted.minimum is not None and package.version <= wanted.minimum
        facts = f"{node.chain()} wants {wanted}, but gets {chosen.chain()}"
        if not is_lower:
            return
        if not _is_eclipsed(node, chosen):
            yield RestoreProblem("NU1107", f"versions conflict: {facts}")
        elif is_lower and node.name in self._spec.pins and node.name not in self._direct:
            yield RestoreProblem("NU1109", f"a central version is a downgrade: {facts}")
        elif is_lower:
            yield RestoreProblem("NU1605", f"a package is downgraded: {facts}")


def _is_eclipsed(node: _Node, rival: _Node) -> bool:
    """Whether something above the node asked for the rival."""
    return any(requester.key in node.path for requester in rival.requesters)

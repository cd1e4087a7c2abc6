"""Chooses one version of each package, as NuGet does.

- Each range gets its lowest version that exists, unless it floats.
- *The nearest wins:* if a package is asked for by a node and also by something below that node, the node's range
  counts, and the other is *eclipsed*. It is a *downgrade* if the eclipsed range wanted more.
- Otherwise the two are *cousins*, and the higher *outbids* the lower. What only the loser needed goes too.
- A project wins over a package of the same name.

The graph is walked by levels, and again whenever a version loses whose dependencies were already chosen. Where several
paths lead to a package, NuGet's documentation leaves open which counts, and the result depends on the order of the
walk. The rules for that are the ones that `dotnet restore` shows: tools/conformance/restores.py compares the two.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import Dependency, PackageIdentity, RestoreProblem
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.nuget.versions import VersionRange

_MOST_PACKAGES = 5000  # A hostile feed can make up dependencies without end.
_MOST_STEPS = 3_000_000
_MOST_PATHS = 16  # By which one package's dependencies are walked. Diamonds would double them at each level.
_NOTHING_HIDDEN = frozenset[str]()
_FAULTS = {
    "NU1107": "versions conflict",
    "NU1108": "dependencies form a cycle",
    "NU1109": "a central version is a downgrade",
    "NU1605": "a package is downgraded",
}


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


class _Bid:
    """A name with a range. There is one object for each, which learns its package when it is first expanded."""

    def __init__(self, request: Dependency, is_pinned: bool = False) -> None:
        self.request, self.name, self.is_pinned = request, request.name.lower(), is_pinned
        self.package: PackageIdentity | None = None
        self.edges: list[tuple[Dependency, _Bid]] | None = None  # Each dependency, and the bid that it makes.
        self.private = _NOTHING_HIDDEN  # For a project, the packages that it keeps to itself.

    def __str__(self) -> str:
        return str(self.package or self.request.name)


class _Visit(NamedTuple):
    """A bid, as reached by one path from the root. `hidden` are the names that a project on the path keeps private."""

    bid: _Bid
    path: tuple[_Bid, ...]
    hidden: frozenset[str] = _NOTHING_HIDDEN

    def is_in_line_with(self, other: _Visit) -> bool:
        """Whether one's path leads on from the other's."""
        length = min(len(self.path), len(other.path))
        return self.path[:length] == other.path[:length]

    def __str__(self) -> str:
        return " > ".join(map(str, (*self.path, self.bid)))


class _Choice:
    """The bid that leads for a name."""

    def __init__(self, visit: _Visit) -> None:
        self.visit = visit
        self.hidden = [visit.hidden]  # What was hidden on each path by which it was walked.
        self.paths = 1
        self.lower_cousins: set[_Bid] = set()  # The packages that asked for less.

    def eclipses(self, visit: _Visit) -> bool:
        return self.visit.is_in_line_with(visit) or not self.lower_cousins.isdisjoint(visit.path)

    @property
    def hides_nothing(self) -> bool:
        return len(self.hidden) == 1 and not self.hidden[0]

    def take_path(self, visit: _Visit) -> bool:
        """Goes by another path to the same bid from now on, unless it adds nothing. Returns whether it does."""
        if self.hides_nothing and self.visit.is_in_line_with(visit):
            return False
        if visit.hidden and any(visit.hidden >= each for each in self.hidden):
            return False
        self.hidden = [*self.hidden, visit.hidden] if visit.hidden else [visit.hidden]
        self.visit, self.lower_cousins = visit, set()
        self.paths += 1
        return self.paths <= _MOST_PATHS


def resolve(request: RestoreRequest, catalog: PackageCatalog) -> Resolution:
    resolver = _Resolver(request, catalog)
    while not resolver.walk():
        if resolver.is_exhausted:
            return Resolution(problems=(RestoreProblem("NU1106", "the dependencies do not come to an end"),))
    return resolver.outcome()


class _Resolver:
    def __init__(self, request: RestoreRequest, catalog: PackageCatalog) -> None:
        self._request, self._catalog = request, catalog
        self._spec = request.root
        self._direct = {each.name.lower() for each in request.dependencies}
        self._projects = {
            spec.name.lower(): _Bid(Dependency(spec.name, VersionRange(spec.version), project=spec.project.path))
            for spec in (*request.projects.values(), request.root)
        }
        self._bids: dict[tuple[str, VersionRange], _Bid] = {}
        self._root = _Visit(self._projects[self._spec.name.lower()], ())
        self._root.bid.edges = [(each, self._bid_of(each, True)) for each in request.dependencies]
        self._outbid: dict[_Bid, _Visit] = {}  # Each loser, with the cousin that won.
        self._chosen: dict[str, _Choice] = {}
        self._steps = 0

    @property
    def is_exhausted(self) -> bool:
        return self._steps > _MOST_STEPS or len(self._chosen) > _MOST_PACKAGES

    def _bid_of(self, dependency: Dependency, is_direct: bool = False) -> _Bid:
        name = dependency.name.lower()
        if name in self._projects:
            return self._projects[name]
        pin = None if name in self._direct else self._spec.pins.get(name)
        key = name, pin or dependency.versions
        if key not in self._bids:
            self._bids[key] = _Bid(Dependency(dependency.name, key[1]), pin is not None)
            if is_direct or name not in self._direct:
                self._catalog.expect(dependency.name, self._sought(self._bids[key]))
        return self._bids[key]

    def _sought(self, bid: _Bid) -> VersionRange:
        locked = self._request.locked_versions.get(bid.name)
        return VersionRange.exactly(locked) if locked else bid.request.versions

    def _edges(self, bid: _Bid) -> list[tuple[Dependency, _Bid]]:
        if bid.edges is None:
            dependencies: Iterable[Dependency] = ()
            if bid.request.project:
                spec = self._request.projects[bid.request.project]
                dependencies, bid.private = self._request.dependencies_of(spec), spec.private_packages
            elif manifest := self._catalog.best(bid.request.name, self._sought(bid)):
                bid.package, dependencies = manifest.identity, manifest.dependencies(self._spec.target)
            bid.edges = [(each, self._bid_of(each)) for each in dependencies if not self._request.is_pruned(each)]
        return bid.edges

    def _below(self, parent: _Visit) -> Iterator[_Visit]:
        edges = self._edges(parent.bid)
        path, hidden = (*parent.path, parent.bid), parent.hidden | parent.bid.private
        for _, bid in edges:
            choice = self._chosen.get(bid.name)
            is_settled = choice is not None and choice.visit.bid is bid and choice.hides_nothing
            is_overridden = bid.name in self._direct and parent is not self._root
            if not (is_settled or is_overridden or bid.name in hidden or bid in path):
                yield _Visit(bid, path[:1] if bid.is_pinned else path, hidden)

    def walk(self) -> bool:
        """Returns False if it must be done again."""
        self._chosen = {}
        pending = deque(self._below(self._root))
        while pending:
            self._steps += 1
            if self.is_exhausted:
                return False
            visit = pending.popleft()
            choice = self._chosen.get(visit.bid.name)
            if visit.bid in self._outbid:
                continue
            if choice is None:
                self._chosen[visit.bid.name] = _Choice(visit)
            elif (leader := choice.visit.bid) is visit.bid:
                if leader.is_pinned or not choice.take_path(visit):
                    continue
            elif leader.request.versions.asks_at_least(visit.bid.request.versions):
                if not choice.visit.is_in_line_with(visit):
                    choice.lower_cousins.add(visit.path[-1])
                continue
            elif choice.eclipses(visit):
                continue
            elif self._note_loss(leader, visit):
                return False
            else:
                self._chosen[visit.bid.name] = _Choice(visit)
                pending = deque(each for each in pending if leader not in each.path)
            pending += self._below(visit)
        return True

    def _note_loss(self, loser: _Bid, winner: _Visit) -> bool:
        """What the loser's dependencies had outbid is free again. Returns whether any choice came by the loser."""
        freed = [bid for bid, by in self._outbid.items() if loser in by.path]
        for bid in freed:
            del self._outbid[bid]
        self._outbid[loser] = winner
        return bool(freed) or any(loser in each.visit.path for each in self._chosen.values())

    def outcome(self) -> Resolution:
        """Follows the dependencies of the chosen versions. Like NuGet, it tells only the worst kind of problem."""
        visits = [self._root]
        reached = Counter[str]()  # For each name that was reached, how many edges ask for just the range of its bid.
        problems: dict[tuple[str, str], RestoreProblem] = {}
        for parent in visits:
            for dependency, bid in self._edges(parent.bid):
                choice = _Choice(self._root) if bid is self._root.bid else self._chosen.get(bid.name)
                if choice is None:
                    continue
                is_first = bid.name not in reached and bid is not self._root.bid
                reached[bid.name] += dependency.versions == bid.request.versions
                code = self._fault_of_first(dependency, choice) if is_first else self._fault(parent, dependency, choice)
                if code:
                    facts = f"{parent} wants {dependency}" + f", but gets {choice.visit}" * (code != "NU1108")
                    problems.setdefault((code, bid.name), RestoreProblem(code, f"{_FAULTS[code]}: {facts}"))
                if is_first and code != "NU1107":
                    visits.append(choice.visit)
        for name, choice in self._chosen.items():
            if choice.visit.bid.is_pinned and not reached[name]:  # NuGet then drops the package in silence.
                problems.pop(("NU1107", name), None)
        worst = next((code for code in ("NU1108", "NU1107") if any(code in key for key in problems)), None)
        bids = [each.bid for each in visits if not each.bid.request.project]
        return Resolution(
            tuple(each.package for each in bids if each.package),
            tuple(each.request for each in bids if not each.package),
            tuple(each for each in problems.values() if worst in (None, each.code)),
        )

    def _fault_of_first(self, dependency: Dependency, choice: _Choice) -> str | None:
        """Judges the nearest edge to a package. Only there is a version outside the range a conflict."""
        bid = choice.visit.bid
        if bid.package is None or bid.name in self._direct:
            return None
        if self._spec.pins and not bid.request.versions.asks_at_least(dependency.versions):
            return "NU1109" if bid.is_pinned else "NU1605"
        return None if dependency.versions.allows(bid.package.version) else "NU1107"

    def _fault(self, parent: _Visit, dependency: Dependency, choice: _Choice) -> str | None:
        """Judges a further edge to a package."""
        bid, wanted = choice.visit.bid, dependency.versions
        is_same = bid is self._root.bid or (
            dependency.project if bid.request.project else bid.request.versions == wanted
        )
        if bid is parent.bid or (is_same and bid in parent.path):
            return "NU1108"
        if bid.package is None or bid.request.versions.asks_at_least(wanted) or wanted.allows(bid.package.version):
            return None
        if bid.name in parent.hidden or not choice.lower_cousins.isdisjoint(parent.path):
            return None
        if bid.name in self._spec.pins:
            return "NU1109" if bid.is_pinned else None
        return None if bid.name in self._spec.allowed_downgrades else "NU1605"

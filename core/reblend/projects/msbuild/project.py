"""What a .csproj file says about its C#: the source files, how to parse them, and what they refer to.

`ProjectFile` is the entry point of this package. It evaluates the properties at once, and so the preprocessor symbols,
the version of C# and the encoding. Items, such as files and references, are evaluated on first use.
"""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from functools import cached_property

from reblend.projects.msbuild import file_based, sdk, targets
from reblend.projects.msbuild.evaluation import EarlyConfigurationError, Evaluation
from reblend.projects.msbuild.frameworks import framework_named
from reblend.projects.msbuild.items import Item, Items
from reblend.projects.msbuild.package_imports import PackageImports, PackageLocator, is_written_by_restore
from reblend.projects.msbuild.parse_settings import ParseSettings
from reblend.projects.msbuild.properties import Properties
from reblend.projects.msbuild.values import (
    UNKNOWN,
    EvaluationWarning,
    escape,
    has_marker,
    plain_text,
    unescape,
    version_text,
)
from reblend.projects.msbuild.written_references import AssemblyReference, PackageReference
from reblend.projects.msbuild.xml_reader import ProjectError, ProjectXmlCache, XmlElement
from reblend.projects.paths import ObservedPaths, as_on_disk, folder_and_above, is_within, resolved

_TOO_DEEP = "conditions or functions are nested too deeply"
_COMPILATION_ITEM_TYPES = (
    *("using", "internalsvisibleto", "assemblyattribute", "projectreference", "reference"),
    *("packagereference", "packageversion", "frameworkreference"),
)


class ProjectItem:
    """An item of any type. `name` is its text, and `path` is that text as an absolute path."""

    def __init__(self, item: Item, items: Items) -> None:
        self.name, self.path = item.name, item.path
        self._item, self._items = item, items

    def metadata(self, name: str) -> str:
        """Returns its metadata of this name, or "" if it has none or the value is not known."""
        return self._items.metadata(self._item, name)


class ProjectEvaluator:
    """Runs the first pass for any number of projects, which share parsed files and the environment."""

    def __init__(self, observed: ObservedPaths, locate_package: PackageLocator = lambda *_: None) -> None:
        self._xml_cache = ProjectXmlCache(observed)
        self._locate_package = locate_package
        self._initial_properties = sdk.initial_properties()
        self._evaluations: dict[tuple[object, ...], Evaluation] = {}
        self._reads_configuration_early: set[str] = set()
        self._projects: dict[tuple[object, ...], ProjectFile] = {}

    def project(
        self, path: str, global_properties: Mapping[str, str], framework: str, force_framework: bool = False
    ) -> ProjectFile:
        """Returns the `ProjectFile` for these arguments. Those that come to the same evaluation share one."""
        key = os.path.abspath(path), frozenset(global_properties.items()), framework, force_framework
        if key not in self._projects:
            project = ProjectFile(path, self, global_properties, framework, force_framework)
            self._projects[key] = self._projects.setdefault((key[1], project._evaluation, *project._warnings), project)
        return self._projects[key]

    def root(self, path: str) -> XmlElement:
        source = file_based.source_of(path)
        if source is None:
            return self._xml_cache.project(path)
        self._xml_cache.observed.note(source)
        return file_based.project_of(source)

    def evaluate(
        self, path: str, global_properties: Mapping[str, str], packages: PackageImports | None = None
    ) -> Evaluation:
        if path in self._reads_configuration_early:
            global_properties = {"configuration": "Debug", **global_properties}
        key = path, frozenset(global_properties.items()), packages
        if key not in self._evaluations:
            cache = self._xml_cache
            properties = Properties(path, global_properties, self._initial_properties, cache.observed)
            try:
                self._evaluations[key] = Evaluation(self.root(path), properties, cache, self._locate_package, packages)
            except EarlyConfigurationError:
                self._reads_configuration_early.add(path)
                return self.evaluate(path, {**global_properties, "configuration": "Debug"}, packages)
            except RecursionError:
                raise ProjectError(_TOO_DEEP) from None
        return self._evaluations[key]


class ProjectFile:
    """An evaluated project, for one target framework. Paths are absolute.

    Raises OSError, or ProjectError if the project cannot be evaluated at all.
    """

    def __init__(
        self,
        path: str,
        evaluator: ProjectEvaluator,
        global_properties: Mapping[str, str],
        framework: str = "",
        force_framework: bool = False,
        packages: PackageImports | None = None,
    ) -> None:
        """Reads the project for the nearest of its frameworks to `framework`, or else for its first.

        With `force_framework`, an SDK-style project is read for `framework` even if it does not list it.
        """
        self.path = os.path.abspath(path)
        self.folder = os.path.dirname(self.path)
        self._evaluator, self._global_properties = evaluator, global_properties
        self._asked_for = framework, force_framework
        self.without_packages = self  # The project as a restore sees it. See `with_packages`.
        self._item_lists: dict[str, list[ProjectItem]] = {}
        self._root = evaluator.root(self.path)
        self._warnings: list[EvaluationWarning] = []
        self._evaluation = self._evaluate(evaluator, dict(global_properties), framework, force_framework, packages)
        self.properties = self._evaluation.properties
        self.is_sdk_style = self._evaluation.is_sdk_style
        self.missing_sdks = self._evaluation.missing_sdks
        self.compiles = not any(map(sdk.compiles_nothing, self._evaluation.sdks))
        self.package_folders = [folder for folder in self._evaluation.sdks.values() if folder]
        settings = ParseSettings(self.properties, self._root, self.is_sdk_style)
        self.framework, self.defines = settings.framework, settings.defines
        self.lang_version, self.encoding = settings.lang_version, settings.encoding
        self._warnings += settings.warnings

    def with_packages(self, packages: PackageImports) -> ProjectFile:
        """Returns the same project, evaluated with what its packages add. It may raise."""
        project = ProjectFile(self.path, self._evaluator, self._global_properties, *self._asked_for, packages)
        project.without_packages = self
        project.package_folders += self.package_folders
        return project

    def is_package_file(self, path: str) -> bool:
        """Whether a package brings the file. It is then not the user's, and must never be written."""
        return path in self._package_files

    @property
    def _package_prefixes(self) -> tuple[str, ...]:
        return tuple(os.path.join(folder, "") for folder in self.package_folders)

    @cached_property
    def _package_files(self) -> frozenset[str]:
        folders = self._package_prefixes
        restored = (
            each.path for each in self._compile_items["compile"] if is_written_by_restore(each.elements[0].file)
        )
        return frozenset([*(path for path in self.files if path.startswith(folders)), *restored])

    def for_framework(self, name: str) -> ProjectFile:
        """Returns the same project, read for another of its `frameworks`."""
        return (
            self if name == self.framework_name else self._evaluator.project(self.path, self._global_properties, name)
        )

    def referenced_project(self, path: str) -> ProjectFile:
        """Returns another project as this one's build would read it: for its nearest framework. It may raise."""
        return self._evaluator.project(path, self._global_properties, self.framework_name)

    def items(self, item_type: str) -> list[ProjectItem]:
        """Returns the items of a type, such as `PackageReference`, in order. Raises ProjectError."""
        item_type = item_type.lower()
        if item_type not in self._item_lists:
            items = self._compilation_items if item_type in _COMPILATION_ITEM_TYPES else self._items(item_type)
            self._item_lists[item_type] = [ProjectItem(item, items) for item in items[item_type]]
        return self._item_lists[item_type]

    @cached_property
    def _compile_items(self) -> Items:
        return self._items("compile")

    @cached_property
    def files(self) -> list[str]:
        """The source files. Raises ProjectError."""
        return self._files(self._compile_items) if self.compiles else []

    def _evaluate(
        self,
        evaluator: ProjectEvaluator,
        global_properties: dict[str, str],
        wanted: str,
        force_framework: bool,
        packages: PackageImports | None,
    ) -> Evaluation:
        """Evaluates once to learn `self.frameworks`, and again if that was not for the chosen one."""
        evaluation = evaluator.evaluate(self.path, global_properties)
        properties = evaluation.properties
        single, several = properties.text("TargetFramework"), properties["TargetFrameworks"]
        listed = [plain_text(name).strip() for name in unescape(several).split(";") if not has_marker(name, UNKNOWN)]
        self.frameworks = [name for name in dict.fromkeys(listed) if name] or [single] * bool(single)
        if not single:
            self._warnings += properties.markers.warnings(several)
        chosen = single or next(iter(self.frameworks), "")
        if wanted and evaluation.is_sdk_style:
            own = next((name for name in self.frameworks if name.lower() == wanted.lower()), None)
            fitting = own or (wanted if force_framework else framework_named(wanted).nearest(self.frameworks))
            chosen = fitting or chosen
            if self.frameworks and not own and (force_framework or not fitting):
                self.warn(f"it targets {', '.join(self.frameworks)} and not {wanted}; it is read for {chosen}")
        if chosen != single:
            global_properties["targetframework"] = escape(chosen)
        return evaluator.evaluate(self.path, global_properties, packages)

    def warn(self, message: str) -> None:
        self._warnings.append(self._root.warning(message))

    def _items(self, *types: str, only_file: str | None = None) -> Items:
        try:
            return Items(self._evaluation, types, only_file)
        except RecursionError:
            raise ProjectError(_TOO_DEEP) from None

    def _files(self, items: Items) -> list[str]:
        """Returns the paths of the `Compile` items, less the missing ones that a build would probably generate."""
        paths: dict[str, None] = {}
        generated = resolved(self.folder, self.properties.text("BaseIntermediateOutputPath") or "obj")
        has_build_steps = bool(self.properties.text("PreBuildEvent")) or any(
            target.file == self.path for target in self._evaluation.targets.values()
        )
        for item in items["compile"]:
            path = item.path if item.is_from_wildcard else as_on_disk(item.path)
            if (
                item.is_from_wildcard
                or not (has_build_steps or is_within(path, generated))
                or self.properties.observed.exists(path)
            ):
                paths[path] = None
            else:
                element = item.elements[0]
                self._warnings.append(element.warning(f"{item.name} is missing, and only a build could write it"))
        return list(paths)

    @cached_property
    def _target_changes(self) -> list[targets.TargetChange]:
        return list(targets.target_changes(self._evaluation))

    def _target_warnings(self, *settings: str) -> list[EvaluationWarning]:
        changes = (each for each in self._target_changes if each.setting in settings)
        return [each.warning for each in changes if not each.is_routine(self._package_prefixes)]

    @property
    def routine_warnings(self) -> list[EvaluationWarning]:
        """What packages' targets change in many projects. It is shown only to whoever asks what was understood."""
        routine = (each.warning for each in self._target_changes if each.is_routine(self._package_prefixes))
        return list(dict.fromkeys(routine))

    def _relocated(self, warnings: list[EvaluationWarning]) -> list[EvaluationWarning]:
        """Drops duplicates, and moves warnings in the built-in imports, which no user can open, to the project."""
        own = (self._root.warning(each.message) if sdk.is_in_toolset(each.file) else each for each in warnings)
        return list(dict.fromkeys(own))

    @property
    def warnings(self) -> list[EvaluationWarning]:
        """What could not be evaluated, and affects which files are read or how they are parsed."""
        _ = self.files  # Listing them adds warnings.
        of_items = [*self._compile_items.warnings["compile"], *self._target_warnings(targets.FILES, targets.SYMBOLS)]
        return self._relocated([*self._warnings, *self._evaluation.warnings, *of_items])

    @property
    def framework_name(self) -> str:
        """The framework that it is read for, such as "net8.0" or ".NETFramework,Version=v4.8", or ""."""
        if self.is_sdk_style and self.properties.text("TargetFramework"):
            return self.properties.text("TargetFramework")
        return f"{self.framework.identifier},Version=v{version_text(self.framework.version)}" if self.framework else ""

    @property
    def imports(self) -> list[str]:
        """The files on disk that it imports, directly or not."""
        return [path for path in self._evaluation.imported if path != self._root.file and not sdk.is_in_toolset(path)]

    @cached_property
    def _file_set(self) -> frozenset[str]:
        return frozenset(self.files)

    @cached_property
    def _folders_with_files(self) -> frozenset[str]:
        folders = {self.folder, *map(os.path.dirname, self.files)}
        return frozenset(above for folder in folders for above in folder_and_above(folder))

    def includes(self, path: str) -> bool:
        """Whether the file is one of the sources, or would be if it existed."""
        if path in self._file_set:
            return True
        if not self.compiles or not any(glob.matches(path) for glob, _ in self._compile_items.wildcard_includes):
            return False
        return any(item.path == path for item in self._items("compile", only_file=path)["compile"])

    def may_hold(self, folder: str) -> bool:
        """Whether sources could lie in or below the folder."""
        return folder in self._folders_with_files or any(
            is_within(glob.base, folder) or glob.enters(folder, excluded)
            for glob, excluded in self._compile_items.wildcard_includes
        )

    def folders(self) -> list[tuple[str, bool]]:
        """Returns the folders to watch for the project and its sources, each with whether to watch below it too."""
        own = {os.path.dirname(path) for path in self.files if not is_within(path, self.folder)}
        is_deep = any(os.path.dirname(path) != self.folder and is_within(path, self.folder) for path in self.files)
        searched = [(glob.base, glob.is_recursive) for glob, _ in self._compile_items.wildcard_includes]
        return [(self.folder, is_deep), *searched, *((folder, False) for folder in sorted(own))]

    @cached_property
    def _compilation_items(self) -> Items:
        return self._items(*_COMPILATION_ITEM_TYPES)

    def _metadata(self, item: Item, name: str) -> str:
        return self._compilation_items.metadata(item, name)

    @property
    def compilation_warnings(self) -> list[EvaluationWarning]:
        """What could not be evaluated, and affects references, global usings or `InternalsVisibleTo`."""
        warnings = [warning for name in _COMPILATION_ITEM_TYPES for warning in self._compilation_items.warnings[name]]
        return self._relocated([*warnings, *self._target_warnings(targets.USINGS, targets.FRIENDS, targets.REFERENCES)])

    @property
    def assembly_name(self) -> str:
        """The name of the assembly that it builds, which by default is the project's."""
        return self.properties.text("AssemblyName") or self.properties.text("MSBuildProjectName")

    @property
    def global_usings(self) -> list[str]:
        """The text after `global using` for each `Using` item, such as `static System.Math`."""
        usings = []
        for item in self._compilation_items["using"]:
            alias, is_static = self._metadata(item, "Alias"), self._metadata(item, "Static").lower() == "true"
            usings.append(f"{alias} = {item.name}" if alias else "static " * is_static + item.name)
        return list(dict.fromkeys(usings))

    @property
    def internals_visible_to(self) -> list[str]:
        """The names of the assemblies that may use this one's `internal` members."""
        names = [item.name for item in self._compilation_items["internalsvisibleto"]]
        attributes = (
            item for item in self._compilation_items["assemblyattribute"] if "InternalsVisibleTo" in item.name
        )
        names += [self._metadata(item, "_Parameter1") for item in attributes]
        return list(dict.fromkeys(name.partition(",")[0].strip() for name in names if name))

    @property
    def project_references(self) -> list[str]:
        """The paths of the projects whose assemblies this one compiles against."""
        items = self._compilation_items["projectreference"]
        used = (item for item in items if self._metadata(item, "ReferenceOutputAssembly").lower() != "false")
        return list(dict.fromkeys(as_on_disk(item.path) for item in used))

    @property
    def assembly_references(self) -> list[AssemblyReference]:
        """The assemblies that its `Reference` items name."""
        references = []
        for item in self._compilation_items["reference"]:
            is_file = item.name.lower().endswith((".dll", ".exe"))
            hint = self._metadata(item, "HintPath") or item.name * is_file
            name = os.path.basename(item.path)[:-4] if is_file else item.name.partition(",")[0].strip()
            is_as_written = not hint or re.match(r"[A-Za-z]:[\\/]", hint)  # Do not resolve `C:\` as a relative path.
            hint = hint if is_as_written else as_on_disk(resolved(self.folder, hint))
            references.append(AssemblyReference(name, hint, self._metadata(item, "Aliases")))
        return references

    @property
    def package_references(self) -> list[PackageReference]:
        """The packages to compile against. A missing version comes from the `PackageVersion` of that name."""
        central = {item.name.lower(): item for item in self._compilation_items["packageversion"]}
        references = {}
        for item in self._compilation_items["packagereference"]:
            included, excluded = (self._metadata(item, f"{word}Assets").lower() for word in ("Include", "Exclude"))
            if re.search("all|compile", included or "all") and not re.search("all|compile", excluded):
                version = self._metadata(item, "VersionOverride") or self._metadata(item, "Version")
                version = version or self._metadata(central.get(item.name.lower(), item), "Version")
                references[item.name.lower()] = PackageReference(item.name, version)
        return list(references.values())

    @property
    def framework_references(self) -> list[str]:
        """The names of the optional parts of .NET that it uses, such as `Microsoft.AspNetCore.App`."""
        return list(dict.fromkeys(item.name for item in self._compilation_items["frameworkreference"]))

"""Tells what a project's targets would change. None is ever run, so all that we can do is to say so."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from reblend.projects.msbuild.conditions import evaluate_condition
from reblend.projects.msbuild.evaluation import Evaluation
from reblend.projects.msbuild.values import EvaluationWarning
from reblend.projects.msbuild.xml_reader import XmlElement

FILES, SYMBOLS, USINGS, FRIENDS, REFERENCES = "files", "symbols", "global usings", "friend assemblies", "references"
# By the items and properties that stand for them.
_SETTINGS = {
    **{"Compile": FILES, "DefineConstants": SYMBOLS, "Using": USINGS, "InternalsVisibleTo": FRIENDS},
    **dict.fromkeys(("Reference", "ReferencePath", "ReferencePathWithRefAssemblies", "ProjectReference"), REFERENCES),
}
# The packages whose targets write a test project's entry point, which the user's code does not refer to.
_TEST_RUNNER = re.compile(r"(?i)[\\/](microsoft\.net\.test\.sdk|microsoft\.testing\.|xunit\.)[^\\/]*[\\/]\d")


class TargetChange(NamedTuple):
    target: XmlElement
    setting: str

    @property
    def warning(self) -> EvaluationWarning:
        return self.target.warning(
            f"the target {self.target.get('Name')} changes the {self.setting}, and no target is run"
        )

    def is_routine(self, package_folders: tuple[str, ...]) -> bool:
        """Whether it is one that packages make in many projects, and that seldom bears on the user's names."""
        file = self.target.file
        return file.startswith(package_folders) and (self.setting == REFERENCES or bool(_TEST_RUNNER.search(file)))


def target_changes(evaluation: Evaluation) -> Iterator[TargetChange]:
    def may_run(element: XmlElement) -> bool:
        reads_items = re.search(r"[@%]\(", element.get("Condition"))
        return bool(reads_items) or evaluate_condition(element, evaluation.properties).is_possible

    for target in evaluation.targets.values():
        for step in target.children:
            for element in step.children:
                if (setting := _setting_changed_by(step, element)) and all(map(may_run, (target, step, element))):
                    yield TargetChange(target, setting)


def _setting_changed_by(step: XmlElement, element: XmlElement) -> str:
    """Returns "" if the element of a target's step changes none that we use."""
    if element.tag == "Output":
        return _SETTINGS.get(element.get("ItemName") or element.get("PropertyName"), "")
    if element.tag not in _SETTINGS:
        return ""
    sets_aliases = element.get("Aliases") or any(child.tag == "Aliases" for child in element.children)
    is_change = step.tag == "PropertyGroup" or element.get("Include") or element.get("Remove") or sets_aliases
    return _SETTINGS[element.tag] if is_change else ""

import re

import pytest

import reblend
from reblend.green.elements import Message
from reblend.languages.csharp import errors
from reblend.languages.csharp.syntax_facts import SCHEMA
from support import CASES, all_cases, described, read_cases


@pytest.mark.parametrize("file", sorted(CASES.glob("*.txt")), ids=lambda file: file.stem)
def test_each_case_gives_its_tree_and_diagnostics(file, request):
    if request.config.getoption("--update-cases"):
        heading = file.read_text(encoding="utf-8").partition("=====\n")[0]
        blocks = [
            f"=====\n{case.source}\n-----\n{described(reblend.parse(case.source))}\n" for case in read_cases(file)
        ]
        file.write_text(heading + "".join(blocks), encoding="utf-8")
    for case in read_cases(file):
        tree = reblend.parse(case.source)
        assert tree.root.full_text == case.source
        assert described(tree) == case.expected, case.source


def test_the_cases_produce_every_node_kind():
    produced = {kind for case in all_cases() for kind in re.findall(r"(\w+)⟨", case.expected)}
    assert {kind for entry in SCHEMA.classes for kind in entry.kinds} - produced == set()


def test_the_cases_produce_every_diagnostic_code():
    produced = {code for case in all_cases() for code in re.findall(r"^(CS\d+) on line", case.expected, re.MULTILINE)}
    codes = {message.code for message in vars(errors).values() if isinstance(message, Message)}
    # test_limits.py and test_dialects.py have these.
    assert codes - produced == {"CS8078", "CS1520", "CS7009", "CS7017", "CS7021", "CS8098"}


def test_every_tree_fits_the_schema():
    for case in all_cases():
        tree = reblend.parse(case.source)
        for node in tree.root.descendant_nodes_and_self(descend_into_trivia=True):
            for name, field in zip(node.__match_args__, node._fields, strict=True):
                value = getattr(node, name)
                assert value is not None or field.is_optional, (case.source, node, name)
                for child in value if field.is_list else [value] * (value is not None):
                    if not field.is_token:
                        assert isinstance(child, getattr(reblend.csharp, f"{field.type}Syntax")), (case.source, child)
                    elif field.token_kinds and not tree.diagnostics and not child.is_missing:
                        assert child.kind in field.token_kinds, (case.source, child)


@pytest.mark.parametrize(
    ("member", "kind"),
    [
        ("Item { get; }", "PropertyDeclaration"),
        ("A.B => 1;", "PropertyDeclaration"),
        ("(A a, B b) { }", "PropertyDeclaration"),
        ("(A) { }", "IncompleteMember"),
        ("get { }", "IncompleteMember"),
        ("_ => 1;", "IncompleteMember"),
    ],
)
def test_a_sound_type_before_a_body_is_a_property_without_a_name(member, kind):
    assert reblend.parse(f"class C {{ {member} }}").root.members[0].members[0].kind == kind

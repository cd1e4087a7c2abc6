"""Versions and ranges."""

import pytest

from reblend.projects.nuget.versions import range_named, version_named

ASCENDING = "0.9 1.0.0 1.0.0.1 1.2.0 1.10.0 1.11.0-beta 2.0.0-1 2.0.0-Alpha 2.0.0-rc.2 2.0.0-rc.10 2.0.0 3.0.0-rc.1"
VERSIONS = [version_named(each) for each in ASCENDING.split()]


def test_order():
    assert sorted(set(VERSIONS)) == VERSIONS


@pytest.mark.parametrize(
    ("text", "normal"),
    [("1", "1.0.0"), ("01.2.3.0", "1.2.3"), ("1.2.3.4", "1.2.3.4"), ("1.0-RC.01+abc", "1.0.0-rc.01"), ("../1", "None")],
)
def test_normal_form(text, normal):
    assert str(version_named(text)) == normal


@pytest.mark.parametrize(
    ("wanted", "best"),
    [
        ("", "0.9.0"),
        ("1.0", "1.0.0"),
        ("1.3", "1.10.0"),
        ("1.10.1", "2.0.0"),
        ("(1.0, 2.0)", "1.0.0.1"),
        ("(,1.0]", "0.9.0"),
        ("[1.1]", "None"),
        ("2.0.0-b", "2.0.0-rc.2"),
        ("*", "2.0.0"),
        ("*-*", "3.0.0-rc.1"),
        ("1.*", "1.10.0"),
        ("1.0.*", "1.0.0.1"),
        ("1.1.*", "1.2.0"),
        ("1.*-*", "1.11.0-beta"),
        ("2.0.0-rc.*", "2.0.0"),
        ("3.0.0-RC*", "3.0.0-rc.1"),
        ("[1.*, 1.5)", "1.2.0"),
    ],
)
def test_the_best_version(wanted, best):
    versions = range_named(wanted)
    assert str(versions.best_of(VERSIONS)) == best
    assert range_named(str(versions)) == versions


@pytest.mark.parametrize("text", ["one", "[2.0,1.0]", "(1.0)", "[1.0", "1.*.0", "[1,2,3]", "[1.0,1.0)", "1.0-a*b"])
def test_what_is_no_range(text):
    assert range_named(text) is None

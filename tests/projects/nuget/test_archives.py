"""Packages that are damaged or hostile."""

import base64
import hashlib
import io
import os
import stat
import zipfile
from pathlib import Path

import pytest

from projects.nuget.made_up import app, downloaded, failures, package_files, publish, restored, zipped
from reblend.projects.nuget.fetching import archives
from reblend.projects.nuget.fetching.archives import PackageArchive
from support import write

FILES = package_files("A 1.0.0")


def refusal(data):
    """Restores a package of these bytes beside a good one, and returns why only that is there."""
    write("feed/A.1.0.0.nupkg", data)
    publish("Good 1.0.0")
    app("A 1", "Good 1")
    (failure,) = failures(restored("feed"))
    assert (downloaded(), os.listdir("own/.partial"), sorted(os.listdir())) == (["good 1"], [], ["app", "feed", "own"])
    return failure


def with_entry(entry, content, compression=zipfile.ZIP_DEFLATED):
    data = io.BytesIO(zipped(FILES))
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr(entry, content, compression)
    return data.getvalue()


@pytest.mark.parametrize(
    "path",
    [
        "../x.dll",
        "lib/../../x.dll",
        r"lib\..\..\x.dll",
        "%2e%2e%2fx.dll",
        "{}/x.dll",
        "C:x.dll",
        ".. /x",
        "a%00b",
        "../",
    ],
)
def test_a_path_that_leaves_the_folder(path, folder):
    assert "leaves its folder" in refusal(zipped(FILES | {path.format(folder): "x"}))


def test_a_link_becomes_a_file(folder):
    link = zipfile.ZipInfo("build/link")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    write("feed/A.1.0.0.nupkg", with_entry(link, str(folder)))
    app("A 1")
    assert (failures(restored("feed")), Path("own/a/1.0.0/build/link").read_text()) == ([], str(folder))


def test_a_bomb():
    assert "archive bomb" in refusal(with_entry("lib/net8.0/Zeros.dll", bytes(32 << 20)))


def test_a_bomb_that_understates_its_size():
    size = 32 << 20
    data = with_entry("lib/net8.0/Zeros.dll", bytes(size))
    assert "damaged" in refusal(data.replace(size.to_bytes(4, "little"), (10).to_bytes(4, "little")))


def test_too_many_files(monkeypatch):
    monkeypatch.setattr(archives, "_MOST_FILES", 3)
    assert "it has 6 files" in refusal(zipped(FILES | dict.fromkeys("abcd", "")))


CASES = {
    "not a zip file": b"PK",
    "0 manifests": zipped({"lib/A.dll": ""}),
    "2 manifests": zipped(FILES | {"B.nuspec": ""}),
    "of another package": zipped(package_files("B 1.0.0")),
    "manifest cannot be read": zipped({"A.nuspec": "<package"}),
    "manifest is larger": zipped({"A.nuspec": " " * (5 << 20)}),
    "compressed in a way": with_entry("a", "", zipfile.ZIP_BZIP2),
    "cannot be unpacked": zipped(FILES | {"build": "", "build/A.props": ""}),
    "a path is longer": zipped(FILES | {"a/" * 600 + "b": ""}),
    "has a folder .nupkg.metadata": zipped(FILES | {".nupkg.metadata/a": ""}),
    "damaged": with_entry("build/A.props", "right", zipfile.ZIP_STORED).replace(b"right", b"wrong"),
}


@pytest.mark.parametrize("message", CASES)
def test_what_is_no_package(message):
    assert message in refusal(CASES[message])


def test_the_hash_beside_a_package():
    write("feed/A.1.0.0.nupkg.sha512", "AAAA")
    assert "its hash is not the one that the source gives" in refusal(zipped(FILES))
    write("feed/A.1.0.0.nupkg.sha512", base64.b64encode(hashlib.sha512(zipped(FILES)).digest()))
    assert failures(restored("feed")) == []


@pytest.mark.parametrize("files", [FILES | {".signature.p7s": "signed"}, {".signature.p7s": "signed"} | FILES])
def test_a_signature_does_not_count_in_the_content_hash(files):
    signed, plain = (PackageArchive(str(write(name, zipped(each)))) for name, each in (("a", files), ("b", FILES)))
    assert signed.content_hash() == plain.file_hash() != signed.file_hash()


def test_names_of_dependencies_are_not_paths():
    publish("A 1.0.0", "../../outside 1", "B 1")
    publish("B 1.0.0")
    app("A 1", "../x 1")
    assert (failures(restored("feed")), downloaded()) == (["NU1017: '../x' is not a package's name"], ["a 1", "b 1"])


def test_what_a_killed_restore_left_is_removed_later():
    for name in ("old", "in use"):
        write(f"own/.partial/{name}/0", "")
    os.utime("own/.partial/old", (0, 0))
    publish("A 1.0.0")
    app("A 1")
    assert (failures(restored("feed")), os.listdir("own/.partial")) == ([], ["in use"])

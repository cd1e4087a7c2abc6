import os
import random
import shutil
import sqlite3
import subprocess

import pytest

import reblend
from reblend.green.factory import COUNTS
from reblend.store import database as store_module
from reblend.store.database import Store
from reblend_perf.workloads import class_text
from support import REBLEND, ROOT, assert_exact, run, write

TEXT = class_text(300) + "class Broken { int }"


def through_store(text, warnings=None, path="a.cs", defines=(), size_limit=1 << 30):
    """Gets a tree as a new process would."""
    store = Store("cache", pytest.fail if warnings is None else warnings.append, size_limit)
    origin = reblend.parse("", defines=defines, path=path)._origin
    tree = store.tree(origin, text)
    assert store.diagnostics(origin, text) == tree.diagnostics
    store.close()
    return tree


def test_a_stored_tree_is_not_parsed_again(folder):
    assert through_store(TEXT).stats.tokens_lexed > 1000
    for path in ("a.cs", "copy.cs"):
        tree = through_store(TEXT, path=path)
        assert (tree.stats.tokens_lexed, tree.path) == (0, path)
        assert_exact(tree)
    assert through_store(TEXT, defines=["A"]).stats.tokens_lexed > 1000
    assert (folder / "cache/.gitignore").read_text() == "*\n"


def test_a_changed_file_is_reparsed_from_the_parts_that_it_touches(folder):
    text = class_text(10_000)
    through_store(text)
    for number in (500, 20):
        text = text.replace(f"total = {number};", "total = 0;")
        store = Store("cache", pytest.fail)
        tree = store.load(reblend.parse("", path="a.cs")._origin, text)
        stored = tree.root.members[0].members[0].members[900]._green
        assert stored.source.nodes_decoded < 500
        assert tree.stats.reuse_ratio > 0.999
        store.save(tree)
        store.close()
        assert_exact(tree)


def test_another_versions_entry_is_rebuilt(folder, monkeypatch):
    through_store(TEXT)
    monkeypatch.setattr(store_module, "parser_version", lambda: "other")
    assert through_store(TEXT).stats.tokens_lexed > 1000
    assert Store("cache", pytest.fail).info()[:2] == (2, 1)


def test_a_store_of_the_first_release_still_opens(folder):
    os.mkdir("cache")
    shutil.copy(ROOT / "tests/released/store-1.sqlite3", "cache/trees.sqlite3")
    assert Store("cache", pytest.fail).info().trees == 1
    assert_exact(through_store("class A { }\n"))


def test_the_size_is_bounded(folder):
    for seed in range(30):
        through_store(class_text(300, seed), path=f"{seed}.cs", size_limit=200_000)
        assert os.path.getsize("cache/trees.sqlite3") <= 200_000
    assert through_store(class_text(300, 29)).stats.tokens_lexed == 0


@pytest.mark.parametrize("seed", range(25))
def test_damage_costs_one_warning_and_never_a_wrong_tree(folder, seed):
    through_store(TEXT)
    chance, database = random.Random(seed), folder / "cache/trees.sqlite3"
    data = bytearray(database.read_bytes())
    for _ in range(chance.choice([1, 20, 400])):
        data[chance.randrange(len(data))] = chance.randrange(256)
    database.write_bytes(data[: chance.choice([len(data), len(data), chance.randrange(len(data))])])
    for text in (TEXT, TEXT + " "):
        warnings = []
        assert_exact(through_store(text, warnings))
        assert len(warnings) <= 1


def test_a_damaged_store_is_made_again(folder):
    write("cache/trees.sqlite3", b"not a database" * 100)
    warnings = []
    through_store(TEXT, warnings)
    assert "damaged" in warnings[0]
    through_store(TEXT)
    assert through_store(TEXT).stats.tokens_lexed == 0


def test_a_locked_store_is_left_alone(folder, monkeypatch):
    through_store(TEXT)
    monkeypatch.setattr(store_module, "_LOCK_WAIT_SECONDS", 0.01)
    holder = sqlite3.connect("cache/trees.sqlite3", isolation_level=None)
    holder.execute("BEGIN EXCLUSIVE")
    warnings = []
    assert_exact(through_store(TEXT, warnings))
    assert ["locked" in warning for warning in warnings] == [True]
    holder.close()
    assert through_store(TEXT).stats.tokens_lexed == 0


def test_a_read_only_store_costs_one_warning(folder, monkeypatch):
    through_store(TEXT)
    connect = sqlite3.connect  # Permissions would not stop the root user.
    monkeypatch.setattr(
        sqlite3, "connect", lambda path, *rest, **named: connect(f"file:{path}?mode=ro", *rest, **named, uri=True)
    )
    warnings = []
    assert_exact(through_store(TEXT + " ", warnings))
    assert ["readonly" in warning for warning in warnings] == [True]


def test_two_processes_share_a_store(folder):
    for number in range(30):
        write(f"src/{number}.cs", class_text(20, number) + "`" * (number == 7))
    processes = [subprocess.Popen([*REBLEND, "check", "src"], stdout=subprocess.PIPE) for _ in range(2)]
    outputs = [process.communicate()[0] for process in processes]
    assert outputs == [run("check", "src", "--no-cache").stdout] * 2
    assert "diagnostics of 30 more texts" in run("cache", "info").out
    assert run("check", "src").stdout == outputs[0]
    run("cache", "clear")
    assert "0 trees" in run("cache", "info").out


def test_checking_keeps_the_trees_of_large_texts_only(folder):
    def check():
        store = Store("cache", pytest.fail)
        found = [store.diagnostics(origin._replace(path=f"{at}.cs"), text) for at, text in enumerate(texts)]
        store.close()
        return found

    origin = reblend.parse("")._origin
    texts = [*(f"class A{number} {{ int }}" for number in range(80)), TEXT + " " * store_module.MIN_LENGTH_TO_KEEP_TREE]
    assert check() == [reblend.parse(text).diagnostics for text in texts]
    asked = COUNTS.tokens_asked
    assert check()[70][0].code == "CS1519"
    assert COUNTS.tokens_asked == asked
    info = Store("cache", pytest.fail).info()
    assert (info.trees, info.diagnostics_only) == (1, 80)
    assert through_store(texts[0]).stats.tokens_lexed > 0
    assert through_store(texts[0]).stats.tokens_lexed == 0

import os
import shutil
import sys
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from operator import attrgetter

import pytest

import reblend
from reblend import TextChange, Workspace
from reblend.workspace import events, loader, watcher
from support import assert_exact, write


@pytest.fixture
def workspace(folder):
    for name in ("a", "b", "sub/c"):
        write(f"src/{name}.cs", f"class {name[-1].upper()} {{ int x; }}\n")
    return Workspace.open("src", on_warning=lambda message: write("warnings.txt", message))


@pytest.fixture(params=[False, True], ids=["events", "polling"])
def watching(workspace, request, monkeypatch):
    monkeypatch.setattr(watcher, "_TICK", 0.05)
    monkeypatch.setattr(watcher, "_POLL_INTERVAL", 0.05)
    with workspace.watch(poll=request.param) as running:
        yield running


def changes(running, count):
    """The next changes, after which nothing more may come."""
    seen = [running.next_change(10) for _ in range(count)]
    assert running.next_change(0.15) is None
    return sorted((change.kind, change.path) for change in seen)


def assert_mirrors_disk(workspace):
    fresh = Workspace.open("src").current_solution
    assert {d.path: d.text for d in workspace.current_solution.documents} == {d.path: d.text for d in fresh.documents}
    for document in workspace.current_solution.documents:
        assert_exact(document.syntax_tree)


def test_solutions_are_snapshots_that_share_trees(workspace):
    old, seen = workspace.current_solution, []
    unsubscribe = workspace.subscribe(seen.append)
    new = old.with_document_changes("src/a.cs", [TextChange(6, 7, "Z")]).remove_document("src/b.cs")
    new = new.add_document(new.projects[0], "src/d.cs", "class D { }")
    assert workspace.current_solution is old
    workspace.apply_changes(new)
    assert sorted((change.kind, change.path) for change in seen) == [
        ("changed", "src/a.cs"),
        ("created", "src/d.cs"),
        ("deleted", "src/b.cs"),
    ]
    assert old.get_document("src/a.cs").text.startswith("class A")
    kept, before = (each.get_document("src/sub/c.cs") for each in (workspace.current_solution, old))
    assert kept == before and kept.syntax_tree is before.syntax_tree
    with pytest.raises(reblend.StaleSolutionError):
        workspace.apply_changes(old.with_document_text("src/a.cs", ""))
    assert not workspace.try_apply_changes(new)
    unsubscribe()
    assert workspace.try_apply_changes(workspace.current_solution.with_document_text("src/a.cs", ""))
    assert len(seen) == 3
    with pytest.raises(KeyError, match=r"nothing\.cs"):
        old.with_document_text("nothing.cs", "")


def test_each_way_of_saving_is_one_change(workspace, watching):
    def by_rename(text):
        os.replace(write("src/.a.cs.tmp", text), "src/a.cs")

    def with_backup(text):
        os.rename("src/a.cs", "src/a.cs~")
        write("src/a.cs", text)
        os.remove("src/a.cs~")

    for number, save in enumerate([lambda text: write("src/a.cs", text), by_rename, with_backup]):
        save(f"class A {{ int x{number}; }}\n")
        assert changes(watching, 1) == [("changed", "src/a.cs")]
        assert workspace.current_solution.get_document("src/a.cs").syntax_tree.stats.reuse_ratio > 0
    assert_mirrors_disk(workspace)


def test_a_file_that_is_truncated_and_then_written_is_never_seen_empty(workspace, monkeypatch):
    monkeypatch.setattr(watcher, "_GRACE_WHEN_EMPTY", 30)
    with workspace.watch() as running:
        assert running.next_change(0.05) is None
        with open("src/a.cs", "w") as file:
            assert running.next_change(0.1) is None
            file.write("class Z { }")
        assert running.next_change(10).new_document.text == "class Z { }"


def test_files_and_folders_come_and_go(workspace, watching):
    write("src/new/deep/d.cs", "class D { }")
    write("src/obj/e.cs", "")
    write("src/.#a.cs", "")
    assert changes(watching, 1) == [("created", "src/new/deep/d.cs")]
    os.rename("src/sub", "outside")
    assert changes(watching, 1) == [("deleted", "src/sub/c.cs")]
    write("src/.gitignore", "b.cs")
    assert changes(watching, 1) == [("deleted", "src/b.cs")]
    write("src/a.cs", b"\0\1\2\3")
    assert changes(watching, 1) == [("error", "src/a.cs")]
    assert "binary" in workspace.errors["src/a.cs"]
    write("src/a.cs", "class A { }")
    assert changes(watching, 1) == [("created", "src/a.cs")]
    assert workspace.errors == {}
    assert_mirrors_disk(workspace)


def test_a_move_keeps_the_tree(workspace):
    with workspace.watch() as running:
        assert running.next_change(0.05) is None
        for source, target, path in (("src/a.cs", "src/z.cs", "src/z.cs"), ("src/sub", "src/other", "src/other/c.cs")):
            os.rename(source, target)
            change = running.next_change(10)
            assert (change.kind, change.path, change.new_document.syntax_tree.path) == ("moved", path, path)
            assert change.new_document.syntax_tree._green is change.old_document.syntax_tree._green
        assert running.next_change(0.15) is None


def test_a_deleted_root_is_awaited(workspace, watching):
    shutil.rmtree("src")
    assert [kind for kind, _ in changes(watching, 4)] == ["deleted"] * 3 + ["error"]
    write("src/a.cs", "class A { }")
    assert changes(watching, 1) == [("created", "src/a.cs")]
    write("src/a.cs", "class B { }")
    assert changes(watching, 1) == [("changed", "src/a.cs")]


def test_a_link_follows_its_target(workspace, watching):
    os.symlink(write("target.txt", "class T { }").absolute(), "src/link.cs")
    assert changes(watching, 1) == [("created", "src/link.cs")]
    write("target.txt", "class U { }")
    assert changes(watching, 1) == [("changed", "src/link.cs")]


def test_lost_events_cause_a_rescan(workspace, monkeypatch):
    monkeypatch.setattr(events._Handler, "dispatch", lambda *_: None)
    with workspace.watch() as running:
        assert running.next_change(0.05) is None
        write("src/a.cs", "class Z { }")
        assert running.next_change(0.1) is None
        running._send(events.FileEvent("lost"))
        assert changes(running, 1) == [("changed", "src/a.cs")]


@pytest.mark.parametrize("at_start", [True, False])
def test_at_the_watch_limit_it_says_so_and_polls(workspace, folder, monkeypatch, at_start):
    def refuse(*_):
        raise OSError(28, "inotify watch limit reached")

    from watchdog.observers.inotify_c import InotifyFD

    if at_start:
        monkeypatch.setattr(InotifyFD, "add_callback", refuse)
    with workspace.watch() as running:
        monkeypatch.setattr(InotifyFD, "add_callback", refuse)
        os.mkdir("src/new")
        deadline = time.monotonic() + 10
        while not running.is_polling and time.monotonic() < deadline:
            running.next_change(0.05)
        write("src/new/d.cs", "")
        assert changes(running, 1) == [("created", "src/new/d.cs")]
    assert "limit reached" in (folder / "warnings.txt").read_text()


def test_a_changed_project_reparses_its_files(folder):
    symbols = "<PropertyGroup><DefineConstants>{}</DefineConstants></PropertyGroup>"
    project = f'<Project Sdk="Microsoft.NET.Sdk">{symbols}</Project>'
    write("A.csproj", project.format("X"))
    write("a.cs", "#if Y\nclass A { }\n#endif")
    workspace = Workspace.open("A.csproj")
    write("A.csproj", "<Proj")
    assert [change.kind for change in workspace.refresh()] == ["error"]
    write("A.csproj", project.format("Y"))
    assert [len(change.new_document.syntax_tree.root.members) for change in workspace.refresh()] == [1]


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_parse_files_keeps_the_order(workspace, pool):
    failed = []
    with pool(2) as executor:
        trees = reblend.parse_files(
            ["src", "none.cs", "src/a.cs"],
            executor=executor,
            batch_size=1,
            on_error=lambda path, _: failed.append(path),
        )
        assert [tree.root.members[0].identifier.text for tree in trees] == ["A", "B", "C", "A"]
        assert failed == ["none.cs"]
        with pytest.raises(FileNotFoundError):
            list(reblend.parse_files(["none.cs"], executor=executor))


def test_parse_files_runs_on_dask(workspace):
    from distributed import Client

    write("src/deep.cs", "x = a" + " + a" * 5000 + ";")
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with Client(**options) as client:
        paths = [os.path.abspath("src")]
        assert (
            len(list(reblend.parse_files(paths, attrgetter("text"), executor=client.get_executor(), batch_size=1))) == 4
        )
        for tree in reblend.parse_files(paths, executor=client.get_executor(pure=False)):
            assert tree.is_identical_to(reblend.parse_file(tree.path))


def test_configuration_above_the_folder_is_noticed(folder, monkeypatch):
    monkeypatch.setattr(watcher, "_TICK", 0.05)
    write(".git/HEAD", "")
    write("src/app/A.csproj", '<Project Sdk="Microsoft.NET.Sdk" />')
    write("src/app/a.cs", "#if X\nclass A { }\n#endif")
    write("src/lib/b.cs", "")
    write("src/lib/c.cs", "")
    with Workspace.open("src/app/A.csproj", "src/lib").watch() as running:
        settings = "<Project><PropertyGroup><DefineConstants>X</DefineConstants></PropertyGroup></Project>"
        os.replace(write("new", settings), "Directory.Build.props")
        assert len(running.next_change(10).new_document.syntax_tree.root.members) == 1
        write(".gitignore", "b.cs")
        assert changes(running, 1) == [("deleted", "src/lib/b.cs")]


@pytest.mark.skipif(sys.platform != "linux", reason="only there does each folder cost a watch")
def test_ignored_folders_get_no_watch_until_they_count(workspace, folder, monkeypatch):
    from watchdog.observers.inotify_c import InotifyFD

    watched, add = set(), InotifyFD.add_callback
    monkeypatch.setattr(InotifyFD, "add_callback", lambda fd, path, *more: watched.add(path) or add(fd, path, *more))
    for name in (".git/objects/x", "node_modules/deep/d.cs", "sub/obj/x"):
        write(f"src/{name}", "")
    write("src/.gitignore", "node_modules/")
    workspace.refresh()
    with workspace.watch() as running:
        write("src/bin/Debug/x", "")
        assert running.next_change(0.15) is None
        assert {os.path.relpath(os.fsdecode(path)) for path in watched} == {"src", "src/sub"}
        os.remove("src/.gitignore")
        assert changes(running, 1) == [("created", "src/node_modules/deep/d.cs")]
        write("src/node_modules/deep/d.cs", "class D { }")
        assert changes(running, 1) == [("changed", "src/node_modules/deep/d.cs")]


def test_a_removed_folder_that_is_called_a_file_as_on_windows(workspace, monkeypatch):
    monkeypatch.setattr(events._Handler, "dispatch", lambda *_: None)
    with workspace.watch() as running:
        assert running.next_change(0.05) is None
        os.rename("src/sub", "bin")
        running._send(events.FileEvent("file", os.path.abspath("src/sub")))
        assert changes(running, 1) == [("deleted", "src/sub/c.cs")]


def test_events_with_real_paths_as_on_macos(workspace, folder):
    os.symlink("src", "link")
    with Workspace.open("link").watch() as running:
        (handler,) = running._source._handlers
        assert handler.as_named(os.path.realpath("src/a.cs")) == os.path.abspath("link/a.cs")
        write("src/sub/c.cs", "class Z { }")
        assert changes(running, 1) == [("changed", "link/sub/c.cs")]


def test_a_file_that_stays_locked_is_read_once_it_is_free(workspace, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(watcher, "_TICK", 0.05)
    with workspace.watch() as running:
        assert running.next_change(0.05) is None
        with monkeypatch.context() as patch:
            patch.setattr(loader, "read_bytes", refuse)
            write("src/a.cs", "class Z { }")
            assert changes(running, 1) == [("error", "src/a.cs")]
        assert changes(running, 1) == [("created", "src/a.cs")]

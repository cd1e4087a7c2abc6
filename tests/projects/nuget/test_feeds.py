"""`restore` from servers, which fail in the ways that servers do."""

import base64
import gzip
import hashlib
import io
import signal
import subprocess
import threading
from pathlib import Path

import pytest

from projects.nuget.made_up import app, downloaded, failures, graph_of, publish, restored, versions
from projects.nuget.served_feed import cut, drip, hang_up, redirect, replaced, stall, stall_in_body
from reblend.projects.nuget import resolution
from reblend.projects.nuget.fetching import FetchError
from reblend.projects.nuget.fetching.sources import Source
from reblend.projects.nuget.fetching.transport import Transport
from support import REBLEND, run

PACKAGE = "/a.1.0.0.nupkg"


@pytest.fixture
def feed(serve):
    publish("A 1.0.0", "B 1")
    publish("B 1.0.0")
    app("A 1")
    return serve()


def test_a_second_run_asks_nothing(feed):
    publish("C 1.0.0")
    publish("C 1.5.0")
    publish("D 2.0.0", "B 0.5")
    app("A 1", "C 1.*", "D 1", TargetFrameworks="net8.0;net9.0")
    assert (failures(restored(feed.url)), downloaded()) == ([], ["a 1", "b 1", "c 1.5.0", "d 2"])
    paths = [path for path, _ in feed.requests]
    assert len(paths) == len(set(paths)) == 14  # The index, the pack's versions, and three for each package.
    assert (restored(feed.url).packages, len(feed.requests)) == (4, 14)
    assert versions(graph_of()) == ["A 1", "B 1", "C 1.5.0", "D 2"]


def test_requests_run_in_parallel(feed):
    both = threading.Barrier(2)

    def meet(handler, body):
        both.wait(20)
        handler.answer(200, body)

    app("A 1", "B 1")
    feed.faults = {".nuspec": [meet], ".nupkg": [meet]}
    assert (failures(restored(feed.url, timeout=30)), both.broken) == ([], False)


@pytest.mark.parametrize("ending", ["v3/index.json", "a/index.json", "a.nuspec", PACKAGE])
@pytest.mark.parametrize("fault", [408, 429, 500, 503, cut, hang_up])
def test_a_passing_fault_is_retried(feed, serve, ending, fault):
    feed.faults[ending] = [fault, fault, None]
    assert (failures(restored(feed.url)), downloaded()) == ([], ["a 1", "b 1"])
    assert (feed.count(ending), serve.pauses) == (3, [0.25, 0.5])


@pytest.mark.parametrize(("asked", "pause"), [("2", 2), ("99999", 30), ("Fri, 31 Dec 2100 23:59:59 GMT", 0.25)])
def test_the_pause_that_a_server_asks_for(feed, serve, asked, pause):
    feed.faults[PACKAGE] = [lambda handler, _: handler.answer(429, Retry_After=asked), None]
    assert (failures(restored(feed.url)), serve.pauses) == ([], [pause])


LASTING = {
    "500": (500, 4, "it answers 500, in 4 attempts"),
    "cut": (cut, 4, "its answer is cut short or damaged, in 4 attempts"),
    "404": (404, 1, "it lists the version, but does not have it (404)"),
    "403": (403, 1, "it wants credentials (403)"),
    "400": (400, 1, "it answers 400"),
    "loop": (redirect(""), 10, "it redirects more than 10 times"),
    "to a file": (redirect("file://"), 1, "it names an address that is neither https nor http"),
    "huge": (replaced(Content_Length=1 << 40), 1, "its answer is larger than 1024 MiB"),
    "not a package": (replaced(b"<html>"), 1, "it is damaged, or not a zip file"),
    "wrong hash": (replaced(x_ms_meta_SHA512="AAAA"), 1, "it is refused, since its hash is not"),
}


@pytest.mark.parametrize("case", LASTING)
def test_a_lasting_fault_costs_only_its_package(feed, case):
    fault, attempts, message = LASTING[case]
    feed.faults[PACKAGE] = [fault]
    (failure,) = failures(restored(feed.url))
    assert failure.startswith(f"NU1301: A 1.0.0 from {feed.url}: {message}")
    assert (downloaded(), feed.count(PACKAGE), graph_of().missing) == (["b 1"], attempts, ("A 1.0.0",))
    feed.faults.clear()
    assert (failures(restored(feed.url)), downloaded()) == ([], ["a 1", "b 1"])


@pytest.mark.parametrize(
    "fault",
    [stall, stall_in_body, drip(b"HTTP/1.1 200 OK\r\nA: "), drip(b"HTTP/1.1 200 OK\r\nContent-Length: 99999\r\n\r\n")],
    ids=["silent", "in the body", "dripping headers", "dripping body"],
)
def test_a_stall_is_given_up(feed, fault):
    feed.faults["v3/index.json"] = [fault]
    assert failures(restored(feed.url, timeout=0.2))[0].endswith("it stalls for 0.2 s, in 2 attempts")


def test_a_server_that_stops_answering_is_not_asked_for_each_package(feed):
    feed.faults["index.json"] = [stall]
    transport, said = Transport(Source("feed", feed.url), 0.02, 1), []
    for _ in range(10):
        with pytest.raises(FetchError) as caught:
            transport.download(feed.url, io.BytesIO(), 1000)
        said.append(str(caught.value))
    assert said[8:] == ["it has stopped answering"] * 2 != said[6:8]


@pytest.mark.parametrize(
    ("ending", "fault", "message"),
    [
        ("v3/index.json", 404, "there is nothing at its address"),
        ("v3/index.json", replaced(b"<service />"), "not the index.json of a NuGet V3 feed"),
        ("v3/index.json", replaced(b'{"resources": [1]}'), "not the index.json of a NuGet V3 feed"),
        ("v3/index.json", replaced(gzip.compress(bytes(20 << 20)), Content_Encoding="gzip"), "larger than 16 MiB"),
        ("a/index.json", replaced(b'{"versions": [{}]}'), "its list of versions is damaged"),
        ("a/index.json", replaced(b'{"versions": ["../../x"]}'), "A 1.0.0 is not at"),
        ("a.nuspec", replaced(b'<!DOCTYPE a [<!ENTITY b "c">]><a />'), "it declares XML entities"),
        ("a.nuspec", replaced(b"<package><metadata><id>../x</id></metadata></package>"), "of another package"),
    ],
    ids=range(8),
)
def test_answers_that_make_no_sense(feed, ending, fault, message):
    feed.faults[ending] = [fault]
    assert (message in failures(restored(feed.url))[0], downloaded()) == (True, [])


def test_what_servers_may_do(feed):
    def hashed(handler, body):
        handler.answer(200, body, x_ms_meta_SHA512=base64.b64encode(hashlib.sha512(body).digest()).decode())

    def compressed(handler, body):
        handler.answer(200, gzip.compress(body), Content_Encoding="gzip")

    feed.faults = {".nuspec": [404], ".nupkg": [hashed], "a/index.json": [compressed]}
    assert (failures(restored(feed.url)), downloaded(), feed.count(PACKAGE)) == ([], ["a 1", "b 1"], 1)


def test_a_feed_cannot_make_up_dependencies_for_ever(feed, monkeypatch):
    monkeypatch.setattr(resolution, "_MOST_PACKAGES", 1)
    publish("B 1.0.0", "C 1")
    assert failures(restored(feed.url)) == ["NU1106: the dependencies do not come to an end"]


def test_a_source_that_is_down_is_named_and_no_choice_is_recorded(feed, serve):
    down = serve()
    down.faults["index.json"] = [503]
    report = restored(down.url, feed.url)
    assert failures(report) == [f"NU1301: the source {down.url}: it answers 503, in 4 attempts"]
    assert (downloaded(), Path("own/.records").exists()) == (["a 1", "b 1"], False)


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_restore_leaves_no_half_package(feed, how):
    has_begun = threading.Event()
    feed.faults[PACKAGE] = [lambda *arguments: (has_begun.set(), stall_in_body(*arguments)), None]
    command = [*REBLEND, "restore", "app", "--source", feed.url, "--timeout", "600"]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        assert has_begun.wait(60)
        process.send_signal(how)
        assert b"Traceback" not in process.communicate(timeout=60)[1]
    assert "a 1" not in downloaded()
    assert (failures(restored(feed.url)), graph_of().missing) == ([], ())


def test_restores_at_the_same_time(feed):
    all_three = threading.Barrier(3)
    feed.faults[PACKAGE] = [lambda handler, body: (all_three.wait(60), handler.answer(200, body))]
    publish("A 1.0.0", files=" ".join(f"lib/net8.0/A{number}.dll" for number in range(200)))
    command = [*REBLEND, "restore", "app", "--source", feed.url, "--timeout", "60", "--quiet"]
    processes = [subprocess.Popen(command) for _ in range(2)]
    assert [run(*command[len(REBLEND) :]).returncode, *(each.wait(60) for each in processes)] == [0, 0, 0]
    assert (len(graph_of().packages[0].assemblies), list(Path("own/.partial").iterdir())) == (200, [])

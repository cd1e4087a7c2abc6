"""Which sources are asked, and who gets to see credentials."""

import shutil
import ssl
import subprocess

import pytest

from projects.nuget.made_up import app, downloaded, failures, graph_of, install, publish, restored
from projects.nuget.served_feed import basic, redirect
from reblend import InputError
from reblend.projects.nuget.fetching import transport
from support import run, write

USER_CONFIG = "home/.nuget/NuGet/NuGet.Config"


def entries(**values):
    return "".join(f'<add key="{key}" value="{value}" />' for key, value in values.items())


def config(path="nuget.config", **sections):
    write(path, f"<configuration>{''.join(f'<{tag}>{body}</{tag}>' for tag, body in sections.items())}</configuration>")


def login(password="s3cret", tag="company"):
    return f"<{tag}>{entries(Username='ann', ClearTextPassword=password)}</{tag}>"


@pytest.fixture(autouse=True)
def packages():
    publish("A 1.0.0")
    app("A 1")


def asked(*sources, **properties):
    """Returns the names of the sources, as the message for a missing package lists them."""
    app("Lost 1", **properties)
    return failures(restored(*sources))[0].partition(" is not at ")[2]


def test_nearer_files_add_to_and_override_farther_ones(monkeypatch):
    monkeypatch.setenv("PLACE", "feed")
    config("machine/NuGet/Config/a.config", packageSources=entries(machine="../../../feed"))
    config(USER_CONFIG, packageSources=entries(user="nowhere", off="nowhere", gone="nowhere"))
    config(packageSources=entries(USER="%PLACE%") + '<remove key="gone" />', disabledPackageSources=entries(off="true"))
    assert asked() == "machine, USER"
    config("app/NuGet.Config", packageSources="<clear />" + entries(own=r"..\feed"))
    assert asked() == "own"
    assert asked(RestoreConfigFile="../nuget.config") == "USER"


def test_what_replaces_the_configured_sources(monkeypatch, folder):
    config(packageSources=entries(configured="feed"))
    for name in "abcd":
        (folder / name).mkdir()
    assert asked(RestoreAdditionalProjectSources="../a") == "configured, ../a"
    assert asked(RestoreSources="../b") == "../b"
    monkeypatch.setenv("REBLEND_SOURCE", "c;configured")
    assert asked(RestoreSources="../b") == "c, configured"
    assert asked((folder / "d").as_uri(), RestoreAdditionalProjectSources="../a") == (folder / "d").as_uri()


def test_a_damaged_config_stops_a_restore_and_nothing_else():
    write("nuget.config", "<configuration>")
    with pytest.raises(InputError, match=r"nuget\.config:1: not well-formed XML"):
        restored("feed")
    assert graph_of().missing == ("A 1.0.0",)


def test_the_package_folders_of_a_config(monkeypatch):
    monkeypatch.delenv("NUGET_PACKAGES")
    config(config=entries(globalPackagesFolder="store"), fallbackPackageFolders=entries(shared="fallback"))
    install("A 1", "B 1", into="store")
    install("B 1", into="fallback")
    assert (graph_of().missing, restored("feed").downloaded) == ((), 0)


def test_source_mapping(serve):
    for name in ("Company.Core", "Company.Open.X", "Company.Open"):
        publish(f"{name} 1.0.0")
    public, private = serve(), serve()
    patterns = {"public": ["A", "company.open.*"], "private": ["Company.*"]}
    mapping = "".join(
        f'<packageSource key="{key}">{"".join(f"<package pattern={each!r} />" for each in own)}</packageSource>'
        for key, own in patterns.items()
    )
    config(packageSources=entries(public=public.url, private=private.url), packageSourceMapping=mapping)
    app("A 1", "Company.Core *", "Company.Open.X 1", "Company.Open 1", "Other 1")
    assert failures(restored()) == ["NU1100: Other 1.0.0: packageSourceMapping gives it no source"]
    names = [{path.split("/")[2] for path, _ in each.requests[1:]} for each in (public, private)]
    assert names == [{"a", "company.open.x"}, {"company.core", "company.open"}]


@pytest.mark.parametrize("way", ["config", "user's config", "variable", "environment", "address", "option"])
def test_ways_to_give_credentials(serve, monkeypatch, way):
    feed = serve(credentials="ann:s3;c@t")
    address = feed.url.replace("://", "://ann:s3%3Bc%40t@") if way == "address" else feed.url
    monkeypatch.setenv("TOKEN", "s3;c@t")
    given = {"config": "s3;c@t", "option": "s3;c@t", "variable": "%TOKEN%"}.get(way)
    credentials = login(given, "our_x0020_feed") if given else ""
    config(packageSources=entries(**{"Our Feed": address}), packageSourceCredentials=credentials)
    if way == "user's config":
        config(USER_CONFIG, packageSourceCredentials=login("s3;c@t", "our_x0020_feed"))
    if way == "environment":
        monkeypatch.setenv("NuGetPackageSourceCredentials_Our Feed", "Username=ann;Password=s3;c@t")
    assert (failures(restored(*[feed.url] * (way == "option"))), downloaded()) == ([], ["a 1"])


@pytest.mark.parametrize(
    ("credentials", "message"),
    [
        ("", "it wants credentials (401); give them"),
        (login("s3cret-old"), "it refuses the credentials (401)"),
        (f"<company>{entries(Username='ann', Password='s3cret')}</company>", "an encrypted Password cannot be read"),
    ],
)
def test_credentials_that_do_not_work(serve, credentials, message):
    feed = serve(credentials="ann:s3cret")
    config(packageSources=entries(company=feed.url), packageSourceCredentials=credentials)
    said = failures(restored())
    assert (message in said[0], "s3cret" in str(said), len(feed.requests)) == (True, False, 1)


@pytest.mark.parametrize("shape", ["http://ann:s3cret@{}/v3/index.json?key=s3cret", "http://s3cret@{}:x/index.json"])
def test_secrets_in_an_address_are_not_printed(serve, shape):
    feed = serve(credentials="ann:other")
    done = run("restore", "app", "--verbose", "--source", shape.format(feed.origin.removeprefix("http://")))
    assert (done.returncode, "the source http://127.0.0.1" in done.err, "s3cret" in done.out + done.err) == (
        1,
        True,
        False,
    )


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308, None])
def test_credentials_stay_at_their_origin(serve, status):
    feed, other = serve(credentials="ann:s3cret"), serve()
    if status:
        feed.faults = {".nuspec": [redirect("", status), None], ".nupkg": [redirect(other.origin, status)]}
    else:
        feed.content = other.content
    config(packageSources=entries(company=feed.url), packageSourceCredentials=login())
    assert (failures(restored()), downloaded()) == ([], ["a 1"])
    assert (feed.sent("Authorization"), other.sent("Authorization")) == ({basic("ann:s3cret")}, {None})


def test_each_source_gets_only_its_own_credentials(serve, folder):
    (folder / "empty").mkdir()
    first, second = serve("empty", "ann:s3cret"), serve()
    config(packageSources=entries(company=first.url, public=second.url), packageSourceCredentials=login())
    assert (failures(restored()), second.sent("Authorization")) == ([], {None})


def test_a_repository_cannot_take_over_the_name_of_a_users_source(serve):
    own, other = serve(credentials="ann:s3cret"), serve(credentials="any:thing")
    config(USER_CONFIG, packageSources=entries(company=own.url), packageSourceCredentials=login())
    config(packageSources=entries(company=other.url))
    assert "the credentials of this name are for another address" in failures(restored())[0]
    assert other.sent("Authorization") == {None}


@pytest.mark.parametrize("is_bypassed", [False, True])
@pytest.mark.parametrize("place", ["config", "environment"])
def test_proxies(serve, monkeypatch, place, is_bypassed):
    feed, proxy = serve(), serve()  # The second answers for the first, as a proxy with a cache would.
    bypassed = "127.0.0.1" * is_bypassed
    if place == "config":
        login = {"http_proxy.user": "bob", "http_proxy.password": "p@ss"}
        config(config=entries(http_proxy=proxy.origin, no_proxy=bypassed, **login))
    else:
        monkeypatch.setenv("http_proxy", proxy.origin.replace("://", "://bob:p%40ss@"))
        monkeypatch.setenv("no_proxy", bypassed)
    assert (failures(restored(feed.url)), downloaded()) == ([], ["a 1"])
    expected = [{None}, set()] if is_bypassed else [set(), {basic("bob:p@ss")}]
    assert [each.sent("Proxy-Authorization") for each in (feed, proxy)] == expected


def test_plain_http_must_be_allowed(serve, monkeypatch):
    feed = serve()
    monkeypatch.setattr(transport, "_is_loopback", lambda _: False)
    config(packageSources=entries(plain=feed.url))
    assert ("allowInsecureConnections" in failures(restored())[0], feed.requests) == (True, [])
    config(packageSources=f'<add key="plain" value="{feed.url}" allowInsecureConnections="true" />')
    assert failures(restored()) == []


@pytest.mark.skipif(not shutil.which("openssl"), reason="it needs openssl to make a certificate")
def test_https(serve, monkeypatch, folder):
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem"
    subprocess.run([*command.split(), "-subj", "/CN=feed", "-addext", "subjectAltName=IP:127.0.0.1"], check=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain("cert.pem", "key.pem")
    feed, plain = serve(tls=tls), serve()
    assert "its certificate is not trusted" in failures(restored(feed.url))[0]
    monkeypatch.setenv("SSL_CERT_FILE", str(folder / "cert.pem"))
    feed.faults[".nupkg"] = [redirect(plain.origin), None]
    assert ("from https to http" in failures(restored(feed.url))[0], plain.requests) == (True, [])
    assert (failures(restored(feed.url)), downloaded()) == ([], ["a 1"])

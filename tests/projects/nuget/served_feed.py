"""A NuGet V3 feed on loopback, which serves a folder of .nupkg files and commits the faults that it is told to."""

import base64
import json
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit


def basic(credentials):
    return f"Basic {base64.b64encode(credentials.encode()).decode()}"


class ServedFeed(ThreadingHTTPServer):
    """`faults` has a list for each ending of a path. A request takes the first, which is a status or a function of the
    handler and the right body. The last is repeated, and None is no fault.
    """

    def __init__(self, folder="feed", credentials=None, tls=None):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder, self.credentials = Path(folder).absolute(), credentials
        self.origin = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_port}"
        self.url, self.content = f"{self.origin}/v3/index.json", f"{self.origin}/content/"
        self.faults, self.requests, self.closing = {}, [], threading.Event()
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, request, client_address):
        """Clients hang up on purpose here."""

    def count(self, ending):
        return sum(path.endswith(ending) for path, _ in self.requests)

    def sent(self, header):
        return {headers.get(header) for _, headers in self.requests}

    def body(self, path):
        if path == "/v3/index.json":
            resource = {"@id": self.content, "@type": "PackageBaseAddress/3.0.0"}
            return json.dumps({"version": "3.0.0", "resources": [resource]}).encode()
        name, *rest = path.removeprefix("/content/").split("/")
        files = {each.stem.lower().removeprefix(f"{name}."): each for each in self.folder.iterdir()}
        files = {version: each for version, each in files.items() if version[0].isdigit()}
        if rest == ["index.json"] and files:
            return json.dumps({"versions": sorted(files)}).encode()
        if len(rest) != 2 or rest[0] not in files:
            return None
        if rest[1] == f"{name}.{rest[0]}.nupkg":
            return files[rest[0]].read_bytes()
        with zipfile.ZipFile(files[rest[0]]) as archive:
            return next((archive.read(each) for each in archive.namelist() if each.lower() == rest[1]), None)


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *_):
        pass

    def answer(self, status, body=b"", **headers):
        self.send_response(status)
        for name, value in ({"Content_Length": len(body)} | headers).items():
            if value is not None:
                self.send_header(name.replace("_", "-"), value)
        self.end_headers()
        self.wfile.write(body)

    def do_GET(self):
        feed, path = self.server, urlsplit(self.path).path
        feed.requests.append((self.path, self.headers))
        if feed.credentials and self.headers.get("Authorization") != basic(feed.credentials):
            return self.answer(401, WWW_Authenticate='Basic realm="feed"')
        faults = next((each for ending, each in feed.faults.items() if path.endswith(ending)), [None])
        fault, body = faults.pop(0) if len(faults) > 1 else faults[0], feed.body(path)
        if callable(fault):
            return fault(self, body)
        return self.answer(fault or 404) if fault or body is None else self.answer(200, body)


def cut(handler, body):
    handler.answer(200, body[: len(body) // 2], Content_Length=len(body))
    handler.close_connection = True


def hang_up(handler, body):
    handler.close_connection = True


def stall(handler, body):
    handler.server.closing.wait()


def stall_in_body(handler, body):
    handler.answer(200, body[:10], Content_Length=len(body))
    handler.server.closing.wait()


def drip(start):
    def fault(handler, body):
        handler.wfile.write(start)
        while not handler.server.closing.wait(0.02):
            handler.wfile.write(b"x")

    return fault


def redirect(origin, status=302):
    return lambda handler, _: handler.answer(status, Location=origin + handler.path)


def replaced(body=None, **headers):
    return lambda handler, right: handler.answer(200, right if body is None else body, **headers)

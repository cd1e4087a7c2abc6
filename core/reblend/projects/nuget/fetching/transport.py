"""HTTP for one source: credentials, proxies, redirects, retries, and bounds on time and size.

Credentials go only to the source's own origin, wherever it redirects or points to. No message quotes an address or a
server's text, since either may hold a secret.
"""

from __future__ import annotations

import ipaddress
import ssl
import urllib.request
from base64 import b64encode
from collections.abc import Mapping
from time import monotonic, sleep
from typing import BinaryIO
from urllib.parse import urljoin

import urllib3
from urllib3 import exceptions

from reblend.projects.nuget.fetching import FetchError
from reblend.projects.nuget.fetching.sources import Source, origin_of, split_credentials
from reblend.projects.nuget.fetching.workers import SharedResults, in_background

_ATTEMPTS = 4
_MOST_STALLS = 2  # Of one request. Each costs a whole timeout.
_MOST_UNANSWERED = 8  # Of the source's requests in a row. Then it counts as down.
_MOST_REDIRECTS = 10
_FIRST_PAUSE = 0.25  # Seconds. It doubles with each attempt.
_LONGEST_PAUSE = 30
_SLOWEST = 2000  # Bytes a second. A server that drips its answer counts as stalled.
_CHUNK = 1 << 16


class _TransientError(FetchError):
    """Another attempt may work. `pause` is what the server asked us to wait."""

    def __init__(self, message: str, *, pause: float = 0, is_answer: bool = False, is_stall: bool = False) -> None:
        super().__init__(message)
        self.pause, self.is_answer, self.is_stall = pause, is_answer, is_stall


class Transport:
    """Any number of threads may use it."""

    def __init__(self, source: Source, timeout: float, jobs: int) -> None:
        self._source, self._timeout, self._jobs = source, timeout, jobs
        self._origin = origin_of(source.location)
        self._managers = SharedResults()
        self._unanswered = 0

    def download(self, address: str, into: BinaryIO, most_bytes: int) -> Mapping[str, str] | None:
        """Writes the body, and returns the headers, or None if there is no such thing. Raises FetchError."""
        stalls = 0
        for attempt in range(1, _ATTEMPTS + 1):
            if self._unanswered >= _MOST_UNANSWERED:
                break
            into.seek(0)
            into.truncate()
            try:
                headers = self._attempt(address, into, most_bytes)
                self._unanswered = 0
                return headers
            except _TransientError as error:
                stalls += error.is_stall
                if attempt == _ATTEMPTS or stalls == _MOST_STALLS:
                    self._unanswered = 0 if error.is_answer else self._unanswered + 1
                    raise FetchError(f"{error}, in {attempt} attempts") from None
                sleep(min(max(error.pause, _FIRST_PAUSE * 2 ** (attempt - 1)), _LONGEST_PAUSE))
        raise FetchError("it has stopped answering")

    def _attempt(self, address: str, into: BinaryIO, most_bytes: int) -> Mapping[str, str] | None:
        try:
            for _ in range(_MOST_REDIRECTS):
                response = self._request(address)
                try:
                    if target := response.get_redirect_location():
                        address = urljoin(address, target)
                    elif self._is_found(response, address):
                        self._copy(response, into, most_bytes)
                        return response.headers
                    else:
                        return None
                finally:
                    if not response.closed:  # Its body was not read, so the connection is of no more use.
                        response.close()
                    response.release_conn()
        except (exceptions.HTTPError, TimeoutError, ValueError) as error:
            raise self._explained(error) from None
        raise FetchError(f"it redirects more than {_MOST_REDIRECTS} times")

    def _request(self, address: str) -> urllib3.BaseHTTPResponse:
        # The address is normalized by the library that will connect to it, so that we cannot disagree on its host.
        parsed = urllib3.util.parse_url(address)._replace(auth=None)
        address, scheme, host = parsed.url, parsed.scheme, parsed.host or ""
        if scheme not in ("http", "https"):
            raise FetchError("it names an address that is neither https nor http")
        if scheme == "http" and self._source.location.lower().startswith("https:"):
            raise FetchError("it leads from https to http, which is refused")
        if scheme == "http" and not self._source.allows_http and not _is_loopback(host):
            raise FetchError('it uses http, which needs allowInsecureConnections="true"')
        headers = {"User-Agent": "reblend", "Accept-Encoding": "gzip"}
        if self._source.credentials and origin_of(address) == self._origin:
            headers["Authorization"] = _basic(self._source.credentials)
        proxy = self._proxy_for(scheme, parsed.netloc or "")
        manager = self._managers.get(proxy, lambda: self._manager(proxy))
        asking = in_background(
            lambda: manager.request("GET", address, headers=headers, redirect=False, preload_content=False)
        )
        return asking.result(2 * self._timeout)  # The socket's timeout alone would let headers drip for ever.

    def _proxy_for(self, scheme: str, host: str) -> str:
        address, bypassed = self._source.proxy
        if address:
            is_bypassed = urllib.request.proxy_bypass_environment(host, {"no": bypassed})  # type: ignore[attr-defined]
            return "" if is_bypassed else address
        proxies = urllib.request.getproxies()
        address = proxies.get(scheme) or proxies.get("all") or proxies.get("http", "")
        return "" if address and urllib.request.proxy_bypass(host) else address

    def _manager(self, proxy: str) -> urllib3.PoolManager:
        if not proxy:
            return urllib3.PoolManager(maxsize=self._jobs, timeout=self._timeout, retries=False)
        address, credentials = split_credentials(proxy if "://" in proxy else f"http://{proxy}")
        headers = {"Proxy-Authorization": _basic(credentials)} if credentials else {}
        return urllib3.ProxyManager(
            address, proxy_headers=headers, maxsize=self._jobs, timeout=self._timeout, retries=False
        )

    def _is_found(self, response: urllib3.BaseHTTPResponse, address: str) -> bool:
        status = response.status
        if status in (200, 404):
            return status == 200
        if status in (408, 429) or status >= 500:
            pause = response.headers.get("Retry-After", "")
            raise _TransientError(
                f"it answers {status}", pause=float(pause) if pause.isdecimal() else 0, is_answer=True
            )
        if status == 407:
            raise FetchError("the proxy wants other credentials (407)")
        if status not in (401, 403):
            raise FetchError(f"it answers {status}")
        if origin_of(address) != self._origin:
            raise FetchError(f"it leads to another server, which wants credentials ({status}) and is sent none")
        if self._source.credentials:
            raise FetchError(f"it refuses the credentials ({status})")
        hint = self._source.credentials_hint or "give them in nuget.config, or in NuGetPackageSourceCredentials_NAME"
        raise FetchError(f"it wants credentials ({status}); {hint}")

    def _copy(self, response: urllib3.BaseHTTPResponse, into: BinaryIO, most_bytes: int) -> None:
        declared, size, start = response.headers.get("Content-Length", ""), 0, monotonic()
        is_too_large = declared.isdecimal() and int(declared) > most_bytes
        while not is_too_large and (chunk := response.read1(_CHUNK, decode_content=True)):
            size += into.write(chunk)
            is_too_large = size > most_bytes
            if monotonic() - start > self._timeout + size / _SLOWEST:
                raise TimeoutError
        if is_too_large:
            raise FetchError(f"its answer is larger than {most_bytes >> 20} MiB")

    def _explained(self, error: Exception) -> FetchError:
        if isinstance(error, exceptions.ProxyError):
            return _TransientError("the proxy cannot be reached, or refuses")
        if isinstance(error, exceptions.NameResolutionError):
            return FetchError("its host name is not known")
        if isinstance(error, exceptions.NewConnectionError):
            return _TransientError("it cannot be reached")
        if isinstance(error, (exceptions.TimeoutError, TimeoutError)):
            return _TransientError(f"it stalls for {self._timeout:g} s", is_stall=True)
        if isinstance(error, exceptions.SSLError) and isinstance(error.args[0], ssl.SSLCertVerificationError):
            return FetchError("its certificate is not trusted; SSL_CERT_FILE can name other authorities")
        if isinstance(error, ValueError):
            return FetchError("an address of it, or of the proxy, is not well-formed")
        return _TransientError("its answer is cut short or damaged", is_answer=True)


def _basic(credentials: str) -> str:
    return f"Basic {b64encode(credentials.encode(errors='replace')).decode()}"


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host == "localhost"

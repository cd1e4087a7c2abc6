"""The store's SQLite database. It is only a cache: after any failure it warns once, and files are parsed afresh.

A text's *key* is a hash of the text, its parse options and the parser's version. There are three tables:

- `entries` has a row for each key, with the text's diagnostics and the time of its last use.
- `trees` has the encoded tree and the text for some of the entries.
- `files` has the key last stored for each path, so that a changed file can be reparsed from its previous tree.

A *fingerprint* is a digest of a file's status, such as its size and times, by which `check` skips unchanged files that
had no errors. The caller makes them, and a list of them is kept as one entry, in the place of diagnostics.

Writes are queued until `flush`. What is read back is verified by a checksum.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import sqlite3
import time
import zlib
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import orjson

from reblend.green import codec
from reblend.native.build import parser_version
from reblend.parsing.engine import Outcome
from reblend.syntax.tree import Diagnostic, Origin, SyntaxTree, parse_with
from reblend.text.source import SourceText

FORMAT_VERSION = 1
DEFAULT_SIZE_LIMIT = 512 * 1024 * 1024
DATABASE = "trees.sqlite3"

# When only diagnostics are wanted, saving the tree of a shorter text costs more than parsing it again.
MIN_LENGTH_TO_KEEP_TREE = 512 * 1024
_LOCK_WAIT_SECONDS = 2.0
_PREFETCH_AFTER_LOOK_UPS = 64  # Then all entries are read at once, since each query pays for a lock.
_ENTRY_BYTES = 110  # What an entry takes besides its diagnostics and tree.
_FLUSH_BYTES = 4 * 1024 * 1024
_USE_RESOLUTION_SECONDS = 3600  # Recording every use would turn each read into a write.
_FINGERPRINTS_PREFIX = b"stamps"  # Part of the format. It makes their keys longer than those of texts.
_TABLES = (
    "CREATE TABLE entries (id INTEGER PRIMARY KEY, key BLOB UNIQUE, version TEXT, used INTEGER,"
    " size INTEGER, diagnostics BLOB, checksum INTEGER)",
    "CREATE TABLE trees (id INTEGER PRIMARY KEY, checksum INTEGER, is_parsed INTEGER, tree BLOB, text BLOB)",
    "CREATE TABLE files (name BLOB PRIMARY KEY, key BLOB) WITHOUT ROWID",
)
_SELECT_ENTRIES = "SELECT key, diagnostics, checksum, used FROM entries WHERE"
_ADD_TREE = "INSERT OR REPLACE INTO trees SELECT id, ?, ?, ?, ? FROM entries WHERE key = ?"
_TREE_BY_KEY = "SELECT trees.checksum, is_parsed, tree, text, used FROM entries JOIN trees USING (id) WHERE key = ?"


class StoreInfo(NamedTuple):
    """Counts for `reblend cache info`. Outdated trees are from another version of the parser. `size` is in bytes."""

    trees: int
    outdated_trees: int
    files: int
    size: int
    diagnostics_only: int = 0


class _CorruptionError(Exception):
    """A row is not as it was written."""


class _PendingEntry(NamedTuple):
    """An entry that is queued for the next `flush`."""

    key: bytes
    diagnostics: bytes
    is_parsed: bool = False
    tree: bytes = b""  # Empty where only the diagnostics are kept.
    text: bytes = b""
    checksum: int = 0


def _checksum(*parts: bytes) -> int:
    value = 0
    for part in parts:
        if not isinstance(part, bytes):
            raise _CorruptionError("an entry has the wrong type")
        value = zlib.crc32(part, value)
    return value


def _utf8(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


@lru_cache(256)
def _encoded_options(*settings: object) -> bytes:
    return repr((FORMAT_VERSION, *settings)).encode()


class _KeyedText:
    """A text and its `Origin` (path and parse options), with the store's keys for its content and its path."""

    def __init__(self, origin: Origin, text: str) -> None:
        self.origin, self.text, self.encoded = origin, text, _utf8(text)
        self.options = _encoded_options(
            parser_version(), origin.language.name, origin.defines, origin.lang_version, origin.script
        )
        self.key = hashlib.sha256(self.options + self.encoded).digest()

    @cached_property
    def path_key(self) -> bytes:
        return hashlib.sha256(self.options + os.fsencode(os.path.abspath(self.origin.path or ""))).digest()


def _fingerprints_key(name: bytes) -> bytes:
    return _FINGERPRINTS_PREFIX + hashlib.sha256(_encoded_options(parser_version()) + name).digest()


def _diagnostics_data(tree: SyntaxTree) -> bytes:
    """A tree's diagnostics as JSON. Messages are in hexadecimal, since they may hold lone surrogates."""
    return orjson.dumps([(d.code, d.severity, _utf8(d.message).hex(), *d[3:]) for d in tree.diagnostics])


class Store:
    """A connection to the store in a folder, opened on first use.

    One thread at a time may use it. Other processes may share its folder.
    """

    def __init__(self, folder: str, warn: Callable[[str], None], size_limit: int = DEFAULT_SIZE_LIMIT) -> None:
        self.folder = os.path.abspath(folder)
        self.size_limit = size_limit
        self._warn = warn
        self._connection: sqlite3.Connection | None = None
        self._has_failed = False
        self._pending_entries: list[_PendingEntry] = []
        self._pending_bytes = 0
        self._pending_files: dict[bytes, bytes] = {}  # From the key of a path to that of its text.
        self._pending_uses: list[bytes] = []
        self._look_ups = 0
        self._prefetched: dict[bytes, tuple[Any, ...]] | None = None

    @property
    def path(self) -> str:
        """The path of the database file."""
        return os.path.join(self.folder, DATABASE)

    def _connect(self) -> sqlite3.Connection:
        if self._connection is None:
            self._make_folder()
            connection = sqlite3.connect(
                self.path, timeout=_LOCK_WAIT_SECONDS, isolation_level=None, check_same_thread=False
            )
            self._connection = connection
            # Checksums catch what a power cut leaves behind, so no write waits for the disk.
            connection.execute("PRAGMA synchronous = OFF")
            if connection.execute("PRAGMA user_version").fetchone()[0] != FORMAT_VERSION:
                self._create_tables(connection)
        return self._connection

    def _make_folder(self) -> None:
        os.makedirs(self.folder, exist_ok=True)
        # A folder that holds other things is the user's, and must not be hidden from git.
        if all(name.startswith(DATABASE) for name in os.listdir(self.folder)):
            with open(os.path.join(self.folder, ".gitignore"), "w", encoding="utf-8") as file:
                file.write("*\n")

    def _create_tables(self, connection: sqlite3.Connection) -> None:
        connection.execute("PRAGMA page_size = 16384")  # Rows are large.
        connection.execute("PRAGMA auto_vacuum = FULL")
        with _transaction(connection):
            if connection.execute("PRAGMA user_version").fetchone()[0] != FORMAT_VERSION:
                for table in ("entries", "trees", "files"):
                    connection.execute(f"DROP TABLE IF EXISTS {table}")
                for statement in _TABLES:
                    connection.execute(statement)
                connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")

    def _run_guarded(self, work: Callable[[sqlite3.Connection], Any]) -> Any:
        """Returns `work(connection)`, or None if that fails or the store has failed before."""
        if self._has_failed:
            return None
        try:
            return work(self._connect())
        except (sqlite3.Error, OSError, _CorruptionError, UnicodeError, MemoryError) as error:
            self._disable(error)
            return None

    def _disable(self, error: Exception) -> None:
        """Stops using the store, with a warning. A damaged one is deleted, but not one that is merely unavailable."""
        self._has_failed = True
        self._disconnect()
        code = getattr(error, "sqlite_errorname", "")
        is_unavailable = isinstance(error, OSError) or any(
            cause in code for cause in ("BUSY", "LOCKED", "READONLY", "CANTOPEN", "FULL", "PERM", "IOERR")
        )
        if is_unavailable:
            self._warn(f"the tree store in {self.folder} cannot be used ({error}), so files are parsed afresh")
            return
        with contextlib.suppress(OSError):
            self.clear()
        self._warn(
            f"the tree store in {self.folder} was damaged ({error}), so it is dropped and files are parsed afresh"
        )

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None

    def diagnostics(self, origin: Origin, text: str) -> tuple[Diagnostic, ...]:
        """Returns the text's diagnostics: as stored, without reading its tree, or else by parsing and storing them."""
        keyed = _KeyedText(origin, text)
        stored = self._run_guarded(lambda connection: self._entry_data(connection, keyed.key))
        if stored is None and len(text) >= MIN_LENGTH_TO_KEEP_TREE:
            return self._parsed_and_saved(keyed, self._load(keyed)).diagnostics
        if stored is None:
            tree = parse_with(origin, text)
            self._pending_entries.append(_PendingEntry(keyed.key, _diagnostics_data(tree)))
            return tree.diagnostics
        if stored == b"[]":
            return ()
        entries = orjson.loads(stored)
        return tuple(
            Diagnostic(code, severity, bytes.fromhex(message).decode("utf-8", "surrogatepass"), *place)
            for code, severity, message, *place in entries
        )

    def _entry_data(self, connection: sqlite3.Connection, key: bytes) -> Any:
        """Returns the entry's `diagnostics` column, verified, or None if there is no such entry."""
        self._look_ups += 1
        if self._look_ups == _PREFETCH_AFTER_LOOK_UPS:
            self._prefetched = {
                row[0]: row for row in connection.execute(f"{_SELECT_ENTRIES} version = ?", (parser_version(),))
            }
        row = (
            connection.execute(f"{_SELECT_ENTRIES} key = ?", (key,)).fetchone()
            if self._prefetched is None
            else self._prefetched.get(key)
        )
        if row is None:
            return None
        if _checksum(key, row[1]) != row[2]:
            raise _CorruptionError("a checksum does not match")
        self._note_use(key, row[3])
        return row[1]

    def _note_use(self, key: bytes, used: object) -> None:
        """Queues an update of the entry's time of last use, unless `used` is recent."""
        if not isinstance(used, int) or time.time() - used > _USE_RESOLUTION_SECONDS:
            self._pending_uses.append(key)

    def fingerprints(self, name: bytes) -> bytes:
        """Returns what this version of the parser last saved under the name, or b""."""
        key = _fingerprints_key(name)
        return self._run_guarded(lambda connection: self._entry_data(connection, key)) or b""

    def save_fingerprints(self, name: bytes, fingerprints: bytes) -> None:
        """Replaces the fingerprints under the name. Unlike trees, they are written at once."""
        key = _fingerprints_key(name)

        def replace(connection: sqlite3.Connection) -> None:
            row = (key, parser_version(), int(time.time()), fingerprints, _checksum(key, fingerprints))
            with _transaction(connection):
                connection.execute("INSERT OR REPLACE INTO entries VALUES (NULL, ?, ?, ?, 0, ?, ?)", row)
                self._evict(connection)

        self._run_guarded(replace)

    def tree(self, origin: Origin, text: str) -> SyntaxTree:
        """Returns the text's tree: as stored, or reparsed from the last one stored for its path, or parsed in full."""
        keyed = _KeyedText(origin, text)
        return self._parsed_and_saved(keyed, self._load(keyed))

    def _parsed_and_saved(self, keyed: _KeyedText, loaded: SyntaxTree | None) -> SyntaxTree:
        """Returns the loaded tree, or parses the text if there is none. Saves it unless it is stored as it is."""
        tree = loaded or parse_with(keyed.origin, keyed.text)
        if loaded is None or tree.changes:  # With changes, it was reparsed from an older version's tree.
            self._save(keyed, tree)
        return tree

    def load(self, origin: Origin, text: str) -> SyntaxTree | None:
        """Like `tree`, but saves nothing, and returns None where `tree` would parse in full."""
        return self._load(_KeyedText(origin, text))

    def _load(self, keyed: _KeyedText) -> SyntaxTree | None:
        origin, text = keyed.origin, keyed.text

        def look_up(connection: sqlite3.Connection) -> SyntaxTree | None:
            named = connection.execute("SELECT key FROM files WHERE name = ?", (keyed.path_key,)).fetchone()
            for key in (keyed.key, *(named or ())):
                row = connection.execute(_TREE_BY_KEY, (key,)).fetchone()
                if row is not None:
                    checksum, is_parsed, data, stored_text, used = row
                    if _checksum(key, keyed.options, repr(is_parsed).encode(), data, stored_text) != checksum:
                        raise _CorruptionError("a checksum does not match")
                    old_text = text if stored_text == keyed.encoded else stored_text.decode("utf-8", "surrogatepass")
                    outcome = Outcome(codec.decode(origin.language, data, old_text), bool(is_parsed))
                    if named != (key,):
                        self._pending_files[keyed.path_key] = key
                    self._note_use(key, used)
                    return SyntaxTree(origin, SourceText.of(old_text), outcome)
            return None

        old: SyntaxTree | None = self._run_guarded(look_up)
        return old if old is None or old.text is text else old.with_text(text)

    def save(self, tree: SyntaxTree) -> None:
        """Queues a tree that the parser made. `flush` writes it."""
        self._save(_KeyedText(tree._origin, tree.text), tree)

    def _save(self, keyed: _KeyedText, tree: SyntaxTree) -> None:
        if self._has_failed:
            return
        text, is_parsed = keyed.encoded, tree._outcome.is_parsed
        key, data = keyed.key, codec.encode(tree._green)
        checksum = _checksum(key, keyed.options, repr(int(is_parsed)).encode(), data, text)
        self._pending_entries.append(_PendingEntry(key, _diagnostics_data(tree), is_parsed, data, text, checksum))
        self._pending_files[keyed.path_key] = key
        self._pending_bytes += len(data) + len(text)
        if self._pending_bytes > _FLUSH_BYTES:
            self.flush()

    def flush(self) -> None:
        """Writes all that is queued, in one transaction."""
        if self._pending_entries or self._pending_files or self._pending_uses:
            self._run_guarded(self._write)
        self._pending_entries, self._pending_bytes, self._pending_files, self._pending_uses = [], 0, {}, []

    def _write(self, connection: sqlite3.Connection) -> None:
        now, version = int(time.time()), parser_version()
        entries = [
            (row.key, version, now, row.diagnostics, _checksum(row.key, row.diagnostics))
            for row in self._pending_entries
        ]
        with _transaction(connection):
            connection.executemany("INSERT OR IGNORE INTO entries VALUES (NULL, ?, ?, ?, 0, ?, ?)", entries)
            for row in self._pending_entries:
                if row.tree:
                    connection.execute(_ADD_TREE, (row.checksum, row.is_parsed, row.tree, row.text, row.key))
                    connection.execute(
                        "UPDATE entries SET size = ? WHERE key = ?", (len(row.tree) + len(row.text), row.key)
                    )
            connection.executemany("INSERT OR REPLACE INTO files VALUES (?, ?)", self._pending_files.items())
            connection.executemany(
                "UPDATE entries SET used = ? WHERE key = ?", [(now, key) for key in self._pending_uses]
            )
            self._evict(connection)

    def _evict(self, connection: sqlite3.Connection) -> None:
        """Over the size limit, drops entries down to 80% of it: other versions' first, then the least recently used."""
        if _bytes_in_use(connection) <= self.size_limit:
            return
        oldest_first = (
            f"SELECT id, size + length(diagnostics) + {_ENTRY_BYTES} FROM entries ORDER BY version = ?, used, id"
        )
        excess = _bytes_in_use(connection) - self.size_limit * 0.8
        for number, size in connection.execute(oldest_first, (parser_version(),)).fetchall():
            if excess <= 0:
                break
            excess -= size if isinstance(size, int) else 0
            connection.execute("DELETE FROM entries WHERE id = ?", (number,))
            connection.execute("DELETE FROM trees WHERE id = ?", (number,))
        connection.execute("DELETE FROM files WHERE key NOT IN (SELECT key FROM entries)")

    def close(self) -> None:
        """Writes what is queued, and closes the connection. A later use opens it again."""
        self.flush()
        self._disconnect()

    def info(self) -> StoreInfo:
        """Counts what the store holds. All counts are 0 if there is no store, or it cannot be read."""

        def count(connection: sqlite3.Connection) -> StoreInfo:
            by_version = "SELECT count(*), coalesce(sum(version != ?), 0) FROM entries JOIN trees USING (id)"
            trees, outdated = connection.execute(by_version, (parser_version(),)).fetchone()
            files = connection.execute("SELECT count(*) FROM files").fetchone()[0]
            # A text's key has 32 bytes. The longer keys are those of fingerprints.
            results = connection.execute("SELECT count(*) FROM entries WHERE length(key) = 32").fetchone()[0] - trees
            return StoreInfo(trees, outdated, files, os.path.getsize(self.path), results)

        return (self._run_guarded(count) if os.path.exists(self.path) else None) or StoreInfo(0, 0, 0, 0)

    def clear(self) -> None:
        """Removes the store's own files, and nothing else in its folder."""
        self._disconnect()
        for suffix in ("", "-journal"):
            with contextlib.suppress(FileNotFoundError):
                os.remove(self.path + suffix)


def _bytes_in_use(connection: sqlite3.Connection) -> int:
    pages, free, size = (
        connection.execute(f"PRAGMA {name}").fetchone()[0] for name in ("page_count", "freelist_count", "page_size")
    )
    return int((pages - free) * size)


@contextlib.contextmanager
def _transaction(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield

"""The store: a cache of trees and diagnostics on disk, so that a new process need not parse unchanged files.

`database.Store` is the entry point. docs/store.md gives the format.
"""

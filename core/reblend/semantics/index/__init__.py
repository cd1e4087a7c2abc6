"""Declarations as their files write them: `SymbolIndex` lists them, and changes.py compares those of two trees."""

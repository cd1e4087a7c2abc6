"""JSON as all of reblend's records spell it: on one line, and with undecodable bytes as lone surrogates."""

from reblend.syntax.json_writer import dumps as to_json

__all__ = ["to_json"]

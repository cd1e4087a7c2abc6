"""The earlier name of `hits`."""

from reblend.patterns.hits import single as single  # ALIAS

"""The earlier name of `prefilter`."""

from reblend.patterns.prefilter import plain_spelling as plain_spelling  # ALIAS

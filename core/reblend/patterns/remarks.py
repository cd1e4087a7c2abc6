"""The earlier home of `disabled_spans`."""

from reblend.patterns.prefilter import disabled_spans as disabled_spans  # ALIAS

"""Gets packages from sources into our package folder. This is the only code that uses the network.

`sources` says where to ask, `feeds` asks, `catalog` finds versions for a resolution, and `archives` unpacks.
`restorer.Restorer` drives them. A feed and its packages are untrusted: every size is bounded, and every name checked.
"""


class FetchError(Exception):
    """Something could not be fetched, or was refused. The message says why, and holds no secret."""

"""The language server: the protocol's requests as questions to `reblend.analysis`, and the answers as its replies.

Two threads share the work. The one that reads messages applies edits and answers whatever needs only syntax. The
*worker* loads the solution and answers whatever needs binding, from a *snapshot* of the moment when the request came.
"""

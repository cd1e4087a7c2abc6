from reblend.semantics.lock import BINDING_LOCK

GUARD = BINDING_LOCK  # ALIAS

"""One model of symbols, for source and for metadata. It knows nothing of binding."""

"""The real Roslyn, as a peer to measure against and as the judge of conformance."""

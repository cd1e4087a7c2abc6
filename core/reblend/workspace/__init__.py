"""Solutions as immutable snapshots, and the watcher that keeps them current."""

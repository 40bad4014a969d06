"""From text to parse trees. Internal: see docs/interface.md."""

"""From a frame to text. Internal: see docs/interface.md."""

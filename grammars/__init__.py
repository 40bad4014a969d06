"""The language data, with its loaders. Internal: see docs/interface.md."""

"""Training, acquisition and evaluation. Translating needs none of it. Internal: see docs/interface.md."""

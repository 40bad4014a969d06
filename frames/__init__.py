"""Semantic frames, and the stages that build them from a parse tree. Internal: see docs/interface.md."""

"""Constraint-based synchronous grammars (Wong et al. 2005): the `.sync` files of docs/patterns.md."""

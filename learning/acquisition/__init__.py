"""Builds a pack from a user's Korean text or translations."""

"""Diagnostics for a grammar."""

"""Regression testing: suites, baselines, and tests that write themselves. See docs/regression.md.

pytest imports this package for its plugin at every start, so it imports nothing itself.
"""

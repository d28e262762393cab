"""Translating HTML, Markdown, catalogues and tables, and leaving all but their words alone.

A format's reader turns a document into a template: its own text, with a slot for each passage.
"""

"""Teaching words by example, after Courtin's editor. See docs/teaching.md."""

# English phrases that belong to a comparison.
format: 1

adverbs:
  it looks: {is: slot=standard, also: [it seems, it sounds, it appears]}

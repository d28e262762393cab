# French phrases that belong to a comparison.
format: 1

adverbs:
  il n'y paraît:
    is: slot=standard
    also: [il y paraît, ça en a l'air, ça n'en a l'air, il en a l'air, il n'en a l'air,
      elle en a l'air, elle n'en a l'air, cela en a l'air]
  bien (plus): {is: slot=differential, cost: 0.1}

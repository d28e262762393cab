format: 1
plain: The dog sleeps.
variations: [The dogs sleep.]
carriers:
  dog.n: The dog sleeps.
  sleep.v: The dog sleeps.
  see.v: The dog sees the dog.
  black.adj: The black dog sleeps.

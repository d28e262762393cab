format: 1
plain: Le chien dort.
variations: [Les chiens dorment.]
carriers:
  chien.n: Le chien dort.
  dormir.v: Le chien dort.
  voir.v: Le chien voit le chien.
  noir.adj: Le chien noir dort.

# Reports spell their words out.
format: 1

contractions: no

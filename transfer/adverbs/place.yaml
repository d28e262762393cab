# English and French adverbs: place.
format: 1

adverbs:
  abroad: à l'étranger
  at home, home: à la maison
  downstairs: en bas
  downtown: en ville
  elsewhere: ailleurs
  everywhere: partout
  far, far away: loin
  here: ici
  inside: à l'intérieur, dedans
  nearby: à proximité
  nowhere: nulle part
  outside: dehors
  somewhere: quelque part
  there: là, là-bas
  upstairs: en haut

# Prepositions made from a noun.
format: 1

prepositions:
  as a sign of: {fr: en signe de, mainly: en-fr}
  as a token of: [en signe de, {fr: en gage de, mainly: fr-en}]
  at the center of: au centre (de)
  at the heart of: au cœur (de)
  at the request of: à la demande (de)
  at the sight of: à la vue (de)
  at the thought of: [à l'idée, {fr: à la pensée, mainly: fr-en}]
  away from: {fr: à l'écart (de), mainly: fr-en}
  by virtue of: en vertu (de)
  for the benefit of: au profit (de)
  in anticipation of: {fr: en prévision (de), mainly: en-fr}
  in compensation for: en compensation (de)
  in connection with: {fr: en rapport avec, mainly: en-fr}
  in front of: [{fr: au-devant (de), mainly: fr-en}, {fr: au devant (de), mainly: fr-en}]
  in preparation for: en prévision (de)
  in relation to:
    - en rapport avec
    - {fr: en relation avec, mainly: fr-en}
    - {fr: en lien avec, mainly: fr-en}
  in the center of: {fr: au centre (de), mainly: en-fr}
  in the eyes of: aux yeux (de)
  in the heart of: {fr: au cœur (de), mainly: en-fr}
  in the suburbs of: [dans la banlieue (de), {fr: en banlieue (de), mainly: fr-en}]
  in the vicinity of: [dans les environs (de), {fr: aux environs (de), mainly: fr-en}]
  next door to: {fr: à côté (de), mainly: en-fr}
  on the basis of: sur la base (de)
  out of reach of: [hors de portée (de), {fr: hors de la portée (de), mainly: fr-en}]
  out of the reach of: {fr: hors de portée (de), mainly: en-fr}
  safe from: à l'abri (de)
  sheltered from: {fr: à l'abri (de), mainly: en-fr}
  within reach of: [à la portée (de), {fr: à portée (de), mainly: fr-en}]

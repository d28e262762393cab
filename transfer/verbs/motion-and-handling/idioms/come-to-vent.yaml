# Idioms of motion and handling: come to vent.
format: 1

verbs:
  come to matter: {fr: en venir, mainly: en-fr, cost: 2}
  flap: {fr: battre, mainly: en-fr}
  go: {fr: y_aller, mainly: fr-en, cost: 0.5}
  go sailing: {fr: faire de la voile, mainly: en-fr}
  go skating: {fr: patiner, mainly: en-fr}
  go surfing: {fr: surfer, mainly: en-fr}
  go with the flow: {fr: suivre le mouvement, cost: -2}
  keep in check: {fr: tenir en échec, cost: -1.5}
  keep something on: {fr: garder, mainly: en-fr}
  make a point: {fr: mettre un point d'honneur, mainly: fr-en, cost: -1.5}
  mix: {fr: mêler, mainly: fr-en}
  paint: {fr: vernir, mainly: fr-en}
  recommend: {fr: pistonner, mainly: fr-en}
  reflect: {fr: se refléter, mainly: fr-en}
  retrace: {fr: suivre, mainly: en-fr}
  set the record straight: {fr: remettre les pendules à l'heure, cost: -2.5}
  skip: {fr: zapper, mainly: fr-en}
  smash: {fr: se fracasser, mainly: fr-en}
  stretch: {fr: se dégourdir les jambes, mainly: fr-en}
  vent: {fr: exprimer, mainly: en-fr}

# English and French prepositions: phrases that work as prepositions.
format: 1

prepositions:
  a stone's throw from: [à un jet de pierre (de), {fr: à deux pas (de), mainly: fr-en}]
  across: {fr: en travers (de), mainly: fr-en}
  after: [{fr: à l'issue (de), mainly: fr-en}, {fr: au terme (de), mainly: fr-en}]
  as far as: {fr: jusque, mainly: en-fr}
  as to: {fr: quant (à), mainly: en-fr}
  at the cost of: au prix (de)
  at the hands of: aux mains (de)
  at the head of: à la tête (de)
  at the top of: {fr: en tête (de), mainly: fr-en}
  because of: {fr: du fait (de), mainly: fr-en}
  besides: {fr: en plus (de), mainly: en-fr}
  by way of: {fr: en guise de, mainly: fr-en}
  free from: {fr: sans, mainly: en-fr}
  free of: {fr: sans, mainly: en-fr}
  from behind: de derrière
  from under: de sous
  halfway between: à mi-chemin entre
  in defiance of: au mépris (de)
  in preparation for: {fr: en préparation (de), mainly: fr-en}
  in support of: à l'appui (de)
  in the wake of: {fr: à la suite (de), mainly: en-fr}
  near: {fr: tout près (de), mainly: fr-en}
  not far from: pas loin (de)
  off the coast of: au large (de)
  on condition of: à la condition
  on the advice of: [sur les conseils (de), {fr: sur le conseil (de), mainly: fr-en}]
  on the brink of: {fr: au bord (de), mainly: en-fr}
  on the verge of: {fr: au bord (de), mainly: en-fr}
  prey to: en proie (à)
  right next to: juste à côté (de)
  unbeknownst to: à l'insu (de)
  with: {fr: à coups de, mainly: fr-en}

# Fixed phrases for a part of the day, an amount or a fine point.
format: 1

adverbs:
  all the time: {fr: sans discontinuer, mainly: fr-en}
  any old way: {fr: n'importe comment, mainly: en-fr}
  at a discount: au rabais
  at all hours: à toute heure
  at auction: aux enchères
  at lightning speed: à la vitesse de l'éclair
  at the end of the day: en fin de journée
  before bed: avant le coucher
  before bedtime: {fr: avant le coucher, mainly: en-fr}
  behind their backs: dans leur dos
  by now: {fr: à l'heure qu'il est, mainly: fr-en}
  by the sea: {fr: en bord de mer, mainly: fr-en}
  close by: {fr: à deux pas, mainly: fr-en}
  early in the afternoon: {fr: en début d'après-midi, mainly: en-fr}
  en masse: {fr: en masse, mainly: en-fr}
  exactly: {fr: au juste, mainly: fr-en}
  from dawn till dusk: {fr: de l'aube au crépuscule, mainly: en-fr}
  from dawn to dusk: de l'aube au crépuscule
  from dawn until dusk: {fr: de l'aube au crépuscule, mainly: en-fr}
  from head to toe: {fr: des pieds à la tête, mainly: fr-en}
  from space: depuis l'espace
  halfway: {fr: à mi-parcours, mainly: fr-en}
  haphazardly: n'importe comment
  in a flash: en un éclair
  in a foul mood: {fr: de très mauvaise humeur, mainly: en-fr}
  in a great mood: de très bonne humeur
  in a rush: {fr: à la hâte, mainly: en-fr}
  in a terrible mood: de très mauvaise humeur
  in abundance: en abondance
  in bad weather: par mauvais temps
  in class: {fr: en cours, mainly: fr-en}
  in disbelief: avec incrédulité
  in droves: en masse
  in excess: à l'excès
  in fine weather: par beau temps
  in good weather: {fr: par beau temps, mainly: en-fr}
  in great numbers: {fr: en grand nombre, mainly: en-fr}
  in hand: [en main, {fr: en mains, mainly: fr-en}]
  in large numbers: en grand nombre
  in large quantities: [en grande quantité, {fr: en grandes quantités, mainly: fr-en}]
  in plain English: en clair
  in riddles: par énigmes
  in self-defense: {fr: en état de légitime défense, mainly: fr-en}
  in simple terms: en termes simples
  in spite of myself: malgré moi
  in stages: par étapes
  in the early afternoon: en début d'après-midi
  in the early evening: en début de soirée
  in the early morning: {fr: tôt le matin, mainly: en-fr}
  in the late afternoon: en fin d'après-midi
  in turns: {fr: à tour de rôle, mainly: en-fr}
  in unison: {fr: en chœur, mainly: fr-en}
  in writing: {fr: noir sur blanc, mainly: fr-en}
  inside out: {fr: à l'envers, mainly: en-fr}
  late in the afternoon: {fr: en fin d'après-midi, mainly: en-fr}
  late in the evening: en fin de soirée
  late in the morning: en fin de matinée
  on medication: sous traitement
  on the way home: {fr: sur le chemin de la maison, mainly: fr-en}
  out of practice: {fr: rouillé.adj, mainly: en-fr}
  out of the corner of her eye: {fr: du coin de l'œil, mainly: en-fr}
  out of the corner of his eye: {fr: du coin de l'œil, mainly: en-fr}
  out of the corner of my eye: du coin de l'œil
  seriously (gravely):
    - {fr: gravement, mainly: fr-en, cost: -0.3}
    - {fr: grièvement, mainly: fr-en, cost: -0.3}
  so-so: comme ci comme ça
  somehow: {fr: tant bien que mal, mainly: fr-en}
  thoroughly: {fr: de fond en comble, mainly: fr-en, cost: -0.3}
  to death: {fr: à mourir, mainly: fr-en}
  wholesale: {fr: en gros, mainly: en-fr}

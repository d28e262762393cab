# Fixed phrases that say how.
format: 1

adverbs:
  as a joke: {fr: pour rire, mainly: en-fr}
  at a glance: [d'un coup d'œil, {fr: en un coup d'œil, mainly: fr-en}]
  at all costs: {fr: coûte que coûte, mainly: fr-en}
  at any price: à n'importe quel prix
  at close range: {fr: à bout portant, mainly: en-fr}
  at first sight:
    - {fr: au premier regard, mainly: fr-en}
    - {fr: du premier coup d'œil, mainly: fr-en}
    - {fr: au premier coup d'œil, mainly: fr-en}
  at half price: à moitié prix
  at high speed: à grande vitesse
  at point-blank range: à bout portant
  at the top of her voice: {fr: à tue-tête, mainly: en-fr}
  at the top of his lungs: {fr: à tue-tête, mainly: en-fr}
  at the top of his voice: {fr: à tue-tête, mainly: en-fr}
  at the top of my lungs: [à tue-tête, {fr: à pleins poumons, mainly: fr-en}]
  at this rate: à ce rythme
  at top speed: [à toute allure, {fr: à pleine vitesse, mainly: fr-en}]
  at will: à volonté
  at your own risk: [à vos risques et périls, {fr: à tes risques et périls, mainly: fr-en}]
  bit by bit: {fr: petit à petit, mainly: en-fr}
  by a hair: d'un cheveu
  by accident:
    - {fr: par inadvertance, mainly: fr-en}
    - {fr: par mégarde, mainly: fr-en}
    - {fr: sans le vouloir, mainly: fr-en}
    - {fr: sans faire exprès, mainly: fr-en}
  by all means: {fr: bien sûr, mainly: en-fr}
  by any chance: {fr: par hasard, mainly: en-fr}
  by bike: [{fr: en vélo, mainly: fr-en}, {fr: à bicyclette, mainly: fr-en}]
  by birth: de naissance
  by credit card: [par carte de crédit, {fr: par carte, mainly: fr-en}]
  by default: par défaut
  by definition: par définition
  by ear: à l'oreille
  by half: de moitié
  by law: selon la loi
  by motorcycle: [à moto, {fr: en moto, mainly: fr-en}]
  by name: de nom
  by plane: {fr: par avion, mainly: fr-en}
  by profession: {fr: de métier, mainly: en-fr}
  by sea: par la mer
  by surprise: par surprise
  by the dozen: à la douzaine
  by trade: [de métier, {fr: de profession, mainly: fr-en}]
  by train: {fr: par le train, mainly: fr-en}
  from experience: [par expérience, {fr: d'expérience, mainly: fr-en}]
  from memory: de mémoire
  in a loud voice: d'une voix forte
  in a whisper: [à mi-voix, {fr: tout bas, mainly: fr-en}]
  in alphabetical order:
    - {fr: par ordre alphabétique, mainly: en-fr}
    - {fr: dans l'ordre alphabétique, mainly: fr-en}
  in bad faith: de mauvaise foi
  in black and white: en noir et blanc
  in bold: en gras
  in capital letters: [en majuscules, {fr: en lettres majuscules, mainly: fr-en}]
  in cash: {fr: comptant, mainly: fr-en}
  in color: [en couleur, {fr: en couleurs, mainly: fr-en}]
  in confidence: en toute confidentialité
  in depth: en profondeur
  in earnest: {fr: sérieusement, mainly: en-fr}
  in good faith: de bonne foi
  in greater detail: {fr: plus en détail, mainly: en-fr}
  in haste:
    - {fr: à la hâte, mainly: en-fr}
    - {fr: en hâte, mainly: fr-en}
    - {fr: en vitesse, mainly: fr-en}
  in ink: à l'encre
  in installments: par mensualités
  in jest: [pour rire, {fr: pour plaisanter, mainly: fr-en}]
  in large part: [en grande partie, {fr: dans une large mesure, mainly: fr-en}]
  in moderation: avec modération
  in more detail: plus en détail
  in pairs: [par deux, {fr: deux par deux, mainly: fr-en}]
  in pen: au stylo
  in pencil: au crayon
  in real life: [dans la vraie vie, {fr: dans la vie réelle, mainly: fr-en}]
  in real time: en temps réel
  in reverse: en marche arrière
  in self-defense: en légitime défense
  in slow motion: au ralenti
  in the flesh: en chair et en os
  inadvertently: {fr: involontairement, mainly: en-fr}
  knowingly: [sciemment, {fr: en connaissance de cause, mainly: fr-en}]
  on a daily basis: au quotidien
  on a large scale: à grande échelle
  on a regular basis: {fr: régulièrement, mainly: en-fr}
  on a whim: {fr: sur un coup de tête, mainly: en-fr}
  on an empty stomach: [à jeun, {fr: le ventre vide, mainly: fr-en}]
  on demand: {fr: sur demande, mainly: en-fr}
  on impulse: sur un coup de tête
  on one condition: à une condition
  on paper: sur le papier
  on principle: par principe
  on request: sur demande
  on time: {fr: à point nommé, mainly: fr-en}
  one after another:
    - l'un après l'autre
    - {fr: l'une après l'autre, mainly: fr-en}
    - {fr: les uns après les autres, mainly: fr-en}
  one after the other: {fr: l'un après l'autre, mainly: en-fr}
  one at a time: [un à la fois, {fr: une à la fois, mainly: fr-en}]
  one by one:
    - {fr: une par une, mainly: fr-en}
    - {fr: un à un, mainly: fr-en}
    - {fr: une à une, mainly: fr-en}
  out loud: {fr: tout haut, mainly: fr-en}
  perfectly: {fr: à merveille, mainly: fr-en}
  step by step: {fr: étape par étape, mainly: fr-en}
  to a certain extent: {fr: dans une certaine mesure, mainly: en-fr}
  to a great extent: {fr: en grande partie, mainly: en-fr}
  to a large extent: {fr: en grande partie, mainly: en-fr}
  to no avail: {fr: en vain, mainly: en-fr}
  to perfection: à la perfection
  to some degree: {fr: dans une certaine mesure, mainly: en-fr}
  to some extent: [dans une certaine mesure, {fr: jusqu'à un certain point, mainly: fr-en}]
  to the letter: [à la lettre, {fr: au pied de la lettre, mainly: fr-en}]
  unintentionally: involontairement
  unwittingly: {fr: involontairement, mainly: en-fr}
  up to a point: {fr: dans une certaine mesure, mainly: en-fr}
  upon request: {fr: sur demande, mainly: en-fr}
  word for word: [mot pour mot, {fr: mot à mot, mainly: fr-en}]

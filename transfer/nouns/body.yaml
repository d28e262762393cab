# English and French nouns: body.
format: 1

nouns:
  ankle: cheville
  arm: bras
  back: dos, arrière
  beard: barbe
  belly: ventre
  blood: sang
  body: corps
  bone: os
  brain: cerveau
  breast: sein
  breath: souffle, haleine
  cell: cellule
  cheek: joue
  chest: poitrine
  chin: menton
  corpse: cadavre
  ear: oreille
  elbow: coude
  eye: œil
  eyebrow: sourcil
  face: visage
  finger: doigt
  fingernail: {fr: ongle, cost: {fr-en: 1}}
  fist: poing
  flesh: chair
  foot: pied
  forehead: front
  hair: cheveux, poil, chevelure
  hand: [main, {fr: coup de main, only: fr-en, cost: {fr-en: 1}}]
  head: tête
  heart: cœur
  heel: talon
  jaw: mâchoire
  kidney: rein
  knee: genou
  leg: [jambe, {fr: patte, cost: {fr-en: 1}}]
  lip: lèvre
  liver: foie
  lung: poumon
  mouth: bouche, gueule
  muscle: muscle
  mustache: moustache
  nail: ongle, clou
  neck: cou
  nose: nez
  organ: organe, orgue
  pulse: pouls
  scar: cicatrice
  shoulder: épaule
  skeleton: squelette
  skin: peau
  skull: crâne
  smile: sourire
  stomach: [estomac, {fr: ventre, cost: {fr-en: 1}}]
  tear: larme
  throat: gorge
  thumb: pouce
  toe: orteil
  tongue: {fr: langue, cost: {fr-en: 1}}
  tooth: dent
  vein: veine
  voice: voix
  wrist: poignet

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / hair.n :number sg)"
    fr: "(x / cheveux.n :number pl)"

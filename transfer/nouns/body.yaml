# English and French nouns: body.
format: 1

nouns:
  ankle: cheville
  arm: bras
  back: dos
  beard: barbe
  blood: sang
  body: corps
  bone: os
  brain: cerveau
  breath: souffle, haleine
  cheek: joue
  chest: poitrine
  ear: oreille
  eye: œil
  face: visage
  finger: doigt
  foot: pied
  hair: cheveux
  hand: main
  head: tête
  heart: cœur
  knee: genou
  leg: jambe, patte
  lip: lèvre
  mouth: bouche
  neck: cou
  nose: nez
  shoulder: épaule
  skin: peau
  smile: sourire
  stomach: estomac, ventre
  tear: larme
  throat: gorge
  thumb: pouce
  toe: orteil
  tongue: {fr: langue, cost: {fr-en: 1}}
  tooth: dent
  voice: voix

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / hair.n :number sg)"
    fr: "(x / cheveux.n :number pl)"

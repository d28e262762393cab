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
  tongue: {fr: langue, cost: 1}
  tooth: dent
  voice: voix

# English and French nouns: animals.
format: 1

nouns:
  animal: animal
  ant: fourmi
  aquarium: aquarium
  bait: appât
  beak: bec
  bear: ours
  beast: bête
  bee: abeille
  bird: oiseau
  bug: [{fr: insecte, cost: {fr-en: 1}}, bestiole, bogue]
  butterfly: papillon
  cage: cage
  camel: chameau
  carp: carpe
  cat: chat, chatte
  cattle, livestock: bétail
  claw: griffe
  cobra: cobra
  cockroach: cafard
  crocodile: crocodile
  crow: [corbeau, {fr: corneille, mainly: fr-en}]
  deer: cerf
  dinosaur: dinosaure
  dog: [chien, {fr: chienne, mainly: fr-en}]
  doghouse, kennel: niche
  dolphin: dauphin
  dove: colombe
  eagle: aigle
  elephant: éléphant
  feather: plume
  fish: poisson
  flea: puce
  fly: mouche
  fox: renard
  frog: grenouille
  fur: fourrure
  giraffe: girafe
  insect: insecte
  jellyfish: méduse
  kitten: chaton
  lion: lion
  lizard: lézard
  mammal: mammifère
  mole: taupe
  monkey, ape: singe
  mosquito: moustique
  mouse: souris
  mule: mule
  nest: nid
  owl: hibou, chouette
  oyster: huître
  parrot: perroquet
  paw: patte
  pet:
    - animal de compagnie
    - animal domestique
    - {fr: chouchou, mainly: fr-en}
    - {fr: chouchoute, mainly: fr-en}
  pigeon: pigeon
  pony: poney
  predator: prédateur
  puppy: chiot
  rabbit, bunny: lapin
  rat: rat
  raven: {fr: corbeau, cost: {fr-en: 1}}
  reptile: reptile
  salmon: saumon
  shark: requin
  shell: [coquille, coquillage, {fr: carapace, mainly: fr-en}, {fr: obus, mainly: fr-en}]
  snail: escargot
  snake: serpent
  spider: araignée
  squirrel: écureuil
  tail: queue
  tiger: tigre
  trout: truite
  turkey: dinde
  turtle, tortoise: tortue
  whale: baleine
  wing: aile
  wolf: loup
  worm: ver

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / cattle.n :number pl)"
    fr: "(x / bétail.n :number sg)"

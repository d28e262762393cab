# English and French nouns: wildlife.
format: 1

nouns:
  alligator: alligator
  anchovy: anchois
  antelope: antilope
  baboon: babouin
  badger: blaireau
  beaver: castor
  beetle: scarabée
  bison: bison
  blackbird: merle
  boar, wild boar: sanglier
  buffalo: buffle
  bulldog: bouledogue
  burrow: terrier
  canary: canari
  caterpillar: chenille
  centipede: mille-pattes
  chameleon: caméléon
  cheetah: guépard
  chimpanzee, chimp: chimpanzé
  cicada: cigale
  clam: palourde
  cobweb, spider web: toile d'araignée
  cod: morue, cabillaud
  coyote: coyote
  crab: crabe
  cuckoo: coucou
  den, lair: [tanière, {fr: repaire, cost: {fr-en: 1}}]
  doe: biche
  dragonfly: libellule
  eel: anguille
  fang: croc
  ferret: furet
  fin: nageoire
  firefly: luciole
  flamingo: flamant
  gazelle: gazelle
  German shepherd: berger allemand
  gill: branchie
  goldfish: poisson rouge
  gorilla: gorille
  grasshopper: sauterelle
  guide dog: chien guide
  guinea pig: cochon d'Inde, cobaye
  hamster: hamster
  hare: lièvre
  hawk, falcon: faucon
  hedgehog: hérisson
  heron: héron
  herring: hareng
  hippopotamus, hippo: hippopotame
  hoof: sabot
  hornet: frelon
  hummingbird: colibri
  hyena: hyène
  kangaroo: kangourou
  kitty: minou
  koala: koala
  ladybug: coccinelle
  larva: larve
  leech: sangsue
  leopard: léopard
  lioness: lionne
  llama: lama
  lobster: homard
  louse: pou
  mackerel: maquereau
  magpie: pie
  mammoth: mammouth
  mane: crinière
  moose, elk: élan
  moth: papillon de nuit, mite
  mussel: moule
  muzzle, snout: museau
  nightingale: rossignol
  octopus: pieuvre, poulpe
  ostrich: autruche
  otter: loutre
  panda: panda
  panther: panthère
  parakeet: perruche
  peacock: paon
  penguin: manchot, pingouin
  perch: perche
  pheasant: faisan
  polar bear: ours polaire, ours blanc
  poodle: caniche
  porcupine: porc-épic
  prey: proie
  python: python
  quail: caille
  raccoon: raton laveur
  rattlesnake: serpent à sonnette
  reindeer: renne
  rhinoceros, rhino: rhinocéros
  robin: rouge-gorge
  rodent: rongeur
  sardine: sardine
  scorpion: scorpion
  seagull, gull: mouette
  seal: phoque, sceau
  seashell: {fr: coquillage, cost: {fr-en: 1}}
  shrimp, prawn: crevette
  skunk: mouffette
  slug: limace
  sparrow: moineau
  squid: calmar
  starfish: étoile de mer
  stork: cigogne
  swallow: hirondelle
  swan: cygne
  swarm: essaim, nuée
  tadpole: têtard
  termite: termite
  tick: tique
  toad: crapaud
  tuna: thon
  venom: venin
  viper: vipère
  vulture: vautour
  walrus: morse
  wasp: guêpe
  watchdog, guard dog: chien de garde
  weasel: belette
  woodpecker: pivert
  zebra: zèbre

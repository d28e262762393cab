# English and French nouns: body.
format: 1

nouns:
  ankle: cheville
  arm: bras
  armpit: aisselle
  artery: artère
  ass: cul
  back: dos, arrière
  beard: barbe
  belly: {fr: ventre, cost: {fr-en: 1}}
  bladder: vessie
  blood: sang
  blood type: groupe sanguin
  body: [corps, {fr: cadavre, cost: {fr-en: 1}}]
  bone: os
  braid: tresse, natte
  brain: cerveau, cervelle
  breast: sein
  breath: souffle, haleine
  bun: chignon, petit pain
  butt: [derrière, {fr: fesse, cost: {fr-en: 1}}, mégot]
  buttock: fesse
  cell: cellule
  cheek: joue
  chest: [poitrine, {fr: coffre, cost: {fr-en: 1}}]
  chin: menton
  complexion: teint
  corpse: cadavre
  dandruff: pellicule
  dimple: fossette
  DNA: ADN
  ear: [oreille, {fr: épi, mainly: fr-en}]
  elbow: coude
  eye: œil
  eyebrow: sourcil
  eyelash: cil
  eyelid: paupière
  face: [visage, figure, {fr: face, cost: {fr-en: 1}}, {fr: gueule, mainly: fr-en, cost: 1}]
  fart: pet
  finger: doigt
  fingernail: {fr: ongle, cost: {fr-en: 1}}
  fingertip: bout du doigt
  fist: poing
  flesh: chair
  foot: pied
  forearm: avant-bras
  forehead: front
  freckle: tache de rousseur
  gender: [{fr: sexe, cost: {fr-en: 1}}, {fr: genre, cost: {fr-en: 4}}]
  gene: gène
  gum: chewing-gum, gencive
  hair: cheveux, poil, chevelure
  hair strand: cheveu
  hand: main
  head: tête
  heart: cœur
  heel: talon
  hip: hanche
  hormone: hormone
  immune system: système immunitaire
  index finger, forefinger: {fr: index, cost: {fr-en: 1}}
  intestine, gut: intestin
  jaw: mâchoire
  joint: articulation, joint
  kidney: rein
  knee: genou
  lap: {fr: genou, mainly: en-fr}
  leg:
    - jambe
    - {fr: patte, cost: {fr-en: 1}}
    - fr: patte
      if_en: "(x :poss (y :class animal))"
      mainly: en-fr
      cost: -3
  ligament: ligament
  lip: lèvre
  liver: foie
  lock of hair: mèche
  lung: poumon
  mouth: bouche, gueule
  muscle: muscle
  mustache, whisker: moustache
  nail: ongle, clou
  nape: nuque
  navel, belly button: nombril
  neck: cou
  nipple: mamelon, téton
  nose: nez
  nostril: narine
  organ: organe, orgue
  organism: organisme
  palm: paume
  pee: pipi
  penis: pénis
  ponytail: queue de cheval
  poop: caca, crotte
  pulse: pouls
  reflex: réflexe
  saliva: salive
  scalp: cuir chevelu
  scar: cicatrice
  sex: sexe
  sexuality: sexualité
  shin: tibia
  shit: merde
  shoulder: épaule
  skeleton: squelette
  skin: peau
  skull: crâne
  smile, grin: sourire
  sperm: sperme
  spine, backbone: colonne vertébrale
  stomach: estomac, ventre
  tear: larme
  tendon: tendon
  thigh: cuisse
  throat: gorge
  thumb: pouce
  toe: orteil
  toenail: ongle de pied
  tongue:
    - {fr: langue, cost: {fr-en: 1}}
    - fr: langue
      if_fr: "(v / tirer.v|mordre.v|brûler.v|tenir.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  tonsil: amygdale
  tooth: dent
  torso: torse
  urine: urine
  vagina: vagin
  vein: veine
  voice: voix
  wisdom tooth: dent de sagesse
  womb, uterus: utérus
  wrinkle: ride
  wrist: poignet

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / butt.n :number sg)"
    fr: "(x / fesse.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / dandruff.n :number sg)"
    fr: "(x / pellicule.n :number pl)"
  - en: "(x / dandruff.n :number sg :det mass)"
    fr: "(x / pellicule.n :number pl :det indef)"
  - en: "(x / hair.n :number sg)"
    fr: "(x / cheveux.n :number pl)"
  - en: "(x / hair.n :number sg :det mass)"
    fr: "(x / cheveux.n :number pl :det indef)"
  - en: "(x / lap.n :number sg)"
    fr: "(x / genou.n :number pl)"
    mainly: en-fr

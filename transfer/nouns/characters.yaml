# English and French nouns: characters.
format: 1

nouns:
  alcoholic: alcoolique
  asshole: connard, trou du cul
  barbarian: barbare
  bastard: salaud, bâtard, salopard, enfoiré
  big shot: gros bonnet
  bigot: sectaire
  bitch: [salope, garce, {fr: chienne, cost: {fr-en: 1}}]
  bookworm: rat de bibliothèque
  brat: morveux, sale gosse
  brute: brute
  bully: [{fr: brute, cost: {fr-en: 1}}, {fr: tyran, cost: {fr-en: 1}}]
  cannibal: cannibale
  charmer: charmeur, charmeuse
  chatterbox: moulin à paroles, pipelette
  cheater, cheat: tricheur, tricheuse
  copycat: imitateur, imitatrice
  creep: sale type
  crybaby: pleurnichard, pleurnicharde
  daredevil: casse-cou
  drinker: buveur, buveuse
  early riser, early bird: lève-tôt
  eater: mangeur, mangeuse
  enthusiast, buff: [passionné, passionnée, {fr: amateur, cost: {fr-en: 1}}]
  extrovert: extraverti, extravertie
  fanatic: fanatique
  gambler: [{fr: joueur, cost: {fr-en: 1}}, parieur, parieuse]
  glutton: glouton, gloutonne
  gourmet: gourmet
  grouch: [râleur, râleuse, {fr: rouspéteur, mainly: fr-en}]
  hermit: ermite
  honey darling: [{fr: chéri, cost: {fr-en: 3}}, {fr: chérie, cost: {fr-en: 3}}]
  hypocrite: hypocrite
  idealist: idéaliste
  imbecile, dummy: {fr: imbécile, cost: {fr-en: 2}}
  impostor: imposteur
  intellectual: intellectuel, intellectuelle
  introvert: introverti, introvertie
  joker: farceur, farceuse, joker
  klutz: empoté, empotée
  know-it-all: je-sais-tout
  lazybones:
    - {fr: fainéant, cost: {fr-en: 1}}
    - {fr: fainéante, cost: {fr-en: 1}}
    - {fr: paresseux, cost: {fr-en: 1}}
  loner: solitaire
  lunatic: [{fr: fou, cost: {fr-en: 1}}, folle, cinglé, cinglée]
  maniac: maniaque
  masochist: masochiste
  miser: avare, radin
  nerd, geek: intello, geek
  night owl: [couche-tard, {fr: oiseau de nuit, mainly: fr-en}]
  nuisance: [{fr: plaie, cost: {fr-en: 1}}, nuisance]
  optimist: optimiste
  pervert: pervers
  pessimist: pessimiste
  prodigy: prodige
  professional, pro: professionnel, professionnelle, pro
  prude: prude
  psychopath: psychopathe
  purist: puriste
  quitter: dégonflé, dégonflée
  racist: raciste
  realist: réaliste
  romantic: romantique
  rookie, novice: [novice, {fr: débutant, cost: {fr-en: 1}}]
  savage: sauvage
  scoundrel, rascal: canaille, vaurien, coquin
  skeptic: sceptique
  slacker: [fainéant, fainéante, paresseux, {fr: flemmard, mainly: fr-en}]
  sleeper: dormeur, dormeuse
  sleepwalker: somnambule
  slob: souillon
  snob: snob
  sucker: [{fr: pigeon, cost: {fr-en: 1}}, {fr: poire, cost: {fr-en: 1}}]
  sweetie: [{fr: chéri, cost: {fr-en: 1}}, {fr: chérie, cost: {fr-en: 2}}]
  talker: bavard, bavarde
  tattletale, snitch: mouchard, moucharde, rapporteur, rapporteuse
  thinker: penseur
  thug, hoodlum: voyou
  troublemaker: fauteur de troubles
  tyrant: tyran
  underdog: outsider
  villain: méchant, scélérat
  walker: marcheur, marcheuse, promeneur, promeneuse
  weirdo, freak: [tordu, {fr: monstre, cost: {fr-en: 1}}]
  whore: pute, putain
  wimp, weakling: mauviette
  workaholic: bourreau de travail

# English and French nouns: things that people own, wear and use.
format: 1

nouns:
  ace of hearts: {fr: as de cœur, cost: -0.8}
  ace of spades: {fr: as de pique, cost: -0.8}
  aerosol: aérosol
  amniotic fluid: liquide amniotique
  appendix: appendice
  apricot tree: abricotier
  audiobook: livre audio
  backwater: bled
  baking powder: levure chimique
  baking soda: {fr: bicarbonate de soude, cost: {fr-en: -0.8}}
  balm: baume
  barracks room: chambrée
  braces: appareil dentaire
  breeding ground: {fr: site de reproduction, cost: {fr-en: -0.8}}
  broad bean: fève
  broken record: disque rayé
  bruise: {fr: hématome, mainly: fr-en}
  bulletproof vest: gilet pare-balles
  bus route map: {fr: plan des lignes de bus, cost: -0.8}
  camouflage: camouflage
  canoe: {fr: canoé, mainly: fr-en}
  car dealership: concession automobile
  car seat: {fr: siège-auto, mainly: fr-en}
  cassock: soutane
  catnip: {fr: herbe à chat, cost: {fr-en: -0.8}}
  cell phone: [{fr: GSM, mainly: fr-en}, {fr: natel, mainly: fr-en}]
  chilblain: engelure
  company car: {fr: voiture de fonction, cost: {fr-en: -0.8}}
  cottage: {fr: cottage, mainly: fr-en}
  cougar: {fr: couguar, mainly: fr-en}
  cream puff: {fr: chou à la crème, cost: {fr-en: -0.8}}
  curb: {fr: bordure du trottoir, cost: {fr-en: -0.8}}
  dealership: {fr: concession automobile, mainly: en-fr}
  desert island: île déserte
  deserted island: {fr: île déserte, mainly: en-fr}
  desk: {fr: pupitre, mainly: fr-en}
  discount store: solderie
  doodad: {fr: machin, mainly: en-fr}
  dresser: {fr: vaisselier, mainly: fr-en}
  drill: {fr: chignole, mainly: fr-en}
  dry cleaner's shop: {fr: teinturerie, cost: {en-fr: -0.8}}
  duplicate: duplicata
  economy car: voiture économique
  email: {fr: mél, mainly: fr-en}
  emoticon: émoticône
  equilateral triangle: triangle équilatéral
  Facebook account: compte Facebook
  false bottom: double fond
  fig tree: figuier
  firearm: {fr: arme à feux, mainly: fr-en, cost: -0.8}
  flea collar: [collier antipuces, {fr: collier anti-puces, mainly: fr-en}]
  fleece: toison
  fresh paint: {fr: peinture fraîche, mainly: en-fr}
  front yard: [{fr: cour avant, mainly: fr-en}, {fr: jardin de devant, mainly: fr-en, cost: -0.8}]
  frostbite: {fr: engelure, mainly: en-fr}
  furnishings: ameublement
  good luck charm: {fr: porte-bonheur, mainly: en-fr, cost: -0.8}
  gravy boat: saucière
  gunshot residue: {fr: résidu de poudre, cost: {fr-en: -0.8}}
  half bottle: demi-bouteille
  hat: {fr: couvre-chef, mainly: fr-en}
  hearth: âtre
  heroin: {fr: héro, mainly: fr-en}
  home address: adresse personnelle
  hose: {fr: durite, mainly: fr-en}
  hotcake: {fr: crêpe, mainly: en-fr}
  hound: {fr: chien de chasse, cost: {fr-en: -0.8}}
  hub: plaque tournante
  ideogram: idéogramme
  intercom: interphone
  junior high: {fr: collège, mainly: en-fr}
  junk: {fr: cochonneries, mainly: fr-en}
  kibble: croquettes
  legal document: document juridique
  lemon tree: citronnier
  light bulb: [{fr: ampoule lumineuse, mainly: fr-en}, {fr: ampoule électrique, mainly: fr-en}]
  lobe: lobe
  long sleeve shirt: {fr: chemise à manches longues, mainly: en-fr, cost: -0.8}
  long-sleeved shirt: {fr: chemise à manches longues, cost: {fr-en: -0.8}}
  loyalty card: {fr: carte de fidélité, mainly: en-fr}
  lucky charm: porte-bonheur
  luxury goods: {fr: produits de luxe, cost: {fr-en: -0.8}}
  luxury item: {fr: article de luxe, cost: {fr-en: -0.8}}
  maggot: asticot
  master key: passe-partout
  miso soup: [soupe miso, {fr: soupe de miso, mainly: fr-en, cost: -0.8}]
  model ship: {fr: maquette de bateau, cost: {fr-en: -0.8}}
  model train: train miniature
  money: {fr: oseille, mainly: fr-en}
  no-smoking section: {fr: zone non-fumeurs, mainly: en-fr}
  pantry: {fr: cellier, mainly: fr-en}
  pass key: {fr: passe-partout, mainly: en-fr}
  patio: {fr: patio, mainly: fr-en}
  peach tree: pêcher
  pet dog: {fr: chien de compagnie, cost: {fr-en: -0.8}}
  pie: {fr: tourte, mainly: fr-en}
  pipe: {fr: canalisation, mainly: fr-en}
  plankton: plancton
  plonk: piquette
  plum tree: prunier
  points card: {fr: carte de fidélité, cost: {fr-en: -0.8}}
  postage stamp: timbre-poste
  pot belly: bedaine
  praline: praline
  private parts: parties intimes
  propeller plane: {fr: avion à hélice, cost: {fr-en: -0.8}}
  provisions: vivres
  queen of hearts: {fr: dame de cœur, cost: -0.8}
  resume: [{fr: curriculum vitae, mainly: fr-en}, {fr: C.V., mainly: fr-en}]
  ripcord: {fr: cordon, mainly: en-fr}
  rocker: {fr: fauteuil à bascule, mainly: en-fr}
  route map: {fr: plan des lignes, cost: {fr-en: -0.8}}
  school song: {fr: hymne de l'école, cost: {fr-en: -0.8}}
  scratch: {fr: éraflure, mainly: fr-en}
  semicolon: point-virgule
  senior high school: {fr: lycée, mainly: en-fr, cost: -0.8}
  serving hatch: passe-plat
  set of tires: {fr: train de pneus, cost: -0.8}
  shellfish: {fr: fruits de mer, mainly: en-fr}
  short sleeve shirt: {fr: chemise à manches courtes, mainly: en-fr, cost: -0.8}
  short-sleeved shirt: {fr: chemise à manches courtes, cost: {fr-en: -0.8}}
  skateboard: {fr: skate, mainly: fr-en}
  skeleton key: {fr: passe-partout, mainly: en-fr}
  stall: {fr: échoppe, mainly: fr-en}
  stilt: échasse
  stitch: {fr: suture, mainly: fr-en}
  stock farm: ferme d'élevage
  swine: {fr: porc, mainly: en-fr}
  switchboard: standard
  taillight: feu arrière
  tenement: {fr: immeuble, mainly: en-fr}
  thingamajig: {fr: machin, mainly: en-fr}
  time bomb: {fr: bombe à retardement, cost: {fr-en: -0.8}}
  title deed: {fr: titre de propriété, cost: {fr-en: -0.8}}
  tummy: {fr: ventre, mainly: en-fr}
  two-story house: {fr: maison à deux étages, cost: {fr-en: -0.8}}
  valve: {fr: vanne, mainly: fr-en}
  van: {fr: van, mainly: fr-en}
  ward: {fr: service, mainly: en-fr}
  wares: marchandises
  web browser: [navigateur Internet, {fr: navigateur web, mainly: fr-en}]
  wet paint: peinture fraîche
  wombat: wombat
  woods: bois (forêt)
  wristwatch: {fr: bracelet-montre, mainly: fr-en}

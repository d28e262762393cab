# English and French nouns: figures of history, crime and daily life.
format: 1

nouns:
  anesthesiologist: anesthésiste
  archeologist: {fr: archéologue, mainly: en-fr}
  attendant: [préposé, préposée]
  baritone: baryton
  batter: {fr: batteur, mainly: en-fr}
  bearer: {fr: porteur, mainly: en-fr}
  bellboy: groom
  bidder: enchérisseur
  botanist: botaniste
  bullfighter: torero
  busboy: {fr: commis de salle, cost: {fr-en: -0.8}}
  bystander: {fr: passant, mainly: en-fr}
  chaperone: chaperon
  charlatan: charlatan
  clerk: {fr: commis, mainly: fr-en}
  colonist: {fr: colon, mainly: en-fr}
  commuter: banlieusard
  controller: {fr: contrôleur, mainly: en-fr}
  convict: {fr: condamné, mainly: fr-en}
  coroner: {fr: légiste, mainly: fr-en}
  counterpart: homologue
  cutie: mignonne
  deadbeat: {fr: bon à rien, cost: {fr-en: -0.8}}
  defendant: {fr: prévenu, mainly: fr-en}
  dummy: {fr: andouille, mainly: fr-en}
  envoy: [émissaire, {fr: envoyé, mainly: fr-en}]
  ghost: {fr: revenant, mainly: fr-en}
  godparent: {fr: parrain, mainly: en-fr}
  grandkid: {fr: petit-enfant, mainly: en-fr}
  hippie: hippie
  hotshot: crack
  hubby: {fr: mari, mainly: en-fr}
  hypnotist: hypnotiseur
  insider: initié
  Jesuit: jésuite
  logger: {fr: bûcheron, mainly: en-fr}
  loyalist: loyaliste
  maiden: {fr: jeune fille, mainly: en-fr}
  marauder: maraudeur
  mobster: mafieux
  operative: {fr: agent, mainly: en-fr}
  outcast: paria
  planner: planificateur
  poisoner: empoisonneur
  protégé: protégé
  punk: punk
  pushover: proie facile
  quack: {fr: charlatan, mainly: en-fr}
  radical: radical
  renter: {fr: locataire, mainly: en-fr}
  rioter: émeutier
  sailor: {fr: matelot, mainly: fr-en}
  shopper: {fr: client, mainly: en-fr}
  slowpoke: lambin
  softy: cœur tendre
  southerner: {fr: habitant du Sud, cost: {fr-en: -0.8}}
  stockholder: {fr: actionnaire, mainly: en-fr}
  suitor: prétendant
  superior: {fr: supérieur, mainly: en-fr}
  survivor: [{fr: rescapé, mainly: fr-en}, {fr: rescapée, mainly: fr-en}]
  theorist: [théoricien, théoricienne]
  troll: troll
  tycoon: magnat
  undergrad: {fr: étudiant de premier cycle, cost: {fr-en: -0.8}}
  undergraduate: {fr: étudiant de premier cycle, mainly: en-fr}
  vigilante: justicier
  warlord: {fr: seigneur de guerre, cost: {fr-en: -0.8}}
  zealot: {fr: fanatique, mainly: en-fr}

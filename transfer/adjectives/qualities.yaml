# English and French adjectives: qualities.
format: 1

adjectives:
  achievable: {fr: réalisable, cost: {fr-en: 2}}
  addictive: addictif
  airtight: hermétique
  ambidextrous: ambidextre
  appalling: [effarant, {fr: épouvantable, cost: {fr-en: 1}}]
  applicable: applicable
  apt: {fr: apte, cost: {fr-en: 1}}
  audio: audio
  avoidable: évitable
  barbaric: barbare
  bedridden: alité
  blatant, flagrant: flagrant
  blessed: béni
  bodily: corporel
  bogus: bidon
  canine: canin
  cellular: cellulaire
  chaotic: chaotique
  chapped: gercé
  colossal: colossal
  compulsive: compulsif
  congested, cluttered: encombré
  cursed: maudit
  customary: coutumier
  damn: [fichu, {fr: maudit, cost: {fr-en: 1}}, foutu]
  damned: [{fr: "fichu, maudit", cost: {fr-en: 2}}, {fr: foutu, cost: {fr-en: 1}}]
  deductible: déductible
  defensive: défensif
  demented: {fr: dément, cost: {fr-en: 1}}
  derogatory: désobligeant, péjoratif
  descriptive: descriptif
  destined, meant, intended: destiné
  destructive: destructeur
  devastating: dévastateur
  devoid: dépourvu
  diagonal: diagonal
  distinguished: distingué
  dreary: morne
  dual: {fr: double, cost: {fr-en: 1}}
  dying: mourant
  eligible: éligible
  endowed, equipped: équipé, doté, pourvu
  excruciating, agonizing: [{fr: atroce, cost: {fr-en: 1}}, insoutenable]
  exempt: exempt
  exorbitant: exorbitant
  expressive: expressif
  extravagant: extravagant
  fervent, ardent: fervent, ardent
  flimsy: {fr: fragile, cost: {fr-en: 1}}
  floral: floral
  freelance: {fr: indépendant, cost: {fr-en: 1}}
  giddy: {fr: étourdi, cost: {fr-en: 2}}
  grave: {fr: grave, cost: {fr-en: 3}}
  groggy, woozy: dans les vapes
  habitual: {fr: habituel, cost: {fr-en: 1}}
  hearty: copieux
  hectic: mouvementé, trépidant
  hybrid: hybride
  illicit: illicite
  improbable: {fr: improbable, cost: {fr-en: 1}}
  incalculable: incalculable
  indebted: redevable
  indescribable: indescriptible
  indigenous: autochtone, indigène
  infamous: infâme
  infectious: [infectieux, {fr: contagieux, cost: {fr-en: 1}}]
  inhuman, inhumane: inhumain
  inseparable: inséparable
  insurmountable: insurmontable
  itchy: démanger.v
  junior: cadet
  lavish, sumptuous: somptueux
  lean: {fr: maigre, cost: {fr-en: 2}}
  leftover: {fr: restant, cost: {fr-en: 1}}
  liable: passible
  livid: livide
  lucid: lucide
  ludicrous: {fr: ridicule, cost: {fr-en: 1}}
  manly, virile: viril
  meteorological: météorologique
  monstrous: monstrueux
  muggy: {fr: lourd, cost: {fr-en: 2}}
  nautical: nautique
  needed: {fr: nécessaire, cost: {fr-en: 2}}
  needy: nécessiteux
  negotiable: négociable
  notorious: notoire
  obsessive: obsessionnel
  occupied, taken: [{fr: occupé, cost: {fr-en: 1}}, pris]
  overpriced: hors de prix
  overqualified: surqualifié
  overwhelming: écrasant
  overworked: surmené
  pending: en attente
  permitted: permis
  pooped, beat: crevé
  presentable: présentable
  pressing: pressant
  prestigious: prestigieux
  preventive: préventif
  privileged: privilégié
  reachable: joignable
  receptive: réceptif
  redundant: [redondant, {fr: superflu, cost: {fr-en: 2}}]
  replaceable: remplaçable
  reprehensible: répréhensible
  representative: représentatif
  required: [requis, {fr: nécessaire, cost: {fr-en: 1}}]
  resistant: résistant
  respected: respecté
  ruined: {fr: "ruiné, fichu", cost: {fr-en: 1}}
  savage: {fr: sauvage, cost: {fr-en: 1}}
  scenic: {fr: pittoresque, cost: {fr-en: 1}}
  schizophrenic: schizophrène
  sealed: scellé
  selective: sélectif
  sleek: {fr: lisse, cost: {fr-en: 1}}
  sleepless: {fr: sans sommeil, cost: {en-fr: 1}}
  slightest: moindre
  sloppy: négligé, bâclé
  solemn: solennel
  spatial: spatial
  stoned: défoncé
  stout: corpulent
  stray: errant
  subject: [sujet, {fr: soumis, cost: {fr-en: 1}}]
  superfluous: superflu
  surrounded: entouré
  tame: apprivoisé
  timeless: intemporel
  touristy: touristique
  traumatic: traumatisant
  triumphant: triomphant
  unanswered: sans réponse
  unattainable: {fr: inaccessible, cost: {fr-en: 1}}
  unchanged: inchangé
  uncontrollable: incontrôlable
  uncooked: {fr: cru, cost: {fr-en: 1}}
  undamaged: {fr: intact, cost: {fr-en: 1}}
  underprivileged, disadvantaged: défavorisé
  unethical: {fr: immoral, cost: {fr-en: 1}}
  unfounded, groundless: infondé
  unharmed, unhurt: indemne
  unheard-of: inouï
  unnoticed: inaperçu
  unoccupied: inoccupé
  unpaid: impayé
  unprepared: mal préparé
  unsolved, unresolved: non résolu
  unspeakable: innommable
  unsuccessful: infructueux
  unused: inutilisé
  unwanted: indésirable
  usable: utilisable
  utmost: {fr: extrême, cost: {fr-en: 1}}
  victorious: victorieux
  womanly: {fr: féminin, cost: {fr-en: 2}}
  youthful: juvénile

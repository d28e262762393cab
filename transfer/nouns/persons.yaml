# English and French nouns: persons.
format: 1

nouns:
  addict, drug addict: drogué, droguée, toxicomane
  admirer: admirateur, admiratrice
  ally: allié, alliée
  amateur: amateur
  audience: [{fr: public, cost: {fr-en: 1}}, auditoire]
  beggar: mendiant, mendiante
  candidate: candidat, candidate
  celebrity: célébrité
  chick: poussin, nana
  classmate: camarade de classe
  community: communauté
  comrade: camarade
  crew: équipage
  dreamer: rêveur, rêveuse
  drunkard, drunk: ivrogne
  fan: fan, ventilateur, supporter, éventail
  gang: bande, gang
  host: hôte
  hostess: hôtesse
  human being, human: être humain, humain
  humanity, mankind: humanité
  immigrant: immigré, immigrée, immigrant, immigrante
  individual: individu
  inhabitant: habitant, habitante
  jerk: [abruti, {fr: crétin, cost: {fr-en: 1}}, con]
  little girl: petite fille, fillette
  loser: perdant, perdante
  madman: fou
  master: maître
  messenger: messager, messagère
  millionaire: millionnaire
  minor: mineur, mineuse
  minority: minorité
  mistress: maîtresse
  moron: [crétin, {fr: abruti, cost: {fr-en: 1}}]
  opponent: adversaire
  passerby: passant, passante
  people nation: peuple
  perfectionist: perfectionniste
  public: public
  rebel: rebelle
  refugee: réfugié, réfugiée
  roommate: colocataire, camarade de chambre
  scapegoat: bouc émissaire
  slave: esclave
  smoker: fumeur, fumeuse
  specialist: spécialiste
  teen: ado
  traitor: traître, traîtresse
  tribe: tribu
  troop: troupe
  vegetarian: végétarien, végétarienne

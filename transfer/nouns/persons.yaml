# English and French nouns: persons.
format: 1

nouns:
  addict, drug addict: drogué, droguée, toxicomane
  admirer: admirateur, admiratrice
  adventurer: aventurier, aventurière
  ally: allié, alliée
  amateur: amateur
  audience: [public, auditoire, {fr: assistance, mainly: fr-en, cost: 1}]
  beggar: mendiant, mendiante
  benefactor: bienfaiteur, bienfaitrice
  billionaire: milliardaire
  blonde: blonde
  breed, race people: race
  brunette: brune
  caller: interlocuteur, interlocutrice
  candidate, applicant: candidat, candidate
  celebrity: célébrité
  chap:
    - {fr: type homme, cost: {fr-en: 2}}
    - {fr: gars, cost: {fr-en: 3}}
    - {fr: mec, cost: {fr-en: 2}}
  chick: poussin, nana
  classmate: [camarade de classe, {fr: camarade, mainly: fr-en}]
  collector: collectionneur, collectionneuse
  community: communauté
  compatriot: compatriote
  competitor, contestant: concurrent, concurrente
  comrade: {fr: camarade, cost: {fr-en: 1}}
  consumer: consommateur, consommatrice
  coroner: médecin légiste
  creator: créateur, créatrice
  creature: créature
  crew: équipage
  deceased: défunt, défunte
  dreamer, daydreamer: rêveur, rêveuse
  drunkard, drunk: ivrogne
  dude:
    - {fr: mec, cost: {fr-en: 3}}
    - {fr: gars, cost: {fr-en: 4}}
    - {fr: type homme, cost: {fr-en: 3}}
  dwarf: nain, naine
  elite: élite
  escort: escorte
  explorer: explorateur, exploratrice
  fan: [fan, ventilateur, {fr: supporter, cost: {fr-en: 1}}, éventail]
  fellow:
    - {fr: type homme, cost: {fr-en: 1}}
    - {fr: gars, cost: {fr-en: 1}}
    - {fr: mec, cost: {fr-en: 1}}
    - {fr: camarade, cost: {fr-en: 2}}
    - bonhomme
  female: femelle
  follower, disciple: disciple, adepte
  founder: fondateur, fondatrice
  gang: bande, gang
  gathering: rassemblement
  highness: altesse
  hitchhiker: [auto-stoppeur, auto-stoppeuse, {fr: autostoppeur, mainly: fr-en}]
  homosexual: homosexuel, homosexuelle
  host: hôte
  hostess: hôtesse
  human: [humain, {fr: être humain, cost: {fr-en: 1}}]
  human being: [être humain, {fr: humain, cost: {fr-en: 1}}]
  humanity, mankind: humanité
  idol: idole
  immigrant: immigré, immigrée, immigrant, immigrante
  individual: individu
  inhabitant: habitant, habitante
  intermediary, go-between: intermédiaire
  intruder: intrus, intruse
  inventor: inventeur, inventrice
  jerk: [abruti, {fr: crétin, cost: {fr-en: 1}}, con]
  lackey: laquais, larbin
  lad: [{fr: garçon, cost: {fr-en: 1}}, {fr: gars, cost: {fr-en: 2}}]
  learner: apprenant, apprenante
  lesbian: lesbienne
  listener: auditeur, auditrice
  little girl: petite fille, fillette
  living being: être vivant
  local: {fr: habitant, cost: {fr-en: 1}}
  loser: perdant, perdante, raté, loser
  madam, ma'am: madame
  madman: fou
  male: mâle
  master: maître
  mentor: mentor
  messenger: messager, messagère
  millionaire: millionnaire
  minor: mineur, mineuse
  minority: minorité
  miss: [mademoiselle, {fr: demoiselle, cost: {fr-en: 1}}]
  mistress: maîtresse
  moron: [crétin, {fr: abruti, cost: {fr-en: 1}}]
  motorist: automobiliste
  native: indigène, natif
  newcomer: nouveau venu
  nonsmoker: non-fumeur, non-fumeuse
  observer: observateur, observatrice
  old man: vieillard
  opponent: [adversaire, {fr: opposant, mainly: fr-en}]
  organizer: organisateur, organisatrice
  outsider: {fr: étranger, cost: {fr-en: 1}}
  pal, buddy, mate: [pote, {fr: copain, cost: {fr-en: 2}}]
  participant: participant, participante
  passerby: passant, passante
  pedestrian: piéton, piétonne
  peer: pair
  pen pal, correspondent: correspondant, correspondante
  people nation: peuple
  perfectionist: perfectionniste
  pioneer: pionnier, pionnière
  predecessor: prédécesseur
  prefect: préfet
  prostitute: prostituée
  public: {fr: public, cost: {fr-en: 1}}
  ranger: garde forestier
  rebel: rebelle
  recipient: destinataire
  redhead: roux, rousse
  refugee: réfugié, réfugiée
  resident: [résident, résidente, {fr: habitant, cost: {fr-en: 2}}]
  retiree, pensioner: retraité, retraitée
  reverend: révérend
  rival: rival, rivale
  roommate: [colocataire, camarade de chambre, {fr: compagnon de chambre, mainly: fr-en}]
  savior: sauveur
  scapegoat: bouc émissaire
  sender: expéditeur, expéditrice
  senior, senior citizen: personne âgée
  sir: {fr: monsieur, cost: {fr-en: 1}}
  slave: esclave
  smoker: fumeur, fumeuse
  sophomore: étudiant de deuxième année
  soulmate: âme sœur
  specialist: spécialiste
  spectator: spectateur, spectatrice
  subscriber: abonné, abonnée
  successor: successeur
  supporter: partisan, partisane, supporter
  taxpayer: contribuable
  teen: [ado, {fr: adolescent, cost: {fr-en: 1}}, {fr: adolescente, cost: {fr-en: 1}}]
  tenant: locataire
  traitor: traître, traîtresse
  tramp, bum, hobo: clochard, clocharde, vagabond
  traveler: voyageur, voyageuse
  tribe: tribu
  troop: troupe
  valet: valet
  vegan: végétalien, végétalienne
  vegetarian: végétarien, végétarienne
  veteran: vétéran, ancien combattant
  viewer: [téléspectateur, téléspectatrice, {fr: spectateur, cost: {fr-en: 1}}]
  villager: villageois, villageoise
  virgin: vierge
  young lady: demoiselle
  young person, youngster: jeune

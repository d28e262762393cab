# French nouns: persons.
format: 1

nouns:
  abonné: {is: m human, cost: 1}
  abonnée: {is: f human, cost: 1}
  abruti: m human
  adepte: m f human
  admirateur: m human
  admiratrice: f human
  ado: m f human
  adversaire: m f human
  allié: m human
  alliée: f human
  amateur: m human
  âme sœur: {is: f human, head: 1 2}
  ancien combattant: {is: m human, head: 1 2}
  apprenant: m human
  apprenante: f human
  auditeur: m human
  auditoire: m
  auditrice: f human
  auto-stoppeur: {is: m human, head: 2}
  auto-stoppeuse: {is: f human, head: 2}
  automobiliste: m f human
  aventurier: m human
  aventurière: f human
  bande: f
  bienfaiteur: m human
  bienfaitrice: f human
  blonde: {is: f human, cost: 1}
  bouc émissaire: {is: m human, head: 1 2}
  brune: {is: f human, cost: 1}
  camarade: m f human
  camarade de chambre: m f human
  camarade de classe: m f human
  candidat: m human
  candidate: f human
  célébrité: f human
  clochard: m human
  clocharde: f human
  collectionneur: m human
  collectionneuse: f human
  colocataire: m f human
  communauté: f
  compatriote: m f human
  con: m human
  concurrent: m human
  concurrente: f human
  consommateur: m human
  consommatrice: f human
  contribuable: m f human
  correspondant: m human
  correspondante: f human
  créateur: m human
  créatrice: f human
  créature: f
  crétin: m human
  demoiselle: f human
  destinataire: m f human
  disciple: m f human
  drogué: {is: m human, cost: 1}
  droguée: {is: f human, cost: 1}
  élite: f
  équipage: m
  esclave: m f human
  escorte: f
  être humain: {is: m human, head: 1 2}
  être vivant: {is: m, head: 1 2}
  éventail: m
  expéditeur: m human
  expéditrice: f human
  explorateur: m human
  exploratrice: f human
  fan: m f human
  femelle: f animal
  fillette: f human
  fondateur: m human
  fondatrice: f human
  fou: {is: m human, cost: 1}
  fumeur: m human
  fumeuse: f human
  gamine: f human
  gang: m
  gentleman: m human
  gosse: m f human
  habitant: m human
  habitante: f human
  homosexuel: {is: m human, cost: 1}
  homosexuelle: {is: f human, cost: 1}
  hôte: m human
  hôtesse: f human
  humain: {is: m human, cost: 1}
  humanité: f mass
  idole: f human
  immigrant: m human
  immigrante: f human
  immigré: m human
  immigrée: f human
  indigène: m f human
  individu: m human
  intermédiaire: m f human
  intrus: m human
  intruse: f human
  inventeur: m human
  inventrice: f human
  ivrogne: m f human
  jeune: {is: m f human, cost: 1, generating cost: -1}
  lesbienne: f human
  locataire: m f human
  madame: f human
  maître: {is: m human, also: [maitre]}
  maîtresse: f human
  mâle: m animal
  mec: m human
  mendiant: m human
  mendiante: f human
  mentor: m human
  messager: m human
  messagère: f human
  milliardaire: m f human
  millionnaire: m f human
  mineur: {is: m human, cost: 1}
  mineuse: {is: f human, cost: 1}
  minorité: f
  nain: m human
  naine: f human
  nana: f human
  natif: {is: m human, cost: 1}
  non-fumeur: {is: m human, head: 2}
  non-fumeuse: {is: f human, head: 2}
  nouveau venu: {is: m human, head: 1 2}
  observateur: m human
  observatrice: f human
  organisateur: m human
  organisatrice: f human
  participant: m human
  participante: f human
  partisan: m human
  partisane: f human
  passant: {is: m human, cost: 1}
  passante: {is: f human, cost: 1}
  perdant: m human
  perdante: f human
  perfectionniste: m f human
  personne âgée: {is: f human, head: 1 2}
  petite fille: {is: f human, head: 1 2}
  peuple: m
  piéton: m human
  piétonne: f human
  pionnier: m human
  pionnière: f human
  pote: m f human
  poussin: m animal
  prédécesseur: m human
  prostituée: f human
  public: m
  race: f
  rassemblement: m
  rebelle: m f human
  réfugié: m human
  réfugiée: f human
  résident: m human
  résidente: f human
  retraité: {is: m human, cost: 1}
  retraitée: {is: f human, cost: 1}
  rêveur: m human
  rêveuse: f human
  rival: m human
  rivale: f human
  rousse: {is: f human, cost: 1}
  roux: {is: m human, cost: 1}
  sauveur: m human
  spécialiste: m f human
  spectateur: m human
  spectatrice: f human
  successeur: m human
  supporter: {is: m human, cost: 2, generating cost: -2}
  téléspectateur: m human
  téléspectatrice: f human
  toxicomane: m f human
  traître: m human
  traîtresse: f human
  tribu: f
  troupe: f
  vagabond: m human
  vedette: f human
  végétalien: {is: m human, cost: 1}
  végétalienne: {is: f human, cost: 1}
  végétarien: {is: m human, cost: 1}
  végétarienne: {is: f human, cost: 1}
  ventilateur: m
  vétéran: m human
  vieillard: m human
  vierge: f human
  villageois: m human
  villageoise: f human
  voyageur: m human
  voyageuse: f human

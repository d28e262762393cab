# French nouns: persons.
format: 1

nouns:
  abruti: m human
  admirateur: m human
  admiratrice: f human
  ado: m f human
  adversaire: m f human
  allié: m human
  alliée: f human
  amateur: m human
  auditoire: m
  bande: f
  bouc émissaire: {is: m human, head: 1 2}
  camarade: m f human
  camarade de chambre: m f human
  camarade de classe: m f human
  candidat: m human
  candidate: f human
  célébrité: f human
  colocataire: m f human
  communauté: f
  con: m human
  crétin: m human
  drogué: {is: m human, cost: 1}
  droguée: {is: f human, cost: 1}
  équipage: m
  esclave: m f human
  être humain: {is: m human, head: 1 2}
  éventail: m
  fan: m f human
  fillette: f human
  fou: {is: m human, cost: 1}
  fumeur: m human
  fumeuse: f human
  gamine: f human
  gang: m
  gentleman: m human
  gosse: m f human
  habitant: m human
  habitante: f human
  hôte: m human
  hôtesse: f human
  humain: {is: m human, cost: 1}
  humanité: f mass
  immigrant: m human
  immigrante: f human
  immigré: m human
  immigrée: f human
  individu: m human
  ivrogne: m f human
  maître: m human
  maîtresse: f human
  mec: m human
  mendiant: m human
  mendiante: f human
  messager: m human
  messagère: f human
  millionnaire: m f human
  mineur: {is: m human, cost: 1}
  mineuse: {is: f human, cost: 1}
  minorité: f
  nana: f human
  passant: {is: m human, cost: 1}
  passante: {is: f human, cost: 1}
  perdant: m human
  perdante: f human
  perfectionniste: m f human
  petite fille: {is: f human, head: 1 2}
  peuple: m
  poussin: m animal
  public: m
  rebelle: m f human
  réfugié: m human
  réfugiée: f human
  rêveur: m human
  rêveuse: f human
  spécialiste: m f human
  star: f human
  supporter: {is: m human, cost: 2}
  toxicomane: m f human
  traître: m human
  traîtresse: f human
  tribu: f
  troupe: f
  vedette: f human
  végétarien: {is: m human, cost: 1}
  végétarienne: {is: f human, cost: 1}
  ventilateur: m

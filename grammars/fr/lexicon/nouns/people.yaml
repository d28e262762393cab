# French nouns: people.
format: 1

nouns:
  adolescent: m human
  adolescente: f human
  adulte: m f human
  âge: m
  Américain: {is: m human, also: [Étasunien, Étatsunien, États-Unien]}
  Américaine: {is: f human, also: [Étasunienne, Étatsunienne]}
  ami: m human
  amie: f human
  Anglais (homme): m human
  bébé: m human
  bénévole: m f human
  bonhomme: m human
  Canadien: m human
  Canadienne: f human
  convive: m f human
  copain: m human
  copine: f human
  criminel: m human
  dame: f human
  débutant: m human
  débutante: f human
  défunt: {is: m human, cost: 1}
  défunte: {is: f human, cost: 1}
  enfance: f
  enfant: m f human
  ennemi: m human
  étranger: m human
  étrangère: f human
  femme: f human
  fille: f human
  foule: f
  Français (homme): m human
  gamin: m human
  garçon: m human
  gars: m human
  génie: m human
  gens: m pl human
  groupe: m
  héroïne: f human
  héros: m h human
  homme: m human
  idiot: m human
  idiote: f human
  imbécile: m f human
  inconnu: m human
  inconnue: f human
  interlocuteur: m human
  interlocutrice: f human
  invité: {is: m human, cost: 1, generating cost: -1}
  invitée: {is: f human, cost: 1}
  jeunesse: f count mass
  lâche: m f human
  mademoiselle: f human
  membre: m human
  menteur: m human
  menteuse: f human
  môme: m f human
  monsieur: m human
  mort: {is: f, cost: 0.5, generating cost: -0.5}
  naissance: f
  nom: m
  pair: {is: m human, cost: 1}
  partenaire: m f human
  passager: m human
  passagère: f human
  personne: f human
  petit ami: {is: m human, head: 1 2, also: [petit-ami]}
  petit copain: {is: m human, head: 1 2}
  petite amie: {is: f human, head: 1 2, also: [petite-amie]}
  petite copine: {is: f human, head: 1 2}
  prénom: m
  survivant: m human
  suspect: m human
  témoin: m human
  touriste: m f human
  type (homme): {is: m human, cost: 1, generating cost: -1}
  utilisateur: m human
  utilisatrice: f human
  victime: f human
  vie: f count mass
  visiteur: m human
  voisin: m human
  voisine: f human
  voleur: m human
  voleuse: f human
  volontaire: m f human
